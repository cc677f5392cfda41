from collections import Counter
from dataclasses import replace
from datetime import date

from taxigui.formats.schedules import default_schedule, read_schedule
from tests.formats.schedules.names_only import AIRPORT

TRAFFIC = """%SECTION%1%;Aircraft;
%FIELDS%;type;aircraft_id;start_node;end_node;start_time;end_time
arrival;"x1";a1;s7;[0;60;inf];[-1;-1;-1]
departure;x2;s14;a2;[0,0,inf];[-1,900,inf]
other;x3;s7;h;[1200,-1,-1];[-1,-1,-1]
arrival;x4;a1;s7;[-1,-1,-1];[-1,-1,-1]
"""


def test_departures_are_timed_at_the_runway_and_others_are_tows(read):
    schedule = read(TRAFFIC)
    assert [(f.id, f.kind, f.ready_s, f.origin, f.timed_at_end) for f in schedule.flights] == [
        ("x1", "arrival", 60, "a1", False),
        ("x2", "departure", 900, "s14", True),
        ("x3", "tow", 1200, "s7", False),
    ]
    assert "line 6: the time is missing" in schedule.rejected[0].reason


def test_manchesters_day_begins_at_its_local_midnight(data):
    path = default_schedule(data / "manchester" / "MANC_1day_1.0_GM.txt")
    schedule = read_schedule(path, replace(AIRPORT, icao="", origin=(53.35, -2.28)))
    assert schedule.first_day == date(2011, 8, 31)
    assert schedule.flights[0].ready_s == 300
    assert Counter(f.kind for f in schedule.flights) == {
        "arrival": 289,
        "departure": 289,
        "tow": 62,
    }
