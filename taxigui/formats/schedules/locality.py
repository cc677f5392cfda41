"""Which real airport a layout is: its codes and its time zone."""

from __future__ import annotations

import math
from collections.abc import Mapping
from datetime import tzinfo
from functools import lru_cache
from typing import Any

from taxigui.model.airport import Airport

_NEAR_DEG = 0.03  # about 3 km


def icao_of(airport: Airport) -> str:
    return airport.icao.upper() or _listing("", airport.origin).get("icao", "")


def iata_of(airport: Airport) -> str:
    return _listing(airport.icao, airport.origin).get("iata", "")


def zone_of(airport: Airport) -> tzinfo | None:
    from dateutil import tz

    name = _listing(airport.icao, airport.origin).get("tz")
    return tz.gettz(name) if name else None


def is_listed(code: str) -> bool:
    """Whether some airport has this ICAO or IATA code."""
    return code in _icao_codes()


def icao_from_iata(code: str) -> str:
    """The code itself if it is not a known IATA code."""
    return _icao_codes().get(code, code) if len(code) == 3 else code


@lru_cache(maxsize=1)
def _icao_codes() -> dict[str, str]:
    import airportsdata

    listed = airportsdata.load()
    by_iata = {airport["iata"]: icao for icao, airport in listed.items() if airport["iata"]}
    return {icao: icao for icao in listed} | by_iata


@lru_cache(maxsize=16)
def _listing(icao: str, origin: tuple[float, float] | None) -> Mapping[str, Any]:
    """By its code, or else the airport that lies where the layout does."""
    if not icao and origin is None:
        return {}
    import airportsdata

    listed = airportsdata.load()
    if icao.upper() in listed:
        return listed[icao.upper()]
    if origin is None:
        return {}
    lat, lon = origin

    def distance_deg(other: Mapping[str, Any]) -> float:
        return math.hypot(other["lat"] - lat, (other["lon"] - lon) * math.cos(math.radians(lat)))

    nearest = min(listed.values(), key=distance_deg)
    return nearest if distance_deg(nearest) < _NEAR_DEG else {}
