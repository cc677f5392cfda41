"""Room to push back, for a stand at the very end of a taxilane."""

from __future__ import annotations

from taxigui.formats.airports.repair.network import EdgeIndex, Lane, Network
from taxigui.formats.airports.repair.plane import ahead, angle_deg, bearing_deg
from taxigui.formats.airports.repair.reach import Reach
from taxigui.model.airport import EdgeKind

ROOM_M = 20.0
_SHARPEST_DEG = 120.0


def make_room(network: Network, reach: Reach) -> int:
    """Add a short spur into which the tail can swing, so that the nose points the way out."""
    stuck = [s for s in reach.airport.stands if reach.can_arrive(s) and not reach.can_depart(s)]
    index = EdgeIndex(network)
    feet: dict[int, int] = {}
    for stand in stuck:
        before, foot = _end_of_lead_in(network, int(stand.node))
        feet.setdefault(foot, before)
    return sum(_add_spur(index, reach, before, foot) for foot, before in feet.items())


def _end_of_lead_in(network: Network, stand: int) -> tuple[int, int]:
    before, node = stand, next(iter(network.links[stand]))
    while len(network.links[node]) == 2 and node != stand:
        after = next(other for other in network.links[node] if other != before)
        if network.links[node][after].kind is not EdgeKind.LEAD_IN:
            break
        before, node = node, after
    return before, node


def _add_spur(index: EdgeIndex, reach: Reach, before: int, foot: int) -> bool:
    network, point = index.network, index.network.at[foot]
    pushed_deg = bearing_deg(network.at[before], point)
    for way_out, lane in network.links[foot].items():
        if lane.kind is EdgeKind.LEAD_IN or (str(foot), str(way_out)) not in reach.outbound:
            continue
        for swing_deg in (0, 30, -30, 60, -60, 90, -90):
            spur_deg = bearing_deg(network.at[way_out], point) + swing_deg
            tip = ahead(point, spur_deg, ROOM_M)
            if angle_deg(pushed_deg, spur_deg) <= _SHARPEST_DEG and not index.near(tip, 4.0):
                spur = Lane(lane.name, EdgeKind.APRON, max_wingspan_m=lane.max_wingspan_m)
                network.link(foot, network.add(tip), spur)
                return True
    return False
