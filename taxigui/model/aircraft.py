"""What matters about an aircraft on the ground: its size and its wake."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

CODE_WINGSPAN_M = {"A": 15.0, "B": 24.0, "C": 36.0, "D": 52.0, "E": 65.0, "F": 80.0}
"""Each ICAO code letter is for wingspans below this figure."""


class Wake(StrEnum):
    LIGHT = "L"
    MEDIUM = "M"
    HEAVY = "H"
    SUPER = "J"


@dataclass(frozen=True, slots=True)
class Aircraft:
    """The defaults are what an unknown type is taken for: a medium code C."""

    type: str = ""
    """The ICAO designator, or whatever the schedule said."""
    wingspan_m: float = 35.8
    code: str = "C"
    wake: Wake = Wake.MEDIUM
    known: bool = False
