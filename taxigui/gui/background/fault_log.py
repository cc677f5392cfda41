"""The file where the program's own faults are written down."""

from __future__ import annotations

import sys
import traceback
from datetime import datetime
from pathlib import Path

import platformdirs

_MOST_BYTES = 1_000_000


def log_folder() -> Path:
    return platformdirs.user_log_path("taxigui", appauthor=False)


def record_fault(error: BaseException) -> Path | None:
    """Append the traceback to the log. If that fails it goes to the terminal, and this is None."""
    text = f"--- {datetime.now():%Y-%m-%d %H:%M:%S}\n{''.join(traceback.format_exception(error))}"
    path = log_folder() / "taxigui.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _MOST_BYTES:
            path.replace(path.with_suffix(".old"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(text)
    except OSError:
        print(text, file=sys.stderr)
        return None
    return path
