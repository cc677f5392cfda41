import math
from dataclasses import replace
from itertools import pairwise

import pytest

from taxigui.desk.outcome import same_movement
from taxigui.model.situation import Override
from taxigui.teaching.comparing import checked_plan
from taxigui.teaching.exercise import Exercise
from taxigui.teaching.resolving import meetings, resolve_by_turns
from taxigui.teaching.traffic import MOST_FLIGHTS, by_method, own_copy, read_traffic


@pytest.mark.parametrize(
    ("airport", "schedule", "rules", "method"),
    [
        ("TEACH", "TEACH_rush.csv", "paper", "paper"),
        ("TEACH", "TEACH_rush.csv", "paper", "qpptw"),
        ("SBBR", "SBBR_high.csv", "paper", "qpptw"),
        ("SBBR", "SBBR_high.csv", "tower", "qpptw"),
    ],
)
def test_the_turns_lead_from_conflicts_to_the_planners_own_plan(airport, schedule, rules, method):
    situation = by_method(read_traffic(airport, schedule, rules), method)
    turns, planned = resolve_by_turns(situation), checked_plan(situation, method)
    assert meetings(turns[0].plan) and turns[0].plan.delay_s == pytest.approx(0, abs=0.01)
    assert turns[-1].plan.safe and planned.safe
    assert [f.steps for f in turns[-1].plan.flights] == [f.steps for f in planned.flights]
    for before, after in pairwise(turns):
        name = after.flight_id
        assert not same_movement(before.plan.flight[name], after.plan.flight[name])
        assert len(after.plan.flights) == len(planned.flights) and not after.plan.unplanned
        assert all(len(conflict.flights) == 2 for conflict in after.plan.conflicts)


def test_the_exercise_scores_safety_first_and_then_delay():
    exercise = Exercise(read_traffic("TEACH", "TEACH_exercise.csv"))
    best_s = {flight.id: math.ceil(flight.delay_s) for flight in exercise.answer.flights}
    assert exercise.answer.safe and exercise.attempt(best_s).score == 100
    hasty = exercise.attempt({name: 0.8 * hold_s for name, hold_s in best_s.items()})
    assert not hasty.plan.safe and hasty.score == exercise.attempt({}).score == 0
    patient = exercise.attempt({"DEP1": 1000, "DEP2": 1100})
    assert patient.plan.safe and patient.score == round(100 * sum(best_s.values()) / 2100)


def test_a_copy_of_a_shift_has_its_next_flights_and_none_of_its_orders():
    day = read_traffic("SBBR", "SBBR_day.csv", "tower")
    ids = frozenset(flight.id for flight in day.schedule.flights)
    shift = replace(day, accepted=ids, overrides=dict.fromkeys(ids, Override(60)), now_s=36_000)
    copy = own_copy(shift, 36_000)
    assert (copy.accepted, copy.overrides, copy.now_s) == (frozenset(), {}, None)
    assert len(copy.schedule.flights) == MOST_FLIGHTS
    assert 36_000 <= copy.schedule.flights[0].ready_s < 37_000
