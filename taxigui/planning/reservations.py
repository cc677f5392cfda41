"""Who is where when, and the two questions that the kernels answer about it."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from enum import IntFlag
from typing import NamedTuple

import numpy as np

from taxigui.planning.kernels import records
from taxigui.planning.kernels.blocking import set_scene
from taxigui.planning.kernels.clashes import find_clashes
from taxigui.planning.kernels.records import NEVER, Course, Frontier, Request, Scene
from taxigui.planning.kernels.search import search
from taxigui.planning.network import Network
from taxigui.planning.tracks import Track, steps_to_stop

FIRST_SLACK = 240_000
"""A search first looks only this far past the unimpeded time, since less traffic then matters."""
DAY = 86_400_000


class Rank(IntFlag):
    """Who need not give way to whom."""

    FIXED = 1  # accepted, or past changing
    UNDER_WAY = 2
    RELEASED = 4
    ARRIVAL = 8
    AWAITED = 16  # for the moment, has the stand that the flight being planned needs
    ANY = 32


EVERYBODY = int(Rank.ANY)


class Holder(NamedTuple):
    """What the rules need to know of a flight, besides its track."""

    clearance_m: float
    wake: int
    runway: int
    runway_group: int
    roll: int
    rank: int
    past: int = 0
    """How many of its steps are past changing."""


class Limits(NamedTuple):
    earliest: int
    latest: int = NEVER
    """With `earliest`, when the first move may begin."""
    not_before: int = -NEVER
    deadline: int = NEVER
    """With `not_before`, when the last move may end."""


class Clash(NamedTuple):
    flight: int
    step: int
    other_step: int
    rule: int


class Reservations:
    """The tracks of all flights, by number. One thread at a time may use it."""

    def __init__(
        self,
        network: Network,
        holders: Sequence[Holder],
        tracks: Sequence[Track | None],
        span: tuple[int, int] = (-NEVER, NEVER),
    ) -> None:
        self.network, self.holders, self._span = network, holders, span
        self.tracks = list(tracks)
        self._load()

    def _load(self) -> None:
        """Pack all steps into one array, with as much room again for new ones."""
        self._bookings = np.zeros(len(self.tracks), records.BOOKING)
        self._bookings["since"] = NEVER
        since, until = self._span
        placed = [
            (f, t) for f, t in enumerate(self.tracks) if t and t.start <= until and t.end >= since
        ]
        rows, self._used = [], 0
        for flight, track in placed:
            rows.append(self._booking(flight, track))
            self._used += len(track.steps)
        self._bookings[[flight for flight, _ in placed]] = np.array(rows, records.BOOKING)
        packed = bytearray().join(track.steps.tobytes() for _, track in placed)
        packed += bytes(len(packed) + 20_000 * records.STEP.itemsize)
        self._steps = np.frombuffer(packed, records.STEP)

    def _booking(self, flight: int, track: Track) -> tuple[object, ...]:
        holder = self.holders[flight]
        return (
            *(track.start, track.end, holder.runway, holder.clearance_m, self._used),
            *(len(track.steps), self.firm(flight, track), holder.rank),
            *(holder.roll, holder.wake, track.intersection),
        )

    def firm(self, flight: int, track: Track) -> int:
        """How many steps cannot give way: the past, and a landing until it is off the runway."""
        holder = self.holders[flight]
        if holder.past or holder.roll != records.LANDING:
            return min(holder.past, len(track.steps))
        return steps_to_stop(self.network, track.steps["node"])

    def put(self, flight: int, track: Track | None) -> None:
        self.tracks[flight] = track
        if track is None:
            self._bookings["since"][flight] = NEVER
        elif self._used + len(track.steps) > len(self._steps):
            self._load()
        else:
            self._bookings[flight] = self._booking(flight, track)
            self._steps[self._used : self._used + len(track.steps)] = track.steps
            self._used += len(track.steps)

    def excerpt(self, since: int, until: int) -> Reservations:
        """A copy for another thread, which answers truly only for this span of time."""
        return Reservations(self.network, self.holders, self.tracks, (since, until))

    def between(self, since: int, until: int) -> list[int]:
        """The flights that are on the move at some time in this span."""
        bookings = self._bookings
        return np.flatnonzero((bookings["since"] <= until) & (bookings["until"] >= since)).tolist()

    def find(
        self,
        flight: int,
        course: Course,
        limits: Limits,
        respect: int = EVERYBODY,
        awaited: Sequence[int] = (),
        *,
        wait_at_start: bool = False,
    ) -> Track | None:
        """The earliest track within the limits that keeps clear of the flights it must respect."""
        if limits.earliest > limits.latest:
            return None
        awaited = awaited if respect != EVERYBODY else ()
        for other in awaited:
            self._bookings["rank"][other] |= int(Rank.AWAITED)
        under_way = self.holders[flight].past > 0
        soonest, slack = max(limits.earliest + course.least, limits.not_before), FIRST_SLACK
        while True:
            deadline = min(soonest + slack, limits.deadline)
            times = (limits.earliest, limits.latest, limits.not_before, deadline)
            request = self._request(flight, respect, times, under_way, wait_at_start)
            track, cut = self._search(course, request)
            if track or not cut or deadline == limits.deadline:
                break
            if slack > max(self._bookings["until"].max() - soonest, 0) + 4 * course.least + DAY:
                break  # everybody else has long gone, so more time cannot help
            slack *= 4
        for other in awaited:
            self._bookings["rank"][other] &= ~int(Rank.AWAITED)
        return track

    def clashes(self, flight: int, track: Track, respect: int = EVERYBODY) -> list[Clash]:
        """The first clash with each other flight that a flight would have on this track."""
        times = (track.start, track.start, track.end, track.end)
        request = self._request(flight, respect, times, False, False)
        probe = np.zeros(1, records.MOVE)
        probe["roll"], probe["intersection"] = self.holders[flight].roll, track.intersection
        found = np.empty(len(self.tracks), records.CLASH)
        layout = self.network.layout
        while True:
            scene, _ = self._set_scene(request, 0)
            count = find_clashes(layout, self._bookings, request, scene, track.steps, probe, found)
            if not _grown(scene):
                return [Clash(*row) for row in found[:count].tolist()]

    def _request(
        self, flight: int, respect: int, times: tuple[int, ...], under_way: bool, wait: bool
    ) -> Request:
        own = self.holders[flight]
        earliest, latest, not_before, deadline = times
        return Request(
            *(flight, own.clearance_m, own.runway, own.runway_group, own.wake, int(respect)),
            *(earliest, latest, not_before, deadline, under_way, wait),
        )

    def _search(self, course: Course, request: Request) -> tuple[Track | None, bool]:
        while True:
            scene, frontier = self._set_scene(request, len(course.moves))
            count, start, end, intersection = search(
                self.network.layout, self._bookings, course, request, scene, frontier
            )
            if not _grown(scene):
                track = Track(frontier.steps[:count].copy(), start, end, intersection)
                return track if count else None, scene.tally["cut"].item()

    def _set_scene(self, request: Request, moves: int) -> tuple[Scene, Frontier]:
        scene, frontier = _workspace(self.network, moves)
        set_scene(self.network.layout, self._bookings, self._steps, request, scene)
        return scene, frontier


class _Workspace(threading.local):
    """Each thread's working arrays, kept from one request to the next."""

    size = 1 << 14
    shape = (0, 0, 0, 0)
    arrays: tuple[Scene, Frontier]


_own = _Workspace()


def _grown(scene: Scene) -> bool:
    """Make room, if the last request ran out of it."""
    full = scene.tally["full"].item()
    if full:
        _own.size *= 4
    return full


def _workspace(network: Network, moves: int) -> tuple[Scene, Frontier]:
    airport, size = network.airport, _own.size
    shape = (len(airport.edges), len(airport.nodes), max(moves, len(network.moves)), size)
    if shape != _own.shape:
        edges, nodes, moves, _ = _own.shape = shape
        scene = Scene(
            on_edge=np.empty(edges, np.int32),
            at_node=np.empty(nodes, np.int32),
            visits=np.empty(size, records.VISIT),
            uses=np.empty(size, records.RUNWAY_USE),
            blocks=np.empty(size, records.BLOCK),
            tally=np.zeros(1, records.TALLY),
        )
        frontier = Frontier(
            marks=np.empty(moves, records.MARK),
            windows=np.empty(size, records.WINDOW),
            spans=np.empty(2 * size + 4, records.WINDOW),
            labels=np.empty(size, records.LABEL),
            heap=np.empty(size + 1, records.HEAP),
            chain=np.empty(size, records.LABEL),
            steps=np.zeros(size, records.STEP),
        )
        _own.arrays = scene, frontier
    return _own.arrays
