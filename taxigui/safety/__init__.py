"""Checks any plan against the rules, sharing no code with the planner. Internal."""

from taxigui.safety.bookkeeping import misstated_delays
from taxigui.safety.checker import Checker, check

__all__ = ["Checker", "check", "misstated_delays"]
