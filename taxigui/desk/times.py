"""Lengths of time and times of day, as they are written in orders."""

from __future__ import annotations

import re

from taxigui.model.clock import DAY_S
from taxigui.model.errors import OrderRefused
from taxigui.model.phrase import say
from taxigui.model.situation import Situation

LONGEST_S = DAY_S
FARTHEST_S = 7 * DAY_S
"""How far outside its schedule an order's time may lie."""

_AMOUNT = re.compile(r"(\d+(?:\.\d*)?|\.\d+)\s*(s|sec|secs|seconds?|m|min|mins|minutes?)?", re.A)
_MINUTES = re.compile(r"(\d+):([0-5]\d)", re.A)
_CLOCK = re.compile(r"(\d{1,2}[:h]|\d\d)([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?:([+-]\d{1,3}))?", re.A)


def duration_s(text: str) -> float:
    """`120`, `120 s`, `2 min` or `2:00`."""
    seconds = float("nan")
    if amount := _AMOUNT.fullmatch(text.lower()):
        seconds = float(amount[1]) * (60 if (amount[2] or "").startswith("m") else 1)
    elif minutes := _MINUTES.fullmatch(text):
        seconds = float(minutes[1]) * 60 + float(minutes[2])
    if not 0 <= seconds <= LONGEST_S:
        raise OrderRefused(
            say("expected seconds from 0 to {most}, not {text}", most=LONGEST_S, text=text[:40])
        )
    return seconds


def time_s(text: str, situation: Situation) -> float:
    """`09:40`, `09:40:12` or `0940`, on the day that is meant; `00:10+1` names the day."""
    clock = _CLOCK.fullmatch(text.lower())
    hours = int(clock[1].rstrip(":h")) if clock else 0
    if not clock or hours >= 48:
        raise OrderRefused(
            say("expected a time such as 09:40, 09:40:12 or 00:10+1, not {text}", text=text[:40])
        )
    seconds = hours * 3600 + int(clock[2]) * 60 + float(clock[3] or 0)
    times = [flight.ready_s for flight in situation.schedule.flights] or [seconds]
    first_s, last_s = min(times), max(times)
    if not clock[4] and hours < 24:
        return _on_nearest_day(seconds, first_s, last_s, situation.now_s)
    seconds += int(clock[4] or 0) * DAY_S
    if not first_s - FARTHEST_S <= seconds <= last_s + FARTHEST_S:
        raise OrderRefused(say("{text} is more than a week from the schedule", text=text))
    return seconds


def _on_nearest_day(seconds: float, first_s: float, last_s: float, now_s: float | None) -> float:
    """The day that puts the time nearest to the traffic that is still to come.

    A time shortly before `now` is a slip, not tomorrow, however many days the schedule has.
    """
    from_s = first_s if now_s is None else now_s
    to_s = max(from_s, last_s)
    ahead_s = seconds - (seconds - from_s) // DAY_S * DAY_S
    behind_s = ahead_s - DAY_S
    if behind_s < 0 <= ahead_s:
        return ahead_s
    if now_s is not None:
        same_day = ahead_s // DAY_S == now_s // DAY_S
        return ahead_s if same_day or ahead_s - now_s <= DAY_S / 2 else behind_s
    just_before = from_s - behind_s <= max(ahead_s - to_s, 3600)
    return behind_s if just_before else ahead_s
