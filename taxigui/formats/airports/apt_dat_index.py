"""Finds one airport in an apt.dat file, which may hold the whole world, a block at a time."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from taxigui.formats.airports import limits
from taxigui.formats.airports.choice import choose_airport
from taxigui.formats.text import cause_of, decode, read_text
from taxigui.model.errors import InputError
from taxigui.model.phrase import say
from taxigui.model.progress import Watcher

BLOCK_BYTES = 4 * limits.MEGABYTE
"""A file up to this size is decoded whole, so that it may be in any encoding."""
_MOST_AIRPORTS = 200_000
_ROW = re.compile(rb"\n[ \t]*(1[67]?|1302[ \t]+icao_code)[ \t]+([^\r\n]*)")


@dataclass(slots=True)
class _Entry:
    identifier: str
    icao: str
    name: str
    on_land: bool
    line: int
    start: int
    end: int


def airport_rows(path: Path, icao: str | None, watcher: Watcher) -> tuple[str, int]:
    """The text of the airport that is meant, and the number of its first line."""
    try:
        size = path.stat().st_size
        limits.check_size(size, limits.MOST_APT_DAT_BYTES, str(path))
        small = size <= BLOCK_BYTES
        with io.BytesIO(read_text(path).encode()) if small else path.open("rb") as file:
            wanted = (icao or "").strip().upper()
            entry = _chosen(_entries(file, wanted, str(path), watcher), wanted, str(path))
            limits.check_size(entry.end - entry.start, limits.MOST_BYTES, str(path))
            file.seek(entry.start)
            return decode(file.read(entry.end - entry.start), path), entry.line
    except OSError as error:
        message = say("{file} cannot be read: {cause}", file=str(path), cause=cause_of(error))
        raise InputError(message) from None


def _chosen(entries: list[_Entry], wanted: str, source: str) -> _Entry:
    if not entries:
        raise limits.refusal(source, say("it has no airport: no row begins with the code 1"))
    for entry in sorted(entries, key=lambda entry: entry.identifier != wanted):
        if wanted in (entry.identifier, entry.icao):
            return entry
    entries = [entry for entry in entries if entry.on_land] or entries
    return entries[choose_airport([(e.identifier, e.name) for e in entries], wanted, source)]


def _entries(file: BinaryIO, wanted: str, source: str, watcher: Watcher) -> list[_Entry]:
    """Every airport, or only as far as the one that is wanted."""
    size = file.seek(0, io.SEEK_END)
    entries: list[_Entry] = []
    for code, fields, line, start in _rows(file, size, watcher):
        if code.startswith(b"1302"):
            if entries and fields:
                entries[-1].icao = fields[0].upper()
        elif len(fields) >= 4:
            if entries:
                entries[-1].end = start
                if entries[-1].identifier == wanted:
                    break
            identifier, name = fields[3].upper(), limits.tidy_name(" ".join(fields[4:]))
            entries.append(_Entry(identifier, identifier, name, code == b"1", line, start, size))
            limits.check_count(len(entries), _MOST_AIRPORTS, say("airports"), source)
    return entries


def _rows(
    file: BinaryIO, size: int, watcher: Watcher
) -> Iterator[tuple[bytes, list[str], int, int]]:
    """The code, fields, line number and offset of each row that starts or names an airport."""
    file.seek(0)
    offset = line = 0
    while data := file.read(BLOCK_BYTES) + file.readline(4096):
        watcher.report(say("Looking for airports"), offset // 1000, size // 1000)
        block, counted = b"\n" + data, 0
        for found in _ROW.finditer(block):
            line += block.count(b"\n", counted, found.start() + 1)
            counted = found.start() + 1
            yield found[1], _text(found[2]).split(), line, offset + found.start()
        line += block.count(b"\n", counted) - 1
        offset += len(data)


def _text(data: bytes) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")
