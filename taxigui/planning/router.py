"""Where a flight may go, with no other traffic: its starts, its goals and what is barred."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from taxigui.model.errors import TaxiguiError
from taxigui.model.flight import Kind
from taxigui.model.phrase import say
from taxigui.model.situation import Closure, Place
from taxigui.planning.courses import (
    Field,
    course_from,
    field_to,
    having_made,
    loops,
    quickest_route,
)
from taxigui.planning.kernels.records import NEVER, Array, Course
from taxigui.planning.network import Network
from taxigui.planning.ticks import ticks

LAST_RESORT = 1000
"""A second along a runway, or through a stand, counts as this many on a taxiway."""


class NoRoute(TaxiguiError):
    """A flight cannot get to where it must."""


class Trip(NamedTuple):
    """All that a flight's course depends on."""

    kind: Kind
    origin: int
    """A node; -1 for a landing that may take any exit."""
    destination: int
    """A node; -1 for a take-off that may take any entry."""
    runway: str
    wingspan_m: float
    code: str

    @property
    def lands(self) -> bool:
        return bool(self.runway) and self.kind is Kind.ARRIVAL

    @property
    def takes_off(self) -> bool:
        return bool(self.runway) and self.kind is Kind.DEPARTURE


class Way(NamedTuple):
    course: Course
    loops: bool = False
    """Its quickest route needs a loop, which the search would not find."""


class Router:
    def __init__(self, network: Network, closed: frozenset[tuple[Place, str]]) -> None:
        self.network = network
        self.closed_runways = {name for place, name in closed if place is Place.RUNWAY}
        names = {name for _, name in closed}
        self.closed_edges = np.array([edge.name in names for edge in network.airport.edges], bool)
        self.closed = network.by_edge(self.closed_edges.tolist(), False)
        self._ways: dict[Trip, Way | None] = {}
        self._field = lru_cache(maxsize=20_000_000 // (len(network.moves) + 10_000))(self._spread)

    def way(self, trip: Trip) -> Way:
        """The whole-network course of a trip."""
        if not self.reaches(trip):
            raise NoRoute(self._why_not(trip))
        way = self._ways[trip]
        assert way is not None
        return way

    def reaches(self, trip: Trip) -> bool:
        if trip not in self._ways:
            self._ways[trip] = self._find(trip, self.start_tiers(trip))
        return self._ways[trip] is not None

    def start_tiers(self, trip: Trip) -> list[list[int]]:
        """Sets of starts. A later one is used only if no start of an earlier one will do."""
        if not trip.lands:
            return [[start] for start in self.network.starts[trip.origin]]
        access = self.network.runways[trip.runway]
        if trip.origin >= 0:
            return [[way.move for way in access.exits if way.node == trip.origin]]
        return [[way.move for way in tier] for tier in access.landings(trip.code)]

    def goal_tiers(self, trip: Trip) -> list[list[int]]:
        network = self.network
        if not trip.takes_off:
            moves = network.moves
            into = (moves["head"] == trip.destination) & (moves["edge"] >= 0) & ~moves["reverse"]
            return [np.flatnonzero(into).tolist()]
        access = network.runways[trip.runway]
        if trip.destination >= 0:
            return [[way.move for way in access.entries if way.node == trip.destination]]
        return access.takeoffs(small=trip.wingspan_m < network.rules.intersection_wingspan_m)

    def moves(self, trip: Trip) -> Array:
        return self.network.tow_moves if trip.kind is Kind.TOW else self.network.moves

    def barred(self, wingspan_m: float) -> Array:
        """The moves that are out of the question: too narrow or closed."""
        narrow = self.network.max_wingspan_m < wingspan_m
        return self.closed | (narrow & self.network.rules.tower)

    def last_resorts(self, goals: Sequence[int]) -> Array:
        """The moves along a runway or through a stand."""
        avoided = self.network.along_runway | self.network.into_stand
        avoided[list(goals)] = self.network.along_runway[list(goals)]
        return avoided

    def way_on(self, trip: Trip, move: int) -> Way:
        """The course of a flight under way, from the move that it is committed to."""
        way = self._find(trip, [[move]], made=move)
        if way is None:
            raise NoRoute(say("there is no way on from where it is"))
        return way

    def size_class_m(self, wingspan_m: float) -> float:
        """The largest wingspan that can go everywhere that this one can."""
        limits = self.network.wingspan_limits_m
        return limits[bisect_left(limits, wingspan_m)]

    def _find(self, trip: Trip, start_tiers: list[list[int]], made: int = -1) -> Way | None:
        """The best kind of way that there is from these starts."""
        if trip.origin == trip.destination >= 0:
            return None
        looping = None
        for field in self._fields(trip, start_tiers, made):
            field = having_made(self.network, field, made)
            for starts in start_tiers:
                course = course_from(self.network, field, starts)
                if course is None:
                    continue
                if straight := self._without_loops(trip, field, course):
                    return Way(straight)
                looping = looping or Way(course, loops=True)
                if trip.lands:
                    break
            if looping:
                break
        return looping

    def _without_loops(self, trip: Trip, field: Field, course: Course) -> Course | None:
        starts = course.starts.tolist()
        one_exit = trip.lands and not self.network.rules.tower
        if one_exit:  # the paper's rules count no time on the runway, so far exits would be free
            exits = self.network.runways[trip.runway].exits
            roll = {way.move: ticks(way.roll_s) for way in exits}
            starts.sort(key=lambda start: roll.get(start, 0) + field.remaining[start])
        for at, start in enumerate(starts):
            if not loops(field.moves[quickest_route(course, start)]):
                return course_from(self.network, field, [start] if one_exit else starts[at:])
        return None

    def _fields(self, trip: Trip, start_tiers: list[list[int]], made: int) -> Iterator[Field]:
        """Ever more liberal fields: crossing its own runway, backtracking, last resorts."""
        span_m, tow = self.size_class_m(trip.wingspan_m), trip.kind is Kind.TOW
        tiers = [tuple(goals) for goals in self.goal_tiers(trip) if goals]
        for goals in tiers:
            if trip.takes_off:
                yield self._field(goals, span_m, tow, trip.runway, frozenset())
            yield self._field(goals, span_m, tow, "", frozenset())
        for goals in tiers:
            cost = self._cost(span_m, tow)
            avoided = self.last_resorts(goals) & (cost < NEVER)
            moves = self.moves(trip).copy()
            moves["duration"][avoided] = cost[avoided] = cost[avoided] * LAST_RESORT
            field = having_made(self.network, field_to(self.network, moves, cost, goals), made)
            courses = (course_from(self.network, field, starts) for starts in start_tiers)
            if course := next(filter(None, courses), None):
                needed = frozenset(moves["edge"][quickest_route(course)].tolist())
                yield self._field(goals, span_m, tow, "", needed)

    def _cost(self, wingspan_m: float, tow: bool) -> Array:
        moves = self.network.tow_moves if tow else self.network.moves
        barred = self.barred(wingspan_m) | self.network.wrong_way
        return np.where(barred, NEVER, moves["duration"] + moves["dwell"])

    def _spread(
        self, goals: tuple[int, ...], span_m: float, tow: bool, own: str, needed: frozenset[int]
    ) -> Field:
        moves = self.network.tow_moves if tow else self.network.moves
        avoided = self.last_resorts(goals)
        if needed:
            avoided &= ~np.isin(moves["edge"], list(needed))
        if own:
            on_runway = list(self.network.runways[own].along_m)
            avoided |= np.isin(moves["tail"], on_runway) & (moves["edge"] >= 0)
        cost = self._cost(span_m, tow)
        cost[avoided] = NEVER
        return field_to(self.network, moves, cost, goals)

    def _why_not(self, trip: Trip) -> str:
        ends = {
            "start": self._place(trip.origin, trip),
            "end": self._place(trip.destination, trip),
        }
        if trip.origin == trip.destination:
            return say("it starts where it ends, at {start}", start=ends["start"])
        if self.closed.any() and router_of(self.network, ()).reaches(trip):
            return say("every route from {start} to {end} is closed", **ends)
        if self.reaches(trip._replace(wingspan_m=0.0)):
            return say(
                "no route from {start} to {end} takes a wingspan of {span:g} m",
                span=trip.wingspan_m,
                **ends,
            )
        return say("there is no route from {start} to {end}", **ends)

    def _place(self, node: int, trip: Trip) -> str:
        if node < 0:
            return say("runway {name}", name=trip.runway)
        name = self.network.airport.nodes[node].name
        stand = self.network.airport.stand_at.get(name)
        return say("stand {name}", name=stand.name) if stand else name


def router_of(network: Network, closures: Sequence[Closure]) -> Router:
    closed = frozenset((c.place, c.name) for c in closures if c.place is not Place.STAND)
    return _router(network, closed) if closed else _open_router(network)


_router = lru_cache(maxsize=3)(Router)


@lru_cache(maxsize=4)
def _open_router(network: Network) -> Router:
    return Router(network, frozenset())
