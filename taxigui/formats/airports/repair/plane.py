"""Points and directions on the airport's plane."""

from __future__ import annotations

import math

from taxigui.model.airport import Point


def between(a: Point, b: Point, share: float) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def share_along(point: Point, a: Point, b: Point) -> float:
    """Where the point falls on the endless line through `a` (0) and `b` (1)."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    return ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy or 1.0)


def nearest_on(point: Point, a: Point, b: Point) -> Point:
    return between(a, b, min(1.0, max(0.0, share_along(point, a, b))))


def aside_m(point: Point, a: Point, b: Point) -> float:
    """The distance from the endless line through `a` and `b`."""
    return math.dist(point, between(a, b, share_along(point, a, b)))


def bearing_deg(a: Point, b: Point) -> float:
    return math.degrees(math.atan2(b[0] - a[0], b[1] - a[1])) % 360


def ahead(point: Point, heading_deg: float, distance_m: float) -> Point:
    heading = math.radians(heading_deg)
    return point[0] + distance_m * math.sin(heading), point[1] + distance_m * math.cos(heading)


def angle_deg(first_deg: float, second_deg: float) -> float:
    """Between two headings, from 0 to 180."""
    return abs((first_deg - second_deg + 180) % 360 - 180)


def turn_deg(a: Point, b: Point, c: Point) -> float:
    """How far an aircraft turns at `b`, on its way from `a` to `c`."""
    return angle_deg(bearing_deg(a, b), bearing_deg(b, c))


def crossing(a: Point, b: Point, c: Point, d: Point) -> Point | None:
    """Where the segment from `a` to `b` meets the one from `c` to `d`."""
    ux, uy, vx, vy = b[0] - a[0], b[1] - a[1], d[0] - c[0], d[1] - c[1]
    area = ux * vy - uy * vx
    if abs(area) < 1e-9:
        return None
    wx, wy = c[0] - a[0], c[1] - a[1]
    first, second = (wx * vy - wy * vx) / area, (wx * uy - wy * ux) / area
    return between(a, b, first) if 0 <= first <= 1 and 0 <= second <= 1 else None
