import gc
import threading

import platformdirs
import pytest
from PySide6.QtCore import QEvent, QSettings
from PySide6.QtWidgets import QApplication

from tests.gui.driver import Driver


@pytest.fixture
def home(tmp_path, monkeypatch):
    """The user's folders, moved to where the test can look at them."""
    for name in ("data", "config", "log"):
        folder = tmp_path / "home" / name
        monkeypatch.setattr(platformdirs, f"user_{name}_path", lambda *_, at=folder, **__: at)
    for kind in (QSettings.Format.NativeFormat, QSettings.Format.IniFormat):  # Qt's file dialog
        QSettings.setPath(kind, QSettings.Scope.UserScope, str(tmp_path / "qt"))
    return tmp_path / "home"


@pytest.fixture
def launch(qtbot, home):
    """Opens windows. A thread that is left behind, or a fault in the worker, fails the test."""
    drivers = []
    threads = set(threading.enumerate())
    gc.disable()  # as in the program: no widget may be collected on the worker's thread

    def launch(opening=None, wait=True):
        drivers.append(Driver(qtbot))
        if opening:
            drivers[-1].open(opening, wait)
        return drivers[-1]

    yield launch
    for driver in drivers:
        driver.close()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.enable()
    for driver in drivers:
        assert not driver.link.worker.isRunning()
        assert not driver.link.side_worker.isRunning()
        assert driver.faults == []
    left = set(threading.enumerate()) - threads
    assert [it for it in left if not isinstance(it, threading._DummyThread)] == []


@pytest.fixture
def ui(launch):
    """The window on Brasília's 19 flights, planned."""
    return launch(Driver.brasilia())
