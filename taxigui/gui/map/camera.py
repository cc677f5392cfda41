"""Between the airport's metres and the window's pixels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QTransform

from taxigui.model.airport import Point


@dataclass(frozen=True, slots=True)
class Camera:
    """North is up, and (`x_m`, `y_m`) is in the middle."""

    x_m: float = 0.0
    y_m: float = 0.0
    px_per_m: float = 1.0
    width: int = 1
    height: int = 1

    def pixel(self, x_m: float, y_m: float) -> Point:
        return (
            self.width / 2 + (x_m - self.x_m) * self.px_per_m,
            self.height / 2 - (y_m - self.y_m) * self.px_per_m,
        )

    def metres(self, x: float, y: float) -> Point:
        return (
            self.x_m + (x - self.width / 2) / self.px_per_m,
            self.y_m - (y - self.height / 2) / self.px_per_m,
        )

    def sees(self, x: float, y: float, margin: float = 0.0) -> bool:
        return -margin <= x <= self.width + margin and -margin <= y <= self.height + margin

    @property
    def transform(self) -> QTransform:
        return QTransform(self.px_per_m, 0, 0, -self.px_per_m, *self.pixel(0, 0))

    def area_m(self, margin: float = 0.0) -> QRectF:
        """What is in view, with a margin in pixels."""
        west, south = self.metres(-margin, self.height + margin)
        east, north = self.metres(self.width + margin, -margin)
        return QRectF(west, south, east - west, north - south)

    def dragged(self, dx: float, dy: float) -> Camera:
        return replace(self, x_m=self.x_m - dx / self.px_per_m, y_m=self.y_m + dy / self.px_per_m)

    def zoomed(self, px_per_m: float, about: Point) -> Camera:
        """At another scale, with the same place under the pixel `about`."""
        scaled = replace(self, px_per_m=px_per_m)
        x, y = scaled.pixel(*self.metres(*about))
        return scaled.dragged(about[0] - x, about[1] - y)

    def framing(self, points_m: Sequence[Point], room: QRectF, least_m: float) -> Camera:
        """With the points, and at least `least_m` each way, filling the pixels of `room`."""
        xs, ys = zip(*points_m, strict=True)
        px_per_m = min(
            max(room.width(), 20) / max(max(xs) - min(xs), least_m),
            max(room.height(), 20) / max(max(ys) - min(ys), least_m),
        )
        centred = replace(
            self, x_m=(min(xs) + max(xs)) / 2, y_m=(min(ys) + max(ys)) / 2, px_per_m=px_per_m
        )
        middle = room.center()
        return centred.dragged(middle.x() - self.width / 2, middle.y() - self.height / 2)
