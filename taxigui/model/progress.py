"""How long work reports on itself and is told to stop."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from taxigui.model.errors import Cancelled


@dataclass(frozen=True)
class Watcher:
    """Callbacks of whoever waits for the work. They may be called from any thread."""

    progress: Callable[[str, int, int], None] = lambda stage, done, total: None
    """A total of 0 means that the length of the stage is unknown."""
    cancelled: Callable[[], bool] = lambda: False

    def report(self, stage: str, done: int = 0, total: int = 0) -> None:
        """Tell of progress, and raise `Cancelled` if the work is no longer wanted."""
        if self.cancelled():
            raise Cancelled
        self.progress(stage, done, total)


UNWATCHED = Watcher()
