"""Rules as a TOML file of flat keys, named as the fields of `Rules`."""

from __future__ import annotations

import difflib
import re
import tomllib
from collections.abc import Callable, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from taxigui.formats.text import read_text, write_atomically
from taxigui.model.errors import InputError
from taxigui.model.phrase import say
from taxigui.model.rules import FIGURES, PRESETS, Rules

VERSION = 1
MAX_RULES_BYTES = 1_000_000

_KEYS = ("version", "preset", *FIGURES)


def read_rules(source: str | Path) -> Rules:
    """A preset by its name, or a file. Figures that the file leaves out keep their defaults."""
    if isinstance(source, str) and source.lower() in PRESETS:
        return Rules(source.lower())
    if str(source).isalpha() and not Path(source).exists():
        raise InputError(
            say("rules must be tower, paper or a TOML file, not {value!r}", value=str(source))
        )
    text = read_text(source, MAX_RULES_BYTES)
    return _rules(_parsed(text, str(source)), lambda key: _place(text, key, str(source)))


def write_rules(rules: Rules, path: str | Path) -> None:
    lines = ["# taxigui rules", f"version = {VERSION}", f'preset = "{rules.preset}"']
    group = ""
    for name, figure in FIGURES.items():
        if figure.group != group:
            group = figure.group
            lines += ["", f"# {group}"]
        value = repr(float(getattr(rules, name))).removesuffix(".0")
        lines.append(f"{name} = {value}  # {figure.label} ({figure.unit})")
    write_atomically(path, "\n".join(lines) + "\n")


def rules_to_json(rules: Rules) -> dict[str, Any]:
    """Every figure, so that a saved plan keeps its meaning if a default changes."""
    return asdict(rules)


def rules_from_json(values: object, source: str | Path) -> Rules:
    if not isinstance(values, Mapping):
        raise InputError(say("{file}: the rules must be names with values", file=str(source)))
    return _rules(values, lambda key: str(source))


def _parsed(text: str, source: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text.translate(str.maketrans("\xa0“”‘’", " \"\"''")))
    except RecursionError:
        raise InputError(say("{file} is nested too deeply", file=source)) from None
    except ValueError as error:
        raise InputError(
            say(
                "{file} is not valid TOML: {cause}. Write one setting a line, "
                'such as headway_s = 32.5 or preset = "paper"',
                file=source,
                cause=str(error),
            )
        ) from None


def _rules(values: Mapping[str, Any], place_of: Callable[[str], str]) -> Rules:
    accepted: dict[str, Any] = {}
    for key in sorted(values, key=lambda key: key != "version"):
        try:
            accepted |= _setting(key, values[key])
        except InputError as error:
            raise InputError(
                say("{place}: {cause}", place=place_of(key), cause=error.message)
            ) from None
    return Rules(**accepted)


def _setting(key: str, value: Any) -> dict[str, Any]:
    if key == "version":
        _check_version(value)
        return {}
    if key not in _KEYS:
        raise InputError(_unknown(key, value))
    if key == "preset" and isinstance(value, str):
        value = value.strip().lower()
    Rules(**{key: value})  # checks its range
    return {key: value if key == "preset" else float(value)}


def _check_version(version: object) -> None:
    if isinstance(version, bool) or not isinstance(version, int | float) or not version >= 1:
        raise InputError(say("version must be 1, not {value!r}", value=version))
    if version > VERSION:
        raise InputError(
            say("these rules are version {version}, which needs a newer taxigui", version=version)
        )


def _unknown(key: str, value: object) -> str:
    if isinstance(value, dict):
        return say("a rules file has no sections: remove [{name}]", name=key)
    near = difflib.get_close_matches(key[:100].lower(), _KEYS, n=1, cutoff=0.5)
    if near:
        return say("there is no rule {name}; did you mean {near}?", name=key, near=near[0])
    return say("there is no rule {name}", name=key)


def _place(text: str, key: str, source: str) -> str:
    pattern = re.compile(rf"""[\s\["']*{re.escape(key)}["'\s]*[=\].]""")
    for number, line in enumerate(text.split("\n"), 1):
        if pattern.match(line):
            return say("{file}, line {line}", file=source, line=number)
    return source
