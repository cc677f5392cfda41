"""The improvement stage: the day is cut into patches, which are improved side by side.

Patches do not overlap in time and each has its own seed, so the result is the same on any number
of threads. Their borders shift from round to round.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from random import Random

from taxigui.planning.briefing import Briefing
from taxigui.planning.neighbourhoods import Neighbourhoods, Patch
from taxigui.planning.reservations import Reservations
from taxigui.planning.resolver import Resolver, Style
from taxigui.planning.scouts import thread_count
from taxigui.planning.tracks import Track

ROUNDS = int(os.environ.get("ROUNDS", 8))
STEPS_PER_DELAYED = float(os.environ.get("SPD", 5))
LEAST_STEPS = 150
"""In a round, however few flights are delayed."""
DRY = 0.001
"""Gains have dried up after two rounds that each save less than this share of the delay."""
PATCH_FLIGHTS = 70
PATCH_TIME = 3_600_000
"""A patch has at least this many flights, and is at least this long."""


class Improvement:
    def __init__(
        self,
        briefing: Briefing,
        reservations: Reservations,
        style: Style,
        latest_end: Mapping[int, int],
        least_gain: int = 0,
    ) -> None:
        """`latest_end` has the flights that may be moved, and how late each may become."""
        self.briefing, self.reservations, self.style = briefing, reservations, style
        self.latest_end, self.least_gain = latest_end, least_gain
        layout = briefing.network.layout
        self.margin = max(layout.headway, int(layout.gaps.max()))
        """Flights this far apart in time cannot conflict."""

    def delay(self) -> int:
        return sum(max(0, self._track(f).end - self.briefing.due(f)) for f in self.latest_end)

    def rounds(self, stopped: Callable[[], bool], endless: bool = False) -> Iterator[int]:
        """Improve the reservations in place, and yield the number of each round as it ends.

        With `endless`, go on past the usual number of rounds for as long as there are gains.
        """
        number, dry, delay = 0, 0, self.delay()
        with ThreadPoolExecutor(thread_count()) as pool:
            while delay and dry < 2 and (endless or number < ROUNDS) and not stopped():
                self._round(pool, number, stopped)
                before, delay = delay, self.delay()
                dry = dry + 1 if before - delay < DRY * before else 0
                number += 1
                yield number

    def _round(self, pool: ThreadPoolExecutor, number: int, stopped: Callable[[], bool]) -> None:
        patches = [(patch, self._delayed(patch)) for patch in self._patches(number)]
        patches = sorted((p for p in patches if p[1]), key=lambda p: -p[1])
        share = max(STEPS_PER_DELAYED, LEAST_STEPS / max(1, sum(count for _, count in patches)))
        rivals = len(patches) == 1  # one patch is tried twice over, to use both cores
        seed = self.briefing.situation.options.seed
        runs = [
            pool.submit(
                self._improve, patch, round(share * count), Random(f"{seed} {number} {at}"), stopped
            )
            for at, (patch, count) in enumerate(patches * (1 + rivals))
        ]
        results = [run.result() for run in runs]
        for tracks in [min(results, key=self._change)] if rivals else results:
            self._merge(tracks)

    def _track(self, flight: int) -> Track:
        track = self.reservations.tracks[flight]
        assert track
        return track

    def _delayed(self, patch: Patch) -> int:
        return sum(self._track(f).end > self.briefing.due(f) for f in patch.latest_end)

    def _change(self, tracks: Mapping[int, Track]) -> int:
        return sum(track.end - self._track(flight).end for flight, track in tracks.items())

    def _patches(self, number: int) -> Iterator[Patch]:
        flights = sorted(self.latest_end, key=lambda flight: self._track(flight).start)
        starts = [self._track(flight).start for flight in flights]
        cuts = [0]
        if len(flights) > PATCH_FLIGHTS:
            first = 1 + int(PATCH_FLIGHTS * (number * 0.618 % 1))  # golden steps spread the borders
            for at in range(first, len(flights)):
                span = self._track(flights[at]).end - self.briefing.ready(flights[at])
                wide = starts[at] - starts[cuts[-1]] >= max(PATCH_TIME, 3 * span)
                if at == first or (wide and at - cuts[-1] >= PATCH_FLIGHTS):
                    cuts.append(at)
        for first, stop in pairwise([*cuts, len(flights)]):
            since = starts[first] if first else min(map(self.briefing.ready, flights))
            until = (
                starts[stop] - self.margin if stop < len(flights) else max(self.latest_end.values())
            )
            inside = (flight for flight in flights[first:stop] if self._track(flight).end <= until)
            latest_end = {flight: min(self.latest_end[flight], until) for flight in inside}
            yield Patch(since, until, latest_end, self.least_gain)

    def _improve(
        self, patch: Patch, steps: int, random: Random, stopped: Callable[[], bool]
    ) -> dict[int, Track]:
        own = self.reservations.excerpt(patch.since - self.margin, patch.until + self.margin)
        resolver = Resolver(self.briefing, own, self.style)
        return Neighbourhoods(resolver, patch, random).improve(steps, stopped)

    def _merge(self, tracks: Mapping[int, Track]) -> None:
        """Take a patch's result, unless another patch has used the same slack on a stand."""
        merged = self.reservations.tracks.copy()
        for flight, track in tracks.items():
            merged[flight] = track
        movements, is_met = self.briefing.movements, self.briefing.is_met
        ties = (a for f in tracks for a in (*movements[f].waits_for, *movements[f].awaited_by))
        if all(is_met(a, merged) or not is_met(a, self.reservations.tracks) for a in ties):
            for flight, track in tracks.items():
                self.reservations.put(flight, track)
