"""Conflict-free taxi routes and holds for a tower controller to review."""
