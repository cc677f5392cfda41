import os

import pytest

from taxigui.formats.text import decode, read_bytes, write_atomically
from taxigui.model.errors import InputError

TEXT = "Posição;Horário\nBrasília;Situação\n"


@pytest.mark.parametrize(
    "encoding",
    [
        "utf-8",
        "utf-8-sig",
        "utf-16",
        "utf-16-le",
        "utf-16-be",
        "utf-32",
        "cp1252",
        "mac_roman",
        "cp850",
    ],
)
def test_usual_encodings_and_line_ends_give_one_text(encoding):
    assert decode(TEXT.replace("\n", "\r\n").encode(encoding), "f") == TEXT


def test_two_encodings_in_one_file_are_both_read():
    assert decode(TEXT.encode() + TEXT.encode("cp1252"), "f") == TEXT * 2


def test_another_script_is_recognised():
    text = "name\nМеждународный аэропорт Шереметьево\n"
    assert decode(text.encode("cp1251"), "f") == text


def test_a_damaged_line_is_named():
    with pytest.raises(InputError, match=r"f is not a text file, or is damaged at line 3"):
        decode(TEXT.encode() + b"a\0b", "f")


def test_files_that_cannot_be_read_say_why(tmp_path):
    (tmp_path / "large").write_bytes(b"12345")
    for name, cause in (("absent", "no such file"), ("", "is a folder"), ("large", "limit")):
        with pytest.raises(InputError, match=cause):
            read_bytes(tmp_path / name, max_bytes=4)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    write_atomically(tmp_path / "plan", "old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="plan cannot be written: No space left"):
        write_atomically(tmp_path / "plan", "new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]
