"""Runs every rule over a plan, and remembers what has not changed since the last one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from taxigui.model.plan import Conflict, FlightPlan, Plan
from taxigui.safety.bookkeeping import bookkeeping, repeated_ids, unmeasurable
from taxigui.safety.ground import Ground
from taxigui.safety.movement import movement
from taxigui.safety.route import closed, route
from taxigui.safety.runway_entry import runway_entry
from taxigui.safety.runway_sharing import runway_sharing
from taxigui.safety.separation import Mover, separation
from taxigui.safety.stands import occupancy, stand_fit
from taxigui.safety.track import Track

_Key = tuple[int, str, str, str]
"""All that separation depends on: the identity of the steps, the id, call sign and code letter."""

_own_facts = attrgetter(
    "kind", "aircraft", "ready_s", "end_s", "unimpeded_s", "stand", "runway", "holds", "runway_use"
)
"""All else that the rules for a single flight depend on."""


@dataclass(frozen=True, slots=True)
class _Checked:
    """It keeps the flight's steps alive, so that their identity cannot pass to others."""

    flight: FlightPlan
    track: Track | None
    """None if it cannot be measured."""
    conflicts: tuple[Conflict, ...]


@dataclass(frozen=True)
class _Memory:
    ground: Ground
    flights: dict[_Key, _Checked] = field(default_factory=dict)
    separated: frozenset[_Key] = frozenset()
    """The flights that have been checked against each other."""
    clashes: dict[tuple[_Key, _Key], list[Conflict]] = field(default_factory=dict)


def check(plan: Plan) -> tuple[Conflict, ...]:
    """Every breach of the plan's rules, earliest first. Its own `conflicts` are ignored."""
    return Checker().check(plan)


class Checker:
    """Gives the same answers as `check`, and is quick on a plan much like the one before."""

    def __init__(self) -> None:
        self._memory: _Memory | None = None

    def check(self, plan: Plan) -> tuple[Conflict, ...]:
        before = self._memory
        if before is None or not before.ground.serves(plan):
            before = _Memory(Ground(plan))
        found = list(repeated_ids(plan.flights))
        flights: dict[_Key, _Checked] = {}
        movers: dict[_Key, Mover] = {}
        for flight in plan.flights:
            key = (id(flight.steps), flight.id, flight.callsign, flight.aircraft.code)
            checked = flights[key] = _check_alone(flight, before.flights.get(key), before.ground)
            found += checked.conflicts
            if checked.track is not None:
                movers[key] = Mover(flight, checked.track)
        clashes = _check_pairs(movers, before)
        self._memory = _Memory(before.ground, flights, frozenset(movers), clashes)
        found += [conflict for conflicts in clashes.values() for conflict in conflicts]
        found += _check_together(plan, list(movers.values()), before.ground)
        return tuple(sorted(set(found), key=attrgetter("at_s", "rule", "flights", "text", "where")))


def _check_alone(flight: FlightPlan, before: _Checked | None, ground: Ground) -> _Checked:
    if before and (before.flight is flight or _own_facts(before.flight) == _own_facts(flight)):
        return before
    track = before.track if before else None
    if track is None and flight.steps:
        track = Track(flight.steps, ground)
    fault = unmeasurable(flight, track)
    if fault or track is None:
        return _Checked(flight, None, (fault,) if fault else ())
    found = [
        *bookkeeping(flight, track, ground),
        *route(flight, track, ground),
        *movement(flight, track, ground),
    ]
    if ground.rules.tower:
        found += runway_entry(flight, track, ground)
        if ground.airport is not None:
            found += stand_fit(flight, track, ground.airport)
    return _Checked(flight, track, tuple(found))


def _check_pairs(
    movers: dict[_Key, Mover], before: _Memory
) -> dict[tuple[_Key, _Key], list[Conflict]]:
    """Sweeps through the day, so that only flights that are about at the same time are compared."""
    rules = before.ground.rules
    clashes = {
        (a, b): conflicts
        for (a, b), conflicts in before.clashes.items()
        if a in movers and b in movers
    }
    about: list[tuple[float, bool, _Key]] = []
    for key in sorted(movers, key=lambda key: (movers[key].track.start_s, key[1:])):
        track, is_new = movers[key].track, key not in before.separated
        about = [other for other in about if other[0] >= track.start_s]
        for _, other_is_new, other in about:
            if (is_new or other_is_new) and (
                found := separation(movers[other], movers[key], rules)
            ):
                clashes[other, key] = found
        about.append((track.end_s + rules.headway_s, is_new, key))
    return clashes


def _check_together(plan: Plan, movers: Sequence[Mover], ground: Ground) -> Iterator[Conflict]:
    """The rules that are quick enough to be run afresh each time."""
    for closure in plan.closures:
        for flight, track in movers:
            yield from closed(flight, track, ground, closure)
    if plan.rules.tower:
        yield from runway_sharing(movers, ground, plan.now_s)
        if plan.airport is not None:
            yield from occupancy(movers, plan.parkings, plan.airport)
