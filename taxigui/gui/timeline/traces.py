"""One flight's progress along its route, and the other traffic measured along that same route."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from taxigui.model.motion import pose_at
from taxigui.model.plan import FlightPlan, Plan, Use

MARGIN_S = 60.0
"""Traffic is shown from this long before the flight is ready until this long after it ends."""


class Trace(NamedTuple):
    """An unbroken visit to the route. One point is a crossing."""

    flight: FlightPlan
    points: list[tuple[float, float]]
    """Seconds, and metres along the route."""


class Course:
    def __init__(self, plan: Plan, flight: FlightPlan) -> None:
        self.plan, self.flight = plan, flight
        self.from_s, self.to_s = flight.ready_s - MARGIN_S, flight.end_s + MARGIN_S
        legs = (math.hypot(b.x_m - a.x_m, b.y_m - a.y_m) for a, b in pairwise(flight.steps))
        if plan.airport and not plan.airport.has_coordinates:
            links = plan.airport.links
            legs = (links[a.node or ""][b.node or ""].length_m for a, b in pairwise(flight.steps))
        self.along_m = list(accumulate(legs, initial=0.0))
        self._index = {step.node: i for i, step in enumerate(flight.steps) if step.node}

    @property
    def own(self) -> Trace:
        points = [
            (time_s, along_m)
            for step, along_m in zip(self.flight.steps, self.along_m, strict=True)
            for time_s in dict.fromkeys((step.arrive_s, step.leave_s))
        ]
        return Trace(self.flight, points)

    def metres_at(self, time_s: float) -> float:
        points = self.own.points
        for (from_s, from_m), (to_s, to_m) in pairwise(points):
            if from_s <= time_s < to_s:
                return from_m + (to_m - from_m) * (time_s - from_s) / (to_s - from_s)
        return 0.0 if time_s < points[0][0] else self.along_m[-1]

    def others(self) -> list[Trace]:
        """Those that the flight gives way to come first."""
        traces = []
        for other in self.plan.flights:
            if (
                other.end_s >= self.from_s
                and other.ready_s <= self.to_s
                and other is not self.flight
            ):
                visits = [*self._visits(other), *self._on_runway(other)] or self._passing(other)
                traces += [
                    Trace(other, points)
                    for points in visits
                    if points[-1][0] >= self.from_s and points[0][0] <= self.to_s
                ]
        awaited = {hold.other_id for hold in self.flight.holds}
        return sorted(traces, key=lambda trace: trace.flight.id not in awaited)

    def taxiways(self) -> Iterator[tuple[str, float, float]]:
        """The name of each named stretch, and where along the route it begins and ends."""
        links = self.plan.airport.links if self.plan.airport else {}
        edges = [
            links.get(a.node or "", {}).get(b.node or "") for a, b in pairwise(self.flight.steps)
        ]
        for name, group in groupby(enumerate(edges), key=lambda leg: leg[1].name if leg[1] else ""):
            legs = [index for index, _ in group]
            if name:
                yield name, self.along_m[legs[0]], self.along_m[legs[-1] + 1]

    def _visits(self, other: FlightPlan) -> Iterator[list[tuple[float, float]]]:
        points: list[tuple[float, float]] = []
        before = None
        for step in other.steps:
            index = self._index.get(step.node or "")
            if points and (index is None or before is None or abs(index - before) > 1):
                yield points
                points = []
            if index is not None:
                times_s = (
                    (step.leave_s,) if step is other.steps[0] else (step.arrive_s, step.leave_s)
                )
                points += [(time_s, self.along_m[index]) for time_s in dict.fromkeys(times_s)]
            before = index
        if points:
            yield points

    def _on_runway(self, other: FlightPlan) -> Iterator[list[tuple[float, float]]]:
        """The other's use of a runway that this flight enters, drawn where it enters it."""
        for own in self.flight.runway_use:
            for use in other.runway_use:
                if use.runway == own.runway and own.use is not Use.LANDING:
                    along_m = self.metres_at(
                        own.to_s if own.use is Use.TAKEOFF else (own.from_s + own.to_s) / 2
                    )
                    yield [(use.from_s, along_m), (use.to_s, along_m)]

    def _passing(self, other: FlightPlan) -> list[list[tuple[float, float]]]:
        """One that the flight gives way to may pass close without touching its route."""
        visits = []
        for hold in self.flight.holds:
            met_s = hold.meet_s if hold.other_id == other.id else None
            if met_s is not None and (pose := pose_at(other, met_s, self.plan.runways)):
                away_m = [math.hypot(s.x_m - pose.x_m, s.y_m - pose.y_m) for s in self.flight.steps]
                visits.append([(met_s, self.along_m[away_m.index(min(away_m))])])
        return visits
