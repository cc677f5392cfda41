"""A small airport, and plans on it that are made by hand and can be checked by eye.

y = 460        stand 1   2  2A          hangar
y = 400     p1 --- p2 -- p3 - p4 ------- p5            apron; p4-p5 is for 36 m at most
             | B                          | C (one-way, north)
y = 240      |            u1 -------- u2  |            U, too close to A
y = 200 a0 - a1 -------- a2 ------------ a3 ---- a4 -- w - hq - q     A, and on to runway 18
y = 100 h0               h2                      h4
y =   0 r0 ============= r2 ==================== r4 ===========  runway 09/27
y =-100                  s1, s2 to the south
"""

import math
from dataclasses import replace
from itertools import pairwise

from taxigui.model.aircraft import Aircraft, Wake
from taxigui.model.airport import (
    Airport,
    Edge,
    EdgeKind,
    HoldingPoint,
    Node,
    Runway,
    RunwayEnd,
    Stand,
)
from taxigui.model.flight import Kind
from taxigui.model.geography import projection_at
from taxigui.model.plan import Cause, FlightPlan, Hold, Parking, Plan, RunwayUse, Step, Use
from taxigui.model.rules import PAPER, TOWER
from taxigui.safety import check

ORIGIN = (60.2, 11.1)
LIGHT = Aircraft("C172", 11.0, "A", Wake.LIGHT, True)
MEDIUM = Aircraft("A320", 35.8, "C", Wake.MEDIUM, True)
HEAVY = Aircraft("B772", 60.9, "E", Wake.HEAVY, True)
SUPER = Aircraft("A388", 79.8, "F", Wake.SUPER, True)

PLACES = {
    **{"r0": (50, 0), "r2": (1000, 0), "r4": (2000, 0), "q": (2600, 1400)},
    **{"h0": (50, 100), "h2": (1000, 100), "h4": (2000, 100), "hq": (2500, 1400)},
    **{"a0": (50, 200), "a1": (500, 200), "a2": (1000, 200), "a3": (1500, 200), "a4": (2000, 200)},
    **{"p1": (500, 400), "p2": (700, 400), "p3": (900, 400), "p4": (1000, 400), "p5": (1500, 400)},
    **{"g1": (700, 460), "g2": (900, 460), "g3": (1000, 460), "hangar": (1500, 500)},
    **{"u1": (1100, 240), "u2": (1400, 240), "s1": (1000, -100), "s2": (1000, -300)},
    **{"w": (2000, 1400), "in0": (50, 50)},
}


def _located(x_m, y_m):
    return x_m, y_m, *projection_at(ORIGIN).to_degrees(x_m, y_m)


def _way(name, nodes, kind=EdgeKind.TAXIWAY, **more):
    return [
        Edge(a, b, math.dist(PLACES[a], PLACES[b]), name, kind, **more)
        for a, b in pairwise(nodes.split())
    ]


def _runway(first, start, second, end, nodes):
    ends = (RunwayEnd(first, *_located(*start)), RunwayEnd(second, *_located(*end)))
    return Runway(f"{first}/{second}", ends, tuple(nodes.split()))


FIELD = Airport(
    name="Field",
    nodes=tuple(Node(name, *_located(float(x), float(y))) for name, (x, y) in PLACES.items()),
    edges=(
        *_way("09/27", "r0 r2 r4", EdgeKind.RUNWAY),
        *_way("A", "r0 in0 h0 a0 a1 a2 a3 a4 h4 r4"),
        *_way("B", "a1 p1"),
        *_way("C", "a3 p5", oneway=True),
        *_way("D", "a2 h2 r2 s1 s2"),
        *_way("U", "u1 u2"),
        *_way("W", "a4 w hq q"),
        *_way("P", "p1 p2 p3 p4", EdgeKind.APRON),
        *_way("P", "p4 p5", EdgeKind.APRON, max_wingspan_m=36.0),
        *_way("", "p2 g1", EdgeKind.LEAD_IN, oneway=True),
        *_way("", "p3 g2 g3 p4", EdgeKind.LEAD_IN),
        *_way("", "p5 hangar", EdgeKind.LEAD_IN),
    ),
    stands=(
        Stand("1", "g1", 36.0),
        Stand("2", "g2", overlaps=("2A",)),
        Stand("2A", "g3", overlaps=("2",)),
        Stand("Hangar", "hangar", hangar=True),
    ),
    runways=(
        _runway("09", (0.0, 0.0), "27", (3000.0, 0.0), "r0 r2 r4"),
        _runway("18", (2600.0, 1500.0), "36", (2600.0, -1000.0), "q"),
    ),
    holding_points=tuple(HoldingPoint(node) for node in ("h0", "h2", "h4", "hq", "s1")),
    origin=ORIGIN,
)


def taxi(name, route, at_s=0.0, *, waits=None, speed_ms=5.0, pushed=0, kind=Kind.DEPARTURE, **more):
    """A flight between plain nodes. `waits` is seconds by step; `pushed` legs are reversed."""
    nodes, waits = [FIELD.node[node] for node in route.split()], waits or {}
    ready_s = time_s = at_s + 0.003  # as from the planner: not a whole tenth of a second
    steps, holds = [], []
    for i, node in enumerate(nodes):
        leave_s = time_s + waits.get(i, 0)
        where = (node.name, node.x_m, node.y_m, node.lat, node.lon)
        steps.append(Step(*where, time_s, leave_s, i < pushed))
        if i in waits:
            cause = Cause.ENGINE_START if pushed and i == pushed else Cause.ORDER
            holds.append(Hold(node.name, time_s, leave_s, cause))
        if i + 1 < len(nodes):
            length_m = math.dist(PLACES[node.name], PLACES[nodes[i + 1].name])
            time_s = leave_s + length_m / (TOWER.pushback_speed_ms if i < pushed else speed_ms)
    more.setdefault("aircraft", MEDIUM)
    unimpeded_s = time_s - ready_s - sum(h.length_s for h in holds if h.cause is Cause.ORDER)
    return FlightPlan(
        id=name,
        callsign=name,
        kind=kind,
        ready_s=ready_s,
        end_s=time_s,
        unimpeded_s=max(0.0, unimpeded_s),
        steps=tuple(steps),
        holds=tuple(holds),
        **more,
    )


def departure(name, lift_off_s, route="h0 in0 r0", runway="09", **more):
    """It lifts off at the time given."""
    trial = taxi(name, route, **more)
    flight = taxi(name, route, lift_off_s - TOWER.takeoff_s - trial.end_s + 0.003, **more)
    holding = [step for step in flight.steps if step.node.startswith("h")][-1]
    end_s = flight.end_s + TOWER.takeoff_s
    use = RunwayUse(FIELD.runway_of[runway].name, Use.TAKEOFF, holding.leave_s, end_s)
    unimpeded_s = flight.unimpeded_s + TOWER.takeoff_s
    return replace(flight, runway=runway, end_s=end_s, unimpeded_s=unimpeded_s, runway_use=(use,))


def pushback(name, lift_off_s, route="g1 p2 p3 p2 p1 a1 a0 h0 in0 r0", stand="1", **more):
    more.setdefault("waits", {2: TOWER.engine_start_s})
    return departure(name, lift_off_s, route, stand=stand, pushed=2, **more)


def arrival(name, touchdown_s, route="r4 h4 a4", late_s=0.0, **more):
    braking_m = min(2000, TOWER.braking_m)
    roll_s = braking_m / TOWER.landing_speed_ms + (2000 - braking_m) / TOWER.rollout_speed_ms
    flight = taxi(name, route, touchdown_s + roll_s, kind=Kind.ARRIVAL, runway="09", **more)
    use = RunwayUse("09/27", Use.LANDING, flight.ready_s - roll_s, flight.steps[1].arrive_s)
    return replace(
        flight,
        ready_s=use.from_s - late_s,
        unimpeded_s=flight.unimpeded_s + roll_s,
        runway_use=(use,),
        landing_delay_s=late_s,
    )


def to_stand(name, touchdown_s, stand="1", **more):
    last = {"1": "p3 p2 g1", "2": "p3 g2", "2A": "g3"}[stand]
    return arrival(name, touchdown_s, f"r4 h4 a4 a3 p5 p4 {last}", stand=stand, **more)


def crossing(name, at_s, **more):
    flight = taxi(name, "h2 r2 s1 s2", at_s, **more)
    use = RunwayUse("09/27", Use.CROSSING, flight.steps[0].leave_s, flight.steps[2].arrive_s)
    return replace(flight, runway_use=(use,))


def parked(inbound=None, outbound=None, stay_s=600):
    from_s = inbound.end_s if inbound else outbound.steps[0].leave_s - stay_s
    to_s = outbound.steps[0].leave_s if outbound else from_s + stay_s
    ids = (flight.id if flight else "" for flight in (inbound, outbound))
    return Parking((inbound or outbound).stand, from_s, to_s, *ids)


def tower_plan(*flights, **more):
    return Plan(FIELD, more.pop("rules", TOWER), flights, FIELD.runways, **more)


def paper_plan(*flights, **more):
    return tower_plan(*flights, **{"rules": PAPER, **more})


def busy_plan():
    """A safe plan with some of everything."""
    first, second = to_stand("IN1", 0), to_stand("IN2", 2000, "2", waits={2: 20})
    out = pushback("OUT1", 2600)
    flights = (
        first,
        crossing("CROSS", 200),
        departure("HEAVY", 500, aircraft=HEAVY),
        departure("SMALL", 690, "a2 h2 r2", aircraft=LIGHT),
        out,
        second,
    )
    return tower_plan(*flights, parkings=(parked(first, out), parked(second)))


def with_step(flight, index, **changes):
    steps = list(flight.steps)
    steps[index] = steps[index]._replace(**changes)
    return replace(flight, steps=tuple(steps))


def broken(plan):
    """The names of the rules that the plan breaks."""
    return {conflict.rule for conflict in check(plan)}
