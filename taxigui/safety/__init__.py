"""Checks any plan against the rules, sharing no code with the planner. Internal."""
