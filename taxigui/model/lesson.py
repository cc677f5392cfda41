"""A guided lesson: what each step shows, says and claims."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from taxigui.model.ant_settings import AntSettings

PLACEHOLDER = re.compile(r"\{([^\s{}]+)\}")
"""A fact's name in a step's text, which the run fills in."""


class Wording(NamedTuple):
    by_language: Mapping[str, str]

    def spoken(self, language: str) -> str:
        """In that language, or else in English, or else in the one that there is."""
        texts = self.by_language
        return texts.get(language) or texts.get("en") or next(iter(texts.values()), "")


class Show(StrEnum):
    COLONY = "colony"
    SWEEP = "sweep"
    RESOLVER = "resolver"
    PLAN = "plan"
    COMPARE = "compare"
    FLOWS = "flows"
    EXERCISE = "exercise"


class Term(NamedTuple):
    """One side of a claim: a fact, perhaps times a number, or else a literal."""

    fact: str
    literal: float | str = 1.0


class Claim(NamedTuple):
    text: str
    left: Term
    relation: str
    right: Term


@dataclass(frozen=True)
class LessonStep:
    show: Show
    text: Wording
    heading: Wording = field(default_factory=lambda: Wording({}))
    claims: tuple[Claim, ...] = ()
    airport: str = "TEACH"
    schedule: str = ""
    rules: str = "paper"
    seed: int = 0
    flight: str = ""
    points: tuple[str, ...] = ()
    parameters: AntSettings = field(default_factory=AntSettings)
    stop: int | None = None
    """The iteration at which the colony pauses."""
    junction: str = ""
    vary: str = ""
    values: tuple[float, ...] = ()
    method: str = ""
    methods: tuple[str, ...] = ("paper", "colony")
    orders: tuple[str, ...] = ()
    resolved: int = 0
    """How many of the resolver's steps have been taken."""
    answer: bool = False
    at_s: float | None = None
    play: bool = False
    diagram: bool = False
    """Whether time and distance is shown in place of the timeline."""


@dataclass(frozen=True, eq=False)
class Lesson:
    path: Path
    title: Wording
    summary: Wording
    steps: tuple[LessonStep, ...]

    @property
    def name(self) -> str:
        """Its file's name, without the number that puts it in order."""
        return re.sub(r"^\d+-", "", self.path.stem)
