"""Large neighbourhood search: replanning a few flights that delay each other, in another order."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Mapping, Sequence
from random import Random
from typing import NamedTuple

import numpy as np

from taxigui.model.flight import Kind
from taxigui.planning.kernels.records import LANDING
from taxigui.planning.reservations import Limits
from taxigui.planning.resolver import Resolver
from taxigui.planning.tracks import Track

GROUP_SIZES = eval(os.environ.get("GS", "(2, 2, 3, 3, 4, 5, 6)"))
HEAT = float(os.environ.get("HEAT", 0))
POW = float(os.environ.get("POW", 0.5))
REACH = int(os.environ.get("REACH", 45_000))
"""A flight's neighbours are those it would meet if it set out up to this much after its delay."""
ENGINE_WEIGHT, STOP_WEIGHT = 1e-3, 5.0
"""Between plans of equal delay: milliseconds for each one stood with engines on, and each stop."""


class Patch(NamedTuple):
    """A span of time, and the flights within it that may be moved."""

    since: int
    until: int
    latest_end: Mapping[int, int]
    """By flight."""
    least_gain: int
    """For each flight that it changes, a step must save this much."""


class Neighbourhoods:
    def __init__(self, resolver: Resolver, patch: Patch, random: Random) -> None:
        self.resolver, self.patch, self.random = resolver, patch, random
        self.briefing, self.reservations = resolver.briefing, resolver.reservations
        self.due = {flight: self.briefing.due(flight) for flight in patch.latest_end}
        self._alone: dict[int, Track | None] = {}

    def improve(self, steps: int, stopped: Callable[[], bool]) -> dict[int, Track]:
        """Take this many steps. Returns the best tracks found, of the flights that changed."""
        flights, tracks = list(self.due), self.reservations.tracks
        best: dict[int, Track] = {}
        since_best: dict[int, Track] = {}
        excess, weights = 0.0, self._weights(flights)
        for step in range(steps):
            if stopped() or not any(weights):
                break
            heat = 0.0 if self.patch.least_gain else HEAT * (1 - step / steps)
            allowance = -heat * math.log(1 - self.random.random())
            change = self._try(self._group(self.random.choices(flights, weights)[0]), allowance)
            if change is None:
                self.resolver.undo()
                continue
            since_best |= {f: track for f in self.resolver.replaced if (track := tracks[f])}
            self.resolver.commit()
            excess, weights = excess + change, self._weights(flights)
            if excess < 0:
                best |= since_best
                excess, since_best = 0.0, {}
        return best

    def _delay(self, flight: int) -> int:
        track = self.reservations.tracks[flight]
        return max(0, track.end - self.due[flight]) if track else 0

    def _weights(self, flights: Sequence[int]) -> list[float]:
        return [self._delay(flight) ** POW for flight in flights]

    def _group(self, seed: int) -> list[int]:
        """A delayed flight, some that stand in its way, and some that stand in theirs."""
        random, group = self.random, [seed]
        size = random.choice(GROUP_SIZES)
        for attempt in range(size + 2):
            member = random.choice(group)
            wait = (self._delay(member) + REACH * (attempt > 0)) * random.random() ** 2
            others = [
                f for f in self._in_way(member, int(wait)) if f in self.due and f not in group
            ]
            random.shuffle(others)
            group += others[: random.randint(1, size - len(group))]
            if len(group) == size:
                break
        if random.random() < 0.5:
            random.shuffle(group)
        return group

    def _in_way(self, flight: int, wait: int) -> list[int]:
        """Whom a flight would meet if it waited this long and then went its quickest way."""
        briefing = self.briefing
        if flight not in self._alone:
            job = briefing.job(flight)
            track = self.reservations.find(flight, job.course, Limits(job.earliest, job.latest), 0)
            self._alone[flight] = track
        alone = self._alone[flight]
        clashes = self.reservations.clashes(flight, alone.hurried(0, -wait)) if alone else []
        tracks, ahead = self.reservations.tracks, briefing.movements[flight].waits_for
        near = [
            a.first
            for a in ahead
            if (t := tracks[a.first]) and t.end > self.due[flight] - 1_800_000
        ]
        return [clash.flight for clash in clashes] + near

    def _try(self, group: list[int], allowance: float) -> float | None:
        """Replan a group in its order. Returns the change in cost, if the result may stand."""
        resolver, tracks, holders = (
            self.resolver,
            self.reservations.tracks,
            self.reservations.holders,
        )
        landings = [f for f in group if holders[f].roll == LANDING and not holders[f].past]
        spaced = any(self._landing_delay(flight, tracks[flight]) for flight in landings)
        for flight in group:
            resolver.lift(flight, keep_slot=not spaced)
        for flight in landings if spaced else ():
            resolver.book_landing(flight, quick_exit=self.random.random() < 0.5)
        old = {flight: track for flight, track in resolver.replaced.items() if track}
        if not old.keys() <= self.due.keys():
            return None
        if (
            sum(
                self._landing_delay(f, tracks[f]) - self._landing_delay(f, old[f]) for f in landings
            )
            > 0
        ):
            return None

        budget = int(allowance) + sum(track.end - self.due[f] for f, track in old.items())
        change, others, changed = 0.0, 0, 0
        for flight, was in old.items():
            deadline = min(self.due[flight] + budget, self.patch.latest_end[flight])
            track = tracks[flight] if resolver.fit_in(flight, deadline) else None
            if track is None or track.start < min(self.patch.since, was.start):
                return None
            budget -= track.end - self.due[flight]
            change += _cost(track) - _cost(was)
            changed += not track.same_as(was)
            others += (track.end - was.end) * (not self._is_lowest(flight))
        if (
            not changed
            or others > allowance
            or change > allowance - changed * self.patch.least_gain
        ):
            return None
        return change

    def _is_lowest(self, flight: int) -> bool:
        """A tow's gain never pays for another flight's loss."""
        return (
            self.briefing.situation.rules.tower and self.briefing.movements[flight].kind is Kind.TOW
        )

    def _landing_delay(self, flight: int, track: Track | None) -> int:
        return track.start - self.briefing.job(flight).earliest if track else 0


def _cost(track: Track) -> float:
    stops = track.steps["leave"] - track.steps["arrive"]
    return track.end + ENGINE_WEIGHT * int(stops.sum()) + STOP_WEIGHT * np.count_nonzero(stops)
