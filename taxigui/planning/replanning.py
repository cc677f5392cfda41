"""The least change to a plan that a change in the situation calls for."""

from __future__ import annotations

from dataclasses import replace

from taxigui.model.errors import OrderRefused
from taxigui.model.flight import Kind
from taxigui.model.phrase import say
from taxigui.model.plan import Plan
from taxigui.model.situation import NO_OVERRIDE, Place, Situation
from taxigui.planning.briefing import Briefing
from taxigui.planning.changes import Change
from taxigui.planning.drafting import Drafter
from taxigui.planning.excerpts import excerpt_for
from taxigui.planning.first_come import reservations_of
from taxigui.planning.kernels.records import NEVER
from taxigui.planning.movements import Movement
from taxigui.planning.reservations import Reservations
from taxigui.planning.resolver import Resolver
from taxigui.planning.scouts import first_style
from taxigui.planning.settling import settle, waiting_near
from taxigui.planning.stand_choice import fits
from taxigui.planning.steps import track_of
from taxigui.planning.tracks import Track

SETTLING_WORK = 7000
"""After an order, this much searching goes into letting others use the room that it frees."""


def replan(before: Situation, plan: Plan, after: Situation, strict: bool = True) -> Plan:
    """Plan `after`, moving only the flights that its differences from `before` touch.

    With `strict`, an order that cannot be carried out raises `OrderRefused`.
    """
    change = Change(before, plan, after)
    if change.moves_nobody:
        flights = tuple(
            replace(f, accepted=True) if f.id in after.accepted and not f.accepted else f
            for f in plan.flights
        )
        return replace(plan, flights=flights, now_s=after.now_s, conflicts=None)

    excerpt = excerpt_for(change)
    while excerpt and excerpt.is_small:
        part = _replan(excerpt.change(), strict, excerpt.span)
        wider = excerpt.widened_for(part)
        if wider is None:
            return excerpt.put_back(part)
        excerpt = wider
    return _replan(change, strict, (-NEVER, NEVER))


def _replan(change: Change, strict: bool, span: tuple[int, int]) -> Plan:
    """Flights outside `span` move only if they must."""
    plan = change.plan
    briefing = Briefing(change.after, plan, change.reconsider())
    drafter = Drafter(briefing)
    touched = [m.index for m in briefing.movements if _is_touched(change, briefing, m)]
    able = briefing.vet(touched)
    for movement in briefing.movements if strict else ():
        if movement.flight.id in change.ordered and (
            reason := _refusal(change, briefing, movement)
        ):
            raise OrderRefused(say("{flight}: {reason}", flight=movement.flight.id, reason=reason))
    briefing.tie()

    movements = briefing.movements
    reservations = reservations_of(briefing)
    able += briefing.vet(_broken(change, briefing, reservations, set(able)))
    resolver = Resolver(briefing, reservations, first_style(briefing))
    for flight in briefing.in_schedule_order(able):
        resolver.lift(flight, keep_slot=False)
    insistent = {flight for flight in able if change.insists(movements[flight].flight.id)}
    for _ in resolver.resolve(insistent):
        pass

    freed = [(flight, old) for flight, old in resolver.replaced.items() if old]
    freed += [(-1, track) for track in _gone(plan, briefing, reservations)]
    hopeful = [other for flight, track in freed for other in waiting_near(resolver, flight, track)]
    helped = _helped_by_reopening(change, briefing)
    hopeful = helped + [other for other in hopeful if other not in resolver.replaced]

    def movable(flight: int) -> bool:
        track = reservations.tracks[flight]
        inside = track and span[0] <= briefing.ready(flight) and track.end <= span[1]
        return bool(inside) and not movements[flight].fixed

    settle(resolver, hopeful, movable, SETTLING_WORK * (1 + len(helped)))
    edited = change.ordered | change.rows.keys()
    drafter.rewrite = {m.index for m in movements if m.flight.id in edited}
    return drafter.plan(reservations)


def _helped_by_reopening(change: Change, briefing: Briefing) -> list[int]:
    """The delayed flights that may now have a quicker way: after a runway reopens, any of them."""
    taxiways, runways = change.reopened(Place.TAXIWAY), change.reopened(Place.RUNWAY)
    if not (taxiways or runways):
        return []

    def is_helped(movement: Movement) -> bool:
        earlier = briefing.earlier[movement.index]
        if movement.problem or movement.fixed or (earlier and earlier.delay_s <= 0):
            return False
        if runways or movement.begun or movement.override.via:
            return True
        return briefing.router.passes(movement.trip(briefing.network), taxiways)

    return briefing.in_schedule_order(m.index for m in briefing.movements if is_helped(m))


def _gone(plan: Plan, briefing: Briefing, reservations: Reservations) -> list[Track]:
    """The old tracks of flights that no longer have one."""
    planned = {m.flight.id for m in briefing.movements if reservations.tracks[m.index]}
    return [track_of(briefing.network, f) for f in plan.flights if f.id not in planned]


def _is_touched(change: Change, briefing: Briefing, movement: Movement) -> bool:
    """Whether a flight's own facts, orders or way have changed."""
    id, at = movement.flight.id, movement.index
    earlier, track = briefing.earlier[at], briefing.old_tracks[at]
    if earlier is None or track is None or id in change.ordered or id in change.rows:
        return True
    if movement.fixed:
        return False
    if not movement.has_ends_of(earlier):
        return True
    if earlier.landing_behind in change.callsigns and not movement.begun:
        return True  # what it was spaced behind may no longer have the right to go first
    if id in change.unaccepted and not movement.begun and track.start < briefing.ready(at):
        return True
    if change.closed or id in change.unaccepted:
        return bool(
            briefing.router.fields.closed_edges[
                track.steps["edge"][max(briefing.past[at], 1) :]
            ].any()
        )
    return False


def _broken(
    change: Change, briefing: Briefing, reservations: Reservations, touched: set[int]
) -> list[int]:
    """Other flights that are out of turn on a stand, or that clash and may now give way."""
    tracks, broken = reservations.tracks, []
    for movement in briefing.movements:
        at = movement.index
        if at in touched or movement.fixed or not (track := tracks[at]):
            continue
        waits = (after for after in movement.waits_for if after.first not in touched)
        in_turn = all(briefing.is_met(after, tracks) for after in waits)
        may_yield = movement.flight.id in change.unaccepted
        if not in_turn or (may_yield and reservations.clashes(at, track)):
            broken.append(at)
    return broken


def _refusal(change: Change, briefing: Briefing, movement: Movement) -> str:
    """Why a flight's new order cannot be carried out, if it cannot."""
    old, new = change.overrides(movement.flight.id)
    airport, earlier = briefing.situation.airport, briefing.earlier[movement.index]
    if new == NO_OVERRIDE and not movement.begun:
        return ""
    if reason := movement.problem or movement.refusal:
        return reason
    if movement.fixed:
        return say("it is too far along to change") if movement.begun else ""
    if movement.begun and new.delay_s != old.delay_s:
        return say("it is already under way")
    if new.stand and new.stand != old.stand:
        stand = airport.stand.get(new.stand)
        if stand is None:
            return say("stand {name} does not exist", name=new.stand)
        if movement.stand(airport) is not stand:
            begun = movement.begun and movement.kind is Kind.DEPARTURE
            return say("it has already left its stand") if begun else say("it does not use a stand")
        if briefing.situation.rules.tower and not fits(movement, stand):
            return say("it is too large for stand {name}", name=stand.name)
        if any(
            c.place is Place.STAND and c.name == stand.name for c in briefing.situation.closures
        ):
            return say("stand {name} is closed", name=stand.name)
    if new.runway and new.runway != old.runway and movement.runway != new.runway:
        return (
            say("it has already landed")
            if earlier and movement.begun
            else say("it does not use a runway")
        )
    holds_changed = (old.hold_s, old.holds) != (new.hold_s, new.holds)
    return next(iter(briefing.job(movement.index).unmet), "") if holds_changed else ""
