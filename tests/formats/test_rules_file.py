from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taxigui.formats.rules_file import read_rules, rules_from_json, rules_to_json, write_rules
from taxigui.model.errors import InputError
from taxigui.model.rules import PAPER, TOWER, Rules

CHANGED = Rules("paper", headway_s=32.123456789, clearance_f_m=0)


def test_presets_by_name():
    assert (read_rules("tower"), read_rules("Paper")) == (TOWER, PAPER)
    with pytest.raises(InputError, match="tower, paper or a TOML file"):
        read_rules("towr")


def test_version_1_opens_and_keeps_the_other_defaults():
    sample = Path(__file__).parents[1] / "samples" / "rules_v1.toml"
    assert read_rules(sample) == Rules("paper", headway_s=45)


def test_rules_survive_a_file_and_json(tmp_path):
    write_rules(CHANGED, tmp_path / "rules.toml")
    assert read_rules(tmp_path / "rules.toml") == CHANGED
    assert rules_from_json(rules_to_json(CHANGED), "plan") == CHANGED


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("headway = 40", "line 2: there is no rule headway; did you mean headway_s"),
        ("headway_s = -1", "line 2: headway_s must be a number from 0"),
        ("headway_s = nan", "line 2: headway_s must be a number"),
        ("headway_s = 32,5", "not valid TOML.*line 2"),
        ('preset = "fast"', "line 2: preset must be tower or paper"),
        ("[runways]", r"line 2: a rules file has no sections"),
        ("new_rule = 1\nversion = 2", "line 3: .*needs a newer taxigui"),
        ("a = " + "[" * 5000, "nested too deeply"),
    ],
    ids=lambda text: text[:20],
)
def test_a_fault_names_the_file_the_line_and_the_cause(tmp_path, line, cause):
    (tmp_path / "mine.toml").write_text(f"# mine\n{line}\n", encoding="utf-8")
    with pytest.raises(InputError, match=rf"mine\.toml.*{cause}"):
        read_rules(tmp_path / "mine.toml")


@given(st.sampled_from(["headway_s = ", "preset = ", "version = ", ""]), st.text(max_size=30))
def test_any_text_gives_rules_or_a_message(tmp_path, start, rest):
    (tmp_path / "mine.toml").write_text(start + rest, encoding="utf-8")
    try:
        assert isinstance(read_rules(tmp_path / "mine.toml"), Rules)
    except InputError as error:
        assert "mine.toml" in str(error)
