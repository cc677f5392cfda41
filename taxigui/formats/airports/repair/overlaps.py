"""Which stands cannot be used at the same time."""

from __future__ import annotations

import math
import re

import numpy as np
import shapely

from taxigui.formats.airports.layout import Parking
from taxigui.formats.airports.repair.naming import natural_order
from taxigui.model.aircraft import CODE_WINGSPAN_M
from taxigui.model.airport import Point

SHARE_OF_WINGSPAN = 0.55
"""Noses closer than this share of the mean wingspan cannot both be there, however they point."""
SUBDIVISION_M = 40.0
"""Stand 12L is part of stand 12 if it is this close to it."""


def overlapping(stands: dict[str, tuple[Point, Parking]]) -> dict[str, tuple[str, ...]]:
    """For each stand, those that the file lists and those that are plainly in its way."""
    names = list(stands)
    pairs = [(name, other) for name in names for other in stands[name][1].overlaps]
    points = shapely.points(np.array([point for point, _ in stands.values()]).reshape(-1, 2))
    for i, j in shapely.STRtree(points).query(points, "dwithin", distance=50.0).T.tolist():
        (here, first), (there, second) = stands[names[i]], stands[names[j]]
        if _clash(first, second, math.dist(here, there)):
            pairs.append((names[i], names[j]))
    found: dict[str, set[str]] = {name: set() for name in names}
    for name, other in pairs:
        if other in found and other != name:
            found[name].add(other)
            found[other].add(name)
    return {name: tuple(sorted(others, key=natural_order)) for name, others in found.items()}


def _clash(first: Parking, second: Parking, apart_m: float) -> bool:
    if first.hangar or second.hangar:
        return False
    subdivision = second.name[:-1] == first.name and re.search(r"\d[A-Z]$", second.name)
    if subdivision and apart_m <= SUBDIVISION_M:
        return True
    return apart_m < SHARE_OF_WINGSPAN * (_wingspan_m(first) + _wingspan_m(second)) / 2


def _wingspan_m(parking: Parking) -> float:
    known = math.isfinite(parking.max_wingspan_m)
    return parking.max_wingspan_m if known else CODE_WINGSPAN_M["C"]
