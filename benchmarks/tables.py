"""What a benchmark is given, and what it prints."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any

SEEDS = range(5)


@dataclass(frozen=True)
class Effort:
    quick: bool = False

    @property
    def seeds(self) -> range:
        return SEEDS[:1] if self.quick else SEEDS

    def count(self, full: int) -> int:
        """How many cases to run: a fifth, if quick."""
        return max(1, full // 5) if self.quick else full


@dataclass(frozen=True)
class Table:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    note: str = ""
    sound: bool = True
    """False if it found a fault. A missed target is not one."""

    def markdown(self) -> str:
        rows = (self.header, ["---"] * len(self.header), *self.rows)
        lines = "\n".join(_line(row) for row in rows)
        return f"### {self.title}\n\n{lines}\n" + (f"\n{self.note}\n" if self.note else "")


class Unavailable(Exception):
    """A benchmark lacks its data or its peer."""


def peer(module: str) -> Any:
    try:
        return import_module(module)
    except ImportError as error:
        raise Unavailable(f"{error.name} is absent: pip install '.[bench]'") from error


def verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def _line(cells: Iterable[object]) -> str:
    texts = (f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in cells)
    return f"| {' | '.join(texts)} |"
