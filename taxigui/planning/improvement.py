"""The improvement stage: the day is cut into patches, which are improved side by side.

Patches do not overlap in time and each has its own seed, so the result is the same on any number
of threads. Their borders shift from round to round.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from itertools import count, pairwise
from random import Random

from taxigui.planning.briefing import Briefing
from taxigui.planning.neighbourhoods import Neighbourhoods, Patch, Result
from taxigui.planning.reservations import Reservations
from taxigui.planning.resolver import Resolver, Style
from taxigui.planning.scouts import thread_count
from taxigui.planning.tracks import Track

ROUNDS = int(os.environ.get("ROUNDS", 8))
STEPS_EACH = float(os.environ.get("SPD", 4))
"""In a round, for each delayed flight that has not been given up on."""
PATIENCE = int(os.environ.get("PAT", 10))
SMALL_PLAN_STEPS = 400
"""With few delayed flights, each gets more steps and more patience: its share of this."""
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
        self._failures = dict.fromkeys(latest_end, 0)
        self._idle = 0
        layout = briefing.network.layout
        self.margin = max(layout.headway, int(layout.gaps.max()))
        """Flights this far apart in time cannot conflict."""

    def delay(self) -> int:
        return sum(max(0, self._track(f).end - self.briefing.due(f)) for f in self.latest_end)

    def rounds(self, stopped: Callable[[], bool], endless: bool = False) -> Iterator[int]:
        """Improve the reservations in place, and yield the number of each round as it ends.

        It ends when gains have dried up. With `endless`, only then, and with more patience.
        """
        delayed = sum(self._is_delayed(flight) for flight in self.latest_end)
        patience = max(PATIENCE, SMALL_PLAN_STEPS // max(delayed, 1)) * (1 + 4 * endless)
        with ThreadPoolExecutor(thread_count()) as pool:
            for number in count() if endless else range(ROUNDS):
                left = [
                    f for f, n in self._failures.items() if n < patience and self._is_delayed(f)
                ]
                if stopped() or not left or self._idle > 3:
                    return
                self._round(pool, number, set(left), patience, stopped)
                yield number + 1

    def _round(
        self,
        pool: ThreadPoolExecutor,
        number: int,
        left: set[int],
        patience: int,
        stopped: Callable[[], bool],
    ) -> None:
        each = max(STEPS_EACH, patience / 3 * (len(left) * PATIENCE < SMALL_PLAN_STEPS))
        work = [
            (p, round(each * len(left & p.latest_end.keys())))
            for p in self._patches(number, patience)
        ]
        work = sorted((w for w in work if w[1]), key=lambda w: -w[1])
        self._idle = 0 if work else self._idle + 1
        rivals = len(work) == 1  # one patch is tried twice over, to use both cores
        seed = self.briefing.situation.options.seed
        runs = [
            pool.submit(self._improve, patch, steps, Random(f"{seed} {number} {at}"), stopped)
            for at, (patch, steps) in enumerate(work * (1 + rivals))
        ]
        results = [run.result() for run in runs]
        for result in [min(results, key=self._change)] if rivals else results:
            self._failures |= result.failures
            self._merge(result.tracks)

    def _track(self, flight: int) -> Track:
        track = self.reservations.tracks[flight]
        assert track
        return track

    def _is_delayed(self, flight: int) -> bool:
        return self._track(flight).end > self.briefing.due(flight)

    def _change(self, result: Result) -> int:
        return sum(track.end - self._track(flight).end for flight, track in result.tracks.items())

    def _patches(self, number: int, patience: int) -> Iterator[Patch]:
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
            failures = {flight: self._failures[flight] for flight in latest_end}
            yield Patch(since, until, latest_end, failures, patience, self.least_gain)

    def _improve(
        self, patch: Patch, steps: int, random: Random, stopped: Callable[[], bool]
    ) -> Result:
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
