"""From features in OpenStreetMap's vocabulary to a layout, whichever file they came in."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

import shapely

from taxigui.formats.airports.choice import choose_airport
from taxigui.formats.airports.layout import (
    Degrees,
    Layout,
    Line,
    Parking,
    RunwayPiece,
    TaxiLine,
    middle_of,
)
from taxigui.formats.airports.limits import refusal, tidy_name
from taxigui.model.airport import EdgeKind, Outline
from taxigui.model.phrase import say

CREDIT = "© OpenStreetMap contributors, ODbL"
_TAXIED = {"taxiway": EdgeKind.TAXIWAY, "taxilane": EdgeKind.APRON}
_DRAWN = ("terminal", "apron", "hangar", "pavement")
_OTHERS = ("runway", "stopway", "parking_position", "gate", "holding_position", "aerodrome")
_FOOT_M = 0.3048

Tags = Mapping[str, str]


class Feature(NamedTuple):
    tags: Tags
    rings: tuple[tuple[Degrees, ...], ...]
    """The point or the line; or an area's outer ring, then its holes."""
    where: str


def aeroway_of(tags: Tags) -> str:
    """What a feature is, or nothing if it is of no use or out of use."""
    aeroway = (tags.get("aeroway") or tags.get("type") or "").lower()
    if not aeroway and tags.get("area:aeroway") in ("taxiway", "runway", "taxilane"):
        return "pavement"
    unused = any(tags.get(key, "no") != "no" for key in ("disused", "abandoned"))
    return aeroway if not unused and aeroway in (*_TAXIED, *_DRAWN, *_OTHERS) else ""


def layout_of(features: list[Feature], source: str, icao: str | None, credit: str) -> Layout:
    """The order of the features makes no difference."""
    features = sorted(features, key=lambda f: (aeroway_of(f.tags), f.rings, _name(f.tags)))
    features, aerodrome = _of_one_airport(features, source, icao)
    taxied = [p for f in features if aeroway_of(f.tags) in _TAXIED for p in f.rings[0]]
    if not taxied:
        cause = say("it has no taxi network: no line is tagged aeroway=taxiway or taxilane")
        raise refusal(source, cause)
    layout = Layout(source, middle_of(taxied), credit=credit)
    layout.name = tidy_name(aerodrome.get("name", ""))
    layout.icao = tidy_name(aerodrome.get("icao", "")).upper()
    layout.preferred_runways = _listed(aerodrome, "taxigui:preferred_runways")
    for feature in features:
        if aeroway_of(feature.tags) != "aerodrome":
            _add(layout, feature)
    return layout


def _of_one_airport(
    features: list[Feature], source: str, icao: str | None
) -> tuple[list[Feature], Tags]:
    """Each feature belongs to the nearest aerodrome; those without a taxiway do not count."""
    aerodromes = [f for f in features if aeroway_of(f.tags) == "aerodrome"]
    coded = {f.tags["icao"].upper(): f for f in aerodromes if f.tags.get("icao")}
    if len(coded) < 2:
        return features, next((f.tags for f in (*coded.values(), *aerodromes)), {})
    shapes = [shapely.MultiPoint(f.rings[0]).convex_hull for f in coded.values()]
    nearest = shapely.STRtree(shapes).nearest(shapely.points([f.rings[0][0] for f in features]))
    codes = list(coded)
    owned = [(codes[i], feature) for i, feature in zip(nearest, features, strict=True)]
    usable = sorted({code for code, f in owned if aeroway_of(f.tags) in _TAXIED})
    if not usable:
        return features, {}
    choices = [(code, tidy_name(coded[code].tags.get("name", ""))) for code in usable]
    chosen = usable[choose_airport(choices, icao, source)]
    return [feature for code, feature in owned if code == chosen], coded[chosen].tags


def _add(layout: Layout, feature: Feature) -> None:
    tags, aeroway = feature.tags, aeroway_of(feature.tags)
    rings = tuple(layout.in_metres(ring, feature.where) for ring in feature.rings)
    points = rings[0]
    closed = len(points) > 3 and points[0] == points[-1]
    area = closed and (tags.get("area") == "yes" or len(rings) > 1)
    if aeroway in _TAXIED and area:
        layout.outlines.append(Outline("pavement", rings))
    elif aeroway in _TAXIED and len(points) > 1:
        layout.taxi_lines.append(_taxi_line(points, feature))
    elif aeroway == "stopway" or tags.get("runway") == "blast_pad":
        layout.stopways.append(points)
    elif aeroway == "runway" and len(points) > 1:
        layout.runways.append(_runway_piece(points, tags))
    elif aeroway == "holding_position":
        for_runway = tags.get("holding_position:type", "runway").lower() == "runway"
        if for_runway and tags.get("taxigui:inferred") != "yes":
            layout.holds.append(points)
    elif aeroway == "parking_position" or (aeroway == "hangar" and not closed):
        layout.parkings.append(_parking(_centre(points) if closed else points, feature))
    elif aeroway == "gate":
        layout.gates.append(Parking(_centre(points), _name(tags), at_building=True))
    elif aeroway in _DRAWN and closed:
        layout.outlines.append(Outline(aeroway, rings, _name(tags)))
        if aeroway == "hangar" and "ref" in tags:
            layout.hangar_walls.append(_parking(points, feature))


def _taxi_line(points: Line, feature: Feature) -> TaxiLine:
    oneway = feature.tags.get("oneway", "").lower()
    name = re.sub(r"(?i)^(taxiway|taxilane|twy?)\s+", "", _name(feature.tags))
    return TaxiLine(
        points[::-1] if oneway in ("-1", "reverse") else points,
        name.partition(";")[0].strip(),
        _TAXIED[aeroway_of(feature.tags)],
        oneway in ("yes", "true", "1", "-1", "reverse"),
        _wingspan_m(feature),
    )


def _runway_piece(points: Line, tags: Tags) -> RunwayPiece:
    pairs = (pair.partition(":") for pair in _listed(tags, "taxigui:intersections"))
    sector = [_metres(bearing) for bearing in _listed(tags, "taxigui:serves")]
    return RunwayPiece(
        points,
        _name(tags),
        min(_metres(tags.get("width", "")) or 45.0, 100.0),
        intersections=tuple((end, taxiway) for end, _, taxiway in pairs),
        serves_deg=(sector[0] or 0.0, sector[1] or 0.0) if len(sector) == 2 else None,
    )


def _parking(points: Line, feature: Feature) -> Parking:
    return Parking(
        points,
        _name(feature.tags),
        max_wingspan_m=_wingspan_m(feature),
        hangar=aeroway_of(feature.tags) == "hangar" or feature.tags.get("hangar") == "yes",
        airlines=_listed(feature.tags, "taxigui:airlines"),
        overlaps=_listed(feature.tags, "taxigui:overlaps"),
    )


def _centre(points: Line) -> Line:
    centre = shapely.MultiPoint(sorted(set(points))).centroid
    return ((centre.x, centre.y),)


def _name(tags: Tags) -> str:
    return tidy_name(tags.get("ref") or tags.get("name") or "")


def _listed(tags: Tags, key: str) -> tuple[str, ...]:
    return tuple(filter(None, map(tidy_name, tags.get(key, "").split(";"))))


def _wingspan_m(feature: Feature) -> float:
    """A limit that cannot be read is refused: to ignore it would let any aircraft through."""
    text = feature.tags.get("maxwingspan", "")
    if text.lower() in ("", "none", "no"):
        return _metres(feature.tags.get("clearance", "")) or math.inf
    if wingspan_m := _metres(text):
        return wingspan_m
    cause = say("maxwingspan must be a number of metres above 0, not {value}", value=text[:40])
    raise refusal(feature.where, cause)


def _metres(text: str) -> float | None:
    found = re.fullmatch(r"(\d{1,6}(?:[.,]\d+)?)\s*(m|met(?:er|re|ro)s?|ft|feet|'|)", text.lower())
    if not found:
        return None
    return float(found[1].replace(",", ".")) * (_FOOT_M if found[2] in ("ft", "feet", "'") else 1)
