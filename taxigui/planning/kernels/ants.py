"""The ant colony of Nogueira, Aguiar and Weigang (2014), section III.

Ants walk on trails. A trail is a move and those that must follow it up to the next junction, so
that a bend in a taxiway is not a decision. It is known by its first move.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from taxigui.planning.kernels.compiling import kernel, part
from taxigui.planning.kernels.records import NEVER, Array, Course, Row


class Trails(NamedTuple):
    branch_first: Array
    """The branches after move `m` are `branch[branch_first[m]:branch_first[m + 1]]`.

    One more row, the nest, holds the starts if there are several.
    """
    branch: Array
    eta: Array
    """η for each entry of `branch`; 0 where the flight may not go."""
    last: Array
    """For each trail: its last move, ..."""
    node: Array
    """... the node that it visits (or -1), ..."""
    seconds: Array
    """... its length d, ..."""
    arrives: Array
    """... and whether it ends the route."""
    nest: int
    """The move, or the extra row, from which ants set out."""


class Settings(NamedTuple):
    alpha: float
    phi: float
    tau_0: float
    rho: float
    q: float


ANT = np.dtype(
    [("seconds", np.float64), ("at", np.int32), ("length", np.int32), ("walk", np.int32)],
    align=True,
)
COUNT = np.dtype(
    [
        ("random", np.uint64),
        ("moves", np.int64),
        ("arrivals", np.int64),
        ("arrivals_s", np.float64),
        ("stuck", np.int64),
    ]
)
FOUND = np.dtype([("seconds", np.float64), ("key", np.int64), ("length", np.int64)])


class Swarm(NamedTuple):
    """All that changes as ants walk. A run can stop after any move and go on from here."""

    tau: Array
    appeal: Array
    """η^β for each entry of `Trails.branch`."""
    weights: Array
    ants: Array
    paths: Array
    visited: Array
    """[ant, node] is the number of the ant's walk on which it was last there."""
    tally: Array
    found: Array
    """The quickest distinct routes so far, best first; their trails are in `routes`."""
    routes: Array


@kernel
def lay_trails(course: Course, trails: Trails, guided: bool) -> None:
    """Fill in the trails of a course, and their heuristic.

    As printed, η = 1/d. Guided, η = 1/(1 + the seconds that a trail adds to the quickest way).
    """
    moves, remaining = course.moves, course.remaining
    for first in range(len(moves)):
        last, time = first, moves[first].duration + moves[first].dwell
        while 0 < remaining[last] < NEVER and not moves[last].junction:
            if course.onward_first[last + 1] - course.onward_first[last] != 1:
                break
            last = course.onward[course.onward_first[last]]
            time += moves[last].duration + moves[last].dwell
        trails.last[first], trails.seconds[first] = last, time / 1000
        trails.node[first] = -1 if moves[last].reverse else moves[last].head
        trails.arrives[first] = remaining[last] == 0
    for at in range(len(moves) + 1):
        best = remaining[at] if at < len(moves) else course.least
        for slot in range(trails.branch_first[at], trails.branch_first[at + 1]):
            trail = trails.branch[slot]
            rest, seconds = remaining[trails.last[trail]], trails.seconds[trail]
            if rest >= NEVER:
                trails.eta[slot] = 0.0
            elif guided:
                trails.eta[slot] = 1 / (1 + max(0.0, seconds + (rest - best) / 1000))
            else:
                trails.eta[slot] = 1 / seconds if seconds else 1.0


@kernel
def walk(trails: Trails, settings: Settings, swarm: Swarm, moves: int) -> None:
    """Let the ants make this many moves, in turn. An iteration is one move by each."""
    count, tau, ants = swarm.tally[0], swarm.tau, swarm.ants
    index = count.moves % len(ants)
    for _ in range(moves):
        ant, visited = ants[index], swarm.visited[index]
        if ant.length == 0:
            ant.at, ant.seconds, ant.walk = trails.nest, 0.0, ant.walk + 1
            if trails.nest < len(trails.node):
                visited[trails.node[trails.nest]] = ant.walk
        first, stop = trails.branch_first[ant.at], trails.branch_first[ant.at + 1]

        # Choice: an unvisited neighbour, with probability ∝ τ^α · η^β.
        total = 0.0
        for slot in range(first, stop):
            trail = trails.branch[slot]
            if trails.node[trail] < 0 or visited[trails.node[trail]] != ant.walk:
                scent = tau[trail] if settings.alpha == 1 else tau[trail] ** settings.alpha
                total += scent * swarm.appeal[slot]
            swarm.weights[slot - first] = total
        if total > 0 and ant.length < swarm.paths.shape[1]:
            draw, slot = _uniform(count) * total, first
            while slot < stop - 1 and swarm.weights[slot - first] <= draw:
                slot += 1
            trail = trails.branch[slot]

            # Local update: τ ← (1 − φ)τ + φτ0.
            tau[trail] = (1 - settings.phi) * tau[trail] + settings.phi * settings.tau_0
            swarm.paths[index, ant.length] = trail
            ant.at, ant.length = trails.last[trail], ant.length + 1
            ant.seconds += trails.seconds[trail]
            if trails.node[trail] >= 0:
                visited[trails.node[trail]] = ant.walk
            if trails.arrives[trail]:
                count.arrivals, count.arrivals_s = (
                    count.arrivals + 1,
                    count.arrivals_s + ant.seconds,
                )
                _remember(swarm.found, swarm.routes, swarm.paths[index, : ant.length], ant.seconds)
                ant.length = 0
        else:
            count.stuck += 1
            ant.length = 0

        index += 1
        if index == len(ants):
            index = 0
            _reward(settings, tau, swarm.routes[0, : swarm.found[0].length], swarm.found[0].seconds)
    count.moves += moves


@part
def _reward(settings: Settings, tau: Array, best: Array, seconds: float) -> None:
    """Offline update, on the best route so far: τ ← (1 − ρ)τ + Q/L."""
    for trail in best:
        tau[trail] = (1 - settings.rho) * tau[trail] + settings.q / seconds


@part
def _remember(found: Array, routes: Array, path: Array, seconds: float) -> None:
    """Put a route among the quickest, unless it is there already or too slow."""
    place = len(found) - 1
    if seconds >= found[place].seconds:
        return
    key = 0
    for trail in path:
        key = key * 1_000_003 + trail + 1
    for rank in range(len(found)):
        if found[rank].key == key:
            return
    while place and seconds < found[place - 1].seconds:
        slower = found[place - 1]
        found[place].seconds, found[place].key = slower.seconds, slower.key
        found[place].length = slower.length
        for at in range(slower.length):
            routes[place, at] = routes[place - 1, at]
        place -= 1
    found[place].seconds, found[place].key, found[place].length = seconds, key, len(path)
    for at in range(len(path)):
        routes[place, at] = path[at]


@part
def _uniform(count: Row) -> float:
    """A number in [0, 1), from a 64-bit linear congruential generator (Knuth's MMIX figures)."""
    count.random = count.random * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return np.int64(count.random >> np.uint64(11)) / 2.0**53
