#!/usr/bin/env python3
"""Sets taxigui up in .venv beside this file, then runs it. It needs only Python 3.11 or later.

python3 run.py                    opens the window
python3 run.py test [ARGUMENTS]   runs the tests; the arguments go to pytest
python3 run.py ARGUMENTS          runs taxigui, as in `python3 run.py plan SBBR`
"""

from __future__ import annotations

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

LEAST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / "Scripts" / "python.exe" if os.name == "nt" else VENV / "bin" / "python"
STAMP = VENV / "taxigui-installed.txt"

COMPILE_KERNELS = (
    "from taxigui.model.progress import UNWATCHED;"
    "from taxigui.planning.warmup import ensure_compiled;"
    "ensure_compiled(UNWATCHED)"
)


class SetUpError(Exception):
    """Its message tells the user what to do."""


def main(arguments: list[str]) -> int:
    if sys.version_info < LEAST_PYTHON:
        raise SetUpError(f"Python 3.11 or later is needed, and this is {sys.version.split()[0]}.")
    command = arguments[0] if arguments else "view"
    install(extra="test" if command == "test" else "")
    if command in ("view", "test"):
        install_system_packages(missing_qt_packages())
    if command == "test":
        return test(arguments[1:])
    return hand_over([PYTHON, "-P", "-m", "taxigui", *arguments])


def test(arguments: list[str]) -> int:
    """The kernels are compiled first, or each of pytest's workers would do it."""
    os.chdir(ROOT)
    tell("Compiling the planner, if it has changed.")
    succeeds([PYTHON, "-c", COMPILE_KERNELS])  # if it fails, the tests will say why
    return hand_over([PYTHON, "-m", "pytest", "-n", "auto", "--maxprocesses", "4", *arguments])


def install(extra: str) -> None:
    """Does nothing if this checkout, as pyproject.toml now describes it, is installed."""
    described = (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    digest = hashlib.sha256(described).hexdigest()
    installed = STAMP.read_text("ascii", "replace").split() if STAMP.is_file() else []
    if PYTHON.is_file() and {digest, extra or digest} <= set(installed):
        return
    if not succeeds([PYTHON, "-m", "pip", "--version"], quiet=True):
        create_environment()
    tell(f"Installing taxigui and its libraries in {VENV}. The first time takes a few minutes.")
    pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if not succeeds([PYTHON, *pip, "--editable", f".[{extra}]" if extra else "."]):
        raise SetUpError(
            "pip could not install taxigui: see its message above, then run this again."
        )
    STAMP.write_text(f"{digest} {extra}\n", "ascii")


def create_environment() -> None:
    if not os.access(VENV if VENV.exists() else ROOT, os.W_OK):
        raise SetUpError(f"{VENV} cannot be written: copy the project to a folder of your own.")
    if not succeeds([sys.executable, "-c", "import ensurepip"], quiet=True):
        install_system_packages([f"python3.{sys.version_info.minor}-venv"])
    if not succeeds([sys.executable, "-m", "venv", "--clear", VENV]):
        raise SetUpError(f"Python could not create {VENV}: see its message above.")


def missing_qt_packages() -> list[str]:
    """Debian's names for what Qt needs and this machine lacks."""
    if sys.platform != "linux":
        return []
    lines = (ROOT / "resources" / "qt_libraries.txt").read_text("utf-8").splitlines()
    rows = [line.split() for line in lines if line and not line.startswith("#")]
    packages = [package for _, library, package in rows if not loads(library)]
    has_fonts = any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]"))
    return (
        packages if has_fonts or not shutil.which("apt-get") else [*packages, "fonts-dejavu-core"]
    )


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages(packages: list[str]) -> None:
    """Installs them if that needs no password. Otherwise prints the line that does."""
    if not packages:
        return
    sudo = [] if sys.platform == "win32" or os.geteuid() == 0 else ["sudo", "-n"]
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    if succeeds([*apt, "--version"], quiet=True):
        tell(f"Installing system packages: {' '.join(packages)}")
        succeeds([*apt, "update"])  # one source that is down need not stop the rest
        if succeeds([*apt, "install", "--yes", "--no-install-recommends", *packages]):
            return
    tell("Some system packages are missing. On Debian or Ubuntu, this installs them:")
    tell(f"    sudo apt-get install {' '.join(packages)}")


def succeeds(command: Sequence[str | Path], *, quiet: bool = False) -> bool:
    """What it prints goes to standard error, so that taxigui's own output can be piped."""
    sink = subprocess.DEVNULL if quiet else 2
    try:
        done = subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sink, stderr=sink)
    except OSError:
        return False
    return done.returncode == 0


def hand_over(command: Sequence[str | Path]) -> int:
    """Becomes the command where the system allows, so that signals reach it."""
    if os.name != "nt":
        os.execv(command[0], tuple(command))
    return subprocess.call(command)


def tell(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except (SetUpError, OSError) as error:
        tell(f"run.py: {error}")
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
