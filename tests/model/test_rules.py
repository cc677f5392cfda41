import re
from pathlib import Path

import pytest

from taxigui.model.aircraft import Wake
from taxigui.model.errors import InputError
from taxigui.model.rules import FIGURES, TOWER, Rules


@pytest.mark.parametrize(
    ("leader", "follower", "full_length", "intersection"),
    [
        ("M", "M", 60, 60),
        ("H", "H", 60, 60),
        ("L", "J", 60, 60),
        ("M", "L", 120, 180),
        ("H", "M", 120, 180),
        ("H", "L", 120, 180),
        ("J", "H", 120, 180),
        ("J", "M", 180, 240),
        ("J", "L", 180, 240),
    ],
)
def test_gaps_between_takeoffs(leader, follower, full_length, intersection):
    assert TOWER.gap_s(Wake(leader), Wake(follower)) == full_length
    assert TOWER.gap_s(Wake(leader), Wake(follower), from_intersection=True) == intersection


@pytest.mark.parametrize("value", [-1, float("nan"), float("inf"), "30", True])
def test_a_figure_out_of_range_is_named(value):
    with pytest.raises(InputError, match="headway_s must be a number from 0 to 600"):
        Rules(headway_s=value)


def test_the_manual_lists_every_figure_with_its_default():
    page = (Path(__file__).parents[2] / "docs" / "rules.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| `(\w+)` \| ([\d.]+)", page, re.MULTILINE)
    assert {name: float(value) for name, value in listed} == {n: getattr(TOWER, n) for n in FIGURES}
