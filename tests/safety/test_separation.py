from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from taxigui.model.rules import PAPER
from taxigui.safety import check
from tests.safety.field import FIELD, HEAVY, LIGHT, broken, paper_plan, taxi

NO_HEADWAY = replace(PAPER, headway_s=0)


@pytest.mark.parametrize(("gap_s", "expected"), [(30, set()), (29.95, {"headway"})])
def test_headway_is_met_to_the_limit(gap_s, expected):
    assert broken(paper_plan(taxi("A", "a0 a1 a2"), taxi("B", "a0 a1 a2", gap_s))) == expected


def test_headway_runs_from_the_end_of_a_hold():
    holder = taxi("GLO1", "a0 a1 a2", 36_000, waits={1: 100})
    (conflict,) = check(paper_plan(holder, taxi("TAM2", "p1 a1 a0", 36_170)))
    assert (conflict.rule, conflict.flights, conflict.where) == ("headway", ("GLO1", "TAM2"), "a1")
    assert conflict.text == (
        "At 10:03:30, TAM2 reaches a1 20.0 s after GLO1 has left it; 30 s are needed."
    )


def test_a_long_hold_clashes_with_everyone_who_passes():
    holder = taxi("A", "a0 a1 a2", waits={1: 1000})
    plan = paper_plan(holder, taxi("B", "p1 a1", 200), taxi("C", "p1 a1", 600))
    assert {c.flights for c in check(plan) if c.rule == "headway"} == {("A", "B"), ("A", "C")}


def test_the_wait_at_the_start_is_off_the_taxiways():
    assert not broken(paper_plan(taxi("A", "a1 p1", waits={0: 500}), taxi("B", "a0 a1 a2")))


def test_head_on_is_found_between_nodes():
    assert broken(paper_plan(taxi("A", "a1 a2"), taxi("B", "a2 a1"))) == {"head-on", "clearance"}


def test_overtaking_is_found_between_nodes():
    plan = paper_plan(taxi("SLOW", "a1 a2", speed_ms=2), taxi("FAST", "a1 a2", 60))
    assert any("FAST overtakes SLOW" in conflict.text for conflict in check(plan))


@pytest.mark.parametrize(
    ("first", "second", "safe"), [(LIGHT, LIGHT, True), (LIGHT, HEAVY, False)], ids=["30m", "57m"]
)
def test_clearance_is_the_mean_of_two_figures_between_parallel_lanes(first, second, safe):
    plan = paper_plan(taxi("A", "a2 a3", aircraft=first), taxi("B", "u2 u1", aircraft=second))
    assert broken(plan) == (set() if safe else {"clearance"})


@pytest.mark.parametrize(("need_m", "expected"), [(40, set()), (40.2, {"clearance"})])
def test_clearance_is_exact_at_a_high_latitude(need_m, expected):
    rules = replace(PAPER, clearance_c_m=need_m)
    assert broken(paper_plan(taxi("A", "a2 a3"), taxi("B", "u2 u1"), rules=rules)) == expected


def test_clearance_is_measured_from_coordinates_not_from_the_drawing():
    far = taxi("B", "u2 u1")
    far = replace(far, steps=tuple(step._replace(y_m=9000.0) for step in far.steps))
    assert broken(paper_plan(taxi("A", "a2 a3"), far)) == {"clearance"}


def test_a_graph_without_coordinates_has_headway_but_no_clearance():
    def unlocated(flight):
        return replace(flight, steps=tuple(s._replace(lat=None, lon=None) for s in flight.steps))

    nodes = tuple(replace(node, lat=None, lon=None) for node in FIELD.nodes)
    graph = replace(FIELD, nodes=nodes, origin=None, runways=())
    flights = map(unlocated, (taxi("A", "a2 a3"), taxi("B", "u2 u1"), taxi("C", "a2 a1", 5)))
    assert broken(replace(paper_plan(*flights), airport=graph, runways=())) == {"headway"}


@given(st.floats(-150, 150), st.floats(0, 60), st.sampled_from(["p1 a1 a0", "u2 u1", "h2 a2 a1"]))
def test_clearance_agrees_with_dense_sampling(start_s, wait_s, route):
    a, b = taxi("A", "a0 a1 a2 a3", waits={2: wait_s}), taxi("B", route, 150 + start_s)
    times_s = np.arange(max(a.start_s, b.start_s) + 0.02, min(a.end_s, b.end_s) - 0.02, 0.01)

    def positions(flight):
        knots_s = [t for step in flight.steps for t in (step.arrive_s, step.leave_s)]
        return np.interp(times_s, knots_s, np.repeat([s.x_m + 1j * s.y_m for s in flight.steps], 2))

    least_m = np.abs(positions(a) - positions(b)).min(initial=999)
    if abs(least_m - 50) > 1.5:
        assert ("clearance" in broken(paper_plan(a, b, rules=NO_HEADWAY))) == (least_m < 50)


@pytest.mark.parametrize("start_s", range(8))
def test_a_brief_close_pass_is_found_whenever_it_falls(start_s):
    rules = replace(PAPER, clearance_c_m=41.5, paper_speed_ms=100)
    flights = (taxi("A", "a2 a3", start_s, speed_ms=60), taxi("B", "u2 u1", start_s, speed_ms=60))
    assert broken(paper_plan(*flights, rules=rules)) == {"clearance"}


def test_clearance_is_kept_from_a_flight_that_holds_for_days():
    holder = taxi("A", "u1 u2 u1", waits={1: 500_000})
    assert broken(paper_plan(holder, taxi("B", "a2 a3", 400_000))) == {"clearance"}
