"""Where a flight is at a given time, and which way its nose points."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from taxigui.model.airport import Runway, RunwayEnd
from taxigui.model.plan import FlightPlan, Hold, Step, Use

_WHEELBASE_M = 18.0
"""The nose points along this much of the way just travelled, so a turn is gradual."""
_LIFT_OFF_MS = 75.0
_LINE_UP_SHARE = 0.15
"""The part of the take-off time in which the nose swings onto the centreline."""


class Phase(StrEnum):
    LANDING = "landing"
    WAITING = "waiting"  # ready, but still at its first step and off the taxiways
    PUSHBACK = "pushback"
    TAXI = "taxi"
    HOLDING = "holding"
    TAKEOFF = "takeoff"


class Pose(NamedTuple):
    x_m: float
    y_m: float
    heading_rad: float
    """Of the nose, clockwise from north."""
    phase: Phase
    step: int
    """The index of the last step reached; -1 on the landing roll."""


def appears_s(flight: FlightPlan) -> float:
    """When the flight is first on the ground and ready."""
    return min(flight.start_s, flight.steps[0].arrive_s)


def pose_at(flight: FlightPlan, time_s: float, runways: Sequence[Runway] = ()) -> Pose | None:
    """None before it appears and after it ends. Without its runway, it has no roll."""
    steps = flight.steps
    if not appears_s(flight) <= time_s <= max(flight.end_s, steps[-1].leave_s):
        return None
    index = bisect_right(steps, time_s, key=lambda step: step.arrive_s) - 1
    if index < 0:
        return _landing(flight, time_s, runways)
    here = steps[index]
    if index == len(steps) - 1 and time_s > here.leave_s:
        return _takeoff(flight, time_s, runways)
    if time_s < here.leave_s or index == len(steps) - 1:
        x_m, y_m = here.x_m, here.y_m
        stopped = Phase.HOLDING if index else Phase.WAITING
        phase = stopped if time_s < here.leave_s else Phase.TAXI
    else:
        after = steps[index + 1]
        x_m, y_m = _between(here, after, (time_s - here.leave_s) / (after.arrive_s - here.leave_s))
        phase = Phase.PUSHBACK if here.reverse else Phase.TAXI
    return Pose(x_m, y_m, _heading(flight, index, x_m, y_m, runways), phase, index)


def hold_at(flight: FlightPlan, time_s: float) -> Hold | None:
    return next((hold for hold in flight.holds if hold.from_s <= time_s < hold.to_s), None)


def step_of(flight: FlightPlan, hold: Hold) -> int:
    """The index of the step where a hold is spent. A pushback may pass one node twice."""
    middle_s = (hold.from_s + hold.to_s) / 2
    return max(0, bisect_right(flight.steps, middle_s, key=lambda step: step.arrive_s) - 1)


def _between(start: Step | RunwayEnd, end: Step | RunwayEnd, share: float) -> tuple[float, float]:
    return start.x_m + (end.x_m - start.x_m) * share, start.y_m + (end.y_m - start.y_m) * share


def _bearing(start: Step | RunwayEnd, end: Step | RunwayEnd) -> float:
    return math.atan2(end.x_m - start.x_m, end.y_m - start.y_m)


def _roll(
    flight: FlightPlan, use: Use, runways: Sequence[Runway]
) -> tuple[RunwayEnd, RunwayEnd] | None:
    """The near and the far end of the runway on which the flight lands or takes off."""
    if any(each.use is use for each in flight.runway_use):
        for runway in runways:
            for near, far in (runway.ends, runway.ends[::-1]):
                if near.name == flight.runway:
                    return near, far
    return None


def _heading(
    flight: FlightPlan, index: int, x_m: float, y_m: float, runways: Sequence[Runway]
) -> float:
    east = north = 0.0
    left_m = _WHEELBASE_M
    for step in flight.steps[index::-1]:
        leg_m = math.hypot(x_m - step.x_m, y_m - step.y_m)
        if leg_m:
            weight = min(leg_m, left_m) / leg_m * (-1 if step.reverse else 1)
            east, north = east + (x_m - step.x_m) * weight, north + (y_m - step.y_m) * weight
            left_m -= leg_m
            if left_m <= 0:
                return math.atan2(east, north)
        x_m, y_m = step.x_m, step.y_m
    first = _first_heading(flight, runways)
    return math.atan2(east + math.sin(first) * left_m, north + math.cos(first) * left_m)


def _first_heading(flight: FlightPlan, runways: Sequence[Runway]) -> float:
    if ends := _roll(flight, Use.LANDING, runways):
        return _bearing(*ends)
    first = flight.steps[0]
    for step in flight.steps:
        if (step.x_m, step.y_m) != (first.x_m, first.y_m):
            return _bearing(step, first) if first.reverse else _bearing(first, step)
    return 0.0


def _landing(flight: FlightPlan, time_s: float, runways: Sequence[Runway]) -> Pose | None:
    ends = _roll(flight, Use.LANDING, runways)
    if ends is None:
        return None
    turn_off = flight.steps[0]
    share = (time_s - flight.start_s) / (turn_off.arrive_s - flight.start_s)
    braked = 1.8 * share - 0.8 * share**2  # slows evenly, to a fifth of its mean speed
    return Pose(*_between(ends[0], turn_off, braked), _bearing(*ends), Phase.LANDING, -1)


def _takeoff(flight: FlightPlan, time_s: float, runways: Sequence[Runway]) -> Pose:
    index, last = len(flight.steps) - 1, flight.steps[-1]
    taxied = _heading(flight, index, last.x_m, last.y_m, runways)
    ends = _roll(flight, Use.TAKEOFF, runways)
    if ends is None:
        return Pose(last.x_m, last.y_m, taxied, Phase.TAKEOFF, index)
    roll_s = flight.end_s - last.leave_s
    share = (time_s - last.leave_s) / roll_s
    left_m = max(1.0, math.hypot(ends[1].x_m - last.x_m, ends[1].y_m - last.y_m))
    lift_off = min(0.85, _LIFT_OFF_MS * roll_s / 2 / left_m)
    turn = math.remainder(_bearing(*ends) - taxied, math.tau)
    heading = taxied + turn * min(1.0, share / _LINE_UP_SHARE)
    return Pose(*_between(last, ends[1], lift_off * share**2), heading, Phase.TAKEOFF, index)
