"""Room to push back, for a stand at the very end of a taxilane."""

from __future__ import annotations

from taxigui.formats.airports.repair.network import APART_M, EdgeIndex, Lane, Network
from taxigui.formats.airports.repair.plane import ahead, angle_deg, bearing_deg
from taxigui.formats.airports.repair.reach import Reach
from taxigui.model.airport import EdgeKind

ROOM_M = 20.0
_SHARPEST_DEG = 130.0


def make_room(network: Network, reach: Reach) -> int:
    """Add a short spur into which the tail can swing, so that the nose points the way out."""
    airport = reach.airport
    pushes: dict[int, list[int]] = {}
    for stand in airport.stands:
        dead_end = len(airport.links[stand.node]) == 1
        if dead_end and reach.can_arrive(stand) and not reach.can_push(stand):
            for start, end in reach.pushes_to_lane(stand)[:1]:
                pushes.setdefault(int(end), []).append(int(start))
    index = EdgeIndex(network)
    spurs = 0
    for foot, befores in pushes.items():
        waiting_deg = [bearing_deg(network.at[before], network.at[foot]) for before in befores]
        while served_deg := _add_spur(index, reach, foot, waiting_deg):
            waiting_deg = [push_deg for push_deg in waiting_deg if push_deg not in served_deg]
            spurs += 1
    return spurs


def _add_spur(index: EdgeIndex, reach: Reach, foot: int, pushes_deg: list[float]) -> list[float]:
    """Add the straightest spur that serves the most of these pushes. Returns those it serves."""
    network, point = index.network, index.network.at[foot]
    most: list[float] = []
    for way_out, lane in network.links[foot].items():
        if lane.kind is EdgeKind.LEAD_IN or (str(foot), str(way_out)) not in reach.outbound:
            continue
        for swing_deg in (0, 30, -30, 58, -58):
            spur_deg = bearing_deg(network.at[way_out], point) + swing_deg
            tip = ahead(point, spur_deg, ROOM_M)
            served = [push for push in pushes_deg if angle_deg(push, spur_deg) <= _SHARPEST_DEG]
            if len(served) > len(most) and not index.near(tip, APART_M):
                most, best_tip = served, tip
                spur = Lane(lane.name, EdgeKind.APRON, max_wingspan_m=lane.max_wingspan_m)
    if most:
        network.link(foot, network.add(best_tip), spur)
    return most
