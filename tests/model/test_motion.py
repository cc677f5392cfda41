import math
from itertools import pairwise

import pytest

from taxigui.model.motion import Phase, hold_at, pose_at, step_of
from taxigui.model.rules import TOWER
from tests.safety.field import FIELD, arrival, departure, pushback, taxi


def pose(flight, time_s):
    return pose_at(flight, time_s, FIELD.runways)


def degrees(found):
    return round(math.degrees(found.heading_rad)) % 360


def test_an_aircraft_moves_evenly_and_stops_for_its_holds():
    flight = taxi("A", "a1 a2 a3", 100, waits={0: 10, 1: 20})
    assert pose(flight, 99) is None and pose(flight, 331) is None
    assert pose(flight, 105).phase is Phase.WAITING
    assert pose(flight, 160)[:2] == pytest.approx((750, 200), abs=0.1)
    assert (degrees(pose(flight, 160)), pose(flight, 160).phase) == (90, Phase.TAXI)
    assert pose(flight, 220)[:2] == (1000, 200) and pose(flight, 220).phase is Phase.HOLDING
    assert step_of(flight, hold_at(flight, 220)) == 1 and hold_at(flight, 240) is None


def test_the_nose_points_forward_during_a_pushback():
    flight = pushback("A", 2000)
    straight_back = pose(flight, flight.start_s + 20)
    assert (straight_back.phase, degrees(straight_back)) == (Phase.PUSHBACK, 0)
    assert straight_back.y_m < flight.steps[0].y_m
    assert degrees(pose(flight, flight.steps[2].arrive_s + 60)) == 270


@pytest.mark.parametrize("flight", [pushback("A", 2000), arrival("B", 0)], ids=["out", "in"])
def test_neither_place_nor_heading_jumps(flight):
    tenths = range(math.ceil(flight.ready_s * 10), int(flight.end_s * 10))
    for before, after in pairwise(pose(flight, tenth / 10) for tenth in tenths):
        assert math.dist(before[:2], after[:2]) < 0.2 * TOWER.landing_speed_ms
        assert abs(math.remainder(after.heading_rad - before.heading_rad, math.tau)) < 0.07


def test_a_landing_slows_from_the_threshold_to_its_exit():
    flight = arrival("A", 0)
    xs = [pose(flight, time_s).x_m for time_s in (0.01, 10, 20, 30, 40, 50)]
    gains = [b - a for a, b in pairwise(xs)]
    assert xs[0] < 1 and xs[-1] == pytest.approx(2000, abs=1)
    assert gains == sorted(gains, reverse=True)
    assert pose(flight, 10).phase is Phase.LANDING and pose_at(flight, 10) is None


def test_a_take_off_gathers_speed_towards_the_far_end():
    flight = departure("A", 1000, "a4 h4 r4", "27")
    early, late = pose(flight, 970), pose(flight, 1000)
    assert (late.phase, degrees(late), late.y_m) == (Phase.TAKEOFF, 270, 0)
    assert 0 < late.x_m < 700 < 1700 < early.x_m < 2000
