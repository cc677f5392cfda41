"""Results go to standard output; messages and progress go to standard error."""

from __future__ import annotations

import contextlib
import errno
import io
import os
import shutil
import sys
import threading
import time
from collections.abc import Iterator
from typing import TextIO

from taxigui.formats.console_text import printable
from taxigui.model.errors import InputError
from taxigui.model.progress import Watcher


def tolerate_any_encoding() -> None:
    """A letter that the console lacks is spelt out, as in `\\xed`."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def show(text: str) -> None:
    """Whole, printable lines. A reader that stops early, like `head`, is no fault."""
    try:
        _write(sys.stdout, text)
    except OSError as error:
        if error.errno not in (
            errno.EPIPE,
            errno.EINVAL,
        ):  # Windows reports a closed pipe as EINVAL
            raise InputError(f"the output cannot be written: {error.strerror}") from None


def show_line(text: str) -> None:
    show(f"{printable(text)}\n")


def tell(text: str) -> None:
    with contextlib.suppress(OSError):
        _write(sys.stderr, f"{printable(text)}\n")


def _write(stream: TextIO | None, text: str) -> None:
    if stream is None:
        return
    try:
        stream.write(text)
        stream.flush()
    except OSError:
        # Otherwise Python tries the rest again as it exits, and prints a traceback.
        with contextlib.suppress(OSError), open(os.devnull, "wb") as sink:  # noqa: PTH123
            os.dup2(sink.fileno(), stream.fileno())
        raise


class _Progress:
    """One line that is rewritten on a terminal, and a line now and then in a log."""

    def __init__(self) -> None:
        self._terminal = sys.stderr is not None and sys.stderr.isatty()
        self._every_s = 0.1 if self._terminal else 5.0
        self._due_s = time.monotonic() + (0.5 if self._terminal else 2.0)
        self._width = 0
        self._lock = threading.Lock()

    def __call__(self, stage: str, done: int, total: int) -> None:
        with self._lock:
            if time.monotonic() < self._due_s:
                return
            self._due_s = time.monotonic() + self._every_s
            text = f"{stage}: {100 * done // total}%" if total > 0 else f"{stage}..."
            if self._terminal:
                self._rewrite(printable(text)[: shutil.get_terminal_size().columns - 1])
            else:
                tell(text)

    def clear(self) -> None:
        if self._width:
            self._rewrite("")

    def _rewrite(self, text: str) -> None:
        with contextlib.suppress(OSError):
            _write(sys.stderr, f"{text:<{self._width}}\r")
        self._width = len(text)


@contextlib.contextmanager
def progress() -> Iterator[Watcher]:
    """Work that is over at once prints nothing."""
    line = _Progress()
    try:
        yield Watcher(progress=line)
    finally:
        line.clear()
