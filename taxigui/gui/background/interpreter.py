"""What Python's interpreter must be told before a window shares it with a worker thread."""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QGuiApplication

_SWITCH_S = 0.0002
"""Each call from Qt into Python may wait this long for the worker. A frame makes hundreds."""
_TICK_MS = 250
FULL_TICKS = 2400
"""The least between full collections."""
_GROWTH = 1.25
"""Of Python's memory, before a full collection may interrupt someone at work."""


@contextmanager
def shared_with_worker() -> Iterator[None]:
    """Hand the interpreter over quickly, and collect garbage only on the window's thread.

    The collector runs on whichever thread allocates, and a widget that is destroyed on the
    worker's thread crashes the program.
    """
    interval_s, collecting = sys.getswitchinterval(), gc.isenabled()
    sweeper, active = Sweeper(), Qt.ApplicationState.ApplicationActive
    timer = QTimer(interval=_TICK_MS)
    timer.timeout.connect(lambda: sweeper.tick(QGuiApplication.applicationState() == active))
    sys.setswitchinterval(_SWITCH_S)
    gc.disable()
    timer.start()
    try:
        yield
    finally:
        timer.stop()
        sys.setswitchinterval(interval_s)
        gc.unfreeze()
        if collecting:
            gc.enable()


class Sweeper:
    """Collects young garbage often. A full collection is a visible pause, so it needs a reason."""

    def __init__(self) -> None:
        self._ticks = self._full_at = self._blocks = 0

    def tick(self, watched: bool) -> None:
        self._ticks += 1
        if self._ticks - self._full_at >= FULL_TICKS and (not watched or self._has_grown()):
            gc.collect()
            self._full_at, self._blocks = self._ticks, sys.getallocatedblocks()
        else:
            gc.collect(self._ticks % 2)

    def _has_grown(self) -> bool:
        """Counting takes a moment too, so it is not done at every tick."""
        if self._ticks % FULL_TICKS:
            return False
        blocks = sys.getallocatedblocks()
        self._blocks = min(self._blocks or blocks, blocks)
        return blocks > self._blocks * _GROWTH
