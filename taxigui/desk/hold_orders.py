"""The orders `hold` and `release`."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from taxigui.desk.intent import Intent, overriding
from taxigui.desk.names import find_way, spelt
from taxigui.desk.orders import Order, misspelt
from taxigui.desk.state import State
from taxigui.desk.times import duration_s
from taxigui.model.airport import Airport
from taxigui.model.clock import duration_text
from taxigui.model.errors import OrderRefused
from taxigui.model.flight import Flight
from taxigui.model.phrase import say
from taxigui.model.plan import Cause, FlightPlan, Hold
from taxigui.model.situation import Override

START = ""
"""The place of a hold at a flight's start."""
_NOT_FOR_TRAFFIC = (Cause.ENGINE_START, Cause.TURNAROUND, Cause.CLOCK, Cause.ORDER)


def hold(state: State, flight: Flight, order: Order) -> Intent:
    folded = [word.lower() for word in order.words]
    exactly = folded[:1] == ["exactly"]
    at = folded.index("at") if "at" in folded else len(folded)
    if at == exactly or at == len(folded) - 1:
        raise misspelt("FLIGHT hold 120", "FLIGHT hold 120 at NODE")
    length_s = duration_s(" ".join(order.words[exactly:at]))
    place = _place(state, flight, order.words[at + 1 :])
    if exactly:
        return _hold_exactly(state, flight, place, length_s)
    override = _holding(state, flight, state.override(flight.id), place, length_s)
    words = {"flight": flight.id, "where": _where(state, place)}
    if length_s:
        length = duration_text(length_s)
        sentence = say("{flight} holds at least {length} {where}.", length=length, **words)
    else:
        sentence = say("{flight} has no order to hold {where}.", **words)
    return overriding(state, flight, override, sentence)


def release(state: State, flight: Flight, order: Order) -> Intent:
    override = state.override(flight.id)
    if not order.words:
        released = replace(override, hold_s=0.0, holds=(), released=True)
        sentence = say("{flight} is released: the others give way.", flight=flight.id)
        return overriding(state, flight, released, sentence)
    if order.words[0].lower() != "at" or len(order.words) < 2:
        raise misspelt("FLIGHT release", "FLIGHT release at NODE")
    place = _place(state, flight, order.words[1:])
    words = {"flight": flight.id, "where": _where(state, place)}
    sentence = say("{flight} is released from its hold {where}.", **words)
    without = _holding(state, flight, override, place, 0.0)
    if without != override:
        return overriding(state, flight, without, sentence)
    spot = _spot(state, flight, place)
    if not any(_spot(state, flight, hold.node or START) == spot for hold in _waits(state, flight)):
        raise OrderRefused(say("{flight} has no hold {where} that can be released", **words))
    return replace(_hold_exactly(state, flight, place, 0.0), sentences=(sentence,))


def places_on_route(airport: Airport, planned: FlightPlan) -> dict[str, str]:
    """Each node and taxiway of the route, in order, with the node at which a hold there is."""
    nodes = [step.node for step in planned.steps if step.node]
    places = {node: node for node in nodes}
    for node, after in pairwise(nodes):
        edge = airport.links[node].get(after)
        if edge and edge.name in airport.taxiways:
            places.setdefault(edge.name, node)
    return places


def _hold_exactly(state: State, flight: Flight, place: str, length_s: float) -> Intent:
    """A released flight has only the holds that are ordered, so its others become orders."""
    override = state.override(flight.id)
    for node in dict.fromkeys(hold.node for hold in _waits(state, flight) if hold.node):
        waited_s = sum(
            hold.length_s
            for hold in state.plan.flight[flight.id].holds
            if hold.node == node and hold.cause is not Cause.ENGINE_START
        )
        override = _holding(state, flight, override, _spot(state, flight, node), waited_s)
    override = replace(_holding(state, flight, override, place, length_s), released=True)
    sentence = say(
        "{flight} holds exactly {length} {where}: the others give way.",
        flight=flight.id,
        length=duration_text(length_s),
        where=_where(state, place),
    )
    return overriding(state, flight, override, sentence)


def _waits(state: State, flight: Flight) -> list[Hold]:
    """The holds still to come in which it gives way."""
    planned, now_s = state.plan.flight.get(flight.id), state.situation.now_s
    return [
        hold
        for hold in (planned.holds if planned else ())
        if hold.cause not in _NOT_FOR_TRAFFIC and (now_s is None or hold.to_s > now_s)
    ]


def _holding(
    state: State, flight: Flight, override: Override, place: str, length_s: float
) -> Override:
    """The override with this hold in place of any other that is ordered at the same spot."""
    spot = _spot(state, flight, place)
    holds = [held for held in override.holds if _spot(state, flight, held[0]) != spot]
    if place == START:
        return replace(override, hold_s=length_s, holds=tuple(holds))
    if length_s:
        holds.append((place, length_s))
    elif _is_hold_at_start(state, flight, spot):
        override = replace(override, hold_s=0.0)
    return replace(override, holds=tuple(holds))


def _is_hold_at_start(state: State, flight: Flight, node: str) -> bool:
    """A landing serves its hold at the start at its first place clear of the runway."""
    planned, override = state.plan.flight.get(flight.id), state.override(flight.id)
    ordered = [hold.node for hold in planned.holds if hold.cause is Cause.ORDER] if planned else []
    by_place = {_spot(state, flight, place) for place, _ in override.holds}
    return ordered[:1] == [node] and node not in by_place


def _spot(state: State, flight: Flight, place: str) -> str:
    """The node at which a hold at this place is served, or START."""
    planned = state.plan.flight.get(flight.id)
    if planned is None:
        return place
    node = places_on_route(state.situation.airport, planned).get(place, place)
    return START if node == planned.steps[0].node else node


def _place(state: State, flight: Flight, words: tuple[str, ...]) -> str:
    if not words:
        return START
    airport, word = state.situation.airport, " ".join(words)
    planned = state.plan.flight.get(flight.id)
    if planned is None:
        return find_way(airport, word)
    places = [*places_on_route(airport, planned), *dict(state.override(flight.id).holds)]
    place = spelt(word, places) or find_way(airport, word)
    if place not in places:
        raise OrderRefused(
            say("{place} is not on the route of {flight}", place=place, flight=flight.id)
        )
    return START if place == planned.steps[0].node else place


def _where(state: State, place: str) -> str:
    if place == START:
        return say("at its start")
    if place in state.situation.airport.node:
        return say("at {node}", node=place)
    return say("short of {taxiway}", taxiway=place)
