"""Matching words and names however they were typed."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection

from taxigui.model.airport import Airport
from taxigui.model.flight import Kind

_MISSING = frozenset(
    ("", "-", "--", "---", "–", "—", "?", "n/a", "#n/a", "na", "n/d", "#n/d", "\\n")
) | {"null", "none", "nan", "nat", "nil", "tbd", "tba"}
_KIND_WORDS = {
    Kind.ARRIVAL: "arrival arrivals arrive arriving arr a landing land ldg inbound in "
    "chegada chegadas cheg c pouso pousos p aterrissagem aterragem",
    Kind.DEPARTURE: "departure departures depart departing dep d takeoff outbound out "
    "partida partidas decolagem decolagens descolagem dec saida saidas",
    Kind.TOW: "tow tows towing towed t reboque reboques rebocado reb r",
}
_KINDS = {word: kind for kind, words in _KIND_WORDS.items() for word in words.split()}
_CANCELLED = ("cancel", "cnl", "cnx", "cxl", "naorealizado")
_PLACE_WORD = re.compile(r"^(stand|gate|box|posicao|portao|runway|rwy|rw|pista)\b ?|^rwy?(?=\d)")


def folded(text: str) -> str:
    """Lower case, without accents."""
    parts = unicodedata.normalize("NFKD", text.casefold())
    return "".join(part for part in parts if not unicodedata.combining(part))


def word(text: str) -> str:
    """Letters and digits alone: `Número_Voo` is `numerovoo`."""
    return re.sub(r"[^a-z0-9]", "", folded(text))


def present(text: str) -> str:
    """The text, or nothing if it only says that there is no value."""
    return "" if text.lower() in _MISSING else text


def kind_of(text: str) -> Kind | None:
    return _KINDS.get(word(text))


def is_cancelled(status: str) -> bool:
    return word(status).startswith(_CANCELLED)


def airline_of(callsign: str) -> str:
    match = re.match(r"([A-Z]{3}) ?\d", callsign.upper())
    return match[1] if match else ""


class Names:
    """Finds a name from a loose spelling: `014`, `14.0` and `Stand 14` are all `14`."""

    def __init__(self, names: Collection[str]) -> None:
        self._names = names
        keys = {name: _loose(name) for name in names}
        uses = Counter(keys.values())
        self._by_key = {key: name for name, key in keys.items() if uses[key] == 1}

    def find(self, text: str) -> str:
        """Empty if there is no such name, or more than one."""
        if text in self._names:
            return text
        return self._by_key.get(_loose(text), "") if present(text) else ""

    def spelt(self, text: str) -> str:
        """As the airport spells it, or else as it was written."""
        return self.find(text) or present(text)


class Places:
    """The names at one airport."""

    def __init__(self, airport: Airport) -> None:
        self.airport = airport
        self.stands = Names(airport.stand)
        self.runways = Names(airport.runway_of)
        self._nodes: Names | None = None

    def find(self, text: str) -> str:
        """A node, a stand or a hangar."""
        if text in self.airport.node:
            return text
        if stand := self.stands.find(text):
            return stand
        self._nodes = self._nodes or Names(self.airport.node)
        return self._nodes.find(text)

    def is_parking(self, name: str) -> bool:
        return name in self.airport.stand or name in self.airport.stand_at


def _loose(name: str) -> str:
    text = _PLACE_WORD.sub("", folded(name))
    text = re.sub(r"(?<=\d)[.,]0+$", "", text)
    text = re.sub(r"(?<!\d)0+(?=\d)", "", text)
    return re.sub(r"(?<!\d)[ _-]|[ _-](?!\d)", "", text)
