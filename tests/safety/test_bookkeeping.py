import math
from dataclasses import replace

import pytest

from taxigui.model.plan import Cause
from taxigui.safety import misstated_delays
from tests.safety.field import MEDIUM, arrival, broken, paper_plan, taxi, tower_plan, with_step

FLIGHT = taxi("A", "a0 a1 a2", waits={1: 40})
HOLD = FLIGHT.holds[0]


@pytest.mark.parametrize(
    "corrupted",
    [
        replace(FLIGHT, holds=()),
        replace(FLIGHT, holds=(replace(HOLD, to_s=HOLD.to_s - 1),)),
        replace(FLIGHT, holds=(replace(HOLD, to_s=HOLD.to_s - 20),) * 2),
        replace(FLIGHT, holds=(replace(HOLD, cause=Cause.STATED),)),
        replace(FLIGHT, unimpeded_s=FLIGHT.unimpeded_s + 41),
        replace(FLIGHT, end_s=FLIGHT.end_s - 1),
        replace(FLIGHT, end_s=FLIGHT.end_s + 1),
        replace(FLIGHT, end_s=math.nan),
        replace(FLIGHT, steps=()),
        replace(FLIGHT, aircraft=replace(MEDIUM, code="A")),
        replace(FLIGHT, aircraft=replace(MEDIUM, code="F")),
        with_step(FLIGHT, 1, leave_s=HOLD.from_s - 1),
        with_step(FLIGHT, 1, leave_s=math.nan),
    ],
)
def test_figures_that_disagree_are_found(corrupted):
    assert broken(paper_plan(corrupted)) == {"bookkeeping"}


def test_one_stop_may_be_explained_by_two_holds():
    middle_s = HOLD.from_s + 15
    holds = (replace(HOLD, from_s=middle_s), replace(HOLD, to_s=middle_s))
    assert not broken(paper_plan(replace(FLIGHT, holds=holds)))


def test_ids_are_unique():
    assert broken(paper_plan(FLIGHT, taxi("A", "a0 a1", 5000))) == {"bookkeeping"}
    assert "bookkeeping" in broken(paper_plan(FLIGHT, FLIGHT))


def test_nobody_starts_or_lands_before_being_ready():
    assert broken(paper_plan(replace(FLIGHT, ready_s=1))) == {"ready"}
    assert broken(tower_plan(replace(arrival("A", 0), ready_s=1, unimpeded_s=0))) == {"ready"}


def test_a_stated_delay_must_be_what_the_times_give():
    plan = paper_plan(FLIGHT)
    assert misstated_delays(plan, [40.1]) == misstated_delays(plan, [None]) == ()
    assert [conflict.flights for conflict in misstated_delays(plan, [0])] == [("A",)]
