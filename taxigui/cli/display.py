"""Finds out whether Qt can start. If it cannot, it ends the process without a useful word."""

from __future__ import annotations

import ctypes
import os
import sys

from taxigui.formats.bundled import RESOURCES
from taxigui.model.errors import InputError

_INSTEAD = (
    "`taxigui plan SBBR` plans without a window, and "
    "`taxigui view SBBR --screenshot FILE.png` saves a picture of it"
)


def prepare_display(*, on_screen: bool) -> None:
    """Raises `InputError` if there can be no window. A screenshot falls back to off-screen."""
    if sys.platform in ("win32", "darwin"):
        return
    obstacle = _screen_obstacle()
    if obstacle and on_screen:
        raise InputError(obstacle)
    if missing := missing_packages("always"):
        raise InputError(_install(missing))
    if obstacle:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"


def missing_packages(*needs: str) -> list[str]:
    """Debian's names for the libraries that cannot be loaded."""
    if sys.platform != "linux":
        return []
    lines = (RESOURCES / "qt_libraries.txt").read_text(encoding="utf-8").splitlines()
    rows = [line.split() for line in lines if line and not line.startswith("#")]
    return [package for need, library, package in rows if need in needs and not _load(library)]


def _screen_obstacle() -> str:
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if platform not in ("", "xcb") or (os.environ.get("WAYLAND_DISPLAY") and not platform):
        return ""
    display = os.environ.get("DISPLAY")
    if not display:
        return f"there is no display to open the window on. {_INSTEAD}"
    if missing := missing_packages("always", "x11"):
        return _install(missing)
    return "" if _x_server_answers() else f"the display {display} does not answer. {_INSTEAD}"


def _install(packages: list[str]) -> str:
    return (
        "the window needs system libraries that are missing (`taxigui plan` does not). "
        f"On Debian or Ubuntu, run: sudo apt-get install {' '.join(packages)}"
    )


def _load(library: str) -> ctypes.CDLL | None:
    try:
        return ctypes.CDLL(library)
    except OSError:
        return None


def _x_server_answers() -> bool:
    xcb = _load("libxcb.so.1")
    if xcb is None:
        return True
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # It is left open: a server whose only client leaves resets, and would then refuse Qt.
    return not xcb.xcb_connection_has_error(connection)
