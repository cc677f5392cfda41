"""An airport from nodes and edges that are to be kept as they are."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace

from taxigui.formats.airports import limits
from taxigui.formats.airports.drawing import drawing_of
from taxigui.formats.airports.layout import Degrees, Layout, middle_of
from taxigui.formats.airports.repair.survey import names_listed, separate_parts
from taxigui.model.airport import Airport, Edge, Node, Point, Problem
from taxigui.model.phrase import say
from taxigui.model.progress import Watcher

SHORTER_BY = 0.01
"""A declared length may fall short of the straight line by this share, as map grids do."""


def given_graph(
    source: str,
    edges: list[Edge],
    places: dict[str, Degrees],
    repairs: list[str],
    watcher: Watcher,
    drawing: dict[str, Point] | None = None,
) -> Airport:
    """It has coordinates only if every node has a place; otherwise it gets a drawing."""
    edges = distinct(edges, source, repairs)
    names = list(dict.fromkeys(name for edge in edges for name in (edge.start, edge.end)))
    limits.check_count(len(names), limits.MOST_NODES, say("nodes"), source)
    unplaced = [name for name in names if name not in places]
    origin = None if unplaced else middle_of([places[name] for name in names])
    if origin is None:
        points = drawing or drawing_of(names, edges, watcher)
        nodes = [Node(name, *points[name]) for name in names]
    else:
        metres = Layout(source, origin).in_metres([places[name] for name in names], source)
        points = {n: (round(x, 3), round(y, 3)) for n, (x, y) in zip(names, metres, strict=True)}
        nodes = [Node(name, *points[name], *places[name]) for name in names]
        edges = no_shorter_than_straight(edges, points, repairs)
    airport = Airport(
        limits.name_of(source), tuple(nodes), tuple(edges), origin=origin, repairs=tuple(repairs)
    )
    at_point = Counter(points.values())
    problems = list(separate_parts(airport))
    if places and unplaced:
        text = say(
            "No coordinates are used, so clearance is not checked: these nodes have none: {names}",
            names=names_listed(unplaced),
        )
        problems.append(Problem(text, tuple(points[name] for name in unplaced)))
    if shared := [n for n in names if origin and at_point[points[n]] > 1]:
        text = say("Nodes that share a position: {names}", names=names_listed(shared))
        problems.append(Problem(text, tuple(points[name] for name in shared)))
    if unused := [name for name in places if name not in points]:
        text = say("Nodes that have no edge, and are left out: {names}", names=names_listed(unused))
        problems.append(Problem(text))
    return replace(airport, problems=tuple(problems))


def distinct(edges: list[Edge], source: str, repairs: list[str]) -> list[Edge]:
    """One edge for each pair of nodes: the shortest, open in every direction that any was."""
    kept: dict[frozenset[str], Edge] = {}
    for edge in edges:
        pair = frozenset((edge.start, edge.end))
        if len(pair) == 2:
            old = kept.setdefault(pair, edge)
            oneway = old.oneway and edge.oneway and old.start == edge.start
            kept[pair] = replace(old, length_m=min(old.length_m, edge.length_m), oneway=oneway)
    if not kept:
        raise limits.refusal(source, say("it has no taxi network: no edge joins two nodes"))
    busiest = max(Counter(name for pair in kept for name in pair).values())
    limits.check_count(busiest, limits.MOST_NEIGHBOURS, say("edges at one node"), source)
    if dropped := len(edges) - len(kept):
        repairs.append(say("Repeated edges and loops left out: {count}", count=dropped))
    return list(kept.values())


def no_shorter_than_straight(
    edges: list[Edge], points: dict[str, Point], repairs: list[str]
) -> list[Edge]:
    checked, short = [], []
    for edge in edges:
        straight_m = math.dist(points[edge.start], points[edge.end])
        if edge.length_m < straight_m * (1 - SHORTER_BY):
            short.append(f"{edge.start}–{edge.end}")
            edge = replace(edge, length_m=math.ceil(straight_m * 1000) / 1000)
        checked.append(edge)
    if short:
        names = names_listed(short)
        repairs.append(say("Edges lengthened to the straight line: {names}", names=names))
    return checked
