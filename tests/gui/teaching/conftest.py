import gc

import pytest
from PySide6.QtCore import QEvent, Qt, QThread
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from taxigui.gui.preferences import Preferences
from taxigui.gui.teaching.window import PROJECTOR_SIZE, TABS, TeachingWindow
from taxigui.model.errors import Cancelled, TaxiguiError
from tests.gui.driver import LEFT, PATIENCE_MS


class Lecturer:
    """Works the teaching window by mouse and keyboard."""

    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.faults = qtbot, window, []
        window.bench.failed.connect(lambda _, error: self.faults.append(error))
        window.setWindowState(Qt.WindowState.WindowNoState)
        window.resize(PROJECTOR_SIZE)
        window.show()
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)

    def wait(self, until=lambda: True):
        self.qtbot.waitUntil(lambda: not self.window.bench.busy and until(), timeout=PATIENCE_MS)
        QApplication.processEvents()

    def click(self, widget, at=None):
        QTest.mouseClick(widget, LEFT, pos=at or widget.rect().center())
        self.wait()

    def press(self, key):
        QTest.keyClick(self.window, key)
        self.wait()

    def type(self, box, text):
        box.selectAll()
        QTest.keyClicks(box, f"{text}\r")
        self.wait()

    def turn_to(self, tab):
        self.click(self.window.tabs, self.window.tabs.tabRect(TABS.index(tab)).center())
        return self.window.page


@pytest.fixture
def teach(qtbot, home):
    lecturers = []
    gc.disable()  # as in the program: no widget may be collected on a worker's thread

    def teach(**preferences):
        remembered = Preferences()
        remembered.set(**preferences)
        lecturers.append(Lecturer(qtbot, TeachingWindow(remembered)))
        return lecturers[-1]

    yield teach
    for lecturer in lecturers:
        lecturer.window.close()
        assert not any(thread.isRunning() for thread in lecturer.window.findChildren(QThread))
        assert all(isinstance(error, TaxiguiError | Cancelled) for error in lecturer.faults)
        lecturer.window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.enable()
