"""Giving each visit a stand: the one ordered, the one scheduled, or a suitable free one."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence, Set

import numpy as np

from taxigui.model.airport import Stand
from taxigui.model.flight import Kind
from taxigui.model.phrase import say
from taxigui.model.situation import Place, Situation
from taxigui.planning.kernels.records import Array
from taxigui.planning.movements import Movement
from taxigui.planning.visits import Visit, in_block_s

BUFFER_S = 600.0
"""Kept free between two aircraft on a stand that the planner chooses."""
SHORT_STAY_S, LONG_STAY_S = 1800.0, 6 * 3600.0
"""Where one end of a visit is missing, the stand must be free for the first; better, the second."""
NEIGHBOUR_M, NEIGHBOUR_S = 200.0, 540.0
"""Aircraft that come and go this close together get in each other's way."""

Reaches = Callable[[Movement, str, str], bool]
"""Whether a flight has a route if it is given this origin and this destination."""


def settle_stands(
    visits: Sequence[Visit],
    situation: Situation,
    kept: Mapping[str, tuple[str, str]],
    loose: Set[str],
    reaches: Reaches,
) -> list[Visit]:
    """Park every visit. One whose two flights need different stands comes back as two.

    `kept` has the first and last node of flights that should stay where an earlier plan put them.
    Flights in `loose` move to a free stand if their own is taken.
    """
    closed = _closed_stands(situation)
    listed = {m: (m.origin, m.destination) for visit in visits for m in visit.movements}
    settled = [half for visit in visits for half in _given(visit, situation, kept, closed)]
    if unparked := [visit for visit in settled if not visit.node]:
        apron = Apron(situation, settled)
        for visit in sorted(unparked, key=lambda visit: _span(visit, SHORT_STAY_S)[0]):
            if stand := next(apron.suitable(visit, reaches), None):
                visit.park_at(stand.node)
                apron.take(visit)
    if loose:
        _move_if_taken(settled, Apron(situation, settled), loose, reaches)
    for visit in settled:
        for movement in visit.movements:
            was = listed[movement][movement is visit.inbound]
            _note(movement, was, visit.node, situation)
    return settled


def _move_if_taken(
    visits: Sequence[Visit], apron: Apron, loose: Set[str], reaches: Reaches
) -> None:
    for visit in visits:
        movements = visit.movements
        if not any(movement.flight.id in loose for movement in movements) or not visit.node:
            continue
        tied = any(
            m.fixed or m.override.stand or (m.begun and m is visit.outbound) for m in movements
        )
        if tied or not apron.is_taken(visit):
            continue
        if stand := next(apron.suitable(visit, reaches, free=True), None):
            visit.park_at(stand.node)
            apron.take(visit)


def _given(
    visit: Visit, situation: Situation, kept: Mapping[str, tuple[str, str]], closed: set[str]
) -> list[Visit]:
    """Apply what is already decided. Each end has a claim on a stand, stronger or weaker."""
    airport = situation.airport
    claims = []
    for movement in visit.movements:
        inbound = movement is visit.inbound
        earlier = kept.get(movement.flight.id, ("", ""))[inbound]
        ordered = movement.override.stand if inbound or movement.kind is Kind.DEPARTURE else ""
        listed = movement.destination if inbound else movement.origin
        if earlier and (movement.fixed or (movement.begun and not inbound)):
            claims.append((3, earlier))
        elif ordered in airport.stand:
            claims.append((3, airport.stand[ordered].node))
        elif stand := airport.stand_at.get(earlier or listed):
            shut = stand.name in closed and visit.inbound is not None and not visit.inbound.fixed
            small = situation.rules.tower and not fits(movement, stand)
            claims.append((0, "") if shut or small else (1, stand.node))
        else:
            claims.append((0, ""))
    (first, node), (second, other) = claims[0], claims[-1]
    apart = node != other and first == second
    if len(claims) == 2 and first and second and not apart:  # an order moves the whole aircraft
        inbound_flight, outbound_flight = visit.movements
        apart = inbound_flight.destination != outbound_flight.origin and node != other
        apart = apart and bool(inbound_flight.destination and outbound_flight.origin)
    if not apart:
        visit.park_at(max(claims)[1])
        return [visit]
    halves = visit.halves()
    for half, (_, place) in zip(halves, claims, strict=True):
        half.park_at(place)
    return halves


def _closed_stands(situation: Situation) -> set[str]:
    return {closure.name for closure in situation.closures if closure.place is Place.STAND}


def fits(movement: Movement, stand: Stand) -> bool:
    return movement.flight.aircraft.wingspan_m <= stand.max_wingspan_m


def _note(movement: Movement, listed: str, node: str, situation: Situation) -> None:
    stand_at = situation.airport.stand_at
    if not node:
        movement.problem = (
            say("no stand that fits it can be reached")
            if stand_at
            else say("the airport has no stands: give it a node to taxi to or from")
        )
    elif node == listed or node not in stand_at or movement.override.stand:
        return
    elif not listed:
        movement.notes.append(say("stand {name} was assigned", name=stand_at[node].name))
    elif not fits(movement, stand_at[listed]):
        names = {"listed": stand_at[listed].name, "name": stand_at[node].name}
        movement.notes.append(say("stand {listed} is too small: {name} was assigned", **names))
    else:
        names = {"listed": stand_at[listed].name, "name": stand_at[node].name}
        movement.notes.append(say("moved from stand {listed} to {name}", **names))


def _span(visit: Visit, stay_s: float) -> tuple[float, float]:
    inbound, outbound = visit.inbound, visit.outbound
    if outbound:
        since_s = in_block_s(inbound) if inbound else outbound.due_s - stay_s
        return since_s, max(since_s, outbound.due_s, outbound.planned_start_s)
    assert inbound
    return in_block_s(inbound), in_block_s(inbound) + stay_s


class Apron:
    """Roughly when each stand is taken."""

    def __init__(self, situation: Situation, visits: Sequence[Visit]) -> None:
        airport, closed = situation.airport, _closed_stands(situation)
        self.stands = airport.stands
        self._number = {stand.node: at for at, stand in enumerate(self.stands)}
        self._blocks = np.eye(len(self.stands), dtype=bool)
        for at, stand in enumerate(self.stands):
            self._blocks[at, [self._number[airport.stand[n].node] for n in stand.overlaps]] = True
        self._places = np.array(
            [complex(airport.node[s.node].x_m, airport.node[s.node].y_m) for s in self.stands]
        )
        self._names = np.array([stand.name for stand in self.stands])
        self._span_m = np.array([stand.max_wingspan_m for stand in self.stands])
        self._hangar = np.array([stand.hangar for stand in self.stands], bool)
        self._open = np.array([stand.name not in closed for stand in self.stands], bool)
        self._tower = situation.rules.tower
        self._liking: dict[str, Array] = {}
        self._rows = {visit: row for row, visit in enumerate(visits)}
        self._stand = np.full(len(visits), -1)
        self._times = np.zeros((len(visits), 4))
        for visit in visits:
            self.take(visit)

    def take(self, visit: Visit) -> None:
        row = self._rows[visit]
        self._stand[row] = self._number.get(visit.node, -1)
        self._times[row] = (*_span(visit, SHORT_STAY_S), *_span(visit, LONG_STAY_S))

    def is_taken(self, visit: Visit) -> bool:
        """Whether another aircraft is on a visit's stand at its time."""
        return bool(self._pressure(visit)[0][self._number[visit.node]] > BUFFER_S / 2)

    def suitable(
        self, visit: Visit, reaches: Reaches, *, free: bool = False, first: str = ""
    ) -> Iterator[Stand]:
        """The stands that a visit can use, the best first; with `free`, only untaken ones."""
        if not self.stands:
            return
        movements = visit.movements
        wingspan_m = max(movement.flight.aircraft.wingspan_m for movement in movements)
        taken_s, crowding = self._pressure(visit)
        too_small = self._span_m < wingspan_m
        spare_m = np.minimum(self._span_m, 80) - wingspan_m
        score = 1e3 * (taken_s > 0) + taken_s + crowding + spare_m / 4 + 1e6 * too_small
        score += self._airline(movements[0].flight.airline) + self._hangar_cost(visit)
        score -= 1e7 * (self._names == first)
        usable = self._open & ~(too_small & self._tower) & ~(free & (taken_s > 0))
        for at in np.argsort(score, kind="stable").tolist():
            stand = self.stands[at]
            if usable[at] and all(_can_use(m, visit, stand.node, reaches) for m in movements):
                yield stand

    def _pressure(self, visit: Visit) -> tuple[Array, Array]:
        """For each stand, how long it is taken when needed, and how crowded it is otherwise."""
        since_s, until_s = _span(visit, SHORT_STAY_S)
        wide = _span(visit, LONG_STAY_S)
        times = self._times
        near = (self._stand >= 0) & (times[:, 2] < wide[1] + BUFFER_S)
        near &= times[:, 3] > wide[0] - BUFFER_S
        near[self._rows[visit]] = False
        stands, times = self._stand[near], times[near]
        overlap_s = np.minimum(times[:, 1], until_s) - np.maximum(times[:, 0], since_s) + BUFFER_S
        blocks = self._blocks[stands] & ~self._hangar
        busy = (np.abs(times[:, :2, None] - (since_s, until_s)) < NEIGHBOUR_S).any(axis=(1, 2))
        beside = np.abs(self._places[stands[busy], None] - self._places) < NEIGHBOUR_M
        return overlap_s.clip(0) @ blocks, 6.0 * blocks.any(axis=0) + 4.0 * beside.sum(axis=0)

    def _airline(self, airline: str) -> Array:
        if airline not in self._liking:
            self._liking[airline] = np.array([_airline_cost(airline, s) for s in self.stands])
        return self._liking[airline]

    def _hangar_cost(self, visit: Visit) -> Array:
        """A tow with only one end goes to the nearest hangar. Nothing else does, if it can help."""
        (movement, *others) = visit.movements
        other_end = self._number.get(movement.origin or movement.destination)
        if others or movement.kind is not Kind.TOW or other_end is None or self._hangar[other_end]:
            return 1e5 * self._hangar
        return 1e5 * ~self._hangar + np.abs(self._places - self._places[other_end]) / 10


def _airline_cost(airline: str, stand: Stand) -> float:
    if airline in stand.airlines:
        return 0.0
    if stand.airlines == ("GA",):
        return 30.0
    return 14.0 if stand.airlines else 10.0


def _can_use(movement: Movement, visit: Visit, node: str, reaches: Reaches) -> bool:
    if movement is visit.inbound:
        return reaches(movement, movement.origin, node)
    return reaches(movement, node, movement.destination)
