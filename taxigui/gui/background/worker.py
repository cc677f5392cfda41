"""The thread that plans, and the order in which it takes its jobs."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Qt, QThread, Signal

from taxigui.model.errors import Cancelled
from taxigui.model.progress import Watcher

_PROGRESS_GAP_S = 0.05


class Rank(IntEnum):
    """A job interrupts one of a later rank. Jobs of one rank are taken as they came."""

    ORDER = 0
    LOOK = 1
    IMPROVE = 2
    IDLE = 3


@dataclass(eq=False)
class Job:
    work: Callable[[Watcher], Any]
    """Runs on the worker's thread. `done` and `failed` run on the window's."""
    done: Callable[[Any], None]
    failed: Callable[[Exception], None]
    rank: Rank = Rank.ORDER
    topic: str = ""
    """A newer job on the same topic supersedes this one, which then reports `Cancelled`."""
    title: str = ""
    """What the status bar calls it; empty for a job too short to mention."""
    resumes: bool = False
    """True if it starts again after an interruption."""
    stoppable: bool = True
    """False for what must be carried out, even if the user cancels or closes the window."""
    cancelled: bool = False
    superseded: bool = False


class Worker(QThread):
    activity_changed = Signal()
    progressed = Signal(object, int, int)
    _posted = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.open_jobs: list[Job] = []
        """Those whose result the window has not had yet. Only the window's thread uses it."""
        self._waiting: list[Job] = []
        self._changed = threading.Condition()
        self._closing = False
        self._reported_at = 0.0
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    def submit(self, job: Job) -> None:
        if self._closing:
            return
        if job.topic:
            self.supersede(job.topic)
        self.open_jobs.append(job)
        with self._changed:
            self._waiting.append(job)
            self._changed.notify()
        if not self.isRunning():
            self.start()
        self.activity_changed.emit()

    def supersede(self, topic: str) -> None:
        for job in self.open_jobs:
            if job.topic == topic:
                job.cancelled = job.superseded = True

    def post(self, call: Callable[[], None]) -> None:
        """From any thread, have the window's thread call this. Calls keep their order."""
        self._posted.emit(call)

    def shut_down(self, last: Callable[[], None] = lambda: None) -> None:
        """Carry out the orders that wait, drop all else, call `last` and end the thread."""
        if self._closing:
            return
        for job in self.open_jobs:
            job.cancelled = job.cancelled or job.stoppable
        with self._changed:
            self._closing = True
            self._waiting.append(Job(lambda _: last(), _ignore, _ignore, Rank.IDLE))
            self._changed.notify()
        self.wait()
        self.open_jobs.clear()

    def run(self) -> None:
        while job := self._next():
            result, error = self._attempt(job)
            with self._changed:
                stopped_early = job.resumes and not job.cancelled and self._is_outranked(job)
                if stopped_early and (error is None or isinstance(error, Cancelled)):
                    self._waiting.append(job)
                    continue
            self.post(partial(self._deliver, job, result, error))

    def _next(self) -> Job | None:
        with self._changed:
            self._changed.wait_for(lambda: self._waiting or self._closing)
            job = min(self._waiting, key=lambda job: job.rank, default=None)
            if job:
                self._waiting.remove(job)
            return job

    def _attempt(self, job: Job) -> tuple[Any, Exception | None]:
        if job.cancelled:
            return None, Cancelled()
        watcher = Watcher(partial(self._report, job), partial(self._must_stop, job))
        try:
            return job.work(watcher), None
        except Exception as error:  # a bug too: the window tells of it, and the thread lives on
            return None, error

    def _must_stop(self, job: Job) -> bool:
        with self._changed:
            return job.cancelled or self._is_outranked(job)

    def _is_outranked(self, job: Job) -> bool:
        return any(other.rank < job.rank for other in self._waiting)

    def _report(self, job: Job, stage: str, done: int, total: int) -> None:
        now = time.monotonic()
        if job.title and (not done or now - self._reported_at >= _PROGRESS_GAP_S):
            self._reported_at = now
            per_mille = round(1000 * done / total) if total else 0  # a count may not fit a C int
            self.progressed.emit(stage, per_mille, 1000 if total else 0)

    def _call(self, call: Callable[[], None]) -> None:
        if not self._closing:
            call()

    def _deliver(self, job: Job, result: Any, error: Exception | None) -> None:
        self.open_jobs.remove(job)
        try:
            if job.superseded:
                job.failed(Cancelled())
            elif error is None:
                job.done(result)
            else:
                job.failed(error)
        finally:
            # These may hold widgets, and the worker's thread must not be the last to hold one.
            job.work = job.done = job.failed = _ignore
            self.activity_changed.emit()


def _ignore(_: object) -> None:
    pass
