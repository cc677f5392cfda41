"""Names for taxiways that lack one, and for every node and stand."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from itertools import count, pairwise

from taxigui.formats.airports.repair.centrelines import Centreline
from taxigui.formats.airports.repair.network import Network
from taxigui.formats.airports.repair.plane import angle_deg, bearing_deg, turn_deg
from taxigui.model.airport import EdgeKind

STRAIGHT_ON_DEG = 25.0
FILLET_DEG = 40.0
"""A line that turns more than this between two junctions is a fillet, and needs no name."""
_TAXIED = (EdgeKind.TAXIWAY, EdgeKind.APRON)


def carry_names(network: Network) -> int:
    """Let each name run on along the unnamed line that continues its taxiway."""
    unnamed = [chain for chain in network.chains() if _is_unnamed(network, chain[0], chain[1])]
    starting: dict[int, list[list[int]]] = {}
    for chain in unnamed:
        starting.setdefault(chain[0], []).append(chain)
        starting.setdefault(chain[-1], []).append(chain[::-1])
    frontier, named = list(starting), 0
    for node in frontier:
        for chain in starting[node]:
            if _is_unnamed(network, node, chain[1]) and (name := _continued(network, chain)):
                for a, b in pairwise(chain):
                    network.relabel(a, b, network.links[a][b]._replace(name=name))
                frontier.append(chain[-1])
                named += 1
    return named


def _is_unnamed(network: Network, a: int, b: int) -> bool:
    return not network.links[a][b].name and network.links[a][b].kind in _TAXIED


def _continued(network: Network, chain: list[int]) -> str:
    """The name of the taxiway that ends where the chain begins, and points along it."""
    at, links = network.at, network.links[chain[0]]
    first, last = (bearing_deg(at[a], at[b]) for a, b in (chain[:2], chain[-2:]))
    if len(links) > 2 and angle_deg(first, last) > FILLET_DEG:
        return ""
    names = Counter(lane.name for lane in links.values())
    for before, lane in links.items():
        if lane.name and lane.kind in _TAXIED and names[lane.name] == 1:
            turns = {n: turn_deg(at[before], at[chain[0]], at[n]) for n in links if n != before}
            if turns[chain[1]] <= min(STRAIGHT_ON_DEG, *turns.values()):
                return lane.name
    return ""


class Register:
    """Hands out names that differ from all earlier ones, whatever their case."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = {name.casefold() for name in taken}
        self._counters: dict[str, count[int]] = {}

    def claim(self, name: str) -> bool:
        free = name.casefold() not in self._taken
        self._taken.add(name.casefold())
        return free

    def numbered(self, prefix: str, first: int = 1) -> str:
        numbers = self._counters.setdefault(prefix, count(first))
        return next(name for name in (f"{prefix}{n}" for n in numbers) if self.claim(name))

    def unique(self, name: str) -> str:
        return name if self.claim(name) else self.numbered(f"{name}-", 2)


def natural_order(name: str) -> list[tuple[int, str]]:
    """A key that sorts 9 before 10."""
    parts = re.findall(r"[0-9]{1,9}|[^0-9]+", name)
    return [(int(part), "") if part[0] in "0123456789" else (10**9, part) for part in parts]


def name_nodes(
    network: Network, runways: list[Centreline], stands: dict[int, str]
) -> dict[int, str]:
    """`S.14` for a stand, `11L.2` on a runway, `K.3` along a taxiway, and `n12` elsewhere."""
    taxiways = {lane.name for links in network.links.values() for lane in links.values()}
    names = dict(network.names)
    register = Register([*taxiways, *names.values(), *stands.values()])
    stand_prefix = "ST" if taxiways & {"S", "s"} else "S"
    for node, stand in stands.items():
        if node not in names:
            names[node] = register.unique(f"{stand_prefix}.{_typeable(stand, 20) or 'x'}")
    for runway in runways:
        for node in runway.nodes:
            if node not in names:
                names[node] = register.numbered(f"{runway.name.partition('/')[0]}.")
    groups: dict[str, list[int]] = {}
    for node in network.at:
        if node not in names:
            groups.setdefault(_typeable(_taxiway_at(network, node), 8), []).append(node)
    for taxiway, nodes in sorted(groups.items()):
        for node in _in_line(network, nodes):
            names[node] = register.numbered(f"{taxiway}." if taxiway else "n")
    return names


def _typeable(name: str, longest: int) -> str:
    return re.sub(r"[^\w-]", "", name)[:longest]


def _taxiway_at(network: Network, node: int) -> str:
    """At a junction, the taxiway that runs through it."""
    lanes = network.links[node].values()
    names = sorted(lane.name for lane in lanes if lane.name and lane.kind in _TAXIED)
    return max(names, key=names.count, default="")


def _in_line(network: Network, nodes: list[int]) -> list[int]:
    """From west to east, or from north to south if they spread more that way."""
    xs, ys = zip(*(network.at[node] for node in nodes), strict=True)
    if max(xs) - min(xs) >= max(ys) - min(ys):
        return sorted(nodes, key=network.at.__getitem__)
    return sorted(nodes, key=lambda node: (-network.at[node][1], network.at[node][0]))
