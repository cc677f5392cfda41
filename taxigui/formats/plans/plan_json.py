"""A whole plan as JSON, with everything that is needed to check it again."""

from __future__ import annotations

import json
import math
from dataclasses import asdict
from typing import Any

from taxigui.formats.airports import airport_from_json, airport_to_json
from taxigui.formats.plans.fields import REQUIRED, Fields
from taxigui.formats.plans.flight_json import Origin, flight_plan_to_json, metres, read_flight
from taxigui.formats.plans.verdict import notes_of
from taxigui.formats.rules_file import rules_from_json, rules_to_json
from taxigui.model.airport import Airport, Runway, RunwayEnd
from taxigui.model.errors import InputError
from taxigui.model.flight import LeftOut
from taxigui.model.phrase import say
from taxigui.model.plan import Conflict, Parking, Plan
from taxigui.model.rules import FIGURES, PRESETS, Rules
from taxigui.model.situation import Closure, Place

FORMAT = "taxigui-plan"
VERSION = 1

_FASTEST_TAXI_MS = 16.0
_UNSTATED = {
    "straight_speed_ms": _FASTEST_TAXI_MS,
    "pushback_speed_ms": _FASTEST_TAXI_MS,
    "tow_speed_ms": _FASTEST_TAXI_MS,
    "landing_speed_ms": FIGURES["landing_speed_ms"].most,
    "rollout_speed_ms": FIGURES["rollout_speed_ms"].most,
    "engine_start_s": 0,
    "takeoff_s": 0,
}
"""These are a planner's own estimates. A plan that does not state them is not held to ours."""
_SAME_PLACE_DEG = 1e-5


def plan_to_json(plan: Plan) -> dict[str, Any]:
    """`conflicts` is null, not empty, if the plan has not been checked."""
    conflicts = None if plan.conflicts is None else [*map(conflict_to_json, plan.conflicts)]
    return {
        "format": FORMAT,
        "version": VERSION,
        "method": plan.method,
        "seed": plan.seed,
        "solve_s": round(plan.solve_s, 3),
        "rules": rules_to_json(plan.rules),
        "now_s": plan.now_s,
        "notes": list(notes_of(plan)),
        "runways": [
            {"name": runway.name, "ends": [[end.lat, end.lon] for end in runway.ends]}
            for runway in plan.runways
        ],
        "conflicts": conflicts,
        "unplanned": [*map(left_out_to_json, plan.unplanned)],
        "skipped": [*map(left_out_to_json, plan.skipped)],
        "closures": [asdict(closure) for closure in plan.closures],
        "flights": [flight_plan_to_json(flight, plan.airport) for flight in plan.flights],
        "parkings": [asdict(parking) for parking in plan.parkings],
        "layout": None if plan.airport is None else airport_to_json(plan.airport),
    }


def json_text(document: dict[str, Any]) -> str:
    """One line for each item of a list, so that two files can be compared line by line."""

    def member(key: str, value: object) -> str:
        if not (isinstance(value, list) and value):
            return f'"{key}": {json.dumps(value)}'
        return f'"{key}": [\n' + ",\n".join(map(json.dumps, value)) + "\n]"

    return "{\n" + ",\n".join(member(key, value) for key, value in document.items()) + "\n}\n"


def conflict_to_json(conflict: Conflict) -> dict[str, Any]:
    return {
        "rule": conflict.rule,
        "flights": list(conflict.flights),
        "at_s": conflict.at_s,
        "where": conflict.where,
        "text": conflict.text,
    }


def left_out_to_json(flight: LeftOut) -> dict[str, str]:
    named = {"id": flight.id} if flight.id else {}
    return {"callsign": flight.callsign, "reason": flight.reason, **named}


def plan_from_json(document: object, source: str = "") -> Plan:
    """The plan is unchecked: what the file says of its own conflicts is not believed."""
    fields = _recognised(document, source)
    layout = fields.values.get("layout")
    airport = None if layout is None else airport_from_json(layout, source)
    origin = airport.origin if airport else _first_position(fields)
    return Plan(
        airport=airport,
        rules=_rules(fields.child("rules")),
        flights=tuple(
            read_flight(f, airport, origin) for f in fields.children("flights", REQUIRED)
        ),
        runways=tuple(_runway(runway, airport, origin) for runway in fields.children("runways")),
        method=fields.text("method", ""),
        seed=fields.whole("seed", 0),
        solve_s=fields.number("solve_s", 0.0),
        parkings=tuple(map(_parking, fields.children("parkings"))),
        closures=tuple(map(_closure, fields.children("closures"))),
        now_s=fields.number("now_s", None),
        unplanned=tuple(map(_left_out, fields.children("unplanned"))),
        skipped=tuple(map(_left_out, fields.children("skipped"))),
        notes=fields.texts("notes"),
    )


def stated_delays_s(document: object, source: str = "") -> tuple[float | None, ...]:
    """Each flight's `delay_s`. A plan works its own out, so only a check needs these."""
    flights = Fields(document, source).children("flights")
    return tuple(flight.number("delay_s", None) for flight in flights)


def _recognised(document: object, source: str) -> Fields:
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(
            say('{file} is not a plan: it lacks "format": "{format}"', file=source, format=FORMAT)
        )
    fields = Fields(document, source)
    version = fields.number("version")
    if version > VERSION:
        raise InputError(
            say(
                "{file} is a plan of version {version:g}, which needs a newer taxigui",
                file=source,
                version=version,
            )
        )
    if version != VERSION:
        raise fields.refusal("version", say("must be {version}", version=VERSION))
    return fields


def _rules(fields: Fields) -> Rules:
    figures = {key: value for key, value in fields.values.items() if key in FIGURES}
    preset = fields.choice("preset", PRESETS)
    return rules_from_json({"preset": preset, **_UNSTATED, **figures}, fields.source)


def _first_position(fields: Fields) -> Origin:
    for flight in fields.children("flights"):
        for step in flight.children("steps"):
            lat, lon = step.number("lat", None, 90), step.number("lon", None, 180)
            if lat is not None and lon is not None:
                return lat, lon
    return None


def _runway(fields: Fields, airport: Airport | None, origin: Origin) -> Runway:
    name, ends = fields.name("name"), fields.items("ends", REQUIRED)
    if len(ends) != 2 or not all(isinstance(end, list) and len(end) == 2 for end in ends):
        raise fields.refusal("ends", say("must be two pairs of latitude and longitude"))
    pairs = [Fields({"lat": lat, "lon": lon}, fields.source, fields.path) for lat, lon in ends]
    places = [(pair.number("lat", most=90), pair.number("lon", most=180)) for pair in pairs]
    if airport is None:
        first, second = (
            RunwayEnd(end_name, *metres(lat, lon, origin), lat, lon)
            for end_name, (lat, lon) in zip(name.partition("/")[::2], places, strict=True)
        )
        return Runway(name, (first, second))
    for runway in airport.runways:
        away = (
            math.dist(at, (end.lat, end.lon)) for at, end in zip(places, runway.ends, strict=True)
        )
        if runway.name == name and max(away) < _SAME_PLACE_DEG:
            return runway
    raise fields.refusal("", say("is not a runway of the plan's layout"))


def _parking(fields: Fields) -> Parking:
    return Parking(
        fields.name("stand"),
        fields.number("from_s"),
        fields.number("to_s"),
        fields.name("inbound", ""),
        fields.name("outbound", ""),
    )


def _closure(fields: Fields) -> Closure:
    return Closure(
        fields.choice("place", Place), fields.name("name"), fields.number("since_s", None)
    )


def _left_out(fields: Fields) -> LeftOut:
    return LeftOut(fields.name("callsign", ""), fields.text("reason", ""), fields.name("id", ""))
