"""From what an order asks for to the plan that does it."""

from __future__ import annotations

from dataclasses import replace
from types import ModuleType

from taxigui.desk.intent import Intent
from taxigui.desk.orders import Order
from taxigui.desk.state import State
from taxigui.model.errors import OrderRefused
from taxigui.model.phrase import say
from taxigui.model.plan import Plan


def planner() -> ModuleType:
    """Loaded on first use: numba is slow to import, and the map is drawn before it."""
    from taxigui.planning import planner

    return planner


def carried_out(state: State, order: Order, intent: Intent) -> tuple[Intent, Plan]:
    """The plan, not yet checked, and the intent with what else the user should know."""
    strict = order.verb not in ("auto", "edit")
    plan = planner().replan(state.situation, state.plan, intent.situation, strict=strict)
    remarks = [text for name in intent.flights for text in _remarks(state, order, plan, name)]
    return replace(intent, sentences=(*intent.sentences, *remarks[:3])), plan


def _remarks(state: State, order: Order, plan: Plan, flight_id: str) -> list[str]:
    old, new = state.plan.flight.get(flight_id), plan.flight.get(flight_id)
    if new:
        fresh = [note for note in new.notes if not old or note not in old.notes]
        return [say("Note: {note}.", note=note) for note in fresh]
    for row in plan.unplanned:
        if row.id == flight_id:
            words = {"flight": flight_id, "reason": row.reason}
            if order.verb == "add" or (order.verb == "edit" and old):
                raise OrderRefused(say("{flight} could not be planned: {reason}", **words))
            return [say("{flight} has no plan: {reason}.", **words)]
    return []
