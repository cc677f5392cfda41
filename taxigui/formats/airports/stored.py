"""An airport as JSON values, exactly: the form that plans, shifts and our GeoJSON carry."""

from __future__ import annotations

import math
from typing import Any

from taxigui.formats.airports import limits
from taxigui.formats.airports.limits import number, refusal
from taxigui.model.airport import (
    Airport,
    Edge,
    EdgeKind,
    HoldingPoint,
    Node,
    Outline,
    Point,
    Problem,
    Runway,
    RunwayEnd,
    Stand,
)
from taxigui.model.phrase import say

FORMAT = "taxigui-airport"
VERSION = 1


def airport_to_json(airport: Airport) -> dict[str, Any]:
    """Nodes, edges and the like are rows, in the order of their fields. No limit is null."""
    return {
        "format": FORMAT,
        "version": VERSION,
        "name": airport.name,
        "icao": airport.icao,
        "credit": airport.credit,
        "origin": airport.origin and list(airport.origin),
        "preferred_runways": list(airport.preferred_runways),
        "nodes": [[n.name, n.x_m, n.y_m, n.lat, n.lon] for n in airport.nodes],
        "edges": [
            [e.start, e.end, e.length_m, e.name, e.kind.value, e.oneway, _limit(e)]
            for e in airport.edges
        ],
        "stands": [
            [s.name, s.node, _limit(s), s.hangar, list(s.airlines), list(s.overlaps)]
            for s in airport.stands
        ],
        "runways": [_runway_row(runway) for runway in airport.runways],
        "holding_points": [[point.node, point.inferred] for point in airport.holding_points],
        "outlines": [
            [o.kind, [[list(point) for point in ring] for ring in o.rings], o.name]
            for o in airport.outlines
        ],
        "repairs": list(airport.repairs),
        "problems": [[p.text, [list(at) for at in p.places]] for p in airport.problems],
    }


def _limit(item: Edge | Stand) -> float | None:
    return item.max_wingspan_m if math.isfinite(item.max_wingspan_m) else None


def _runway_row(runway: Runway) -> list[Any]:
    ends = [[e.name, e.x_m, e.y_m, e.lat, e.lon, list(e.intersections)] for e in runway.ends]
    serves = runway.serves_deg and list(runway.serves_deg)
    return [runway.name, ends, list(runway.nodes), runway.width_m, serves]


def check_version(stored: object, source: str) -> None:
    version = stored.get("version") if isinstance(stored, dict) else None
    if not isinstance(version, int) or version < 1:
        raise refusal(source, say("the stored airport is damaged: it has no version"))
    if version > VERSION:
        cause = say(
            "its airport was saved by a newer taxigui (format version {version}; "
            "this one reads up to {known})",
            version=version,
            known=VERSION,
        )
        raise refusal(source, cause)


def airport_from_json(stored: dict[str, Any], source: str) -> Airport:
    check_version(stored, source)
    try:
        limits.check_count(len(stored["nodes"]), limits.MOST_NODES, say("nodes"), source)
        limits.check_count(len(stored["edges"]), limits.MOST_EDGES, say("edges"), source)
        airport = _Reader(source).airport(stored)
    except (KeyError, TypeError, ValueError) as error:
        cause = say("the stored airport is damaged: a field is missing or of the wrong kind")
        raise refusal(source, cause) from error
    if fault := _fault(airport):
        raise refusal(source, say("the stored airport is damaged: {fault}", fault=fault))
    return airport


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    value.encode("utf-8")  # JSON can spell half a character, which could never be printed
    return value


def _texts(values: list[object]) -> tuple[str, ...]:
    return tuple(map(_text, values))


class _Reader:
    """One method for each kind of row."""

    def __init__(self, source: str) -> None:
        self.source = source

    def airport(self, stored: dict[str, Any]) -> Airport:
        origin = stored["origin"]
        return Airport(
            name=_text(stored["name"]),
            nodes=tuple(self.node(*row) for row in stored["nodes"]),
            edges=tuple(self.edge(*row) for row in stored["edges"]),
            stands=tuple(self.stand(*row) for row in stored["stands"]),
            runways=tuple(self.runway(*row) for row in stored["runways"]),
            holding_points=tuple(
                HoldingPoint(_text(node), bool(inferred))
                for node, inferred in stored["holding_points"]
            ),
            icao=_text(stored["icao"]),
            origin=None if origin is None else self.degrees(*origin),
            preferred_runways=_texts(stored["preferred_runways"]),
            outlines=tuple(
                Outline(_text(kind), tuple(map(self.points, rings)), _text(name))
                for kind, rings, name in stored["outlines"]
            ),
            repairs=_texts(stored["repairs"]),
            problems=tuple(Problem(_text(t), self.points(at)) for t, at in stored["problems"]),
            credit=_text(stored["credit"]),
        )

    def node(self, name: str, x_m: float, y_m: float, lat: float | None, lon: float) -> Node:
        degrees = (None, None) if lat is None else self.degrees(lat, lon)
        return Node(_text(name), *self.pair(x_m, y_m), *degrees)

    def edge(
        self, start: str, end: str, length_m: float, name: str, kind: str, oneway: bool, limit: Any
    ) -> Edge:
        length_m = limits.length(length_m, self.source)
        ends = _text(start), _text(end)
        return Edge(*ends, length_m, _text(name), EdgeKind(kind), bool(oneway), self.limit(limit))

    def stand(
        self, name: str, node: str, limit: Any, hangar: bool, airlines: Any, overlaps: Any
    ) -> Stand:
        names = _text(name), _text(node)
        return Stand(*names, self.limit(limit), bool(hangar), _texts(airlines), _texts(overlaps))

    def runway(self, name: str, ends: Any, nodes: Any, width_m: float, serves: Any) -> Runway:
        first, second = (
            RunwayEnd(_text(end), *self.pair(x_m, y_m), *self.degrees(lat, lon), _texts(entries))
            for end, x_m, y_m, lat, lon, entries in ends
        )
        width_m = limits.length(width_m, self.source)
        serves = None if serves is None else self.pair(*serves)
        return Runway(_text(name), (first, second), _texts(nodes), width_m, serves)

    def limit(self, wingspan_m: float | None) -> float:
        return math.inf if wingspan_m is None else limits.length(wingspan_m, self.source)

    def degrees(self, lat: float, lon: float) -> tuple[float, float]:
        return limits.position(lat, lon, self.source)

    def pair(self, first: float, second: float) -> Point:
        return number(first, self.source), number(second, self.source)

    def points(self, pairs: Any) -> tuple[Point, ...]:
        return tuple(self.pair(*pair) for pair in pairs)


def _fault(airport: Airport) -> str:
    """What the rest of the program relies on, and this airport lacks."""
    used = [name for edge in airport.edges for name in (edge.start, edge.end)]
    used += [stand.node for stand in airport.stands]
    used += [point.node for point in airport.holding_points]
    used += [name for runway in airport.runways for name in runway.nodes]
    if missing := sorted(set(used) - airport.node.keys()):
        return say("there is no node {node}", node=missing[0])
    if len(airport.node) < len(airport.nodes) or len(airport.stand) < len(airport.stands):
        return say("a name is used twice")
    if len({frozenset((e.start, e.end)) for e in airport.edges if e.start != e.end}) < len(
        airport.edges
    ):
        return say("an edge is repeated, or joins a node to itself")
    if any((node.lat is not None) != airport.has_coordinates for node in airport.nodes):
        return say("only some of it has coordinates")
    if any(other not in airport.stand for stand in airport.stands for other in stand.overlaps):
        return say("a stand overlaps one that does not exist")
    if any(max(abs(node.x_m), abs(node.y_m)) > 1e10 for node in airport.nodes):
        return say("a node is too far away")
    if any(runway.length_m == 0 for runway in airport.runways):
        return say("a runway has no length")
    if any(end not in airport.runway_of for end in airport.preferred_runways):
        return say("a preferred runway does not exist")
    return ""
