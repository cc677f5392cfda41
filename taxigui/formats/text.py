"""Reading and writing whole files, whatever saved them."""

from __future__ import annotations

import codecs
import contextlib
import errno
import os
import re
import unicodedata
import uuid
from pathlib import Path

from taxigui.model.errors import InputError
from taxigui.model.phrase import say

MAX_FILE_BYTES = 200_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_PAGES = ("cp1252", "mac_roman", "cp850")
_WESTERN_LETTERS = frozenset("áàâãäçéèêëíîïñóôõöúùûüßåæøºª°–—ÁÃÇÉÍÓÚ")
_CONTROLS = frozenset(map(chr, range(32))) - frozenset("\t\n\r\f\v")
_OTHER_PAGES = ["cp1251", "cp1253", "gbk", "cp932", "cp949", "big5"]
_STRAY = re.compile("[\udc80-\udcff]")  # a byte that was not UTF-8
_NOT_ASCII = re.compile("[^\0-\x7f]+")
_SAMPLE = 65_536


def read_bytes(path: str | Path, max_bytes: int = MAX_FILE_BYTES) -> bytes:
    try:
        with Path(path).open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > max_bytes
            data = b"" if too_large else file.read(max_bytes + 1)
    except FileNotFoundError:
        raise InputError(say("{file}: there is no such file", file=str(path))) from None
    except (OSError, ValueError) as error:
        if os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it never raises
            raise InputError(say("{file} is a folder, not a file", file=str(path))) from None
        raise InputError(
            say("{file} cannot be read: {cause}", file=str(path), cause=cause_of(error))
        ) from None
    if too_large or len(data) > max_bytes:
        raise InputError(
            say(
                "{file} is larger than the limit of {limit:g} MB",
                file=str(path),
                limit=max_bytes / 1e6,
            )
        )
    return data


def read_text(path: str | Path, max_bytes: int = MAX_FILE_BYTES) -> str:
    return decode(read_bytes(path, max_bytes), path)


def decode(data: bytes, source: str | Path) -> str:
    """The text with `\\n` line ends, composed accents and no byte-order marks."""
    text = _decoded(data, source).rstrip("\x1a\0")  # DOS's end-of-file mark, and padding
    sample = text[:_SAMPLE]
    if sum(map(sample.count, _CONTROLS)) > max(3, len(sample) / 50):
        raise _not_text(source)
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(
            say(
                "{file} is not a text file, or is damaged at line {line}",
                file=str(source),
                line=line,
            )
        )
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
    return unicodedata.normalize("NFC", text.replace("\r", "\n"))


def write_atomically(path: str | Path, data: str | bytes) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole. Text is UTF-8."""
    content = data.encode("utf-8", "replace") if isinstance(data, str) else data
    try:
        target = Path(path)
        if target.exists() and not target.is_file():  # a pipe or a device cannot be replaced
            target.write_bytes(content)
        else:
            _replace(Path(os.path.realpath(target)), content)
    except (OSError, ValueError) as error:
        raise InputError(
            say("{file} cannot be written: {cause}", file=str(path), cause=cause_of(error))
        ) from None


def _replace(target: Path, content: bytes) -> None:
    draft = target.with_name(f".{uuid.uuid4().hex[:12]}.part")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _decoded(data: bytes, source: str | Path) -> str:
    wide = _wide_encoding(data)
    try:
        return data.decode(wide or "utf-8")
    except UnicodeDecodeError:
        if wide:
            raise _not_text(source) from None
    return _from_code_page(data.removeprefix(codecs.BOM_UTF8))


def _from_code_page(data: bytes) -> str:
    """What is valid UTF-8 is kept, because files that were joined or edited mix encodings."""
    sample = b"".join(line for line in data[: 16 * _SAMPLE].splitlines(True) if not line.isascii())
    if other_script := _other_script(sample[:_SAMPLE]):
        return data.decode(other_script, "replace")
    text = data.decode("utf-8", "surrogateescape")
    strays = bytes(ord(mark) - 0xDC00 for mark in _STRAY.findall(text)[:_SAMPLE])
    letters = bytes(range(128, 256)).decode(_western_page(strays), "replace")
    return _STRAY.sub(lambda stray: letters[ord(stray[0]) - 0xDC80], text)


def _other_script(sample: bytes) -> str | None:
    """Western accents come in ones and twos; in other scripts whole words are outside ASCII."""
    runs = [len(run) for run in _NOT_ASCII.findall(sample.decode("utf-8", "surrogateescape"))]
    if sum(length for length in runs if length > 3) * 2 <= sum(runs):
        return None
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=_OTHER_PAGES).best()
    return best.encoding if best else None


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, from its mark or from the zero half of every Latin letter."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _western_page(sample: bytes) -> str:
    """Windows', the Mac's or DOS's code page: whichever gives most accented letters."""
    return max(
        _WESTERN_PAGES,
        key=lambda name: sum(map(sample.decode(name, "replace").count, _WESTERN_LETTERS)),
    )


def _not_text(source: str | Path) -> InputError:
    return InputError(say("{file} is not a text file, or is damaged", file=str(source)))


def cause_of(error: Exception) -> str:
    """The system's reason. The usual ones are worded here, so that they can be translated."""
    usual = {
        errno.EACCES: say("Permission denied"),
        errno.ENOENT: say("No such file or directory"),
        errno.ENOSPC: say("No space left on device"),
        errno.EROFS: say("Read-only file system"),
        errno.EISDIR: say("Is a directory"),
        errno.ENOTDIR: say("Not a directory"),
    }
    return usual.get(getattr(error, "errno", 0)) or getattr(error, "strerror", "") or str(error)
