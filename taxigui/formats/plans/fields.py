"""Takes values out of a JSON object, and says exactly where one is missing or wrong."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from typing import Any

from taxigui.model.errors import InputError
from taxigui.model.phrase import say

LARGEST = 1e11
"""No time or length is larger: it is three thousand years."""
REQUIRED: Any = object()


class Fields:
    """An optional field that is null counts as absent."""

    __slots__ = ("path", "source", "values")

    def __init__(self, values: object, source: str, path: str = "") -> None:
        self.source, self.path = source, path
        if not isinstance(values, dict):
            raise self._wrong("", say("an object"), values)
        self.values: dict[str, Any] = values

    def refusal(self, key: str, cause: str) -> InputError:
        place = self._place(key) or say("the plan")
        return InputError(
            say("{file}: {place} {cause}", file=self.source, place=place, cause=cause)
        )

    def text(self, key: str, default: Any = REQUIRED) -> Any:
        value = self.values.get(key)
        return value if isinstance(value, str) else self._absent(key, default, say("text"))

    def name(self, key: str, default: Any = REQUIRED) -> Any:
        """Text, or the whole number that other tools write for a stand or a node."""
        value = self.values.get(key)
        return str(value) if type(value) is int else self.text(key, default)

    def number(self, key: str, default: Any = REQUIRED, most: float = LARGEST) -> Any:
        value = self.values.get(key)
        if (type(value) is float or type(value) is int) and -most <= value <= most:
            return float(value)
        if value is None and default is not REQUIRED:
            return default
        return self._absent(key, default, say("a number from -{most:g} to {most:g}", most=most))

    def whole(self, key: str, default: Any = REQUIRED) -> int:
        value = self.values.get(key)
        return value if type(value) is int else self._absent(key, default, say("a whole number"))

    def flag(self, key: str) -> bool:
        value = self.values.get(key)
        if value is None or isinstance(value, bool):
            return bool(value)
        raise self._wrong(key, say("true or false"), value)

    def choice(self, key: str, choices: Iterable[str], default: Any = REQUIRED) -> Any:
        """The member of `choices`, which may be an enumeration."""
        value = self.values.get(key)
        for choice in choices:
            if value == choice:
                return choice
        return self._absent(key, default, say("one of {choices}", choices=", ".join(choices)))

    def items(self, key: str, default: Any = ()) -> list[Any]:
        value = self.values.get(key)
        return value if isinstance(value, list) else self._absent(key, default, say("a list"))

    def texts(self, key: str) -> tuple[str, ...]:
        items = self.items(key)
        if not all(isinstance(item, str) for item in items):
            raise self._wrong(key, say("a list of text"), items)
        return tuple(items)

    def child(self, key: str, default: Any = REQUIRED) -> Fields:
        value = self.values.get(key)
        if value is None:
            value = self._absent(key, default, say("an object"))
        return Fields(value, self.source, self._place(key))

    def children(self, key: str, default: Any = ()) -> Iterator[Fields]:
        place = self._place(key)
        for i, item in enumerate(self.items(key, default)):
            yield Fields(item, self.source, f"{place}[{i}]")

    def _place(self, key: str) -> str:
        return f"{self.path}.{key}" if self.path and key else self.path or key

    def _absent(self, key: str, default: Any, wanted: str) -> Any:
        value = self.values.get(key)
        if value is None and default is not REQUIRED:
            return default
        if key not in self.values:
            raise self.refusal(key, say("is missing"))
        raise self._wrong(key, wanted, value)

    def _wrong(self, key: str, wanted: str, value: object) -> InputError:
        if isinstance(value, dict):
            shown: str = say("an object")
        elif isinstance(value, list):
            shown = say("this list")
        else:
            shown = json.dumps(value, ensure_ascii=False, default=str)[:40]
        return self.refusal(key, say("must be {wanted}, not {value}", wanted=wanted, value=shown))
