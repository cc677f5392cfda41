import json
from dataclasses import replace
from pathlib import Path

import pytest

from taxigui.formats.schedules import schedule_from_json, schedule_to_json, write_schedule
from taxigui.model.errors import InputError
from tests.formats.schedules.names_only import CLEAN
from tests.formats.schedules.test_anac import MOVIMENTOS
from tests.formats.schedules.test_gm_traffic import TRAFFIC

SAMPLE = Path(__file__).parents[2] / "samples" / "schedule_v1.json"


@pytest.mark.parametrize("text", [CLEAN, MOVIMENTOS, TRAFFIC], ids=["table", "anac", "gm"])
def test_json_keeps_everything(read, text):
    schedule = read(text)
    assert schedule_from_json(json.loads(json.dumps(schedule_to_json(schedule)))) == schedule


def test_version_1_still_opens_and_a_newer_one_is_refused():
    saved = json.loads(SAMPLE.read_text(encoding="utf-8"))
    assert schedule_from_json(saved).flights[1].record.taxi_s == 720
    with pytest.raises(InputError, match="newer taxigui"):
        schedule_from_json(saved | {"version": 2}, "shift")


@pytest.mark.parametrize(
    "damage", [{"ready_s": float("nan")}, {"kind": "x"}, {"stand": 7}, {"record": 1}]
)
def test_a_damaged_flight_is_refused(read, damage):
    saved = schedule_to_json(read(CLEAN))
    saved["flights"][0] |= damage
    with pytest.raises(InputError, match="shift: a saved flight is damaged"):
        schedule_from_json(saved, "shift")


@pytest.mark.parametrize(
    "text",
    [CLEAN, TRAFFIC, "callsign,kind,time\nÁ1,tow,2024-05-03 23:59:30.25\nA2,tow,2024-05-05 00:10"],
    ids=["table", "gm", "dated"],
)
def test_a_written_table_reads_back(read, tmp_path, text):
    schedule = read(text)
    write_schedule(schedule, tmp_path / "out.csv", "A title")
    assert read((tmp_path / "out.csv").read_bytes()).flights == schedule.flights


@pytest.mark.parametrize("callsign", ["=1+1", "@A1", "#A", "'A'"])
def test_a_call_sign_like_a_formula_or_a_comment_stays_text(read, tmp_path, callsign):
    schedule = read(CLEAN)
    flights = (replace(schedule.flights[0], id=callsign, callsign=callsign),)
    write_schedule(replace(schedule, flights=flights), tmp_path / "out.csv")
    written = (tmp_path / "out.csv").read_text(encoding="utf-8")
    assert f"\n'{callsign}," in written
    assert read(written).flights == flights
