"""What the window remembers from one launch to the next."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

import platformdirs

from taxigui.formats.text import read_text, write_atomically
from taxigui.model.errors import InputError

VERSION = 1

Value = TypeVar("Value")


def preferences_file() -> Path:
    return platformdirs.user_config_path("taxigui", appauthor=False) / "window.json"


class Preferences:
    """Nothing here is precious: a damaged file is ignored, and a newer one is also left alone."""

    def __init__(self, path: Path | None = None) -> None:
        self._path = path
        self._values: dict[str, object] = {}
        with suppress(InputError, ValueError, RecursionError):
            stored = json.loads(read_text(path)) if path else None
            if isinstance(stored, dict) and stored.get("version") == VERSION:
                self._values = stored
            elif isinstance(stored, dict) and "version" in stored:
                self._path = None

    def get(self, name: str, default: Value) -> Value:
        value = self._values.get(name)
        return value if isinstance(value, type(default)) else default

    def listed(self, name: str) -> list[object]:
        return self.get(name, [])

    def set(self, **values: object) -> None:
        self._values |= {"version": VERSION, **values}
        if self._path:
            with suppress(InputError, OSError):
                self._path.parent.mkdir(parents=True, exist_ok=True)
                write_atomically(self._path, json.dumps(self._values, indent=1))
