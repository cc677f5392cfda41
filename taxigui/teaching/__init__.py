"""Demonstrations and lessons, made from the real planner. No Qt. Internal."""
