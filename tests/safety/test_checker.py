from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from taxigui.model.plan import Conflict
from taxigui.model.rules import PAPER, TOWER
from taxigui.model.situation import Closure, Place
from taxigui.safety import Checker, check, checker
from tests.safety.field import HEAVY, busy_plan, crossing, paper_plan, taxi

FLIGHT_EDITS = [
    lambda flight, n: replace(flight, accepted=not flight.accepted),
    lambda flight, n: replace(flight, aircraft=HEAVY),
    lambda flight, n: replace(flight, callsign=f"NEW{n}"),
    lambda flight, n: replace(flight, holds=()),
    lambda flight, n: replace(flight, runway_use=()),
    lambda flight, n: replace(flight, stand="2"),
    lambda flight, n: replace(flight, ready_s=flight.ready_s + n - 300),
    lambda flight, n: replace(flight, end_s=float("nan") if n % 2 else flight.steps[-1].leave_s),
    lambda flight, n: crossing(flight.id, n),
    lambda flight, n: taxi(flight.id, "a4 a3 a2 a1", n),
    lambda flight, n: taxi(flight.id, "a1 a2 a3 a4", n, waits={1: 50}),
]
PLAN_EDITS = [
    lambda plan, n: replace(plan, flights=plan.flights[1:] or plan.flights),
    lambda plan, n: replace(plan, flights=(*plan.flights, taxi(f"X{n}", "a2 a3 a4", n))),
    lambda plan, n: replace(plan, flights=plan.flights[::-1]),
    lambda plan, n: replace(plan, rules=PAPER if n % 2 else replace(TOWER, headway_s=n)),
    lambda plan, n: replace(plan, closures=(Closure(Place.TAXIWAY, "A", n),)),
    lambda plan, n: replace(plan, now_s=n),
    lambda plan, n: replace(plan, airport=None),
    lambda plan, n: busy_plan(),
]


def test_a_plan_with_some_of_everything_is_safe():
    assert check(busy_plan()) == ()
    assert check(replace(busy_plan(), airport=None)) == ()
    assert check(paper_plan()) == ()


def test_a_plans_own_conflicts_are_ignored():
    assert check(replace(busy_plan(), conflicts=(Conflict("headway", ("IN1",), 0),))) == ()
    assert check(paper_plan(taxi("A", "a0 a1"), taxi("B", "a1 a0"), conflicts=()))


@given(
    st.lists(
        st.tuples(st.sampled_from(FLIGHT_EDITS * 2 + PLAN_EDITS), st.integers(0, 600)),
        min_size=8,
        max_size=25,
    )
)
def test_a_checker_that_remembers_agrees_with_a_fresh_one(edits):
    remembering, plan = Checker(), busy_plan()
    for edit, n in edits:
        if edit in PLAN_EDITS:
            plan = edit(plan, n)
        else:
            flights = list(plan.flights)
            flights[n % len(flights)] = edit(flights[n % len(flights)], n)
            plan = replace(plan, flights=tuple(flights))
        assert remembering.check(plan) == check(plan)


def test_accepting_flights_measures_nothing_again(monkeypatch):
    remembering, plan = Checker(), busy_plan()
    remembering.check(plan)
    for name in ("Track", "separation", "movement"):
        monkeypatch.setattr(checker, name, None)
    accepted = tuple(replace(flight, accepted=True) for flight in plan.flights)
    assert remembering.check(replace(plan, flights=accepted)) == ()
