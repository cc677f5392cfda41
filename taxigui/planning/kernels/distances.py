"""Quickest ways over the moves, with no traffic: Dijkstra's algorithm."""

from __future__ import annotations

from taxigui.planning.kernels.compiling import kernel
from taxigui.planning.kernels.heap import pop, push
from taxigui.planning.kernels.records import NEVER, Array, Course


@kernel
def spread(
    first: Array, links: Array, cost: Array, total: Array, parent: Array, heap: Array
) -> None:
    """Lower `total`, from the moves where it is set, to the least sum of `cost` along `links`."""
    heap[0].key = 0
    for move in range(len(total)):
        parent[move] = -1
        if total[move] < NEVER:
            push(heap, total[move], move)
    while heap[0].key:
        so_far, move = pop(heap)
        if so_far > total[move]:
            continue
        for slot in range(first[move], first[move + 1]):
            other = links[slot]
            if so_far + cost[other] < total[other]:
                total[other] = so_far + cost[other]
                parent[other] = move
                push(heap, total[other], other)


@kernel
def descend(course: Course, route: Array) -> int:
    """Follow the quickest way from `route[0]` to a goal. Returns the number of moves."""
    length = 1
    while course.remaining[route[length - 1]] > 0:
        at, least = route[length - 1], NEVER
        for index in course.onward[course.onward_first[at] : course.onward_first[at + 1]]:
            time = course.moves[index].duration + course.moves[index].dwell
            if time + course.remaining[index] < least:
                route[length], least = index, time + course.remaining[index]
        length += 1
    return length
