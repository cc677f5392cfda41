"""Whom a flight would meet, if it kept to given steps."""

from __future__ import annotations

from taxigui.planning.kernels.blocking import block_leg, block_node, block_runways, set_scene
from taxigui.planning.kernels.compiling import kernel, part
from taxigui.planning.kernels.records import (
    LANDING,
    TAKEOFF,
    Array,
    Layout,
    Request,
    Scene,
)


@kernel
def find_clashes(
    layout: Layout,
    bookings: Array,
    pool: Array,
    request: Request,
    scene: Scene,
    steps: Array,
    later: int,
    intersection: bool,
    clashes: Array,
) -> int:
    """List the first clash with each other flight, in the order met. Returns how many.

    The flight takes its steps `later` than they say. So moved, it starts at `request.earliest` and
    ends at `request.deadline`.
    """
    set_scene(layout, bookings, pool, request, scene)
    move, tally, roll = scene.probe[0], scene.tally[0], bookings[request.flight].roll
    move.intersection = intersection
    found = 0
    for index in range(len(steps) + 1):
        step = steps[min(index, len(steps) - 1)]
        taxiing = 0 < index < len(steps)
        arrive, leave = step.arrive + later, step.leave + later
        begin = steps[index - 1].leave + later if index else request.earliest
        if taxiing:
            move.tail, move.edge, move.zone = steps[index - 1].node, step.edge, step.zone
            move.duration, move.roll = arrive - begin, 0
        else:
            rolling = roll == (TAKEOFF if index else LANDING)
            move.edge, move.zone, move.roll = -1, request.runway if rolling else 0, roll
            move.duration = (request.deadline if index else leave) - begin
        move.head, move.dwell, move.may_stop = step.node, 0, step.leave > step.arrive
        tally.blocks = 0
        block_runways(layout, bookings, request, scene, move)
        if move.edge >= 0:
            block_leg(layout, request, scene, move, begin, begin)
        found = _note(scene, begin, begin, index, clashes, found)
        if index < len(steps):
            tally.blocks = 0
            block_node(layout, request, scene, move, arrive, leave)
            found = _note(scene, arrive, leave, index, clashes, found)
    return found


@part
def _note(scene: Scene, since: int, until: int, step: int, clashes: Array, found: int) -> int:
    for index in range(scene.tally[0].blocks):
        block = scene.blocks[index]
        new = block.lo <= until and block.hi >= since
        for known in range(found if new else 0):
            new = new and clashes[known].flight != block.flight
        if new:
            clash = clashes[found]
            clash.flight, clash.rule = block.flight, block.rule
            clash.step, clash.other_step = step, block.step
            found += 1
    return found
