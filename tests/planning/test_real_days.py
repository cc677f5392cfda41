"""Brasília's two recorded days."""

from datetime import date

import pytest

from taxigui.formats.airports import read_airport
from taxigui.formats.schedules import Selection, read_schedule
from taxigui.model.rules import PAPER, TOWER
from tests.planning.graphs import planned

DAYS = {
    "flown": ("movimentos_2021-06-17_SBBR.csv", None),
    "VRA": ("vra_2018-06-27_SBBR.csv", date(2018, 6, 27)),
}


@pytest.mark.parametrize(
    ("day", "rules", "method"),
    [
        ("flown", TOWER, "qpptw"),
        ("flown", PAPER, "colony"),
        ("VRA", TOWER, "qpptw"),
        ("VRA", PAPER, "qpptw"),
    ],
    ids=lambda value: getattr(value, "preset", value),
)
def test_every_movement_is_planned_safely(data, day, rules, method):
    airport, (name, only) = read_airport("SBBR"), DAYS[day]
    schedule = read_schedule(data / "schedules" / name, airport, Selection(day=only))
    plan = planned(airport, schedule.flights, rules, method)
    assert len(plan.flights) > 250
    assert schedule.rejected == ()
    assert all(flight.stand and flight.runway for flight in plan.flights)
