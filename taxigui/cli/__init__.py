"""The command line."""

from collections.abc import Sequence

from taxigui.cli.collector import collecting_seldom
from taxigui.cli.status import Status


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs a command and returns its exit status."""
    try:
        with collecting_seldom():
            from taxigui.cli.program import run  # here, so that Ctrl-C while loading is quiet too

            return run(arguments)
    except KeyboardInterrupt:
        return Status.INTERRUPTED
