"""Making and changing plans. What comes from here has not yet been through the safety check."""

from __future__ import annotations

from collections.abc import Callable

from taxigui.model.phrase import say
from taxigui.model.plan import Plan
from taxigui.model.progress import UNWATCHED, Watcher
from taxigui.model.situation import Situation
from taxigui.planning.alternatives import Route, other_routes, route_through
from taxigui.planning.briefing import Briefing
from taxigui.planning.colony import PRINTED
from taxigui.planning.drafting import Drafter
from taxigui.planning.replanning import replan
from taxigui.planning.reservations import Reservations
from taxigui.planning.resolver import Resolver
from taxigui.planning.scouts import Scouts, exact_style, paper_style

__all__ = ["Route", "improve_plan", "make_plan", "other_routes", "replan", "route_through"]

OnPlan = Callable[[Plan], None]


def make_plan(
    situation: Situation,
    watcher: Watcher = UNWATCHED,
    on_plan: OnPlan | None = None,
    previous: Plan | None = None,
) -> Plan:
    briefing = Briefing(situation, previous)
    drafter = Drafter(briefing)
    resolver = _in_schedule_order(briefing, watcher)
    drafter.rewrite = {m.index for m in briefing.movements if not m.fixed}
    plan = drafter.plan(resolver.reservations)
    if on_plan:
        on_plan(plan)
    return plan


def improve_plan(
    situation: Situation, plan: Plan, watcher: Watcher = UNWATCHED, on_plan: OnPlan | None = None
) -> Plan:
    return plan


def _in_schedule_order(briefing: Briefing, watcher: Watcher) -> Resolver:
    """Plan every flight that is not fixed, first come first served."""
    movements = briefing.movements
    able = []
    for movement in movements:
        watcher.report(say("Measuring the ways"), movement.index, len(movements))
        able += briefing.vet([movement.index])
    briefing.tie()
    style = exact_style(briefing)
    if briefing.situation.options.method == "paper":
        scouts = Scouts(briefing, PRINTED)
        scouts.send_out(able, watcher)
        style = paper_style(scouts)
    tracks = [None if m.problem else t for m, t in zip(movements, briefing.old_tracks, strict=True)]
    resolver = Resolver(briefing, Reservations(briefing.network, briefing.holders(), tracks), style)
    for flight in briefing.in_schedule_order(able):
        resolver.lift(flight, keep_slot=False)
    for _ in resolver.resolve():
        watcher.report(say("Resolving conflicts"), len(able) - len(resolver.waiting), len(able))
    return resolver
