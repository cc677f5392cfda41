"""Positions for a graph without coordinates, such that distances on paper follow the lengths.

Classical scaling from a set of pivot nodes gives the rough shape (Brandes and Pich's pivot MDS);
stress majorisation over the edges and the pivots then evens it out.
"""

from __future__ import annotations

import heapq
import math

import numpy as np

from taxigui.model.airport import Edge, Point
from taxigui.model.phrase import say
from taxigui.model.progress import Watcher

_PAIRS = 100_000
"""Node-to-pivot distances to work with: every pair, in a graph of up to 316 nodes."""
_ROUNDS = 150

Links = list[list[tuple[int, float]]]


def drawing_of(names: list[str], edges: list[Edge], watcher: Watcher) -> dict[str, Point]:
    """The same graph always gets the same drawing, with its long side across the page."""
    number = {name: i for i, name in enumerate(names)}
    typical_m = max(float(np.median([edge.length_m for edge in edges])), 1.0)
    links: Links = [[] for _ in names]
    for edge in edges:
        drawn_m = max(edge.length_m, typical_m / 5)  # leaves room for both labels
        links[number[edge.start]].append((number[edge.end], drawn_m))
        links[number[edge.end]].append((number[edge.start], drawn_m))
    _tie_parts(links, 2 * typical_m)
    pivots, distances_m = _pivots(links, watcher)
    points = _rough_shape(distances_m)
    points += np.random.default_rng(0).normal(0, typical_m / 20, points.shape)  # parts twin leaves
    points = _relaxed(points, links, pivots, distances_m, watcher)
    points -= points.mean(axis=0)
    points = points @ np.linalg.eigh(points.T @ points)[1][:, ::-1]
    points *= np.where(points[0] > 0, -1, 1)
    return {name: (x, y) for name, (x, y) in zip(names, points.round(2).tolist(), strict=True)}


def _distances_m(links: Links, start: int) -> dict[int, float]:
    settled: dict[int, float] = {}
    queue = [(0.0, start)]
    while queue:
        so_far_m, node = heapq.heappop(queue)
        if node not in settled:
            settled[node] = so_far_m
            for other, length_m in links[node]:
                if other not in settled:
                    heapq.heappush(queue, (so_far_m + length_m, other))
    return settled


def _tie_parts(links: Links, gap_m: float) -> None:
    """Unseen edges hold separate parts side by side."""
    seen: set[int] = set()
    far_end = None
    for start in range(len(links)):
        if start not in seen:
            part = list(_distances_m(links, start))
            seen.update(part)
            if far_end is not None:
                links[far_end].append((start, gap_m))
                links[start].append((far_end, gap_m))
            far_end = part[-1]


def _pivots(links: Links, watcher: Watcher) -> tuple[list[int], np.ndarray]:
    """Nodes as far from each other as can be, and the distance from each to every node."""
    wanted = min(len(links), max(8, _PAIRS // len(links)))
    pivots, rows, nearest_m = [], [], np.full(len(links), math.inf)
    for done in range(wanted):
        watcher.report(say("Drawing the graph"), done, wanted + _ROUNDS)
        pivots.append(int(nearest_m.argmax()))
        distances_m = _distances_m(links, pivots[-1])
        rows.append([distances_m[node] for node in range(len(links))])
        nearest_m = np.minimum(nearest_m, rows[-1])
    return pivots, np.array(rows)


def _rough_shape(distances_m: np.ndarray) -> np.ndarray:
    squares = distances_m.T**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    axes, weights, _ = np.linalg.svd(centred, full_matrices=False)
    points = axes[:, :2] * np.sqrt(weights[:2])
    return points * distances_m.max() / np.ptp(points, axis=0).max()


def _relaxed(
    points: np.ndarray, links: Links, pivots: list[int], distances_m: np.ndarray, watcher: Watcher
) -> np.ndarray:
    """Move each node towards where its neighbours and the pivots would each have it."""
    count = len(links)
    arcs = np.array([(a, b, length_m) for a in range(count) for b, length_m in links[a]])
    moved = np.concatenate([np.tile(np.arange(count), len(pivots)), arcs[:, 0].astype(int)])
    anchor = np.concatenate([np.repeat(pivots, count), arcs[:, 1].astype(int)])
    wanted_m = np.concatenate([distances_m.ravel(), arcs[:, 2]])
    weight = np.where(moved == anchor, 0, np.maximum(wanted_m, 1e-9) ** -2.0)
    weight[: distances_m.size] *= math.sqrt(count / len(pivots))
    total = np.bincount(moved, weight)
    at = points[:, 0] + 1j * points[:, 1]
    for done in range(_ROUNDS):
        watcher.report(say("Drawing the graph"), len(pivots) + done, len(pivots) + _ROUNDS)
        apart = at[moved] - at[anchor]
        pull = weight * (at[anchor] + apart * (wanted_m / np.maximum(abs(apart), 1e-9)))
        target = (np.bincount(moved, pull.real) + 1j * np.bincount(moved, pull.imag)) / total
        at += 0.8 * (target - at)
    return np.column_stack([at.real, at.imag])
