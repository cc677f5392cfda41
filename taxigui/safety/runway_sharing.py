"""Rules 4 and 5, between flights: one user at a time, take-off gaps, and landings first."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from taxigui.model.aircraft import Wake
from taxigui.model.flight import Kind
from taxigui.model.phrase import say
from taxigui.model.plan import Conflict, FlightPlan, RunwayUse, Use
from taxigui.safety.breach import Rule, breach
from taxigui.safety.ground import Ground
from taxigui.safety.separation import Mover

INTERSECTION_M = 500.0
"""Lining up this much farther down than the runway's first entry is an intersection departure."""
_LOOK_BACK_S = 60.0
"""Traffic that ended longer than this before a landing was due cannot have delayed it."""

_User = tuple[RunwayUse, Mover]


def runway_sharing(
    movers: Sequence[Mover], ground: Ground, now_s: float | None
) -> Iterator[Conflict]:
    users = [(use, mover) for mover in movers for use in mover.flight.runway_use]
    users.sort(key=lambda user: user[0].from_s)
    yield from _one_at_a_time(users, ground)
    yield from _takeoff_gaps([user for user in users if user[0].use is Use.TAKEOFF], ground)
    landings = [user for user in users if user[0].use is Use.LANDING]
    yield from _landings_first(landings, movers, ground, now_s)


def _slack_s(a: Mover, b: Mover) -> float:
    return max(a.track.slack.time_s, b.track.slack.time_s)


def _exclusive(a: RunwayUse, b: RunwayUse, ground: Ground) -> bool:
    if a.runway == b.runway:
        return True
    return Use.CROSSING not in (a.use, b.use) and b.runway in ground.intersecting.get(a.runway, ())


def _one_at_a_time(users: list[_User], ground: Ground) -> Iterator[Conflict]:
    current: list[_User] = []
    for use, mover in users:
        current = [user for user in current if user[0].to_s > use.from_s]
        for earlier, other in current:
            overlap = earlier.to_s > use.from_s + _slack_s(mover, other)
            if overlap and other is not mover and _exclusive(earlier, use, ground):
                yield _shared(earlier, other.flight, use, mover.flight)
        current.append((use, mover))


def _shared(earlier: RunwayUse, first: FlightPlan, use: RunwayUse, second: FlightPlan) -> Conflict:
    names = {"first": first.callsign, "second": second.callsign, "runway": use.runway}
    if earlier.runway == use.runway:
        what = say("{second} enters runway {runway} while {first} is using it", **names)
    else:
        what = say(
            "{second} uses runway {runway} while {first} uses {other}, which intersects it",
            other=earlier.runway,
            **names,
        )
    return breach(Rule.RUNWAY, (first, second), use.from_s, use.runway, what)


def _takeoff_gaps(takeoffs: list[_User], ground: Ground) -> Iterator[Conflict]:
    rules = ground.rules
    longest_s = max(rules.gap_s(a, b, from_intersection=True) for a in Wake for b in Wake)
    recent: list[_User] = []
    for use, mover in sorted(takeoffs, key=lambda user: user[1].flight.end_s):
        second = mover.flight
        recent = [user for user in recent if user[1].flight.end_s > second.end_s - longest_s]
        for earlier, leader in recent:
            if leader is mover or not _exclusive(earlier, use, ground):
                continue
            first = leader.flight
            need_s = rules.gap_s(
                first.aircraft.wake,
                _wake_as_follower(second),
                from_intersection=_from_intersection(mover, use, ground),
            )
            gap_s = second.end_s - first.end_s
            if gap_s < need_s - _slack_s(mover, leader):
                what = say(
                    "{second} lifts off {runway} {gap:.1f} s after {first}; {need:g} s are needed",
                    first=first.callsign,
                    second=second.callsign,
                    runway=second.runway or use.runway,
                    gap=gap_s,
                    need=need_s,
                )
                yield breach(Rule.WAKE, (first, second), second.end_s, use.runway, what)
        recent.append((use, mover))


def _wake_as_follower(flight: FlightPlan) -> Wake:
    """An aircraft known only as code D may be medium or heavy, so no gap can be asked of it."""
    aircraft = flight.aircraft
    guessed = not aircraft.known and not aircraft.type and aircraft.code == "D"
    return Wake.HEAVY if guessed and aircraft.wake is Wake.MEDIUM else aircraft.wake


def _from_intersection(mover: Mover, use: RunwayUse, ground: Ground) -> bool:
    flight, points = mover.flight, mover.track.points
    line, first_entry_m = (
        ground.centrelines.get(use.runway),
        ground.first_entry_m.get(flight.runway),
    )
    if flight.intersection or line is None or points is None or first_entry_m is None:
        return bool(flight.intersection)
    return line.run_m(flight.runway, complex(points[-1])) > first_entry_m + INTERSECTION_M


def _landings_first(
    landings: list[_User], movers: Sequence[Mover], ground: Ground, now_s: float | None
) -> Iterator[Conflict]:
    """A late landing is a breach only if nothing with a right to go first was about."""
    past_s = -math.inf if now_s is None else now_s
    late = [
        (use, mover.flight)
        for use, mover in landings
        if use.from_s > mover.flight.ready_s + mover.track.slack.time_s
        and not (mover.flight.accepted or mover.flight.overridden or mover.flight.ready_s < past_s)
    ]
    if not late:
        return
    firm = [
        flight
        for flight, track in movers
        if flight.kind is Kind.ARRIVAL
        or flight.accepted
        or flight.overridden
        or track.start_s < past_s
    ]
    firm_traffic, all_traffic = _Traffic(firm), _Traffic([mover.flight for mover in movers])
    for use, flight in late:
        if ground.airport is None and not all_traffic.is_about(flight):
            continue  # another tool may count a landing from some other moment
        if not firm_traffic.is_about(flight):
            what = say(
                "{who} lands on {runway} {delay:.0f} s late for traffic that should give way to it",
                who=flight.callsign,
                runway=flight.runway or use.runway,
                delay=use.from_s - flight.ready_s,
            )
            yield breach(Rule.LANDING, [flight], use.from_s, use.runway, what)


class _Traffic:
    def __init__(self, flights: Sequence[FlightPlan]) -> None:
        self._starts_s = sorted(flight.start_s for flight in flights)
        self._ends_s = sorted(flight.end_s for flight in flights)

    def is_about(self, landing: FlightPlan) -> bool:
        """True if a flight other than this one, which is among them, moves around its time."""
        begun = bisect_right(self._starts_s, landing.end_s)
        over = bisect_left(self._ends_s, landing.ready_s - _LOOK_BACK_S)
        return begun - over > 1
