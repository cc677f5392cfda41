import pytest

from taxigui.formats.schedules import read_schedule
from taxigui.model.errors import Cancelled, InputError
from taxigui.model.flight import Kind, Record
from taxigui.model.progress import Watcher
from tests.formats.schedules.names_only import AIRPORT, CLEAN


def test_the_first_form(read):
    first, second = read(CLEAN).flights
    assert (first.id, first.kind, first.ready_s) == ("GLO1234", Kind.DEPARTURE, 34_200)
    assert (first.stand, first.runway, first.airline) == ("14", "09L", "GLO")
    assert (second.kind, second.runway, second.aircraft.code) == (Kind.ARRIVAL, "", "C")


def test_the_second_form_counts_seconds_and_infers_the_kind(read):
    rows = "A,0,14,a1\nB,100,A1,07\nC,930,hg1,14\nD,1000,a1,a2\nE,1100,9L,7\nF,1200,a1,GRU"
    flights = read(f"callsign,time,origin,destination\n{rows}").flights
    assert [(f.ready_s, f.kind, f.origin, f.destination, f.runway) for f in flights] == [
        (0, "departure", "14", "a1", ""),
        (100, "arrival", "a1", "7", ""),
        (930, "tow", "HG1", "14", ""),
        (1000, "departure", "a1", "a2", ""),
        (1100, "arrival", "", "7", "09L"),
        (1200, "departure", "a1", "GRU", ""),
    ]


def test_airports_as_origin_and_destination_give_the_kind(read):
    text = "airline,flight,time,from,to\nGLO,1234,930,BSB,GRU\nTAM,3262,945,SBRF,SBBR"
    assert [(f.id, f.kind, f.ready_s, f.other_airport, f.origin) for f in read(text).flights] == [
        ("GLO1234", "departure", 34_200, "SBGR", ""),
        ("TAM3262", "arrival", 35_100, "SBRF", ""),
    ]


def test_a_tow_may_give_its_stand_and_one_end(read):
    (tow,) = read("callsign,kind,time,stand,destination\nT1,tow,09:00,14,HG1").flights
    assert (tow.origin, tow.destination, tow.stand) == ("14", "HG1", "")


def test_an_unknown_stand_and_type_are_left_for_the_planner_to_report(read):
    (flight,) = read("callsign,kind,time,stand,type\nA1,arrival,09:00,99,Zeppelin").flights
    assert (flight.stand, flight.aircraft.type, flight.aircraft.known) == ("99", "Zeppelin", False)


def test_one_call_sign_twice_is_numbered_in_time_order(read):
    text = "callsign,kind,time\nGLO 1,departure,10:00\nGLO1,arrival,09:00\nGLO1.2,arrival,11:00"
    assert [f.id for f in read(text).flights] == ["GLO1", "GLO1.3", "GLO1.2"]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("AZU1,departure,25:99", "'25:99' is not a time"),
        ("AZU1,sideways,10:00", "'sideways' is not arrival, departure or tow"),
        ("AZU1,departure,31/02/2024 10:00", "is not a date"),
        ("AZU1,departure,2024-02-03", "has a date but no time"),
        ("AZU1,departure,-60", "is not a time"),
        ("AZU1,departure,inf", "is not a time"),
        ("AZU1", "the time is missing"),
        ("AZU1;departure;10:00", "the time is missing"),
        (",departure,10:00", "the call sign is missing"),
        ("Total,departure,later", "is not a time"),
        (f"{'A' * 300},departure,10:00", "longer than 200"),
    ],
    ids=lambda text: text[:30],
)
def test_a_bad_row_is_reported_with_its_line_and_costs_no_other(read, row, cause):
    schedule = read(f"{CLEAN}\n{row}\n")
    assert schedule.flights == read(CLEAN).flights
    (rejected,) = schedule.rejected
    assert "day.dat, line 5: " in rejected.reason
    assert cause in rejected.reason


def test_a_file_of_only_bad_rows_is_bad_input(read):
    with pytest.raises(InputError, match="line 2: 'noon' is not a time"):
        read("callsign,kind,time\nA1,arrival,noon")


def test_a_header_alone_is_an_empty_schedule(read):
    assert read("callsign,kind,time\n").flights == ()


def test_helicopters_repeats_and_cancellations_are_skipped(read):
    rows = "A1,arrival,9:00,R44,\nA2,arrival,9:10,,\nA2,arrival,09:10,,\nA3,arrival,9:20,,Cancelado"
    schedule = read(f"callsign,kind,time,type,status\n{rows}")
    assert [f.id for f in schedule.flights] == ["A2"]
    assert [row.reason for row in schedule.skipped] == ["helicopter", "repeated row", "cancelled"]


def test_an_actual_time_may_be_past_midnight(read):
    (flight,) = read("callsign,kind,time,actual\nA1,departure,23:50,00:05").flights
    assert flight.record == Record(85_800, 86_700)


def test_a_row_with_too_many_cells_is_flagged(read):
    (flight,) = read("callsign,time,origin,destination\nA1,12,5,a1,a2").flights
    assert "line 2 has more cells" in flight.notes[0]


def test_reading_can_be_cancelled(tmp_path):
    (tmp_path / "day.csv").write_text(CLEAN, encoding="utf-8")
    answers = iter([False, True])
    with pytest.raises(Cancelled):
        read_schedule(tmp_path / "day.csv", AIRPORT, watcher=Watcher(cancelled=answers.__next__))
