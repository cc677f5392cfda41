import csv

import pytest

from taxigui.formats.aircraft_types import aircraft_of, is_helicopter
from taxigui.formats.bundled import RESOURCES
from taxigui.model.aircraft import Aircraft


@pytest.mark.parametrize(
    ("designator", "code", "wake"),
    [
        ("C172", "A", "L"),
        ("E145", "B", "M"),
        ("B38M", "C", "M"),
        ("B752", "D", "M"),
        ("B77W", "E", "H"),
        ("A388", "F", "J"),
    ],
)
def test_size_gives_the_code_letter(designator, code, wake):
    aircraft = aircraft_of(designator)
    assert (aircraft.code, aircraft.wake, aircraft.known) == (code, wake, True)


@pytest.mark.parametrize("text", ["738", "73h", " b738/M ", "Boeing 737-800"])
def test_other_spellings(text):
    assert aircraft_of(text) == aircraft_of("B738")


def test_an_unknown_type_keeps_its_text():
    assert aircraft_of("Zeppelin") == Aircraft(type="Zeppelin")


def test_helicopters_are_marked():
    assert [is_helicopter(text) for text in ("AS50", "A320", "")] == [True, False, False]


def test_no_spelling_is_claimed_by_two_types():
    with (RESOURCES / "aircraft_types.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            spellings = [row["type"], *row["spellings"].split()]
            assert {aircraft_of(text).type for text in spellings} == {row["type"]}
