"""Brasília's whole day played with random orders, watching safety, memory and threads.

python -m benchmarks.soak [--orders N] [--seed N]
"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil

from benchmarks.order_latency import brasilia_day
from benchmarks.promises import broken_promises
from benchmarks.random_orders import random_order
from taxigui.cli.collector import collecting_seldom
from taxigui.desk.desk import Desk
from taxigui.desk.opening import Opening, open_desk
from taxigui.model.clock import clock_text
from taxigui.model.errors import OrderRefused
from taxigui.safety import check

SAMPLES = 10
CLOCK_EVERY = 10
LOOKS_AHEAD_S = 1800
GROWTH_ALLOWED = 1.1
"""Of memory, from the end of the first fifth of the run to its end."""


class Sample(NamedTuple):
    orders: int
    memory_mb: float
    threads: int
    shift_mb: float


class Soak(NamedTuple):
    orders: int
    refused: int
    shown_safe: int
    faults: tuple[str, ...]
    samples: tuple[Sample, ...]

    @property
    def flat(self) -> bool:
        early, last = self.samples[len(self.samples) // 5], self.samples[-1]
        return last.memory_mb <= early.memory_mb * GROWTH_ALLOWED and last.threads <= early.threads


@collecting_seldom()
def soak(orders: int = 2000, seed: int = 0) -> Soak:
    """After every order, the plan is checked from scratch and the desk is held to its promises."""
    faults: list[str] = []
    refused = shown_safe = 0
    with TemporaryDirectory() as folder:
        shift = Path(folder, "soak.shift")
        with open_desk(Opening(*brasilia_day(), shift=shift)) as desk:
            samples = [_sample(0, shift)]
            for order in _day_of_orders(desk, orders, Random(seed)):
                try:
                    faults += [f"{len(desk.log)}, {order}: {it}" for it in _faults(desk, order)]
                except OrderRefused:
                    refused += 1
                    continue
                shown_safe += desk.state.plan.safe
                if len(desk.log) % max(1, orders // SAMPLES) == 0:
                    samples.append(_sample(len(desk.log), shift))
            last = desk.state.plan
        with open_desk(Opening(shift=shift)) as desk:
            if (desk.state.plan.flights, desk.state.plan.conflicts) != (
                last.flights,
                last.conflicts,
            ):
                faults.append("the shift reopened with another plan")
    return Soak(orders, refused, shown_safe, tuple(faults), tuple(samples))


def _day_of_orders(desk: Desk, orders: int, random: Random) -> Iterator[str]:
    times = [flight.ready_s for flight in desk.state.plan.flights]
    first_s, last_s, clock_due = min(times), max(times), 0
    while (done := len(desk.log)) < orders:
        if done >= clock_due and desk.state.plan.conflicts:
            yield "undo"  # or the clock would fix the conflict in the past, for the rest of the day
        elif done >= clock_due:
            clock_due = done + CLOCK_EVERY
            yield f"now {clock_text(first_s + (last_s - first_s) * done / orders)}"
        else:
            yield random_order(desk.state, random, LOOKS_AHEAD_S)


def _faults(desk: Desk, order: str) -> list[str]:
    before = desk.state
    faults = list(broken_promises(before, desk.give(order), desk.state))
    if check(desk.state.plan) != desk.state.plan.conflicts:
        faults.append("a fresh check disagrees with the conflicts shown")
    return faults


def _sample(orders: int, shift: Path) -> Sample:
    process = psutil.Process()
    threads = process.num_threads()
    return Sample(orders, process.memory_info().rss / 1e6, threads, shift.stat().st_size / 1e6)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--orders", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=0)
    result = soak(**vars(parser.parse_args()))
    print("orders  memory MB  threads  shift MB")
    for it in result.samples:
        print(f"{it.orders:6}  {it.memory_mb:9.0f}  {it.threads:7}  {it.shift_mb:8.1f}")
    print(
        f"{result.orders} orders, and {result.refused} refused. Safe plans: {result.shown_safe};"
        f" any other listed its conflicts. Memory and threads {'flat' if result.flat else 'GREW'}. "
        f"Faults: {len(result.faults)}."
    )
    for fault in result.faults[:20]:
        print(" ", fault)
    return int(bool(result.faults) or not result.flat)


if __name__ == "__main__":
    sys.exit(main())
