"""How often a command collects garbage. The library itself leaves the collector alone."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_THRESHOLDS = (20_000, 3, 100)
"""New objects before a young collection, then collections of each age before one of the next."""


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """A day's plan is a quarter of a million objects, and a full collection visits them all.

    Plans are freed as soon as they are dropped. Only cycles need the collector, and they are few.
    """
    before = gc.get_threshold()
    gc.set_threshold(*_THRESHOLDS)
    try:
        yield
    finally:
        gc.set_threshold(*before)
