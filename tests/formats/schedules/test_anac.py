from collections import Counter
from dataclasses import replace
from datetime import date

import pytest

from taxigui.formats.schedules import Selection, read_schedule
from taxigui.model.errors import InputError
from taxigui.model.flight import Record
from tests.formats.schedules.names_only import AIRPORT

MOVIMENTOS = """NR_AEROPORTO_REFERENCIA;NR_MOVIMENTO_TIPO;NR_AERONAVE_MARCAS;NR_AERONAVE_TIPO;\
NR_AERONAVE_OPERADOR;NR_VOO_NUMERO;DT_PREVISTO;HH_PREVISTO;DT_CALCO;HH_CALCO;DT_TOQUE;HH_TOQUE;\
NR_CABECEIRA;NR_BOX
SBBR;D;ZZAAA;A320;TAM;0012;2021-06-17;23:45:00;2021-06-17;23:55:00;2021-06-18;00:07:00;9L;014
SBBR;P;ZZAAB;BE9L;GERAL;0;2021-06-17;08:00:00;2021-06-17;08:06:00;2021-06-17;08:01:00;09L;BASE
SBGR;P;ZZAAC;A320;TAM;13;2021-06-17;08:00:00;2021-06-17;08:06:00;2021-06-17;08:01:00;09L;14
"""
VRA = """Sigla ICAO Empresa Aérea;Empresa Aérea;Número Voo;Sigla ICAO Aeroporto Origem;\
Descrição Aeroporto Origem;Partida Prevista;Partida Real;Sigla ICAO Aeroporto Destino;\
Chegada Prevista;Chegada Real;Situação Voo
GLO;Gol Linhas;1;SBBR;Brasília;17/06/2021 10:00;17/06/2021 10:12;SBSP;17/06/2021 11:40;;REALIZADO
GLO;Gol Linhas;2;SBSP;São Paulo;16/06/2021 23:00;null;SBBR;17/06/2021 00:40;null;REALIZADO
GLO;Gol Linhas;3;SBSP;São Paulo;17/06/2021 12:00;;SBRJ;17/06/2021 13:00;;REALIZADO
"""


def test_movimentos_are_ready_at_off_block_or_touchdown(read):
    arrival, departure = read(MOVIMENTOS).flights
    assert (departure.id, departure.ready_s, departure.stand) == ("TAM12", 86_100, "14")
    assert departure.record == Record(85_500, 86_100, 720)
    assert (arrival.id, arrival.airline, arrival.ready_s) == ("ZZAAB", "GA", 28_860)
    assert arrival.record.taxi_s == 300


def test_an_unknown_recorded_stand_is_cleared_with_a_note(read):
    arrival = read(MOVIMENTOS).flights[0]
    assert arrival.stand == ""
    assert arrival.notes == ("the recorded stand BASE is not at this airport",)


def test_vra_takes_this_airports_end_of_each_flight(read):
    schedule = read(VRA)
    assert schedule.first_day == date(2021, 6, 17)
    assert [(f.id, f.kind, f.other_airport, f.record) for f in schedule.flights] == [
        ("GLO2", "arrival", "SBSP", Record(2400)),
        ("GLO1", "departure", "SBSP", Record(36_000, 36_720)),
    ]


def test_a_flight_with_no_scheduled_time_takes_its_actual_one(read):
    flight = read(VRA.replace("17/06/2021 10:00", "")).flights[1]
    assert flight.ready_s == 36_720
    assert flight.notes


def test_a_row_that_has_lost_its_airport_is_reported(read):
    schedule = read(VRA.replace("1;SBBR", "1;"))
    assert [(row.callsign, "line 2" in row.reason) for row in schedule.rejected] == [("GLO1", True)]


def test_a_file_of_other_airports_says_which(read):
    with pytest.raises(InputError, match="no flights at KJFK; most of them are at SBSP"):
        read(VRA, replace(AIRPORT, icao="KJFK"))


def test_an_airport_without_a_code_must_be_in_every_row(read):
    with pytest.raises(InputError, match="--icao"):
        read(MOVIMENTOS, replace(AIRPORT, icao=""))
    assert len(read(VRA, replace(AIRPORT, icao="")).flights) == 3


def test_a_missing_column_is_named(read):
    with pytest.raises(InputError, match="line 1: this ANAC file has no column for hh calco"):
        read(MOVIMENTOS.replace("HH_CALCO", "X"))


@pytest.mark.parametrize(
    ("name", "icao", "flights", "skipped"),
    [
        ("movimentos_2021-06-17_SBBR", "SBBR", 291, {"helicopter": 29}),
        ("vra_2018-06-27_SBBR", "SBBR", 367, {}),  # one of its 366 flights has both ends here
        ("vra_2021_layout_SBGR", "SBGR", 8, {"cancelled": 2}),
        ("vra_2026_layout_SBSP", "SBSP", 7, {"cancelled": 1}),
        ("siros_2022-01_SBKP", "SBBR", 27, {}),
    ],
)
def test_real_files_lose_no_row(data, name, icao, flights, skipped):
    schedule = read_schedule(data / "schedules" / f"{name}.csv", replace(AIRPORT, icao=icao))
    assert len({flight.id for flight in schedule.flights}) == flights
    assert Counter(row.reason for row in schedule.skipped) == skipped
    assert not schedule.rejected


def test_a_day_of_the_month_is_the_days_own_file(data):
    folder, day = data / "schedules", Selection(day=date(2021, 6, 17))
    cut = read_schedule(folder / "movimentos_2021-06_SBBR.csv", AIRPORT, day)
    assert cut.flights == read_schedule(folder / "movimentos_2021-06-17_SBBR.csv", AIRPORT).flights


@pytest.mark.parametrize(
    ("name", "icao"), [("movimentos_2021-06_SBBR", "SBBR"), ("siros_2022-01_SBKP", "SBKP")]
)
def test_every_real_type_is_known(data, name, icao):
    flights = read_schedule(data / "schedules" / f"{name}.csv", replace(AIRPORT, icao=icao)).flights
    assert {f.aircraft.type for f in flights if not f.aircraft.known} <= {"ZZZZ"}
