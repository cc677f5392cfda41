"""Labels that follow moving things on leader lines, without overlapping or jittering."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter

from taxigui.gui.map.camera import Camera
from taxigui.gui.map.crowd import Box, Crowd
from taxigui.gui.map.ink import Ink, Words, mix, pen, plate, tint
from taxigui.gui.map.symbols import draw_alert_sign, draw_kind_sign, draw_tick
from taxigui.model.airport import Point
from taxigui.model.flight import Kind

_SIDES = ((1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0))
_SLOTS = tuple((side, away) for away in (9, 28, 52, 80) for side in _SIDES)
_ELBOW_ROOM = 5
"""A label moves only into a place with this much to spare, so that it can stay there."""
_RETRY_FRAMES = 12
_SETTLE_FRAMES = 120


@dataclass(slots=True)
class Label:
    key: str
    at: Point
    radius: float
    """Of the symbol that it points to."""
    title: str
    colour: str
    detail: str = ""
    flight_id: str = ""
    kind: Kind | None = None
    """Given for an aircraft's own label, which has a sign for it."""
    accepted: bool = False
    alert: bool = False
    chosen: bool = False


class Labels:
    """Each label keeps its side of its symbol until something else needs the room."""

    def __init__(self) -> None:
        self.placed: list[tuple[Label, Box]] = []
        self._slots: dict[str, int | None] = {}
        self._frame = 0

    def place(
        self,
        labels: Sequence[Label],
        camera: Camera,
        ink: Ink,
        taken: Iterable[Box],
        avoided: Crowd,
        *,
        playing: bool,
    ) -> None:
        """Earlier labels come first. One with no room is left out. `avoided` may be covered."""
        self._frame += playing
        before, self._slots, self.placed = self._slots, {}, []
        crowd = Crowd(taken)
        ranks: dict[tuple[bool, bool], list[Label]] = {}
        for label in labels:
            ranks.setdefault((label.chosen or label.alert, label.kind is None), []).append(label)
        for rank in ranks.values():
            homeless = []
            for label in rank:
                slot = before.get(label.key)
                if slot is None or not self._take(label, [slot], camera, ink, crowd, 0):
                    homeless.append(label)
            for i, label in enumerate(homeless):
                hidden = label.key in before and before[label.key] is None
                self._slots[label.key] = None
                if not (playing and hidden and (self._frame + i) % _RETRY_FRAMES):
                    slots = _by_merit(label, ink, avoided)
                    self._take(label, slots, camera, ink, crowd, _ELBOW_ROOM)
        if playing and self._frame % _SETTLE_FRAMES == 0:
            self._call_back(camera, ink, crowd)

    def forget(self) -> None:
        self._slots = {}

    def flight_at(self, x: float, y: float) -> str:
        for label, (left, top, right, bottom) in self.placed:
            if left <= x <= right and top <= y <= bottom:
                return label.flight_id
        return ""

    def paint(self, painter: QPainter, ink: Ink) -> None:
        for label, box in self.placed:
            _draw_leader(painter, label, box)
        for label, box in self.placed:
            _draw_label(painter, ink, label, box)

    def _take(
        self,
        label: Label,
        slots: Iterable[int],
        camera: Camera,
        ink: Ink,
        crowd: Crowd,
        gap: float,
    ) -> bool:
        size = _size(label, ink)
        for slot in slots:
            box = _box(label, slot, size, ink)
            if _fits(box, camera, gap) and crowd.claim(box, gap):
                self._slots[label.key] = slot
                self.placed.append((label, box))
                return True
        return False

    def _call_back(self, camera: Camera, ink: Ink, crowd: Crowd) -> None:
        """Now and then, shorten a long leader line that is no longer needed."""
        for label, _ in self.placed:
            slot = self._slots[label.key]
            if slot is not None and slot >= 2 * len(_SIDES):
                box = _box(label, slot % len(_SIDES), _size(label, ink), ink)
                if _fits(box, camera, _ELBOW_ROOM) and crowd.claim(box, 1):
                    self._slots[label.key] = slot % len(_SIDES)


def _fits(box: Box, camera: Camera, gap: float) -> bool:
    return camera.sees(box[0], box[1], -gap) and camera.sees(box[2], box[3], -gap)


def _by_merit(label: Label, ink: Ink, avoided: Crowd) -> Iterable[int]:
    """Near places first, and among those the ones that hide no name."""
    size, near = _size(label, ink), range(2 * len(_SIDES))
    yield from sorted(near, key=lambda slot: not avoided.is_free(_box(label, slot, size, ink)))
    if label.kind or label.chosen or label.alert:
        yield from range(len(near), len(_SLOTS))


def _lines(label: Label, ink: Ink) -> tuple[Words, Words | None]:
    title = ink.words(label.title, bold=label.kind is not None, small=label.kind is None)
    return title, ink.words(label.detail, small=True) if label.detail else None


def _size(label: Label, ink: Ink) -> tuple[int, int]:
    title, detail = _lines(label, ink)
    signs = (label.kind is not None) + label.accepted + label.alert
    width = max(title.width + signs * 12 * ink.scale, detail.width if detail else 0)
    return round(width + 9), round(title.height + (detail.height if detail else 0) + 4)


def _box(label: Label, slot: int, size: tuple[int, int], ink: Ink) -> Box:
    (across, down), away = _SLOTS[slot]
    away_px = label.radius + away * ink.scale * (0.7 if across and down else 1)
    left = label.at[0] + across * away_px + (across - 1) * size[0] / 2
    top = label.at[1] + down * away_px + (down - 1) * size[1] / 2
    return left, top, left + size[0], top + size[1]


def _draw_leader(painter: QPainter, label: Label, box: Box) -> None:
    x, y = label.at
    to_x, to_y = min(max(x, box[0] + 2), box[2] - 2), min(max(y, box[1] + 2), box[3] - 2)
    share = label.radius / max(math.hypot(to_x - x, to_y - y), 1)
    painter.setPen(pen(label.colour, opacity=0.75))
    painter.drawLine(QLineF(x + (to_x - x) * share, y + (to_y - y) * share, to_x, to_y))


def _draw_label(painter: QPainter, ink: Ink, label: Label, box: Box) -> None:
    """A chosen flight's label is filled; an accepted one has a tick, and a conflict a triangle."""
    theme, unit = ink.theme, ink.scale
    left, top = round(box[0]), round(box[1])
    frame = QRectF(left + 0.5, top + 0.5, round(box[2] - box[0]) - 1, round(box[3] - box[1]) - 1)
    colour = theme.alert if label.alert else label.colour
    if label.chosen and label.kind:
        fill, strong, weak = colour, theme.panel, theme.panel
    else:
        fill, strong, weak = theme.panel, colour, theme.text
    edge = colour if label.alert or label.chosen else mix(colour, theme.panel, 0.55)
    plate(painter, frame, tint(fill, 0.94), pen(edge))
    title, detail = _lines(label, ink)
    x, middle = left + 4.0, top + 2 + title.height / 2
    if label.alert:
        draw_alert_sign(painter, (x + 4.5 * unit, middle), 9 * unit, strong, fill)
        x += 12 * unit
    if label.kind:
        draw_kind_sign(painter, label.kind, (x + 4.5 * unit, middle), 8 * unit, strong)
        x += 12 * unit
    title.draw(painter, round(x), top + 2, strong)
    if label.accepted:
        draw_tick(painter, (x + title.width + 7.5 * unit, middle), 8 * unit, strong)
    if detail:
        detail.draw(painter, left + 4, round(top + 2 + title.height), weak)
