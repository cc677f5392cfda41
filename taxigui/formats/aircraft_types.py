"""Sizes and wake classes by type designator, from resources/aircraft_types.csv."""

from __future__ import annotations

import csv
import re
from functools import cache
from typing import NamedTuple

from taxigui.formats.bundled import RESOURCES
from taxigui.formats.text import read_text
from taxigui.model.aircraft import CODE_WINGSPAN_M, Aircraft, Wake


class _Type(NamedTuple):
    aircraft: Aircraft
    helicopter: bool


def aircraft_of(designator: str) -> Aircraft:
    """By ICAO designator or another usual spelling. An unknown type keeps its text."""
    found = _types().get(_key(designator))
    return found.aircraft if found else Aircraft(type=designator.strip())


def is_helicopter(designator: str) -> bool:
    found = _types().get(_key(designator))
    return found is not None and found.helicopter


def known_types() -> tuple[str, ...]:
    """The ICAO designators of all the aeroplanes in the table."""
    return tuple(sorted({row.aircraft.type for row in _types().values() if not row.helicopter}))


def _key(designator: str) -> str:
    """`b738/M`, as a flight plan has it, is `B738`."""
    text = re.sub(r"/[LMHJ]$|\.0$", "", designator.strip().upper())
    return re.sub(r"^(AIRBUS|BOEING|EMBRAER)|[\s-]", "", text)


@cache
def _types() -> dict[str, _Type]:
    types = {}
    for row in csv.DictReader(read_text(RESOURCES / "aircraft_types.csv").splitlines()):
        wingspan_m = float(row["wingspan_m"])
        code = next((c for c, limit_m in CODE_WINGSPAN_M.items() if wingspan_m < limit_m), "F")
        aircraft = Aircraft(row["type"], wingspan_m, code, Wake(row["wake"]), known=True)
        for spelling in (row["type"], *row["spellings"].split()):
            types[_key(spelling)] = _Type(aircraft, row["helicopter"] == "yes")
    return types
