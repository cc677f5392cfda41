"""What of a plan matters at one moment. Nothing is worked out until a frame asks for it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from taxigui.model.motion import Pose, appears_s, hold_at, pose_at
from taxigui.model.plan import Conflict, FlightPlan, Hold, Parking, Plan

AHEAD_S = 120.0
"""A route is shown from this long before the flight starts."""
_WINDOW_S = 300.0


class Mover(NamedTuple):
    flight: FlightPlan
    pose: Pose
    hold: Hold | None = None
    present: bool = True
    """False for a chosen flight that is shown at its start although it is not there now."""


@dataclass
class Moment:
    time_s: float = 0.0
    movers: dict[str, Mover] = field(default_factory=dict)
    due: list[FlightPlan] = field(default_factory=list)
    """Flights that are not on the ground yet, or not ready, but soon will be."""
    parked: list[Parking] = field(default_factory=list)


class Traffic:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._window: float | None = None
        self._flights: list[FlightPlan] = []
        self._parkings: list[Parking] = []

    @cached_property
    def conflicts_of(self) -> dict[str, list[Conflict]]:
        conflicts: dict[str, list[Conflict]] = {}
        for conflict in self.plan.conflicts or ():
            for flight_id in conflict.flights:
                conflicts.setdefault(flight_id, []).append(conflict)
        return conflicts

    @cached_property
    def first_conflicts(self) -> list[Conflict]:
        """The earliest of each pair of flights: one meeting often breaks several rules."""
        latest_first = sorted(self.plan.conflicts or (), key=lambda each: -each.at_s)
        return list({frozenset(each.flights): each for each in latest_first}.values())

    def at(self, time_s: float, chosen: tuple[str, ...] = ()) -> Moment:
        self._look_around(time_s)
        moment = Moment(time_s)
        for flight in self._flights:
            if pose := pose_at(flight, time_s, self.plan.runways):
                moment.movers[flight.id] = Mover(flight, pose, hold_at(flight, time_s))
            elif time_s < flight.start_s <= time_s + AHEAD_S:
                moment.due.append(flight)
        for flight_id in chosen:
            absent = None if flight_id in moment.movers else self.plan.flight.get(flight_id)
            if absent and (pose := pose_at(absent, absent.steps[0].arrive_s, self.plan.runways)):
                moment.movers[flight_id] = Mover(absent, pose._replace(step=0), present=False)
        moment.parked = [each for each in self._parkings if each.from_s <= time_s < each.to_s]
        return moment

    def _look_around(self, time_s: float) -> None:
        """Keep a short list, so that a frame never goes through the whole plan."""
        window = time_s // _WINDOW_S
        if window != self._window:
            self._window = window
            from_s, to_s = window * _WINDOW_S, (window + 1) * _WINDOW_S + AHEAD_S
            self._flights = [
                flight
                for flight in self.plan.flights
                if flight.end_s >= from_s and flight.ready_s <= to_s and appears_s(flight) <= to_s
            ]
            self._parkings = [
                each for each in self.plan.parkings if each.to_s >= from_s and each.from_s <= to_s
            ]
