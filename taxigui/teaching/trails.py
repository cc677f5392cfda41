"""Where a colony's trails lie on the map, and how an ant chooses among them."""

from __future__ import annotations

import heapq
import math
from bisect import bisect_right
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from taxigui.model.airport import Airport, Point

if TYPE_CHECKING:
    from taxigui.planning.colony import Colony


class Trail(NamedTuple):
    """From one junction to the next."""

    names: tuple[str, ...]
    """Of its taxiways, in order."""
    points: tuple[Point, ...]
    along_m: tuple[float, ...]
    seconds: float

    def place(self, share: float) -> Point:
        along_m = share * self.along_m[-1]
        at = min(bisect_right(self.along_m, along_m), len(self.points) - 1)
        (x1, y1), (x2, y2) = self.points[at - 1], self.points[at]
        part = (along_m - self.along_m[at - 1]) / (self.along_m[at] - self.along_m[at - 1] or 1)
        return x1 + (x2 - x1) * part, y1 + (y2 - y1) * part


class Branch(NamedTuple):
    name: str
    trail: Trail
    tau: float
    eta: float
    chance: float


class TrailMap:
    """It reads only what never changes in a colony, so any thread may use it."""

    def __init__(self, airport: Airport, colony: Colony) -> None:
        self.airport, self._colony = airport, colony
        self.trails: dict[int, Trail] = {}
        """Those that an ant can reach."""
        self.junctions: dict[str, list[tuple[int, float]]] = {}
        """Each choice (trail, η) of an ant that has come to a node by the quickest way."""
        self._explore()
        self.shown = self._towards_the_goal()
        """Each way along a taxiway has its own pheromone. These are the ways that are drawn."""
        course = colony.course
        starts = (course.moves["head"].item(move) for move in course.starts.tolist())
        self.nest = self._place(next(starts))
        ends = (trail.points[-1] for at, trail in self.trails.items() if colony.trails.arrives[at])
        self.goals = tuple(set(ends))

    def branches(self, node: str, tau: np.ndarray) -> tuple[Branch, ...]:
        """Each is taken with a probability in proportion to τ^α · η^β."""
        choices, given = self.junctions.get(node, []), self._colony.parameters
        weights = [tau[trail] ** given.alpha * eta**given.beta for trail, eta in choices]
        branches: list[Branch] = []
        for (number, eta), weight in zip(choices, weights, strict=True):
            trail = self.trails[number]
            name = next(iter(trail.names), self._end_of(number))
            if any(name == other.name for other in branches):
                name = f"{name}→{self._end_of(number)}"
            chance = float(weight / (sum(weights) or 1))
            branches.append(Branch(name, trail, float(tau[number]), eta, chance))
        return tuple(branches)

    def _explore(self) -> None:
        trails, course = self._colony.trails, self._colony.course
        nest_node = trails.node.item(trails.nest) if trails.nest < len(course.moves) else -1
        heap: list[tuple[float, int, tuple[int, ...]]] = [(0.0, trails.nest, (nest_node,))]
        reached, met = set(), set()
        while heap:
            seconds, at, visited = heapq.heappop(heap)
            if at in reached:
                continue
            reached.add(at)
            slots = range(trails.branch_first[at], trails.branch_first[at + 1])
            ways = [(trails.branch.item(s), trails.eta.item(s)) for s in slots if trails.eta[s] > 0]
            free = [way for way in ways if trails.node.item(way[0]) not in visited]
            if visited[-1] not in met and visited[-1] >= 0 and len(free) > 1:
                self.junctions[self.airport.nodes[visited[-1]].name] = free
            met.add(visited[-1])
            for trail, _ in ways:
                self.trails[trail] = self.trails.get(trail) or self._trail(trail)
                if not trails.arrives[trail]:
                    onward = (trails.last.item(trail), (*visited, trails.node.item(trail)))
                    heapq.heappush(heap, (seconds + trails.seconds[trail], *onward))

    def _trail(self, number: int) -> Trail:
        moves = self._colony.course.moves[self._colony.moves_of([number])]
        nodes = [node for node in (moves["tail"].item(0), *moves["head"].tolist()) if node >= 0]
        points = tuple(map(self._place, nodes * (1 if len(nodes) > 1 else 2)))
        along_m = tuple(accumulate((math.dist(*leg) for leg in pairwise(points)), initial=0.0))
        names = (self.airport.edges[edge].name for edge in moves["edge"].tolist() if edge >= 0)
        seconds = self._colony.trails.seconds.item(number)
        return Trail(tuple(dict.fromkeys(filter(None, names))), points, along_m, seconds)

    def _towards_the_goal(self) -> tuple[int, ...]:
        remaining, last = self._colony.course.remaining, self._colony.trails.last
        farthest_first = sorted(self.trails, key=lambda trail: -remaining[last[trail]])
        return tuple({frozenset(self.trails[it].points): it for it in farthest_first}.values())

    def _end_of(self, trail: int) -> str:
        return self.airport.nodes[self._colony.trails.node.item(trail)].name

    def _place(self, node: int) -> Point:
        return self.airport.nodes[node].x_m, self.airport.nodes[node].y_m
