"""The command that opens the window."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from taxigui.cli.display import prepare_display
from taxigui.cli.options import FILE, clock_time, desk_options, expect_writable, opening_of
from taxigui.model.errors import InputError


@click.command()
@desk_options
@click.option("--at", "at_s", type=clock_time, metavar="HH:MM", help="Show this moment.")
@click.option(
    "--screenshot",
    type=FILE,
    metavar="FILE.png",
    help="Wait for the plan, save the window and exit. Needs no display.",
)
def view(at_s: float | None, screenshot: Path | None, **given: Any) -> int:
    """Open the window.

    AIRPORT is a file or a bundled name. Without it, the window opens on Brasília (SBBR) with a
    sample schedule.
    """
    expect_writable(screenshot, [".png"], [])
    prepare_display(on_screen=screenshot is None)
    try:
        from taxigui.gui.app import run
    except ImportError as error:
        raise InputError(f"Qt cannot be loaded: {error}. `taxigui plan` works without it") from None
    return run(opening_of(given), at_s, screenshot)
