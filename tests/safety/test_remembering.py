"""A `Checker` that has seen other plans answers as a fresh check does."""

import math
from dataclasses import fields, replace
from itertools import product
from random import Random

import pytest

from taxigui.model.plan import Parking
from taxigui.model.rules import PAPER, TOWER
from taxigui.model.situation import Closure, Place
from taxigui.safety import Checker, check, checker
from tests.safety.field import (
    FIELD,
    HEAVY,
    LIGHT,
    SUPER,
    arrival,
    crossing,
    departure,
    parked,
    pushback,
    taxi,
    to_stand,
    tower_plan,
)

STANDS = ("1", "2", "2A")
PLACES = ((Place.TAXIWAY, "A"), (Place.TAXIWAY, "D"), (Place.STAND, "2"), (Place.RUNWAY, "09/27"))


def moment(random):
    """Often the very moment of something else, since ties must be settled alike."""
    return random.choice((random.uniform(0, 1500), random.randrange(6) * 250))


def some_flight(random, name):
    at_s = moment(random)
    return random.choice(
        [
            lambda: to_stand(name, at_s, random.choice(STANDS)),
            lambda: arrival(name, at_s, late_s=40),
            lambda: departure(name, at_s, aircraft=random.choice((LIGHT, HEAVY, SUPER))),
            lambda: departure(name, at_s, "a2 h2 r2", aircraft=LIGHT),
            lambda: pushback(name, at_s),
            lambda: crossing(name, at_s),
            lambda: taxi(name, "a4 a3 a2 a1", at_s),
            lambda: taxi(name, "a1 a2 a3 a4", at_s, waits={1: random.choice((50, 20_000))}),
            lambda: taxi(name, "p3 g2 g3 p4", at_s),
        ]
    )()


def some_parking(random, plan):
    flight = random.choice(plan.flights)
    if flight.stand and flight.steps and random.random() < 0.7:
        return parked(flight) if flight.steps[0].node == "r4" else parked(None, flight)
    names = (random.choice(("", random.choice(plan.flights).id)) for _ in range(2))
    return Parking(random.choice(STANDS), moment(random), moment(random) + 500, *names)


def some_closure(random):
    return Closure(*random.choice(PLACES), random.choice((None, moment(random))))


def without_one(random, values):
    at = random.randrange(len(values) or 1)
    return values[:at] + values[at + 1 :]


def with_a_flight_changed(random, plan):
    flights, at = list(plan.flights), random.randrange(len(plan.flights))
    flight = flights[at]
    changes = [
        {"accepted": not flight.accepted},
        {"overridden": not flight.overridden},
        {"aircraft": random.choice((LIGHT, HEAVY))},
        {"callsign": f"NEW{random.randrange(9)}"},
        {"id": random.choice(flights).id},
        {"holds": ()},
        {"runway_use": tuple(replace(it, to_s=it.to_s + 900) for it in flight.runway_use)},
        {"stand": "2"},
        {"intersection": "D"},
        {"ready_s": flight.ready_s - random.choice((30, 5000))},
        {"end_s": random.choice((math.nan, flight.end_s + 400))},
        {"steps": random.choice(((), tuple(list(flight.steps))))},  # noqa: C414 - a copy
    ]
    changed = replace(flight, **random.choice(changes))
    flights[at] = random.choice((changed, changed, some_flight(random, flight.id)))
    return replace(plan, flights=tuple(flights))


def changed(random, plan):
    flights, name = plan.flights, f"F{random.randrange(99)}"
    if random.random() < 0.35:
        return with_a_flight_changed(random, plan)
    if random.random() < 0.05:
        rules = random.choice((PAPER, TOWER, replace(TOWER, headway_s=200)))
        return replace(plan, rules=rules, airport=random.choice((None, FIELD, FIELD)))
    changes = [
        {"flights": (*flights, some_flight(random, name))},
        {"flights": (*flights, random.choice((some_flight(random, name), flights[0])))},
        {"flights": without_one(random, flights) or flights},
        {"flights": tuple(random.sample(flights, len(flights)))},
        {"flights": tuple(replace(it, accepted=not it.accepted) for it in flights)},
        {"parkings": (*plan.parkings, some_parking(random, plan))},
        {"parkings": (some_parking(random, plan), *without_one(random, plan.parkings))},
        {"parkings": plan.parkings[::-1]},
        {"closures": (*plan.closures[-1:], some_closure(random))},
        {"closures": without_one(random, plan.closures)},
        {"now_s": random.choice((None, moment(random)))},
    ]
    return replace(plan, **random.choice(changes))


def plans(seed, count):
    """Each is the last with a change or two, or an earlier one again, as after an undo."""
    random = Random(seed)
    plan = tower_plan(*(some_flight(random, f"F{i}") for i in range(6)))
    seen = [replace(plan, parkings=tuple(some_parking(random, plan) for _ in range(3)))]
    for _ in range(count):
        plan = random.choice(seen) if random.random() < 0.1 else seen[-1]
        for _ in range(random.choice((1, 1, 3))):
            plan = changed(random, plan)
        seen.append(plan)
    return seen


@pytest.mark.parametrize("seed", range(12))
def test_a_checker_that_remembers_agrees_with_a_fresh_one(seed):
    remembering = Checker()
    for plan in plans(seed, 40):
        assert remembering.check(plan) == check(plan)


def test_a_change_of_any_one_field_is_noticed():
    plan = tower_plan(departure("H", 500, aircraft=HEAVY), departure("L", 650, aircraft=LIGHT))
    heavy, light = plan.flights
    other = replace(to_stand("X", 400, waits={2: 9}), intersection="D", accepted=True)
    for name in (it.name for it in fields(light)):
        remembering = Checker()
        assert remembering.check(plan) == ()
        after = tower_plan(heavy, replace(light, **{name: getattr(other, name)}))
        assert remembering.check(after) == check(after), name


def reserving(flight, extra_s):
    (use,) = flight.runway_use
    longer = replace(use, from_s=use.from_s - extra_s, to_s=use.to_s + extra_s)
    return replace(flight, runway_use=(longer,))


def test_no_breach_is_lost_by_comparing_only_flights_near_in_time(monkeypatch):
    kinds = (
        lambda name, at_s: departure(name, at_s, aircraft=SUPER if name == "A" else LIGHT),
        arrival,
        lambda name, at_s: reserving(crossing(name, at_s), 450),
        lambda name, at_s: taxi(name, "a0 a1" if name == "A" else "a1 a2", at_s),
    )
    days = [
        tower_plan(first("A", 1000), second("B", 1000 + later_s), rules=rules)
        for rules in (TOWER, replace(TOWER, headway_s=600))
        for first, second in product(kinds, kinds)
        for later_s in (-25, 95, 170, 500)
    ]
    found = [check(plan) for plan in days]
    monkeypatch.setattr(checker, "_new_pairs", lambda movers, *_: [checker._in_order(*movers)])
    assert found == [check(plan) for plan in days]
    assert {"wake", "runway", "headway"} <= {it.rule for each in found for it in each}


def test_a_check_that_is_interrupted_leaves_nothing_half_remembered(monkeypatch):
    remembering, first = Checker(), taxi("A", "a0 a1")
    remembering.check(tower_plan(first))
    clashing = tower_plan(first, taxi("B", "a1 a0"))
    with monkeypatch.context() as patch, pytest.raises(TypeError):
        patch.setattr(checker, "separation", None)
        remembering.check(clashing)
    assert remembering.check(clashing) == check(clashing) != ()
