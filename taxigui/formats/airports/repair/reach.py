"""Where an aircraft can get to from the runways, and back, without turning round."""

from __future__ import annotations

from taxigui.formats.airports.repair.plane import angle_deg, bearing_deg
from taxigui.model.airport import Airport, EdgeKind, Stand
from taxigui.model.rules import TOWER

Move = tuple[str, str]
"""An edge, taken from one node to the other."""


class Reach:
    """`inbound` moves can be reached from a runway; from `outbound` ones a runway can be."""

    def __init__(self, airport: Airport, wingspan_m: float = 0.0) -> None:
        self.airport, self.wingspan_m = airport, wingspan_m
        at = {node.name: (node.x_m, node.y_m) for node in airport.nodes}
        self._heading = {
            (a, b): bearing_deg(at[a], at[b]) for a, links in airport.links.items() for b in links
        }
        self._allowed = {
            move
            for edge in airport.edges
            if edge.max_wingspan_m >= wingspan_m
            for move in ((edge.start, edge.end), (edge.end, edge.start))[: 2 - edge.oneway]
        }
        rolls = {(e.start, e.end) for e in airport.edges if e.kind is EdgeKind.RUNWAY}
        rolls |= {(b, a) for a, b in rolls}
        self.inbound = self._spread(rolls, forwards=True)
        self.outbound = self._spread(rolls, forwards=False)

    def _can_turn(self, a: str, b: str, c: str) -> bool:
        turn = angle_deg(self._heading[a, b], self._heading[b, c])
        return a != c and turn <= TOWER.sharpest_turn_deg

    def _spread(self, seeds: set[Move], *, forwards: bool) -> set[Move]:
        """Against the direction of travel, the search runs on moves that are turned round."""
        allowed = self._allowed if forwards else {(b, a) for a, b in self._allowed}
        reached, frontier = set(seeds), list(seeds)
        for a, b in frontier:
            for c in self.airport.links[b]:
                if (b, c) not in reached and (b, c) in allowed and self._can_turn(a, b, c):
                    reached.add((b, c))
                    frontier.append((b, c))
        return reached if forwards else {(b, a) for a, b in reached}

    def can_arrive(self, stand: Stand) -> bool:
        return any((node, stand.node) in self.inbound for node in self.airport.links[stand.node])

    def can_depart(self, stand: Stand) -> bool:
        """By a pushback and then nose first, or straight ahead from a drive-through stand."""
        links = self.airport.links
        if len(links[stand.node]) > 1:
            return any((stand.node, node) in self.outbound for node in links[stand.node])
        pushes = [(stand.node, node) for node in links[stand.node]]
        for a, b in pushes:
            if links[a][b].max_wingspan_m < self.wingspan_m:
                continue
            if (b, a) in self.outbound:
                return True
            if links[a][b].kind is EdgeKind.LEAD_IN:
                pushes += [
                    (b, c) for c in links[b] if self._can_turn(a, b, c) and (b, c) not in pushes
                ]
        return False

    def is_usable(self, stand: Stand) -> bool:
        return self.can_arrive(stand) and self.can_depart(stand)
