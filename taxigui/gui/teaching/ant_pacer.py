"""Runs a colony on the bench at the pace that the user sets, and hands over each snapshot."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QElapsedTimer, QObject, QTimer, Signal

from taxigui.gui.teaching.bench import Bench
from taxigui.model.ant_settings import AntSettings
from taxigui.model.phrase import say
from taxigui.model.progress import Watcher
from taxigui.teaching.ant_run import AntRun, Errand, Snapshot

SPEEDS = (0.5, 1, 2, 5, 20, 100, 500, 2000, 10_000)
"""Iterations a second."""
TOPIC = "ants"
_FRAME_MS = 33
_LONGEST_FRAME_S = 0.2


class AntPacer(QObject):
    changed = Signal()

    def __init__(self, bench: Bench, parent: QObject) -> None:
        super().__init__(parent)
        self.snapshot: Snapshot | None = None
        self.speed: float = 2
        self.running = False
        self.stop: int | None = None
        """The iteration at which it pauses by itself."""
        self._bench = bench
        self._run: AntRun | None = None
        self._asked = False
        self._owed = 0.0
        """Moves that are due, and not yet asked for."""
        self._watch = QElapsedTimer()
        self._timer = QTimer(self, interval=_FRAME_MS)
        self._timer.timeout.connect(self._tick)
        bench.failed.connect(self._give_up)

    def start(self, errand: Errand, settings: AntSettings, seed: int, iteration: int = 0) -> None:
        self._run, self.snapshot, self.stop, self._asked, self._owed = None, None, None, True, 0.0
        work = partial(_begin, errand, settings, seed, iteration)
        self._bench.run(TOPIC, work, self._take, say("Laying the trails"))

    def set_running(self, running: bool) -> None:
        self.running = running
        self._watch.start()
        if running:
            self._timer.start()
        else:
            self._timer.stop()
        self.changed.emit()

    def advance(self, moves: float) -> None:
        self._owed += moves
        if self._run is None or self.snapshot is None or self._asked or self._owed < 1:
            return
        due = int(min(self._owed, self._last_move(self.snapshot) - self.snapshot.moves))
        self._owed, self._asked = self._owed % 1, True
        self._bench.run(TOPIC, partial(_advance, self._run, due), self._take)

    def finish(self) -> None:
        if self.stop is not None:
            self.advance(2**40)

    def _tick(self) -> None:
        elapsed_s = min(self._watch.restart() / 1000, _LONGEST_FRAME_S)
        if self.snapshot:
            frame = self.speed * self.snapshot.settings.ants
            self.advance(elapsed_s * frame if self._owed < _LONGEST_FRAME_S * frame + 1 else 0)

    def _last_move(self, snapshot: Snapshot) -> int:
        settings = snapshot.settings
        return settings.ants * (settings.iterations if self.stop is None else self.stop)

    def _take(self, result: tuple[AntRun, Snapshot]) -> None:
        (self._run, self.snapshot), self._asked = result, False
        if self.snapshot.moves >= self._last_move(self.snapshot):
            self.stop, self._owed = None, 0.0
            self.set_running(False)
        else:
            self.changed.emit()
            if not self.running or self._owed > 2**30:
                self.advance(0)

    def _give_up(self, topic: str, _: Exception) -> None:
        if topic == TOPIC:
            self._run, self.snapshot, self._asked = None, None, False
            self.set_running(False)


def _begin(
    errand: Errand, settings: AntSettings, seed: int, iteration: int, watcher: Watcher
) -> tuple[AntRun, Snapshot]:
    return _advance(AntRun(errand, settings, seed), iteration * settings.ants, watcher)


def _advance(run: AntRun, moves: int, watcher: Watcher) -> tuple[AntRun, Snapshot]:
    run.advance(moves, watcher)
    return run, run.snapshot()
