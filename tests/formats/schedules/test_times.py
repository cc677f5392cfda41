from dataclasses import replace
from datetime import date

import pytest

from taxigui.formats.schedules import parse_clock
from taxigui.model.clock import clock_text
from taxigui.model.errors import InputError
from tests.formats.schedules.names_only import AIRPORT


def listing(times, header="callsign;kind;time"):
    return "\n".join([header, *(f"A{i};arrival;{time}" for i, time in enumerate(times))])


def clocks(schedule):
    return [
        clock_text(f.ready_s, seconds=False) for f in sorted(schedule.flights, key=lambda f: f.id)
    ]


@pytest.mark.parametrize(
    "text",
    [
        *("9:30", "09:30:00", "09h30", "9h30min", "0930", "930", "930.0", "9.30", "9:30 AM"),
        *(
            "０９:３０",
            "03/05/2024 09:30",
            "3.5.24 9:30",
            "5/23/2024 9:30:00 a.m.",
            "3-May-24 09:30",
        ),
        *("Friday, May 3, 2024 9:30", "3 de maio de 2024 às 9h30", "2024-05-03 09:30:00.000"),
        *("2024-05-03T09:30:00-03:00", "2024-05-03T12:30Z", "20240503T093000", "12:30 UTC"),
        *("34200", "1714739400"),
    ],
)
def test_half_past_nine_in_any_spelling(read, text):
    assert read(listing([text])).flights[0].ready_s == 34_200


@pytest.mark.parametrize(
    ("text", "time_s"),
    [
        ("12:05 am", 300),
        ("9 pm", 75_600),
        ("24:10", 87_000),
        ("00:10:05+1", 87_005),
        ("9h", 32_400),
    ],
)
def test_clock_times(text, time_s):
    assert parse_clock(text) == time_s


@pytest.mark.parametrize("text", ["", "9:75", "13:00 pm", "soon", "9:3", "-5", "nan", "99:00"])
def test_what_is_no_time_is_refused(text):
    with pytest.raises(InputError, match="is not a time"):
        parse_clock(text)


def test_bare_numbers_are_hhmm_only_if_all_can_be(read):
    hhmm, seconds = read(listing([930, 5])), read(listing([930, 75]))
    assert [f.ready_s for f in hhmm.flights] == [300, 34_200]
    assert [f.ready_s for f in seconds.flights] == [75, 930]
    assert "HHMM" in hhmm.notes[0]
    assert "seconds" in seconds.notes[0]


def test_a_total_does_not_turn_hhmm_into_seconds(read):
    assert clocks(read(listing([930, 945]) + "\nTotal;;1875")) == ["09:30", "09:45"]


@pytest.mark.parametrize(
    ("times", "expected_s"),
    [
        (["30,5", "1.500"], [30.5, 1500]),
        (["30.5", "1,500"], [30.5, 1500]),
        (["0.000", "1.500"], [0, 1.5]),
    ],
)
def test_other_rows_tell_thousands_from_decimals(read, times, expected_s):
    assert [f.ready_s for f in read(listing(times)).flights] == expected_s


def test_a_comma_that_could_be_either_is_refused(read):
    with pytest.raises(InputError, match="line 2: the comma in 1,234"):
        read(listing(["1,234"]))


@pytest.mark.parametrize(
    "expected",
    [
        ["23:50", "00:10+1"],
        ["00:10+1", "22:00", "23:50"],
        ["05:00", "14:00", "23:50", "00:10+1"],
        ["00:10", "09:00", "16:00", "23:50"],
        ["19:00", "06:00"],
        ["05:00", "14:00", "23:30", "05:10", "14:10"],
    ],
)
def test_midnight_is_passed_only_where_the_times_show_it(read, expected):
    schedule = read(listing([time[:5] for time in expected]))
    assert clocks(schedule) == expected
    assert bool(schedule.notes) == any("+" in time for time in expected)


def test_a_date_holds_for_the_rows_below_it(read):
    text = listing(["22:00;31/12/2024", "23:00;", "0100;01/01/2025"], "callsign;kind;time;date")
    assert clocks(read(text)) == ["22:00", "23:00", "01:00+1"]


@pytest.mark.parametrize("days", [("03/05", "04/05"), ("05/03", "05/04")])
def test_ambiguous_dates_are_read_the_way_that_keeps_them_together_and_it_is_said(read, days):
    schedule = read(listing([f"{day}/2024 09:00" for day in days]))
    assert clocks(schedule) == ["09:00", "09:00+1"]
    assert "2024-05-03" in schedule.notes[0]


def test_at_an_unknown_airport_zones_follow_the_first_flight(read):
    text = listing(["2024-05-03T08:00Z", "2024-05-03T07:00+02:00"])
    assert clocks(read(text, replace(AIRPORT, icao=""))) == ["10:00", "07:00"]


def test_a_mistyped_year_costs_only_its_row(read):
    schedule = read(listing(["2024-05-03 09:00", "2014-05-03 09:10", "2024-05-03 09:20"]))
    assert clocks(schedule) == ["09:00", "09:20"]
    assert "line 3: 2014-05-03" in schedule.rejected[0].reason


TWO_DAYS = listing(["2024-05-03 09:00", "2024-05-03 23:30", "2024-05-04 00:30", "2024-05-04 09:00"])


@pytest.mark.parametrize(
    ("selection", "expected"),
    [
        ({}, ["09:00", "23:30", "00:30+1", "09:00+1"]),
        ({"day": date(2024, 5, 4)}, ["00:30", "09:00"]),
        ({"from_s": 9 * 3600, "to_s": 23.5 * 3600}, ["09:00"]),
        ({"day": date(2024, 5, 3), "from_s": 23 * 3600, "to_s": 3600}, ["23:30", "00:30+1"]),
    ],
)
def test_a_day_and_a_window_can_be_chosen(read, selection, expected):
    assert clocks(read(TWO_DAYS, **selection)) == expected


def test_a_day_without_flights_names_the_days_there_are(read):
    with pytest.raises(InputError, match="no flights on 2024-06-01: they are from 2024-05-03 to"):
        read(TWO_DAYS, day=date(2024, 6, 1))
