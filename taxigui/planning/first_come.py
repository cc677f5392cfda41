"""The first plan: every flight in schedule order."""

from __future__ import annotations

from taxigui.model.phrase import say
from taxigui.model.plan import Plan
from taxigui.model.progress import Watcher
from taxigui.model.situation import Situation
from taxigui.planning.briefing import Briefing, Reconsider
from taxigui.planning.colony import PRINTED
from taxigui.planning.drafting import Drafter
from taxigui.planning.reservations import Reservations
from taxigui.planning.resolver import Resolver
from taxigui.planning.scouts import Scouts, exact_style, paper_style
from taxigui.planning.ticks import ticks
from taxigui.planning.tracks import END
from taxigui.planning.turns import MAKE_WAY

MOST_PASSES = 4
SHORT_WAIT = 60_000


def first_plan(
    situation: Situation, previous: Plan | None, watcher: Watcher
) -> tuple[Resolver, Drafter, Plan]:
    """Plan, and plan again if that shows that some arrivals need other stands."""
    reconsider, scouts = Reconsider(), None
    for _ in range(MOST_PASSES):
        briefing = Briefing(situation, previous, reconsider)
        if previous and scouts and briefing.ends() == scouts.briefing.ends():
            break
        scouts = Scouts(briefing, PRINTED, scouts)
        resolver = in_schedule_order(scouts, watcher)
        drafter = Drafter(briefing)
        drafter.rewrite = {m.index for m in briefing.movements if not m.fixed}
        plan = previous = drafter.plan(resolver.reservations)
        reconsider = Reconsider(stand_if_taken=crowded_out(resolver, or_waiting=True))
        if not reconsider.stand_if_taken:
            break
    return resolver, drafter, plan


def in_schedule_order(scouts: Scouts, watcher: Watcher) -> Resolver:
    """Plan every flight that is not fixed."""
    briefing = scouts.briefing
    able = briefing.prepare_all(watcher)
    style = exact_style(briefing)
    if briefing.situation.options.method == "paper":
        scouts.send_out(able, watcher)
        style = paper_style(scouts)
    resolver = Resolver(briefing, reservations_of(briefing), style)
    for flight in briefing.in_schedule_order(able):
        resolver.lift(flight, keep_slot=False)
    stage = say("Resolving conflicts")
    for _ in resolver.resolve():
        watcher.report(stage, max(0, len(able) - len(resolver.waiting)), len(able))
    return resolver


def reservations_of(briefing: Briefing) -> Reservations:
    """The earlier plan's tracks, of the flights that can still be planned."""
    pairs = zip(briefing.movements, briefing.old_tracks, strict=True)
    tracks = [None if movement.problem else track for movement, track in pairs]
    return Reservations(briefing.network, briefing.holders(), tracks)


def crowded_out(resolver: Resolver, *, or_waiting: bool = False) -> frozenset[str]:
    """The arrivals that need another stand: they had nowhere to wait, or would wait too long.

    With `or_waiting`, any real wait is too long for a stand that was only the planner's choice.
    """
    briefing, tracks = resolver.briefing, resolver.reservations.tracks
    ids = set()
    for flight in resolver.replaced:
        row = briefing.movements[flight].flight
        longest = ticks(briefing.situation.rules.stand_wait_s) + MAKE_WAY
        if flight in resolver.landed_late:
            longest = -MAKE_WAY
        elif or_waiting and not (row.stand or row.destination):
            longest = SHORT_WAIT
        for after in briefing.movements[flight].waits_for:
            if after.second_event == END and (before := tracks[after.first]):
                free = before.time_of(after.first_event) + briefing.gap(after)
                if free - briefing.due(flight) > longest:
                    ids.add(row.id)
    return frozenset(ids)
