"""The rules between aircraft, as times at which a move may not begin or a node be occupied.

Nothing is kept between requests but the flights' own steps. Each request sorts the few flights that
are about at its time by place, and blocked times are worked out only where the search goes.
"""

from __future__ import annotations

import math

from taxigui.planning.kernels.compiling import part
from taxigui.planning.kernels.encounters import share_within, unsafe_leads
from taxigui.planning.kernels.records import (
    CLEARANCE,
    HEAD_ON,
    HEADWAY,
    LANDING,
    OVERTAKING,
    RUNWAY,
    TAKEOFF,
    WAKE,
    Array,
    Layout,
    Request,
    Row,
    Scene,
)

MARGIN_M = 0.02  # for the rounding of coordinates in a saved plan


@part
def set_scene(
    layout: Layout, bookings: Array, steps: Array, request: Request, scene: Scene
) -> None:
    """Sort the flights that could meet this one between its earliest start and its deadline."""
    tally = scene.tally[0]
    tally.visits = tally.uses = tally.windows = 0
    tally.widest_m = 0.0
    tally.cut = tally.full = False
    for edge in range(len(scene.on_edge)):
        scene.on_edge[edge] = -1
    for node in range(len(scene.at_node)):
        scene.at_node[node] = -1
    margin = max(layout.headway, layout.gaps[3, 0, 1], layout.gaps[3, 2, 1])
    since, until = request.earliest - margin, request.deadline + margin
    for flight in range(len(bookings) if request.respect else 0):
        booking = bookings[flight]
        if booking.since > until or booking.until < since or flight == request.flight:
            continue
        length = booking.length if booking.rank & request.respect else booking.firm
        if tally.visits + length > len(scene.visits) or tally.uses + length >= len(scene.uses):
            tally.full = True
        elif length:
            own = steps[booking.first : booking.first + length]
            _add_visits(layout, request, scene, flight, booking, own)
            _add_runway_uses(scene.uses, tally, flight, booking, own)


@part
def _add_visits(
    layout: Layout, request: Request, scene: Scene, flight: int, booking: Row, steps: Array
) -> None:
    tally = scene.tally[0]
    tally.widest_m = max(tally.widest_m, booking.clearance_m)
    for index in range(len(steps)):
        step, before = steps[index], steps[max(index - 1, 0)]
        if step.leave + layout.headway < request.earliest:
            continue
        if before.leave - layout.headway > request.deadline:
            break
        visit = scene.visits[tally.visits]
        visit.x0, visit.y0 = layout.x_m[before.node], layout.y_m[before.node]
        visit.x1, visit.y1 = layout.x_m[step.node], layout.y_m[step.node]
        visit.begin, visit.arrive = before.leave, step.arrive
        visit.leave = step.leave if index + 1 < len(steps) else step.arrive
        visit.tail, visit.flight, visit.step = before.node, flight, index
        visit.clearance_m = booking.clearance_m
        visit.next_at_node = scene.at_node[step.node]
        scene.at_node[step.node] = tally.visits
        if step.edge >= 0:
            visit.next_on_edge = scene.on_edge[step.edge]
            scene.on_edge[step.edge] = tally.visits
        tally.visits += 1


@part
def _add_runway_uses(uses: Array, tally: Row, flight: int, booking: Row, steps: Array) -> None:
    for index in range(1, len(steps)):
        step = steps[index]
        if step.zone:
            use = uses[tally.uses]
            use.since, use.until = steps[index - 1].leave, step.arrive
            use.zone, use.own = step.zone, step.zone & booking.runway
            use.flight, use.step, use.lifts_off = flight, index, False
            tally.uses += 1
    lifts_off = booking.roll == TAKEOFF and len(steps) == booking.length
    if lifts_off or booking.roll == LANDING:
        use = uses[tally.uses]
        use.step = len(steps) - 1 if lifts_off else 0
        use.since = steps[use.step].arrive if lifts_off else booking.since
        use.until = booking.until if lifts_off else steps[0].leave
        use.zone = use.own = booking.runway
        use.flight, use.lifts_off = flight, lifts_off
        tally.uses += 1


@part
def _block(blocks: Array, tally: Row, lo: int, hi: int, flight: int, step: int, rule: int) -> None:
    if tally.blocks == len(blocks):
        tally.full = True
    elif lo <= hi:
        block = blocks[tally.blocks]
        block.lo, block.hi, block.flight, block.step, block.rule = lo, hi, flight, step, rule
        tally.blocks += 1


@part
def block_runways(
    layout: Layout, bookings: Array, request: Request, scene: Scene, move: Row
) -> None:
    """Add the times at which a move may not begin because of a runway's other users."""
    tally = scene.tally[0]
    group = request.runway_group if move.zone & request.runway else 0
    for index in range(tally.uses if move.zone else 0):
        use = scene.uses[index]
        if move.zone & use.zone or group & use.own:
            lo, hi = use.since - move.duration + 1, use.until - 1
            _block(scene.blocks, tally, lo, hi, use.flight, use.step, RUNWAY)
        if move.roll == TAKEOFF and use.lifts_off and group & use.own:
            other = bookings[use.flight]
            level = use.until - move.duration
            lo = level - layout.gaps[request.wake, other.wake, int(other.intersection)] + 1
            hi = level + layout.gaps[other.wake, request.wake, int(move.intersection)] - 1
            _block(scene.blocks, tally, lo, hi, use.flight, use.step, WAKE)


@part
def block_leg(
    layout: Layout, request: Request, scene: Scene, move: Row, since: int, until: int
) -> None:
    """Add the times from `since` to `until` at which a move along an edge may not begin."""
    tally, blocks, duration = scene.tally[0], scene.blocks, move.duration
    index = scene.on_edge[move.edge]
    while index >= 0:
        visit = scene.visits[index]
        index = visit.next_on_edge
        level = visit.arrive - duration
        if visit.tail == move.tail:
            lo, hi, rule = min(visit.begin, level), max(visit.begin, level), OVERTAKING
        else:
            lo, hi, rule = visit.begin - duration + 1, visit.arrive - 1, HEAD_ON
        _block(blocks, tally, lo, hi, visit.flight, visit.step, rule)

    x, y = layout.x_m[move.tail], layout.y_m[move.tail]
    ax, ay = layout.x_m[move.head] - x, layout.y_m[move.head] - y
    for slot in range(layout.near_first[move.edge], layout.near_first[move.edge + 1]):
        if layout.near_m[slot] > (request.clearance_m + tally.widest_m) / 2 + MARGIN_M:
            break
        index = scene.on_edge[layout.near_edge[slot]]
        while index >= 0:
            visit = scene.visits[index]
            index = visit.next_on_edge
            radius = (request.clearance_m + visit.clearance_m) / 2 + MARGIN_M
            if visit.leave < since or visit.begin > until + duration:
                continue
            if layout.near_m[slot] <= radius:
                lo, hi = _too_close(x, y, ax, ay, duration, visit, radius)
                _block(blocks, tally, lo, hi, visit.flight, visit.step, CLEARANCE)


@part
def _too_close(
    x: float, y: float, ax: float, ay: float, duration: int, visit: Row, radius: float
) -> tuple[int, int]:
    """When a leg may not begin, for another's leg and the stop after it."""
    taken = float(visit.arrive - visit.begin)
    bx, by = visit.x1 - visit.x0, visit.y1 - visit.y0
    lo, hi = unsafe_leads(
        x - visit.x0, y - visit.y0, ax, ay, float(duration), bx, by, taken, radius
    )
    if lo > hi:
        return 1, 0
    if visit.leave > visit.arrive:
        first, last = share_within(x - visit.x1, y - visit.y1, ax, ay, radius)
        if first <= last:
            hi = max(hi, visit.leave - visit.begin - first * duration)
    return visit.begin + math.floor(lo), visit.begin + math.ceil(hi)


@part
def block_node(
    layout: Layout, request: Request, scene: Scene, move: Row, since: int, until: int
) -> None:
    """Add the times from `since` to `until` at which the head of a move may not be occupied."""
    tally, blocks = scene.tally[0], scene.blocks
    index = scene.at_node[move.head]
    while index >= 0:
        visit = scene.visits[index]
        index = visit.next_at_node
        lo, hi = visit.arrive - layout.headway + 1, visit.leave + layout.headway - 1
        _block(blocks, tally, lo, hi, visit.flight, visit.step, HEADWAY)
    if move.edge < 0 or not (move.may_stop or move.dwell):
        return  # in passing, clearance at a node is that of the legs on either side

    x, y = layout.x_m[move.head], layout.y_m[move.head]
    for slot in range(layout.near_first[move.edge], layout.near_first[move.edge + 1]):
        if layout.near_m[slot] > (request.clearance_m + tally.widest_m) / 2 + MARGIN_M:
            break
        index = scene.on_edge[layout.near_edge[slot]]
        while index >= 0:
            visit = scene.visits[index]
            index = visit.next_on_edge
            if visit.leave < since or visit.begin > until:
                continue
            radius = (request.clearance_m + visit.clearance_m) / 2 + MARGIN_M
            bx, by = visit.x1 - visit.x0, visit.y1 - visit.y0
            first, last = share_within(visit.x0 - x, visit.y0 - y, bx, by, radius)
            if first <= last:
                taken = visit.arrive - visit.begin
                lo = visit.begin + math.floor(first * taken)
                hi = visit.leave if last == 1 else visit.begin + math.ceil(last * taken)
                _block(blocks, tally, lo, hi, visit.flight, visit.step, CLEARANCE)
