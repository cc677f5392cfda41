"""Random graphs and traffic, small enough to solve exactly."""

from __future__ import annotations

import math
from collections.abc import Iterator
from random import Random

from taxigui.formats.aircraft_types import aircraft_of
from taxigui.model.airport import Airport, Edge, Node
from taxigui.model.flight import Flight, Kind
from taxigui.model.geography import projection_at

ORIGIN = (-15.87, -47.92)
TYPES = ("C172", "A320", "B772")


def random_grid(random: Random, columns: int, rows: int, *, coordinates: bool) -> Airport:
    """A connected part of an uneven grid. Lengths are whole seconds at 5 m/s."""
    places = {
        f"n{x}_{y}": (x * 200.0 + random.uniform(-70, 70), y * 110.0 + random.uniform(-35, 35))
        for x in range(columns)
        for y in range(rows)
    }
    pairs = [
        (f"n{x}_{y}", other)
        for x in range(columns)
        for y in range(rows)
        for other in (f"n{x + 1}_{y}", f"n{x}_{y + 1}")
        if other in places
    ]
    random.shuffle(pairs)
    piece, edges = {name: name for name in places}, []
    for a, b in pairs:
        if piece[a] != piece[b] or random.random() < 0.5:
            edges.append(Edge(a, b, 5.0 * math.ceil(math.dist(places[a], places[b]) / 5)))
            piece = {name: piece[a] if it == piece[b] else it for name, it in piece.items()}
    nodes = tuple(
        Node(name, *at, *(projection_at(ORIGIN).to_degrees(*at) if coordinates else ()))
        for name, at in places.items()
    )
    return Airport("Grid", nodes, tuple(edges), origin=ORIGIN if coordinates else None)


def random_trips(random: Random, airport: Airport, count: int, within_s: int) -> list[Flight]:
    """In order of time, and no two at the same second."""
    names, flights = [node.name for node in airport.nodes], []
    for at, ready_s in enumerate(sorted(random.sample(range(within_s), count))):
        origin, destination = random.sample(names, 2)
        facts = (
            f"F{at}",
            f"F{at}",
            Kind.DEPARTURE,
            float(ready_s),
            aircraft_of(random.choice(TYPES)),
        )
        flights.append(Flight(*facts, origin=origin, destination=destination))
    return flights


def simple_paths(airport: Airport, path: list[str], goal: str) -> Iterator[list[str]]:
    """Every way on from the end of a path that comes to no node twice."""
    if path[-1] == goal:
        yield path
        return
    for node in airport.links[path[-1]]:
        if node not in path:
            yield from simple_paths(airport, [*path, node], goal)
