"""The command line."""

from taxigui.cli.program import main

__all__ = ["main"]
