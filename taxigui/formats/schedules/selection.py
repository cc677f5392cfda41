"""From the rows that a reader understood to a schedule: the chosen day, repeats, order and ids."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from statistics import median_low
from typing import NamedTuple

from taxigui.formats.aircraft_types import is_helicopter
from taxigui.formats.schedules.time_column import day_of, midnight_s
from taxigui.model.clock import DAY_S
from taxigui.model.errors import InputError
from taxigui.model.flight import Flight, LeftOut, Record, Schedule
from taxigui.model.phrase import say

MAX_FLIGHTS = 100_000

_NEARLY_A_YEAR_S = 360 * DAY_S


@dataclass(frozen=True)
class Selection:
    """Which part of a file to read, and how."""

    day: date | None = None
    from_s: float | None = None
    to_s: float | None = None
    """Flights ready before this time. If it is earlier than `from_s`, it is on the next day."""
    columns: Mapping[str, int] | None = None
    """Column numbers from 0, by the names in `FIELDS`, in place of what the header says."""


class Entry(NamedTuple):
    flight: Flight
    line: int
    cancelled: bool = False


class BadRow(NamedTuple):
    callsign: str
    line: int
    cause: str
    time_s: float | None = None


@dataclass
class Reading:
    """What a reader found. If `dated`, its times count from the start of the calendar."""

    source: str
    dated: bool = False
    entries: list[Entry] = field(default_factory=list)
    bad_rows: list[BadRow] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def fault(self, row: BadRow) -> str:
        return say("{file}, line {line}: {cause}", file=self.source, line=row.line, cause=row.cause)


def select(reading: Reading, selection: Selection, name: str) -> Schedule:
    if reading.bad_rows and not reading.entries:
        raise InputError(reading.fault(reading.bad_rows[0]))
    first_day = selection.day or _first_day(reading)
    zero_s = midnight_s(first_day) if reading.dated and first_day else 0.0
    from_s, to_s = (zero_s + time_s for time_s in _window_s(selection, reading.dated))
    entries = [entry for entry in reading.entries if from_s <= entry.flight.ready_s < to_s]
    if len(entries) > MAX_FLIGHTS:
        raise too_many_flights(reading.source)
    if reading.entries and not entries:
        _explain_empty(reading, selection)
    if selection.day and not reading.dated:
        reading.notes.append(say("The schedule has no dates, so none of it was left out by date"))
    flights, skipped = _needing_plans(
        entry._replace(flight=_counted_from(zero_s, entry.flight)) for entry in entries
    )
    rejected = tuple(
        LeftOut(row.callsign, reading.fault(row))
        for row in sorted(reading.bad_rows, key=lambda row: row.line)
        if row.time_s is None or from_s <= row.time_s < to_s
    )
    return Schedule(numbered(flights), skipped, rejected, tuple(reading.notes), first_day, name)


def too_many_flights(source: str) -> InputError:
    return InputError(
        say(
            "{file} has more than the limit of {limit:,} flights: choose one date, or split it",
            file=source,
            limit=MAX_FLIGHTS,
        )
    )


def numbered(flights: Iterable[Flight]) -> tuple[Flight, ...]:
    """In time order, whatever the order of the rows, and each with its id."""
    ordered = sorted(flights, key=_order)
    bases = ["".join(flight.callsign.split()) for flight in ordered]
    taken = {base.casefold() for base in bases}
    uses: Counter[str] = Counter()
    named = []
    for flight, base in zip(ordered, bases, strict=True):
        key = base.casefold()
        uses[key] += 1
        while uses[key] > 1 and f"{key}.{uses[key]}" in taken:
            uses[key] += 1
        named.append(replace(flight, id=base if uses[key] == 1 else f"{base}.{uses[key]}"))
    return tuple(named)


def _order(flight: Flight) -> tuple[object, ...]:
    """Two rows that agree in all of this are one movement."""
    places = flight.stand, flight.runway, flight.origin, flight.destination, flight.other_airport
    aircraft = flight.aircraft.type, flight.registration, flight.airline
    record = flight.record.actual_s or 0, flight.record.taxi_s or 0
    return flight.ready_s, flight.callsign, flight.kind, *places, *aircraft, *record


def _first_day(reading: Reading) -> date | None:
    """Sets aside rows with a mistyped year, which would move every other flight's time."""
    if not (reading.dated and reading.entries):
        return None
    middle_s = median_low(entry.flight.ready_s for entry in reading.entries)
    entries, reading.entries = reading.entries, []
    for entry in entries:
        flight = entry.flight
        if abs(flight.ready_s - middle_s) <= _NEARLY_A_YEAR_S:
            reading.entries.append(entry)
        else:
            day = day_of(flight.ready_s).isoformat()
            cause = say("{day} is about a year or more from the other flights", day=day)
            reading.bad_rows.append(BadRow(flight.callsign, entry.line, cause))
    return day_of(min(entry.flight.ready_s for entry in reading.entries))


def _window_s(selection: Selection, dated: bool) -> tuple[float, float]:
    one_day = dated and selection.day is not None
    from_s, to_s = (0.0, float(DAY_S)) if one_day else (-math.inf, math.inf)
    from_s = from_s if selection.from_s is None else selection.from_s
    to_s = to_s if selection.to_s is None else selection.to_s
    return from_s, to_s + DAY_S if to_s < from_s else to_s


def _explain_empty(reading: Reading, selection: Selection) -> None:
    days = {day_of(entry.flight.ready_s) for entry in reading.entries} if reading.dated else set()
    if days and selection.day and selection.day not in days:
        raise InputError(
            say(
                "{file} has no flights on {day}: they are from {first} to {last}",
                file=reading.source,
                day=selection.day.isoformat(),
                first=min(days).isoformat(),
                last=max(days).isoformat(),
            )
        )
    reading.notes.append(say("No flight is ready between the chosen times"))


def _counted_from(zero_s: float, flight: Flight) -> Flight:
    def moved(time_s: float | None) -> float | None:
        return None if time_s is None else round(time_s - zero_s, 3)

    was = flight.record
    record = Record(moved(was.scheduled_s), moved(was.actual_s), was.taxi_s)
    return replace(flight, ready_s=round(flight.ready_s - zero_s, 3), record=record)


def _needing_plans(entries: Iterable[Entry]) -> tuple[list[Flight], tuple[LeftOut, ...]]:
    flights: dict[tuple[object, ...], Flight] = {}
    skipped = []
    for flight, _, cancelled in sorted(entries, key=lambda e: (_order(e.flight), e.cancelled)):
        if cancelled:
            skipped.append(LeftOut(flight.callsign, say("cancelled")))
        elif _order(flight) in flights:
            skipped.append(LeftOut(flight.callsign, say("repeated row")))
        elif is_helicopter(flight.aircraft.type):
            skipped.append(LeftOut(flight.callsign, say("helicopter")))
        else:
            flights[_order(flight)] = flight
    return list(flights.values()), tuple(skipped)
