"""Where compiled kernels are kept between runs."""

from __future__ import annotations

import hashlib
import os
import sys
import uuid
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs

_HERE = Path(__file__).resolve().parent


@cache
def cache_folder() -> Path | None:
    """A writable folder for this version of the kernels, or None if there is none.

    It is named by all their sources, since numba notices a change only in a kernel's own file and
    would otherwise keep a stale copy of what that kernel calls.
    """
    digest = hashlib.sha256(f"{_HERE} {sys.version} {version('numba')}".encode(errors="replace"))
    for source in sorted(_HERE.glob("*.py")):
        digest.update(source.read_bytes())
        digest.update(str(source.stat().st_mtime_ns).encode())
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    bases = [Path(chosen)] if chosen else []
    for base in (*bases, _HERE / "__pycache__", platformdirs.user_cache_path("taxigui")):
        folder = base / f"kernels-{digest.hexdigest()[:16]}"
        if _writable(folder):
            return folder
    return None


def _writable(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        probe = folder / uuid.uuid4().hex  # tempfile would retry for ever on Windows
        probe.touch()
        probe.unlink()
    except OSError:
        return False
    return True
