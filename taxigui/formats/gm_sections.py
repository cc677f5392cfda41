"""The sections of a GM file, the format of the ground-movement benchmarks."""

from __future__ import annotations

import re
from typing import NamedTuple

from taxigui.model.errors import InputError
from taxigui.model.phrase import say

_FIELD = re.compile(r"""\s*("[^"]*"|'[^']*'|\[[^\[\]]*\]|[^;]*)\s*(?:;|$)""")


class Row(NamedTuple):
    line: int
    values: dict[str, str]
    """By lower-case column name, without quotes. A column that the row lacks is empty."""


def is_gm(text: str) -> bool:
    """True if this text, or the first part of it, is a GM file."""
    return re.search(r"^[ \t\"]*%SECTION%", text, re.MULTILINE | re.IGNORECASE) is not None


def read_sections(text: str, source: str) -> dict[str, list[Row]]:
    """The rows of each section, by its lower-case name."""
    sections: dict[str, list[Row]] = {}
    rows: list[Row] = []
    columns: list[str] = []
    for number, line in enumerate(text.splitlines(), 1):
        fields = _fields(line.strip())
        if not any(fields):
            continue
        mark = fields[0].upper()
        if mark.startswith("%SECTION%"):
            name = next(filter(None, fields[1:]), "")
            rows, columns = sections.setdefault(name.lower(), []), []
        elif mark.startswith("%FIELDS%"):
            columns = [field.lower() for field in fields[1:] if field]
        elif sections and not mark.startswith(("%", "#")):
            if not columns:
                raise InputError(
                    say(
                        "{source}, line {line}: this section has no %FIELDS% line",
                        source=source,
                        line=number,
                    )
                )
            fields = fields if fields[0] else fields[1:]
            fields += [""] * (len(columns) - len(fields))
            rows.append(Row(number, dict(zip(columns, fields, strict=False))))
    return sections


def _fields(line: str) -> list[str]:
    """Split at semicolons, but not at those inside quotes or brackets."""
    return [field.strip().strip("\"'").strip() for field in _FIELD.findall(line)]
