"""Links each stand to the taxilane that serves it."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from taxigui.formats.airports.layout import Line, Parking
from taxigui.formats.airports.repair.network import APART_M, EdgeIndex, Lane, Network
from taxigui.formats.airports.repair.plane import (
    ahead,
    angle_deg,
    bearing_deg,
    between,
    crossing,
    turn_deg,
)
from taxigui.model.airport import EdgeKind, Point

LONGEST_M = 400.0
ON_LANE_M = 3.0
SHARED_FOOT_M = 5.0
"""Lead-ins that meet a taxilane this close together share a node."""
FROM_BUILDING_M = 20.0
LONGEST_STUB_M = 150.0
_CANDIDATES = 60
_SHARPEST_DEG = 100.0
_LEAD_IN = Lane(kind=EdgeKind.LEAD_IN)

# What a fault is worth, in metres of lead-in.
UNUSABLE_LANE_M = 300.0
_PER_METRE_INDOORS = 10.0
_PER_METRE_FROM_GATE = 3.0  # a gate is often mapped inside its building
_THROUGH_STAND_M = 120.0
_ACROSS_LEAD_IN_M = 60.0
_ACROSS_LANE_M = 40.0
_NARROW_LANE_M = 60.0
_PER_DEGREE_OFF_M = 0.7


class _Way(NamedTuple):
    cost_m: float
    edge: int
    foot: Point


class StandLinker:
    """Takes the shortest lead-in that crosses nothing and suits the way the stand faces."""

    def __init__(
        self,
        lanes: EdgeIndex,
        lane_cost_m: list[float],
        buildings: shapely.STRtree,
        parkings: list[Parking],
    ) -> None:
        self.network, self.lanes, self.lane_cost_m = lanes.network, lanes, lane_cost_m
        self.buildings = buildings
        self.wingspans_m = [self.network.links[a][b].max_wingspan_m for a, b in lanes.edges]
        noses = np.array([parking.points[-1] for parking in parkings]).reshape(-1, 2)
        self.noses = shapely.STRtree(shapely.points(noses))
        self.laid: list[tuple[Point, Point]] = []
        self.taken: set[int] = set()

    def link(self, parking: Parking) -> int:
        """The stand's node. It has no edge if no taxilane is within reach."""
        node = self._on_lane(parking) or self._off_lane(parking)
        self.taken.add(node)
        self.network.pinned.add(node)
        return node

    def _on_lane(self, parking: Parking) -> int | None:
        """A stand that is drawn on a taxiway, or a gate with one that ends in front of it."""
        nose = parking.points[-1]
        reach_m = 3 * FROM_BUILDING_M if parking.at_building else ON_LANE_M
        edges = self.lanes.near(nose, reach_m)
        ends = [n for e in edges for n in self.lanes.edges[e] if len(self.network.links[n]) == 1]
        for node in sorted(ends, key=lambda node: math.dist(self.network.at[node], nose)):
            point = self.network.at[node]
            if node not in self.taken and math.dist(point, nose) <= reach_m:
                own = self.noses.geometries[self.noses.nearest(shapely.Point(point))]
                if own.coords[0] == nose:
                    return node
        if edges and not parking.at_building and self.lane_cost_m[edges[0]] < UNUSABLE_LANE_M:
            node = self.lanes.node_on(edges[0], self.lanes.foot(edges[0], nose))
            return None if node in self.taken else node
        return None

    def _off_lane(self, parking: Parking) -> int:
        line, heading_deg = self._approach(parking)
        way = self._best_way(line[0], heading_deg, parking)
        if way and len(line) > 1 and _sharpest_deg((way.foot, *line)) > _SHARPEST_DEG:
            line = line[-1:]
            way = self._best_way(line[0], None, parking)
        if way is None:
            return self.network.add(line[-1])
        foot = self.lanes.node_on(way.edge, way.foot, SHARED_FOOT_M)
        start = self.network.at[foot]
        if parking.at_building:
            gap_m = max(math.dist(line[0], start), APART_M)
            line = (between(line[0], start, min(FROM_BUILDING_M / gap_m, 0.4)),)
        bends = [point for point in line[:-1] if self._is_free(point, start)]
        line = (*bends, self._free_nose(line[-1], [start, *bends][-1]))
        nodes = [foot, *map(self.network.add, line)]
        for a, b in pairwise(nodes):
            self.network.link(a, b, _LEAD_IN)
        self.laid += pairwise((start, *line))
        return nodes[-1]

    def _is_free(self, point: Point, foot: Point) -> bool:
        taken = (foot, *(end for _, end in self.laid))
        return all(math.dist(point, other) > APART_M for other in taken)

    def _free_nose(self, nose: Point, before: Point) -> Point:
        """Alternative stands may share a nose position, but each needs a node of its own."""
        heading_deg = bearing_deg(before, nose)
        points = (ahead(nose, heading_deg, step * 1.25 * APART_M) for step in range(20))
        return next((point for point in points if self._is_free(point, before)), nose)

    def _approach(self, parking: Parking) -> tuple[Line, float | None]:
        """The part of a drawn line to keep, and the heading on which to join it.

        A painted line curves onto the taxilane from one side. Its straight part, carried on to the
        lane, can be used from both.
        """
        if len(parking.points) == 1:
            return parking.points, parking.heading_deg
        drawn = tuple(shapely.LineString(parking.points).simplify(1.5).coords)
        nose, heading_deg = drawn[-1], bearing_deg(*drawn[-2:])
        tail = ahead(nose, heading_deg, -LONGEST_M)
        for edge in self.lanes.near(drawn[0], 50.0) if len(drawn) > 2 else ():
            foot = crossing(nose, tail, *self.lanes.ends[edge])
            if foot and math.dist(foot, drawn[0]) <= 50.0:
                return (nose,), heading_deg
        clear = [p for p in drawn[1:-1] if not self.lanes.near(p, 2 * SHARED_FOOT_M)]
        clear = [p for p in clear if math.dist(p, nose) > SHARED_FOOT_M]
        if clear and clear[0] in drawn[1:]:
            heading_deg = bearing_deg(drawn[drawn.index(clear[0]) - 1], clear[0])
        return (*clear, nose), heading_deg

    def _best_way(self, start: Point, heading_deg: float | None, parking: Parking) -> _Way | None:
        """Most stands have a good way close by, which nothing farther off can beat."""
        best = None
        for reach_m in (LONGEST_M / 3, LONGEST_M):
            for way in sorted(self._ways(start, heading_deg, parking, reach_m))[:_CANDIDATES]:
                if best and way.cost_m >= best.cost_m:
                    break
                way = way._replace(cost_m=way.cost_m + self._obstacles_m(start, way.foot, parking))
                best = min(best or way, way)
            if best and best.cost_m <= reach_m:
                break
        return best

    def _ways(
        self, start: Point, heading_deg: float | None, parking: Parking, reach_m: float
    ) -> list[_Way]:
        ways = []
        tail = start if heading_deg is None else ahead(start, heading_deg, -LONGEST_M)
        for edge in self.lanes.near(start, reach_m):
            a, b = self.lanes.ends[edge]
            for foot in (self.lanes.foot(edge, start), crossing(start, tail, a, b)):
                if foot is None or not APART_M < math.dist(start, foot) <= LONGEST_M:
                    continue
                cost_m = math.dist(start, foot) + self.lane_cost_m[edge]
                inbound_deg = bearing_deg(foot, start)
                if heading_deg is not None:
                    off_deg = angle_deg(inbound_deg, heading_deg)
                    cost_m += _PER_DEGREE_OFF_M * min(off_deg, 100)
                slant_deg = abs(angle_deg(inbound_deg, bearing_deg(a, b)) - 90)
                cost_m += _PER_DEGREE_OFF_M * max(0, slant_deg - 40)
                if self.wingspans_m[edge] < parking.max_wingspan_m < math.inf:
                    cost_m += _NARROW_LANE_M
                ways.append(_Way(cost_m, edge, foot))
        return ways

    def _obstacles_m(self, start: Point, foot: Point, parking: Parking) -> float:
        length_m = math.dist(start, foot)
        trim = min(SHARED_FOOT_M / length_m, 0.4)
        near, far = between(start, foot, trim), between(start, foot, 1 - trim)
        line = shapely.LineString([near, far])
        walls = self.buildings.geometries[self.buildings.query(line, "intersects")]
        indoors_m = float(shapely.length(shapely.intersection(walls, line)).sum())
        passed = self.noses.geometries[self.noses.query(line, "dwithin", distance=9.0)]
        passed = passed[shapely.distance(passed, shapely.Point(parking.points[-1])) > 15.0]
        return (
            indoors_m * (_PER_METRE_FROM_GATE if parking.at_building else _PER_METRE_INDOORS)
            + _THROUGH_STAND_M * len(passed)
            + _ACROSS_LEAD_IN_M * any(crossing(near, far, *other) for other in self.laid)
            + _ACROSS_LANE_M * bool(len(self.lanes.tree.query(line, "intersects")))
        )


def _sharpest_deg(points: Line | list[Point]) -> float:
    return max((turn_deg(*points[i : i + 3]) for i in range(len(points) - 2)), default=0.0)


def mark_stub(network: Network, stand: int) -> None:
    """A short dead-end taxiway that leads straight to one stand is that stand's lead-in."""
    if len(network.links[stand]) != 1:
        return
    run = [stand, *network.links[stand]]
    while len(network.links[run[-1]]) == 2 and run[-1] not in network.pinned:
        run.append(next(node for node in network.links[run[-1]] if node != run[-2]))
    points = [network.at[node] for node in run]
    lanes = [lane for lane in network.links[run[-1]].values() if lane.kind is not EdgeKind.LEAD_IN]
    short = sum(math.dist(a, b) for a, b in pairwise(points)) <= LONGEST_STUB_M
    straight = _sharpest_deg(points) < 50
    if not (short and straight and len(lanes) > 2):
        run = run[:2]
        if network.length_m(*run) > LONGEST_STUB_M / 2 and _is_taxiway(network, *run):
            share = LONGEST_STUB_M / 4 / network.length_m(*run)
            run[1] = network.split(stand, run[1], between(points[0], points[1], share))
    for a, b in pairwise(run):
        if _is_taxiway(network, a, b):
            lane = network.links[a][b]
            network.relabel(a, b, lane._replace(name="", kind=EdgeKind.LEAD_IN, flow=0))


def _is_taxiway(network: Network, a: int, b: int) -> bool:
    return network.links[a][b].kind in (EdgeKind.TAXIWAY, EdgeKind.APRON)
