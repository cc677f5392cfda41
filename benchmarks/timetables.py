"""A peer's answer as a plan, so that it faces the same safety check as ours."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from benchmarks.runs import checked
from taxigui.model.plan import Cause, FlightPlan, Hold, Plan, Step

Timetable = Sequence[tuple[str, float, float]]
"""(node, arrive_s, leave_s) for each node of a route."""


def as_checked_plan(like: Plan, timetables: Mapping[str, Timetable]) -> Plan:
    """The flights of `like`, on a graph without coordinates, with these routes and times."""
    flights = tuple(_retimed(like, flight, timetables[flight.id]) for flight in like.flights)
    return checked(replace(like, flights=flights))


def _retimed(like: Plan, flight: FlightPlan, timetable: Timetable) -> FlightPlan:
    assert like.airport
    nodes = like.airport.node
    steps = [Step(n, nodes[n].x_m, nodes[n].y_m, None, None, *times_s) for n, *times_s in timetable]
    assert (steps[0].node, steps[-1].node) == (flight.steps[0].node, flight.steps[-1].node)
    steps[0] = steps[0]._replace(arrive_s=flight.ready_s)
    stops = (step for step in steps if step.leave_s > step.arrive_s)
    holds = tuple(Hold(step.node, step.arrive_s, step.leave_s, Cause.SEQUENCE) for step in stops)
    return replace(flight, steps=tuple(steps), holds=holds, via=(), end_s=steps[-1].arrive_s)
