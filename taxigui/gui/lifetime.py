"""The window from its opening to its clean end, attended or for one screenshot."""

from __future__ import annotations

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QEvent, QEventLoop, QIODevice, Qt
from PySide6.QtWidgets import QApplication, QWidget

from taxigui.desk.opening import Opening
from taxigui.formats.text import write_atomically
from taxigui.gui.background.fault_log import record_fault
from taxigui.gui.preferences import Preferences, preferences_file
from taxigui.gui.window import USUAL_SIZE, MainWindow
from taxigui.gui.workplace import Workplace, new_workplace
from taxigui.model.errors import Cancelled

_LAYOUT_PASSES = 8
"""A change of size takes one pass of the event loop for each layout that it lies in."""


def show_window(
    app: QApplication, opening: Opening, at_s: float | None, screenshot: Path | None
) -> int:
    workplace = new_workplace(keeps_shift=screenshot is None)
    window = MainWindow(workplace, Preferences(None if screenshot else preferences_file()))
    window.stage.start_s = at_s
    with interrupt_closing(app):
        try:
            if screenshot:
                return _photograph(window, opening, screenshot)
            return _attend(app, window, opening)
        finally:
            _wind_up(app, workplace)


def save_picture(widget: QWidget, path: Path) -> None:
    for _ in range(_LAYOUT_PASSES):
        QApplication.processEvents()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    widget.grab().save(buffer, "PNG")
    write_atomically(path, bytes(buffer.data().data()))


def _attend(app: QApplication, window: MainWindow, opening: Opening) -> int:
    failures: list[Exception] = []
    opener = window.file_actions.opener
    opener.launch_failed.connect(failures.append)
    opener.launch_failed.connect(window.close)
    _keep_successors([window])
    window.show()
    opener.launch(opening)
    if opening.shift is None:
        window.file_actions.resuming.offer()
    with _faults_told(window.workplace):
        app.exec()
    if failures:
        raise failures[0]
    return 0


def _keep_successors(holder: list[MainWindow]) -> None:
    """A window lasts only as long as Python refers to it."""

    def keep(successor: MainWindow) -> None:
        holder[0] = successor
        successor.replaced.connect(keep)

    holder[0].replaced.connect(keep)


def _photograph(window: MainWindow, opening: Opening, path: Path) -> int:
    link, loop = window.workplace.link, QEventLoop()
    failures: list[Exception] = []
    window.schedule_watch.stop()
    window.setWindowState(Qt.WindowState.WindowNoState)
    window.resize(USUAL_SIZE)
    window.reset_docks()
    window.show()
    link.faulted.connect(lambda error, _: failures.append(error))
    link.open(opening, failed=failures.append)
    link.worker.activity_changed.connect(lambda: None if link.worker.open_jobs else loop.quit())
    loop.exec()
    if failures:
        raise failures[0]
    if link.worker.open_jobs or link.plan is None:
        raise Cancelled
    save_picture(window, path)
    return 0 if link.plan.safe and not link.plan.unplanned else 1


def _wind_up(app: QApplication, workplace: Workplace) -> None:
    """The window goes at once. The worker then finishes the orders that wait."""
    windows = [each for each in app.topLevelWidgets() if isinstance(each, MainWindow)]
    for window in windows:
        window.hide()
    workplace.link.close()
    for window in windows:
        window.deleteLater()
    app.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@contextmanager
def interrupt_closing(app: QApplication) -> Iterator[None]:
    """Ctrl+C in the terminal, or a request to end, closes the window as its button would."""
    numbers = (signal.SIGINT, signal.SIGTERM)
    before = [signal.signal(number, lambda *_: _leave(app)) for number in numbers]
    try:
        yield
    finally:
        for number, handler in zip(numbers, before, strict=True):
            signal.signal(number, handler)


def _leave(app: QApplication) -> None:
    app.closeAllWindows()
    app.exit()


@contextmanager
def _faults_told(workplace: Workplace) -> Iterator[None]:
    """A bug on the window's own thread is logged and shown, like one in the worker."""
    before = sys.excepthook
    sys.excepthook = lambda _, error, __: workplace.link.faulted.emit(error, record_fault(error))
    try:
        yield
    finally:
        sys.excepthook = before
