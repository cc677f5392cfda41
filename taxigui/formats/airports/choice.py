"""Which airport is meant, in a file that holds several."""

from __future__ import annotations

from collections.abc import Sequence

from taxigui.model.errors import InputError
from taxigui.model.phrase import say

_NAMED = 12


class ChooseAirport(InputError):
    """The file holds several airports. `airports` has the code and name of each."""

    def __init__(self, message: str, airports: Sequence[tuple[str, str]] = ()) -> None:
        super().__init__(message)
        self.airports = tuple(airports)


def choose_airport(airports: Sequence[tuple[str, str]], icao: str | None, source: str) -> int:
    """The index of the airport with this code, or of the only one if no code is given."""
    codes = [code.upper() for code, _ in airports]
    wanted = (icao or "").strip().upper()
    if wanted in codes:
        return codes.index(wanted)
    if not wanted and len(codes) == 1:
        return 0
    listed = ", ".join(codes[:_NAMED]) + (", …" if len(codes) > _NAMED else "")
    if wanted:
        message = say(
            "{source} has no airport {icao}; it holds {codes}",
            source=source,
            icao=wanted,
            codes=listed,
        )
    else:
        message = say(
            "{source} holds {count} airports; choose one with --icao: {codes}",
            source=source,
            count=len(codes),
            codes=listed,
        )
    raise ChooseAirport(message, airports)
