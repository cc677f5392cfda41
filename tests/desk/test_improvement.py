import pytest

from taxigui.desk.opening import Opening, open_desk
from taxigui.model.flight import Schedule
from taxigui.model.progress import Watcher
from taxigui.safety import check
from tests.desk.small_field import FIELD, contents, flight, give

# First come, first served sends SLOW1 along the whole of K while three others wait for it.
QUEUE = Schedule(
    (
        flight("SLOW1", 0, "south", "west"),
        *(flight(f"WEST{n}", 5 + 30 * n, "west", "east") for n in range(3)),
    )
)


@pytest.fixture
def shown():
    return []


@pytest.fixture
def desk(shown, tmp_path):
    """Cancelled as soon as it has a first plan."""
    opening = Opening(FIELD, QUEUE, rules="paper", shift=tmp_path / "my.shift")
    with open_desk(opening, Watcher(cancelled=lambda: bool(shown)), on_state=shown.append) as desk:
        yield desk


def test_better_plans_are_checked_saved_and_no_steps(desk, shown):
    first = desk.state
    desk.improve()
    assert desk.state.plan.delay_s < first.plan.delay_s
    assert all(state.plan.conflicts == check(state.plan) == () for state in shown)
    assert (desk.log, desk.state.undo_text, desk.state.settled) == ((), "", True)
    desk.close()
    with open_desk(Opening(shift=desk.shift_path)) as again:
        assert contents(again.state) == contents(desk.state)


def test_an_order_acts_on_the_plan_that_was_seen(desk):
    seen = desk.state
    desk.improve()
    assert desk.state.plan.flights != seen.plan.flights
    desk.give("accept all", seen=seen)
    assert [it.steps for it in desk.state.plan.flights] == [it.steps for it in seen.plan.flights]
    give(desk, "undo")
    desk.improve()
    assert contents(desk.state) == contents(seen)
