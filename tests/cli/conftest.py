from typing import NamedTuple

import pytest

from taxigui.cli import main


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def taxigui(capsys, monkeypatch, tmp_path):
    """Runs a command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line=""):
        status = main(line.split())
        return Ran(status, *capsys.readouterr())

    return run
