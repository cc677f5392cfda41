"""What the worker is doing, and the button that stops it."""

from __future__ import annotations

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from taxigui.gui.background.desk_link import DeskLink
from taxigui.gui.controls import button, label, row
from taxigui.gui.language import shown, tr

_UNNOTICED_MS = 250
"""Work that ends within this time is not shown at all."""


class ProgressBar(QWidget):
    def __init__(self, link: DeskLink) -> None:
        super().__init__()
        self._worker = link.worker
        self._title = ""
        self.stage = label(role="muted", wrap=False)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedWidth(90)
        tip = tr("Stop, and keep the best plan so far")
        self.cancel_button = button(tr("Cancel"), link.cancel, "small", tip=tip)
        self.setLayout(row(self.stage, self.bar, self.cancel_button))
        self._appearing = QTimer(self, singleShot=True, interval=_UNNOTICED_MS)
        self._appearing.timeout.connect(self.show)
        self._worker.activity_changed.connect(self._show_activity)
        self._worker.progressed.connect(self._show_progress)
        self.hide()
        self._show_activity()

    def _show_activity(self) -> None:
        jobs = [job for job in self._worker.open_jobs if job.title]
        title = min(jobs, key=lambda job: job.rank).title if jobs else ""
        self.cancel_button.setEnabled(any(job.stoppable for job in jobs))
        if not title:
            self._appearing.stop()
            self.hide()
        elif title != self._title:
            self._show_progress(title, 0, 0)
            self._appearing.start()
        self._title = title

    def _show_progress(self, stage: str, done: int, total: int) -> None:
        self.stage.setText(shown(stage))
        self.bar.setRange(0, total)
        self.bar.setValue(done)
