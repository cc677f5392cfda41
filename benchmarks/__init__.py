"""Measurements of the planner and the window: `python -m benchmarks`."""
