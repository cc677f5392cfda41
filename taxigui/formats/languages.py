"""The languages that ship with the program, by codes such as `pt_BR`."""

from __future__ import annotations

import re

from taxigui.formats.bundled import RESOURCES

ENGLISH = "en"
TRANSLATIONS = RESOURCES / "translations"


def languages() -> tuple[str, ...]:
    files = sorted(TRANSLATIONS.glob("taxigui_*.qm"))
    return (ENGLISH, *(path.stem.removeprefix("taxigui_") for path in files))


def known_language(tag: str) -> str | None:
    """The nearest that there is: `pt_BR` for `pt-br`, `pt_BR.UTF-8`, `pt` or `pt_PT`."""
    wanted = re.split(r"[.@]", tag)[0].replace("-", "_").casefold()
    alike = [it for it in languages() if it.partition("_")[0] == wanted.partition("_")[0]]
    return min(alike, key=lambda it: it.casefold() != wanted, default=None)
