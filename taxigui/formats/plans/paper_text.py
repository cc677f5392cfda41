"""A plan as the paper prints it: for each flight, lines of `node seconds`."""

from __future__ import annotations

from collections.abc import Iterator

from taxigui.formats.console_text import printable
from taxigui.formats.plans.table import plan_summary
from taxigui.model.plan import FlightPlan, Plan


def paper_text(plan: Plan) -> str:
    """All that is not a node and a time is a comment."""
    lines = [line for flight in plan.flights for line in (*_lines(flight), "")]
    lines += [f"# {line}" for line in plan_summary(plan).splitlines()]
    return "".join(f"{printable(line)}\n" for line in lines)


def _lines(flight: FlightPlan) -> Iterator[str]:
    """A node where the flight waits comes twice: on arriving and on leaving."""
    yield f"# {flight.id}"
    for step in flight.steps:
        if step.node is not None:
            for time_s in dict.fromkeys((round(step.arrive_s, 1), round(step.leave_s, 1))):
                yield f"{'_'.join(step.node.split())} {time_s:.1f}".removesuffix(".0")
