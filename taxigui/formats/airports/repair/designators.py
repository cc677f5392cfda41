"""Runway designators, however a file spells them."""

from __future__ import annotations

import re

from taxigui.formats.airports.repair.plane import angle_deg

_DESIGNATOR = re.compile(r"(?<![\dA-Z])0?(\d{1,2}) ?([A-Z]?)(?![\dA-Z])")
_OPPOSITE_SIDE = {"L": "R", "R": "L"}


def designators(name: str) -> tuple[str, str] | None:
    """Both ends, with two digits each: `9L` and `09L - 27R` give `09L` and `27R`."""
    found = [(int(number), side) for number, side in _DESIGNATOR.findall(name.upper())]
    ends = [f"{number:02}{side}" for number, side in found if 1 <= number <= 36]
    if not ends:
        return None
    return ends[0], ends[1] if len(ends) > 1 and ends[1] != ends[0] else reciprocal(ends[0])


def reciprocal(end: str) -> str:
    return f"{(int(end[:2]) + 17) % 36 + 1:02}{_OPPOSITE_SIDE.get(end[2:], end[2:])}"


def designator_for(heading_deg: float) -> str:
    return f"{(round(heading_deg / 10) - 1) % 36 + 1:02}"


def points_along(end: str, heading_deg: float) -> bool:
    """True if a take-off from this end goes this way rather than the other."""
    return angle_deg(int(end[:2]) * 10, heading_deg) <= 90


def is_for_helicopters(name: str) -> bool:
    return re.search(r"\dH\b|^H\d*$|\bHELI|\bFATO\b", name.upper()) is not None
