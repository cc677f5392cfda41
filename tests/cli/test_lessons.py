import os
import subprocess
import sys

import pytest
from PySide6.QtGui import QImage

from tests.teaching.played import NAMES

CLOSING = """
import sys, pathlib, platformdirs
for name in ("data", "config", "log"):
    setattr(platformdirs, f"user_{name}_path", lambda *_, at=pathlib.Path(name), **__: at)
from PySide6.QtCore import QTimer
from taxigui.cli import main
from taxigui.gui.teaching import lifetime

class Window(lifetime.TeachingWindow):
    def open_lesson(self, lesson):
        assert "numba" not in sys.modules
        super().open_lesson(lesson, 2)
        self.bench.progressed.connect(self.leave)

    def leave(self, stage, done, total):
        if done:
            print("busy" if self.bench.busy else "idle")
            self.close()

lifetime.TeachingWindow = Window
sys.exit(main(["view", "--lesson", "brasilia"]))
"""


@pytest.fixture
def python(tmp_path):
    def run(*arguments):
        return subprocess.run(
            [sys.executable, "-X", "faulthandler", *arguments],
            cwd=tmp_path,
            env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
            capture_output=True,
            encoding="utf-8",
            timeout=200,
        )

    return run


def test_lessons_prints_the_names_one_a_line(taxigui):
    assert taxigui("lessons") == (0, "".join(f"{name}\n" for name in NAMES), "")


@pytest.mark.parametrize("name", ["nonsense", "missing.toml"])
def test_an_unknown_lesson_is_bad_input(taxigui, name):
    ran = taxigui(f"view --lesson {name} --screenshot shot.png")
    assert ran.status == 2 and name in ran.err


def test_a_lesson_needs_no_airport_and_can_be_photographed(python, tmp_path):
    ran = python("-m", "taxigui", "view", "--lesson", "parameters", "--screenshot", "shot.png")
    assert ran.returncode == 0, ran.stderr
    image = QImage(str(tmp_path / "shot.png"))
    assert len({image.pixel(x, y) for x in range(400, 1300, 3) for y in range(80, 400, 3)}) > 100


def test_closing_in_the_middle_of_a_step_exits_cleanly(python):
    ran = python("-c", CLOSING)
    assert (ran.returncode, ran.stdout) == (0, "busy\n"), ran.stderr
    assert "Traceback" not in ran.stderr and "QThread" not in ran.stderr
