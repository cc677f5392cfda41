"""How long a day, a month and one order take."""

from __future__ import annotations

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from time import sleep

from benchmarks.days import (
    BRASILIA_FLOWN,
    BRASILIA_MONTH,
    BRASILIA_VRA,
    LAYOUTS,
    MANCHESTER_DENSE,
    data_file,
)
from benchmarks.order_latency import brasilia_day, kennedy_day, order_latency
from benchmarks.runs import Case, Run, afresh, load_kernels, run_alone
from benchmarks.tables import Effort, Table, peer, verdict
from taxigui.model.rules import PAPER, TOWER

TARGETS_S = {
    Case(BRASILIA_FLOWN, TOWER): (2, 10),
    Case(BRASILIA_VRA, TOWER): (2, 10),
    Case(MANCHESTER_DENSE, PAPER): (4, 25),
    Case(MANCHESTER_DENSE, TOWER): (4, 25),
}
MONTH_RATIO, MONTH_MB = 1.3, 1000
ORDER_MS = 100


def days(effort: Effort) -> Table:
    rows = []
    for case, (first_s, finished_s) in TARGETS_S.items():
        run = run_alone(case)
        met = run.first_s <= first_s and run.finished_s <= finished_s
        times = (f"{run.first_s:.1f}", f"{run.finished_s:.1f}", f"{first_s}; {finished_s}")
        rows.append(
            (case.day.title, case.rules.preset, run.flights, run.unplanned, *times, verdict(met))
        )
    header = (
        "Day",
        "Rules",
        "Planned",
        "Unplanned",
        "First safe plan, s",
        "Finished, s",
        "Target, s",
        "",
    )
    return Table("Time to plan a day", header, rows)


def _with_peak_mb(case: Case) -> tuple[Run, float]:
    process, peak = peer("psutil").Process(), 0
    with ThreadPoolExecutor(1) as pool:
        run = pool.submit(afresh, case)
        while not run.done():
            peak = max(peak, process.memory_info().rss)
            sleep(0.1)
    return run.result(), peak / 1e6


def month(effort: Effort) -> Table:
    load_kernels()
    rows, each_ms = [], []
    for day in (BRASILIA_FLOWN, BRASILIA_MONTH):
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            run, peak_mb = pool.submit(_with_peak_mb, Case(day, TOWER)).result()
        each_ms.append(1000 * run.finished_s / run.flights)
        times = (f"{run.finished_s:.1f}", f"{each_ms[-1]:.1f}")
        rows.append((day.title, run.flights, run.unplanned, *times, round(peak_mb)))
    ratio = each_ms[1] / each_ms[0]
    note = (
        f"Time per flight is {ratio:.2f} times the day's (target ≤ {MONTH_RATIO}: "
        f"{verdict(ratio <= MONTH_RATIO)}). Memory under 1 GB: {verdict(peak_mb < MONTH_MB)}."
    )
    header = (
        "Schedule",
        "Planned",
        "Unplanned",
        "Finished, s",
        "Per flight, ms",
        "Peak memory, MB",
    )
    return Table("A month against a day, under `tower` rules", header, rows, note)


def orders(effort: Effort) -> Table:
    load_kernels()
    rows = []
    for day in (brasilia_day(), kennedy_day(data_file(LAYOUTS["KJFK"]))):
        it = order_latency(*day, effort.count(200), effort.seeds)
        times_ms = (round(it.median_ms), round(it.p95_ms), round(it.worst_ms), ORDER_MS)
        rows.append((it.airport, it.flights, it.orders, *times_ms, verdict(it.p95_ms <= ORDER_MS)))
    header = (
        "Airport",
        "Flights",
        "Orders",
        "Median, ms",
        "95th percentile",
        "Worst",
        "Target",
        "",
    )
    return Table("One order on a full day", header, rows)
