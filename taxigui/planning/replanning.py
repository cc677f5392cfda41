"""The least change to a plan that a change in the situation calls for."""

from __future__ import annotations

from dataclasses import replace

from taxigui.model.errors import OrderRefused
from taxigui.model.flight import Flight, Kind
from taxigui.model.phrase import say
from taxigui.model.plan import FlightPlan, Plan
from taxigui.model.situation import NO_OVERRIDE, Override, Place, Situation
from taxigui.planning.briefing import Briefing, Reconsider
from taxigui.planning.drafting import Drafter
from taxigui.planning.first_come import crowded_out, reservations_of
from taxigui.planning.movements import Movement
from taxigui.planning.reservations import Reservations
from taxigui.planning.resolver import Resolver
from taxigui.planning.scouts import first_style
from taxigui.planning.settling import settle, waiting_near
from taxigui.planning.stand_choice import fits
from taxigui.planning.steps import track_of
from taxigui.planning.tracks import Track

SETTLING_WORK = 15_000
"""After an order, this much searching goes into letting others use the room that it frees."""


class Change:
    """What differs between two situations."""

    def __init__(self, before: Situation, plan: Plan, after: Situation) -> None:
        self.before, self.plan, self.after = before, plan, after
        self.ordered = {
            id
            for id in before.overrides.keys() | after.overrides.keys()
            if len(set(self.overrides(id))) > 1
        }
        self.rows: dict[str, tuple[Flight | None, Flight]] = {}
        if before.schedule is not after.schedule:
            old = {flight.id: flight for flight in before.schedule.flights}
            rows = ((old.get(flight.id), flight) for flight in after.schedule.flights)
            self.rows = {new.id: (row, new) for row, new in rows if row != new}
        self.unaccepted = before.accepted - after.accepted
        self.closed = set(after.closures) - set(before.closures)
        self.opened = set(before.closures) - set(after.closures)

    def overrides(self, id: str) -> tuple[Override, Override]:
        return self.before.overrides.get(id, NO_OVERRIDE), self.after.overrides.get(id, NO_OVERRIDE)

    @property
    def moves_nobody(self) -> bool:
        before, after = self.before, self.after
        same = before.schedule is after.schedule and before.runways_in_use == after.runways_in_use
        return same and not (self.ordered or self.unaccepted or self.closed or self.opened)

    def insists(self, id: str) -> bool:
        """Whether an order says how a flight is to go, so that the others must fit around it."""
        old, new = ((o.hold_s, o.holds, o.via, o.released) for o in self.overrides(id))
        return old != new and any(new)

    def reconsider(self) -> Reconsider:
        stand = {id for id in self.ordered if len({o.stand for o in self.overrides(id)}) > 1}
        runway = {id for id in self.ordered if len({o.runway for o in self.overrides(id)}) > 1}
        for id, (old, new) in self.rows.items():
            if old is None or _ends(old) != _ends(new):
                stand.add(id)
            if old is None or (old.runway, old.other_airport) != (new.runway, new.other_airport):
                runway.add(id)
        flights, airport = self.after.schedule.flights, self.after.airport
        reopened = {closure.name for closure in self.opened if closure.place is Place.STAND}
        stand |= {flight.id for flight in flights if flight.stand in reopened}
        stand |= {f.id for f in flights if f.id in self.unaccepted and f.stand and not self._at(f)}
        for parking in self.plan.parkings:
            if parking.inbound in stand or parking.outbound in stand:
                stand |= {parking.inbound, parking.outbound}
        turned = self.before.runways_in_use != self.after.runways_in_use
        if turned or any(closure.place is Place.RUNWAY for closure in self.opened):
            runway = {flight.id for flight in flights}

        claimed = {self.overrides(id)[1].stand for id in self.ordered} & airport.stand.keys()
        claimed |= {new.stand for _, new in self.rows.values()} & airport.stand.keys()
        claimed |= {other for name in claimed for other in airport.stand[name].overlaps}
        delayed = {id for id in self.ordered if len({o.delay_s for o in self.overrides(id)}) > 1}
        loose = delayed | self.rows.keys() | {f.id for f in self.plan.flights if f.stand in claimed}
        assigned = {f.id for f in flights if not (f.stand or f.origin or f.destination)}
        return Reconsider(stand, runway, loose & assigned)

    def _at(self, row: Flight) -> bool:
        return row.id in self.plan.flight and self.plan.flight[row.id].stand == row.stand


def _ends(flight: Flight) -> tuple[object, ...]:
    return flight.kind, flight.stand, flight.origin, flight.destination, flight.aircraft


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

    reconsider = change.reconsider()
    new, crowded = _replan(change, reconsider, strict)
    if crowded:
        reconsider = Reconsider(stand_if_taken=crowded)
        new, _ = _replan(Change(after, new, after), reconsider, strict=False)
    return new


def _replan(change: Change, reconsider: Reconsider, strict: bool) -> tuple[Plan, frozenset[str]]:
    """The new plan, and the arrivals that it shows to need another stand."""
    plan = change.plan
    briefing = Briefing(change.after, plan, reconsider)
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

    crowded = crowded_out(resolver)
    freed = [(flight, old) for flight, old in resolver.replaced.items() if old]
    freed += [(-1, track) for track in _gone(plan, briefing, reservations)]
    hopeful = [other for flight, track in freed for other in waiting_near(resolver, flight, track)]
    hopeful, work = [other for other in hopeful if other not in resolver.replaced], SETTLING_WORK
    if change.opened:
        hopeful = briefing.in_schedule_order(m.index for m in movements if not m.problem)
        work = SETTLING_WORK * len(hopeful)
    settle(resolver, hopeful, lambda flight: not movements[flight].fixed, work)
    drafter.rewrite = {
        m.index for m in movements if m.flight.id in change.ordered | change.rows.keys()
    }
    return drafter.plan(reservations), crowded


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
    if not _has_ends(earlier, movement):
        return True
    if id in change.unaccepted and not movement.begun and track.start < briefing.ready(at):
        return True
    if change.closed or id in change.unaccepted:
        return bool(
            briefing.router.fields.closed_edges[
                track.steps["edge"][max(briefing.past[at], 1) :]
            ].any()
        )
    return False


def _has_ends(flight: FlightPlan, movement: Movement) -> bool:
    return (
        movement.runway == flight.runway
        and movement.origin in ("", flight.steps[0].node)
        and movement.destination in ("", flight.steps[-1].node)
    )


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
