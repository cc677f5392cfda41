"""The list of what was opened lately."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from taxigui.gui.preferences import Preferences

_MOST = 8


class Recent(NamedTuple):
    """A shift is named as the airport. An empty airport is whichever one is open."""

    airport: str
    icao: str = ""
    schedule: str = ""

    @property
    def title(self) -> str:
        names = (Path(self.airport).name, self.icao, Path(self.schedule).name)
        return " · ".join(filter(None, names))


def recent_files(preferences: Preferences) -> list[Recent]:
    return [
        Recent(*entry)
        for entry in preferences.listed("recent")
        if isinstance(entry, list | tuple) and [type(part) for part in entry] == [str] * 3
    ]


def remember(preferences: Preferences, opened: Recent) -> None:
    others = [entry for entry in recent_files(preferences) if entry != opened]
    preferences.set(recent=[opened, *others][:_MOST])
