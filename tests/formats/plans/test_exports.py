import csv
import json
from dataclasses import replace

import pytest

from taxigui.formats.plans import PLAN_ENDINGS, plan_table, write_plan
from taxigui.model.errors import InputError
from taxigui.model.flight import LeftOut
from taxigui.model.phraseology import assigned_note
from taxigui.safety import check
from tests.safety.field import FIELD, paper_plan, taxi


def checked(*flights):
    plan = paper_plan(
        *flights,
        unplanned=(LeftOut("AZU4000", "no route"),),
        skipped=(LeftOut("H1", "helicopter"),),
    )
    return replace(plan, conflicts=check(plan))


def written(plan, path):
    write_plan(plan, path)
    return path.read_text("utf-8-sig")


HOLDER = taxi("GLO1", "a0 a1 a2", 120, waits={1: 12.5}, via=("A",))


def test_the_table_has_a_row_for_each_flight_and_its_holds_under_it():
    assert plan_table(checked(HOLDER)).splitlines() == [
        "Flight  Kind       Type  Stand  Runway  Ready     Start     End       Delay  Via",
        "GLO1    departure  A320  -      -       00:02:00  00:02:00  00:05:23   12 s  A",
        "    holds 12 s at a1 on the controller's order",
        "",
        "Skipped (helicopter): H1",
        "Unplanned: AZU4000: no route",
        "1 flight, 12 s of delay in all (colony method, paper rules). "
        "No conflicts, but incomplete. Unplanned: 1.",
    ]


def test_the_table_stars_an_assigned_stand_and_says_so_once():
    flight = replace(HOLDER, stand="7", notes=(assigned_note("7"), "another note"))
    lines = plan_table(paper_plan(flight)).splitlines()
    assert lines[1].split()[3] == "7*"
    assert lines[3:5] == ["    another note", "* This stand was assigned by the planner."]


def test_only_a_checked_plan_is_called_safe():
    plan = paper_plan(HOLDER)
    assert plan_table(plan).endswith("Not checked.\n")
    assert plan_table(replace(plan, conflicts=check(plan))).endswith("Safe: no conflicts.\n")


@pytest.mark.parametrize("ending", PLAN_ENDINGS)
def test_no_form_hides_a_conflict_or_a_flight_left_out(tmp_path, ending):
    text = written(checked(HOLDER, taxi("TAM2", "a2 a1", 200)), tmp_path / f"plan{ending}")
    assert all(words in text for words in ("meet head-on", "AZU4000", "helicopter"))


def test_the_papers_form_names_a_node_twice_where_the_flight_waits(tmp_path):
    lines = written(checked(HOLDER), tmp_path / "plan.txt").splitlines()
    assert lines[:6] == ["# GLO1", "a0 120", "a1 210", "a1 222.5", "a2 322.5", ""]
    assert all(line.startswith("#") for line in lines[6:])


@pytest.mark.parametrize("callsign", ["=1+1", "+1", "-1", "@SUM(A1)", " =1"])
def test_a_call_sign_is_never_a_formula(tmp_path, callsign):
    text = written(checked(taxi(callsign, "a0 a1", -60)), tmp_path / "plan.csv")
    row = next(csv.DictReader(text.splitlines()))
    assert row["callsign"] == row["id"] == f"'{callsign}"
    assert row["clearance"].startswith("'")
    assert float(row["ready_s"]) == pytest.approx(-60, abs=0.01)


def test_control_characters_are_spelt_out():
    table = plan_table(checked(taxi("A\x1b[2J\nB\u202e", "a0 a1")))
    assert r"A\x1b[2J\nB\u202e  departure" in table


def test_geojson_has_routes_and_holds_in_longitude_latitude_order(tmp_path):
    route, hold = json.loads(written(checked(HOLDER), tmp_path / "plan.geojson"))["features"]
    a1 = [FIELD.node["a1"].lon, FIELD.node["a1"].lat]
    assert route["geometry"]["coordinates"][1] == hold["geometry"]["coordinates"] == a1
    assert (route["geometry"]["type"], hold["geometry"]["type"]) == ("LineString", "Point")


def test_an_unknown_ending_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"must end in one of \.json"):
        write_plan(checked(), tmp_path / "plan.xls")
