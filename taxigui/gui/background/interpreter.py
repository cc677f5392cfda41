"""What Python's interpreter must be told before a window shares it with a worker thread."""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from PySide6.QtCore import QTimer

_SWITCH_S = 0.0002
"""Each call from Qt into Python may wait this long for the worker. A frame makes hundreds."""
_TICK_MS = 250
_MIDDLE_TICKS = 8
_FULL_TICKS = 2400


@contextmanager
def shared_with_worker() -> Iterator[None]:
    """Hand the interpreter over quickly, and collect garbage only on the window's thread.

    The collector runs on whichever thread allocates, and a widget that is destroyed on the
    worker's thread crashes the program.
    """
    interval_s, collecting = sys.getswitchinterval(), gc.isenabled()
    ticks = count(1)
    timer = QTimer(interval=_TICK_MS)
    timer.timeout.connect(lambda: gc.collect(_generation(next(ticks))))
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


def _generation(tick: int) -> int:
    """A full collection takes a visible moment, so it is rare."""
    if tick % _FULL_TICKS == 0:
        return 2
    return 1 if tick % _MIDDLE_TICKS == 0 else 0
