import math
from itertools import combinations

import pytest

from taxigui.model.errors import InputError
from tests.formats.airports.sketches import degrees, graph, opened, problems

PLAIN = "a b 100\nb c 250.5\n"


def placed(**points):
    return "".join("{} {} {}\n".format(name, *degrees(*point)) for name, point in points.items())


def test_nodes_and_edges_stay_as_given(tmp_path):
    airport = opened(tmp_path, "# the paper's form\n" + PLAIN)
    assert [(e.start, e.end, e.length_m) for e in airport.edges] == [
        ("a", "b", 100),
        ("b", "c", 250.5),
    ]
    assert list(airport.node) == ["a", "b", "c"] and not airport.has_coordinates


@pytest.mark.parametrize(
    "saved",
    [
        "a\tb\t100\r\n\r\nb\tc\t250.5  # the long one\r\n",
        "Taxiways, 2024\nfrom,to,metres\na,b,100\nb,c,250.5",
        '"a";"b";"100";\n"b";"c";"250,5";\n',
        "a b 100\nb c 250,5\n",
        "a, b, 100\nb, c, 250.5\nb a 100\n",
        PLAIN.encode("utf-16"),
        PLAIN.encode("utf-8-sig"),
    ],
)
def test_a_file_as_people_save_it_gives_the_same_graph(tmp_path, saved):
    assert graph(opened(tmp_path, saved)) == graph(opened(tmp_path, PLAIN))


def test_numbered_nodes_are_told_from_coordinates(tmp_path):
    airport = opened(tmp_path, "1 2 60\n2 3 70\n1 10.0 20.0\n2 10.0005 20.0\n3 10.001 20.0\n")
    assert len(airport.edges) == 2 and airport.node["3"].lat == 10.001


@pytest.mark.parametrize(
    "text", ["1 2 60\n1 3 5\n2 4 7", "1 2 10\n1 3 10\n2 3 10", "1.1 1.2 9\n1.1 1.3 9\n1.1 2.1 9"]
)
def test_edges_between_numbered_nodes_are_not_taken_for_positions(tmp_path, text):
    assert len(opened(tmp_path, text).edges) == 3


def test_a_point_among_decimal_commas_may_mean_thousands_and_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"line 2: 1\.250 may be thousands"):
        opened(tmp_path, "a;b;100,5\nb;c;1.250\n")


def test_a_position_in_whole_degrees_is_not_an_edge(tmp_path):
    airport = opened(tmp_path, "a b 200\na 10 20\nb 10.001 20\n")
    assert list(airport.node) == ["a", "b"] and airport.has_coordinates
    assert opened(tmp_path, "a b 200\na 0 0\nb 0 0.001\n").has_coordinates


def test_a_length_well_short_of_the_straight_line_is_corrected_and_reported(tmp_path):
    airport = opened(tmp_path, PLAIN + placed(a=(0, 0), b=(100.5, 0), c=(100.5, 300)))
    assert [edge.length_m for edge in airport.edges] == [100, pytest.approx(300, abs=0.01)]
    assert airport.repairs == ("Edges lengthened to the straight line: b–c",)


def test_nodes_that_lack_coordinates_are_named(tmp_path):
    airport = opened(tmp_path, PLAIN + placed(a=(0, 0), b=(100, 0)))
    assert not airport.has_coordinates and problems(airport).endswith("these nodes have none: c")


def test_the_drawing_follows_the_lengths_and_keeps_nodes_apart(tmp_path):
    grid = [f"n{i} n{i + 1} 100" for i in range(20) if i % 5 < 4]
    grid += [f"n{i} n{i + 5} 100" for i in range(15)]
    airport = opened(tmp_path, "\n".join([*grid, "n0 leaf1 100", "n0 leaf2 100", "x y 100"]))
    at = {node.name: (node.x_m, node.y_m) for node in airport.nodes}
    assert all(70 < math.dist(at[edge.start], at[edge.end]) < 140 for edge in airport.edges)
    assert min(math.dist(a, b) for a, b in combinations(at.values(), 2)) > 50
    assert "not joined" in problems(airport)


@pytest.mark.parametrize(
    "line", ["c d 0", "c d -5", "c d nan", "c d 1e9", "c d", "c d 1,200", "c 91.5 20.0"]
)
def test_a_bad_line_is_named(tmp_path, line):
    with pytest.raises(InputError, match=r"airport\.any, line 3"):
        opened(tmp_path, PLAIN + line)
