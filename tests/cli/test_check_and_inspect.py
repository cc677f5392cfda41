import json
from dataclasses import replace
from pathlib import Path

import pytest

from tests.formats.plans.documents import bare, document_of
from tests.safety.field import busy_plan, paper_plan, taxi


@pytest.fixture
def checked(taxigui):
    def run(document):
        Path("plan.json").write_text(json.dumps(document), "utf-8")
        return taxigui("check plan.json")

    return run


def test_check_does_not_believe_the_files_conflicts(checked):
    clash = paper_plan(taxi("A", "a1 a2"), taxi("B", "a2 a1"), conflicts=())
    status, out, _ = checked(document_of(clash))
    assert status == 1
    assert "Conflict (head-on): At 00:00:00, A and B meet head-on next to a1." in out
    invented = [{"rule": "headway", "flights": ["IN1", "IN2"], "at_s": 0}]
    assert checked(document_of(busy_plan()) | {"conflicts": invented}).status == 0


def test_check_finds_a_delay_that_is_misstated(checked):
    document = document_of(busy_plan())
    document["flights"][-1]["delay_s"] = 0
    status, out, _ = checked(document)
    assert status == 1
    assert "IN2 is said to be delayed 0.0 s, but its times give 20.0 s" in out


def test_check_says_what_it_cannot_judge_without_a_layout(checked):
    status, out, _ = checked(bare(document_of(replace(busy_plan(), conflicts=()))))
    assert status == 0
    assert "no layout" in out


def test_inspect_lists_stands_runway_ends_and_problems(taxigui):
    facts = json.loads(taxigui("inspect SBBR --json").out)
    assert sorted(facts["runways"]) == ["11L", "11R", "29L", "29R"]
    assert "14" in facts["stands"]
    assert facts["problems"] == []
    assert "Runway ends (4): " in taxigui("inspect SBBR").out


def test_inspect_names_what_is_wrong_and_saves_the_graph(taxigui):
    Path("graph.txt").write_text("a b 500\nb c 500\nx y 100\n", "utf-8")
    before = json.loads(taxigui("inspect graph.txt --json -o saved.geojson").out)
    after = json.loads(taxigui("inspect saved.geojson --json").out)
    assert (before["nodes"], before["edges"]) == (after["nodes"], after["edges"])
    assert before["problems"][0] in taxigui("inspect graph.txt").out
