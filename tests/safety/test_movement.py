from dataclasses import replace

import pytest

from taxigui.model.flight import Kind
from taxigui.model.rules import TOWER
from taxigui.model.situation import Closure, Place
from tests.safety.field import (
    FIELD,
    HEAVY,
    arrival,
    broken,
    crossing,
    departure,
    paper_plan,
    parked,
    pushback,
    taxi,
    to_stand,
    tower_plan,
    with_step,
)


@pytest.mark.parametrize(
    ("plan", "kind", "top_ms"),
    [
        (paper_plan, Kind.TOW, TOWER.paper_speed_ms),
        (tower_plan, Kind.DEPARTURE, TOWER.straight_speed_ms),
        (tower_plan, Kind.TOW, TOWER.tow_speed_ms),
    ],
)
def test_no_leg_is_too_fast(plan, kind, top_ms):
    assert not broken(plan(taxi("A", "a0 a1 a2", kind=kind, speed_ms=top_ms)))
    assert broken(plan(taxi("A", "a0 a1 a2", kind=kind, speed_ms=top_ms * 1.01))) == {"speed"}


def test_only_the_legs_past_a_holding_position_may_be_expedited():
    def verdict(speed_ms):
        hurried = replace(TOWER, straight_speed_ms=speed_ms, expedite_speed_ms=13)
        slow = replace(hurried, turn_speed_ms=1, apron_speed_ms=1, lead_in_speed_ms=1)
        return [broken(tower_plan(departure("A", 1000, way, "27"), rules=slow)) for way in ways]

    ways = ("h4 r4", "a4 h4 r4")
    assert verdict(13) == [set(), set()]
    assert verdict(1) == [set(), {"speed"}]


def test_a_declared_length_counts_unless_it_is_well_short_of_the_straight_line():
    def verdict(share):
        edges = tuple(replace(edge, length_m=edge.length_m * share) for edge in FIELD.edges)
        plan = paper_plan(taxi("A", "a0 a1 a2", speed_ms=5 / min(share, 1)))
        return broken(replace(plan, airport=replace(FIELD, edges=edges)))

    assert not verdict(0.995)
    assert verdict(0.9) == verdict(1.1) == {"speed"}


def test_a_pushback_is_slow():
    flight = pushback("A", 2000)
    slower = replace(TOWER, pushback_speed_ms=TOWER.pushback_speed_ms / 2)
    assert broken(tower_plan(flight, parkings=(parked(None, flight),), rules=slower)) == {"speed"}


def test_turning_round_is_only_for_the_paper():
    flight = taxi("A", "a1 a2 a1")
    assert broken(tower_plan(flight)) == {"turn"}
    assert not broken(paper_plan(flight))


def test_after_a_pushback_the_aircraft_leaves_nose_first():
    flight = pushback("A", 2000, "g2 p3 p2 p1 a1 a0 h0 in0 r0", stand="2")
    assert broken(tower_plan(flight, parkings=(parked(None, flight),))) == {"turn"}


def test_wingspan_limits_hold():
    assert not broken(tower_plan(taxi("A", "p4 p5")))
    assert broken(tower_plan(taxi("A", "p4 p5", aircraft=HEAVY))) == {"wingspan"}


@pytest.mark.parametrize("plan", [paper_plan, tower_plan])
def test_one_ways_hold_under_both_presets(plan):
    assert not broken(plan(taxi("A", "a3 p5")))
    assert broken(plan(taxi("A", "p5 a3"))) == {"one-way"}


def test_a_pushback_may_reverse_along_a_one_way():
    flight = pushback("A", 2000)
    assert not broken(tower_plan(flight, parkings=(parked(None, flight),)))


def test_steps_follow_edges_and_lie_on_their_nodes():
    flight = taxi("A", "a0 a1 a2")
    assert broken(paper_plan(taxi("A", "a0 a2"))) == {"route"}
    assert broken(paper_plan(with_step(flight, 1, node="nowhere"))) == {"route"}
    assert broken(paper_plan(with_step(flight, 1, lat=flight.steps[1].lat + 1e-5))) == {"route"}
    assert broken(paper_plan(with_step(flight, 1, lat=None, lon=None))) == {"route"}


@pytest.mark.parametrize(
    ("since_s", "expected"), [(None, {"closed"}), (30, {"closed"}), (50, set())]
)
def test_a_closed_taxiway_may_be_left_but_not_entered(since_s, expected):
    closures = (Closure(Place.TAXIWAY, "A", since_s),)
    assert broken(paper_plan(taxi("A", "p1 a1 a2 a3"), closures=closures)) == expected


def test_a_closed_runway_may_only_be_crossed():
    closures = (Closure(Place.RUNWAY, "09/27", 500),)
    assert not broken(tower_plan(arrival("A", 490), crossing("X", 900), closures=closures))
    assert broken(tower_plan(arrival("A", 510), closures=closures)) == {"closed"}
    assert broken(tower_plan(departure("A", 900), closures=closures)) == {"closed"}
    assert broken(paper_plan(taxi("A", "r0 r2", 900), closures=closures)) == {"closed"}
    assert broken(paper_plan(taxi("A", "in0 r0", 900, runway="09"), closures=closures)) == {
        "closed"
    }


def test_a_closed_stand_may_be_left_but_not_entered():
    closures = (Closure(Place.STAND, "1", 100),)
    inbound, out = to_stand("IN", 0), pushback("OUT", 2000)
    assert not broken(tower_plan(out, parkings=(parked(None, out),), closures=closures))
    assert broken(tower_plan(inbound, parkings=(parked(inbound),), closures=closures)) == {"closed"}
