"""One flight of a plan as JSON. Nothing is rounded, so it reads back exactly."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from taxigui.formats.plans.fields import REQUIRED, Fields
from taxigui.model.aircraft import CODE_WINGSPAN_M, Aircraft, Wake
from taxigui.model.airport import Airport
from taxigui.model.flight import Kind, Record
from taxigui.model.geography import projection_at
from taxigui.model.phrase import say
from taxigui.model.phraseology import clearance, hold_reason
from taxigui.model.plan import Cause, FlightPlan, Hold, RunwayUse, Step, Use

Origin = tuple[float, float] | None
_PROJECTED_WITHIN_DEG = 5.0


def flight_plan_to_json(flight: FlightPlan, airport: Airport | None = None) -> dict[str, Any]:
    """Positions in metres are left out where the airport, if it is given, has them."""
    aircraft = flight.aircraft
    return {
        "id": flight.id,
        "callsign": flight.callsign,
        "kind": flight.kind.value,
        "code": aircraft.code,
        "stand": flight.stand or None,
        "runway": flight.runway or None,
        "status": "accepted" if flight.accepted else "suggested",
        "ready_s": flight.ready_s,
        "end_s": flight.end_s,
        "unimpeded_s": flight.unimpeded_s,
        "delay_s": flight.delay_s,
        "via": list(flight.via),
        "clearance": clearance(flight),
        "wingspan_m": aircraft.wingspan_m,
        "wake": aircraft.wake.value,
        **_given(
            type=aircraft.type,
            type_known=aircraft.known,
            registration=flight.registration,
            overridden=flight.overridden,
            landing_delay_s=flight.landing_delay_s,
            landing_behind=flight.landing_behind,
            intersection=flight.intersection,
            offered_stand=flight.offered_stand,
            diverted_from=flight.diverted_from,
            record={k: v for k, v in asdict(flight.record).items() if v is not None},
            notes=list(flight.notes),
        ),
        "holds": [_hold_to_json(hold) for hold in flight.holds],
        "runway_use": [_use_to_json(use) for use in flight.runway_use],
        "steps": [_step_to_json(step, airport) for step in flight.steps],
    }


def flight_plan_from_json(
    values: object, source: str = "", airport: Airport | None = None
) -> FlightPlan:
    return read_flight(Fields(values, source), airport, airport.origin if airport else None)


def read_flight(fields: Fields, airport: Airport | None, origin: Origin) -> FlightPlan:
    steps = tuple(_step(step, airport, origin) for step in fields.children("steps", REQUIRED))
    if not steps:
        raise fields.refusal("steps", say("is empty"))
    record = fields.child("record", {})
    return FlightPlan(
        id=fields.name("id"),
        callsign=fields.name("callsign"),
        kind=fields.choice("kind", Kind),
        aircraft=_aircraft(fields),
        ready_s=fields.number("ready_s"),
        end_s=fields.number("end_s"),
        unimpeded_s=fields.number("unimpeded_s"),
        steps=steps,
        stand=fields.name("stand", ""),
        runway=fields.name("runway", ""),
        via=fields.texts("via"),
        holds=tuple(map(_hold, fields.children("holds"))),
        runway_use=tuple(map(_use, fields.children("runway_use"))),
        accepted=fields.choice("status", ("suggested", "accepted"), "") == "accepted",
        overridden=fields.flag("overridden"),
        landing_delay_s=fields.number("landing_delay_s", 0.0),
        landing_behind=fields.text("landing_behind", ""),
        intersection=fields.text("intersection", ""),
        offered_stand=fields.name("offered_stand", ""),
        diverted_from=fields.name("diverted_from", ""),
        registration=fields.text("registration", ""),
        record=Record(*(record.number(k, None) for k in ("scheduled_s", "actual_s", "taxi_s"))),
        notes=fields.texts("notes"),
    )


def _given(**values: object) -> dict[str, object]:
    return {key: value for key, value in values.items() if value}


def _aircraft(fields: Fields) -> Aircraft:
    """From a code letter alone: the least wingspan that it can have, and its usual wake class."""
    code = fields.choice("code", CODE_WINGSPAN_M)
    least_m = max((m for m in CODE_WINGSPAN_M.values() if m < CODE_WINGSPAN_M[code]), default=0.0)
    return Aircraft(
        type=fields.text("type", ""),
        wingspan_m=fields.number("wingspan_m", least_m),
        code=code,
        wake=fields.choice("wake", Wake, Wake.HEAVY if code in "EF" else Wake.MEDIUM),
        known=fields.flag("type_known"),
    )


def _step_to_json(step: Step, airport: Airport | None) -> dict[str, Any]:
    name, x_m, y_m, lat, lon, arrive_s, leave_s, reverse = step
    values = {
        "node": name,
        "lat": lat,
        "lon": lon,
        "arrive_s": arrive_s,
        "leave_s": leave_s,
        "reverse": bool(reverse),
    }
    node = airport.node.get(name or "") if airport else None
    if node is None or (node.x_m, node.y_m, node.lat, node.lon) != (x_m, y_m, lat, lon):
        values |= {"x_m": x_m, "y_m": y_m}
    return values


def _step(fields: Fields, airport: Airport | None, origin: Origin) -> Step:
    name = fields.name("node", None)
    lat, lon = fields.number("lat", None, 90), fields.number("lon", None, 180)
    if (lat is None) != (lon is None):
        raise fields.refusal("", say("needs both lat and lon, or neither"))
    if name is None and lat is None:
        raise fields.refusal("", say("has neither a node nor coordinates"))
    node = airport.node.get(name) if airport else None
    if "x_m" in fields.values:
        x_m, y_m = fields.number("x_m"), fields.number("y_m")
    elif node is not None and (node.lat, node.lon) == (lat, lon):
        x_m, y_m = node.x_m, node.y_m
    else:
        x_m, y_m = metres(lat, lon, origin)
    arrive_s, leave_s = fields.number("arrive_s"), fields.number("leave_s")
    return Step(name, x_m, y_m, lat, lon, arrive_s, leave_s, fields.flag("reverse"))


def metres(lat: float | None, lon: float | None, origin: Origin) -> tuple[float, float]:
    """Only for drawing, so a point that is nowhere near the airport is put at its origin."""
    if origin is None or lat is None or lon is None:
        return 0.0, 0.0
    if max(abs(lat - origin[0]), abs((lon - origin[1] + 180) % 360 - 180)) > _PROJECTED_WITHIN_DEG:
        return 0.0, 0.0
    return projection_at(origin).to_metres(lat, lon)


def _hold_to_json(hold: Hold) -> dict[str, Any]:
    return {
        "node": hold.node,
        "from_s": hold.from_s,
        "to_s": hold.to_s,
        "reason": hold_reason(hold),
        "cause": hold.cause.value,
        **_given(
            other_id=hold.other_id,
            other_callsign=hold.other_callsign,
            short_of=hold.short_of,
            short_of_runway=hold.short_of_runway,
            remark=hold.remark if hold.cause is not Cause.STATED else "",
        ),
        **({} if hold.meet_s is None else {"meet_s": hold.meet_s}),
    }


def _hold(fields: Fields) -> Hold:
    reason = fields.text("reason", "")
    cause = fields.choice("cause", Cause, Cause.STATED) if reason else Cause.STATED
    return Hold(
        node=fields.name("node", None),
        from_s=fields.number("from_s"),
        to_s=fields.number("to_s"),
        cause=cause,
        other_id=fields.text("other_id", ""),
        other_callsign=fields.text("other_callsign", ""),
        short_of=fields.text("short_of", ""),
        short_of_runway=fields.flag("short_of_runway"),
        meet_s=fields.number("meet_s", None),
        remark=reason if cause is Cause.STATED else fields.text("remark", ""),
    )


def _use_to_json(use: RunwayUse) -> dict[str, Any]:
    times = {"from_s": use.from_s, "to_s": use.to_s}
    return {"runway": use.runway, "use": use.use.value, **times, **_given(along=use.along)}


def _use(fields: Fields) -> RunwayUse:
    """Another tool's word for taxiing on a runway, such as `backtrack`, counts as a crossing."""
    word = fields.text("use")
    known = word in tuple(Use)
    return RunwayUse(
        runway=fields.name("runway"),
        use=Use(word) if known else Use.CROSSING,
        from_s=fields.number("from_s"),
        to_s=fields.number("to_s"),
        along=fields.flag("along") or not known,
    )
