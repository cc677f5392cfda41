import math

import pytest

from taxigui.formats.airports.repair.designators import designators
from taxigui.model.airport import EdgeKind
from taxigui.model.runway_zones import runway_zones
from tests.formats.airports.sketches import (
    assert_sound,
    feature,
    field,
    foot_of,
    graph,
    node_at,
    opened,
    problems,
    usable,
    where,
)


@pytest.fixture
def repaired(tmp_path):
    def with_extras(*features):
        airport = opened(tmp_path, [*field(), *features])
        assert_sound(airport)
        return airport

    return with_extras


def stand(name, *points, **tags):
    return feature("parking_position", *points, ref=name, **tags)


def test_a_line_that_stops_just_short_of_another_is_joined_to_it(repaired):
    airport = repaired(feature("taxiway", (500, 600), (500, 204), ref="K"))
    assert len(airport.links[node_at(airport, 500, 200)]) == 3
    assert "not joined" not in problems(airport)


def test_a_line_that_stops_far_short_is_reported_where_it_is(repaired):
    airport = repaired(feature("taxiway", (500, 600), (500, 260), ref="K"), stand("1", (90, 270)))
    (problem,) = airport.problems
    assert "not joined" in problem.text and "K." in problem.text and problem.places


def test_lines_that_cross_get_a_junction(repaired):
    airport = repaired(feature("taxiway", (500, 400), (500, 120), ref="K"))
    assert len(airport.links[node_at(airport, 500, 200)]) == 4


def test_neither_repeated_lines_nor_their_order_change_the_graph(tmp_path):
    assert graph(opened(tmp_path, field()[::-1] + field())) == graph(opened(tmp_path, field()))


def test_a_name_runs_straight_on_but_not_round_a_corner(repaired):
    airport = repaired(
        feature("taxiway", (500, 200), (500, 400), ref="K"),
        feature("taxiway", (500, 400), (500, 600)),
        feature("taxiway", (500, 400), (700, 400)),
    )
    for end, name in (((500, 600), "K"), ((700, 400), "")):
        assert [edge.name for edge in airport.links[node_at(airport, *end)].values()] == [name]


@pytest.mark.parametrize(("oneway", "northwards"), [("yes", True), ("-1", False)])
def test_one_ways_and_limits_hold_on_every_piece_of_a_line(repaired, oneway, northwards):
    line = feature("taxiway", (500, 200), (500, 600), ref="K", oneway=oneway, maxwingspan="36 m")
    airport = repaired(line)
    edges = [edge for edge in airport.edges if edge.name == "K"]
    assert len(edges) == 8 and all(edge.oneway and edge.max_wingspan_m == 36 for edge in edges)
    assert {where(airport, e.end)[1] > where(airport, e.start)[1] for e in edges} == {northwards}


def test_disused_taxiways_are_left_out(repaired):
    airport = repaired(feature("taxiway", (500, 200), (500, 600), ref="K", disused="yes"))
    assert airport.taxiways == {"A", "B", "C"}


@pytest.mark.parametrize("spelling", ["09L/27R", "9L/27R", "09L / 27R", "09l;27r", "RWY 9L"])
def test_designators_have_two_digits(spelling):
    assert designators(spelling) == ("09L", "27R")


def test_runway_pieces_drawn_backwards_make_one_runway_with_its_ends_the_right_way(tmp_path):
    pieces = [
        feature("runway", (2000, 0), (700, 0), ref="9/27"),
        feature("runway", (700, 0), (0, 0), runway="displaced_threshold"),
        feature("runway", (0, 500), (400, 500), ref="09H/27H"),
    ]
    airport = opened(tmp_path, [*pieces, *field()[2:]])
    (runway,) = airport.runways
    assert [end.name for end in runway.ends] == ["09", "27"]
    assert [where(airport, node) for node in runway.nodes] == [(0, 0), (2000, 0)]


def test_a_runway_outline_without_a_name_is_named_after_its_bearing(tmp_path):
    outline = feature("runway", (0, -20), (2000, -20), (2000, 20), (0, 20), (0, -20), area="yes")
    (runway,) = opened(tmp_path, [outline, *field()[2:]]).runways
    assert runway.name == "09/27" and runway.length_m == pytest.approx(2000, abs=1)


@pytest.mark.parametrize("end_m", [22, 3, -3, -150])
def test_a_taxiway_that_reaches_the_runway_has_a_node_on_its_centreline(repaired, end_m):
    airport = repaired(feature("taxiway", (800, 200), (800, end_m), ref="K"))
    assert [where(airport, node)[0] for node in airport.runways[0].nodes] == [0, 800, 2000]
    assert "K" in {edge.name for edge in airport.links[node_at(airport, 800, 0)].values()}


def test_a_runway_is_lengthened_to_an_entry_beyond_its_mapped_end(tmp_path):
    airport = opened(tmp_path, [feature("runway", (200, 0), (2000, 0), ref="09/27"), *field()[2:]])
    assert where(airport, airport.runways[0].nodes[0]) == (0, 0)


def test_holding_positions_are_inferred_only_where_none_is_mapped(repaired):
    ils = feature("holding_position", (2000, 150), **{"holding_position:type": "ILS"})
    airport = repaired(feature("holding_position", (-20, 110), (20, 110)), ils)
    holds = {where(airport, point.node): point.inferred for point in airport.holding_points}
    assert holds == {(0, 110): False, (2000, 75): True}
    (zone,) = runway_zones(airport, 75.0)
    reached = {where(airport, node) for edge in zone.edges for node in (edge.start, edge.end)}
    assert [max(y for x, y in reached if x == entry) for entry in (0, 2000)] == [110, 75]


def test_one_runways_holding_position_does_not_stretch_its_neighbours_zone(repaired):
    airport = repaired(
        feature("runway", (0, -280), (2000, -280), ref="09R/27L"),
        feature("taxiway", (0, 0), (0, -280), ref="K"),
        feature("holding_position", (0, -90)),
    )
    assert (0, -205) in {where(airport, point.node) for point in airport.holding_points}


def test_a_stand_is_a_dead_end_on_a_lead_in_square_to_an_apron_lane(repaired):
    airport = repaired(stand("14", (730, 280), maxwingspan=36))
    assert airport.stand["14"].node == "S.14" and airport.stand["14"].max_wingspan_m == 36
    assert [edge.kind for edge in airport.links["S.14"].values()] == [EdgeKind.LEAD_IN]
    kinds = {edge.kind for edge in airport.links[node_at(airport, 730, 200)].values()}
    assert kinds == {EdgeKind.LEAD_IN, EdgeKind.APRON} and not airport.problems


def test_a_lead_in_does_not_cross_the_terminal(repaired):
    airport = repaired(
        feature("taxiway", (300, 200), (300, 420), (900, 420), ref="K"),
        feature("terminal", (400, 230), (800, 230), (800, 270), (400, 270), (400, 230)),
        stand("1", (600, 290)),
    )
    assert foot_of(airport, "1") == (600, 420)


def test_a_lead_in_does_not_end_past_a_holding_position(repaired):
    assert foot_of(repaired(stand("1", (60, 50))), "1")[1] >= 75


@pytest.mark.parametrize("line", [((700, 200), (700, 290)), ((700, 290), (700, 230))])
def test_a_stand_line_may_be_backwards_detached_and_doubled_by_a_point(repaired, line):
    airport = repaired(stand("", *line), stand("7", (700, 291)))
    assert list(airport.stand) == ["7"]
    assert where(airport, "S.7") == (700, 290) and foot_of(airport, "7") == (700, 200)


def test_a_stand_line_that_branches_off_another_follows_it_to_the_lane(repaired):
    airport = repaired(stand("1", (700, 200), (700, 400)), stand("2", (800, 330), (700, 340)))
    assert where(airport, "S.2") == (800, 330) and foot_of(airport, "2") == (700, 200)


def test_a_stand_at_the_end_of_a_lane_gets_room_to_push_back(repaired):
    airport = repaired(feature("taxiway", (500, 200), (500, 600), ref="K"), stand("1", (570, 600)))
    assert len(airport.links[node_at(airport, 500, 620)]) == 1


def test_gates_serve_only_where_there_are_no_stands(repaired):
    gate = feature("gate", (700, 320), ref="G1")
    assert usable(repaired(gate)) == ["G1"]
    assert usable(repaired(gate, stand("1", (700, 290)))) == ["1"]


def test_hangars_are_points_or_buildings_with_a_ref(repaired):
    walls = (400, 260), (460, 260), (460, 320), (400, 320), (400, 260)
    airport = repaired(feature("hangar", *walls, ref="H1"), feature("hangar", (900, 270), ref="H2"))
    assert usable(airport) == ["H1", "H2"] and all(stand.hangar for stand in airport.stands)
    assert where(airport, "S.H1") == (430, 260)


def test_repeated_and_missing_stand_names_become_unique(repaired):
    airport = repaired(stand("a1", (300, 280)), stand("A1", (500, 280)), stand("", (700, 280)))
    assert set(airport.stand) == {"A1", "a1-2", "P1"}


def test_stands_in_each_others_way_overlap(repaired):
    stands = stand("1", (300, 280)), stand("1A", (330, 280)), stand("2", (375, 280))
    airport = repaired(*stands, stand("3", (385, 280)))
    overlaps = {stand.name: stand.overlaps for stand in airport.stands}
    assert overlaps == {"1": ("1A",), "1A": ("1",), "2": ("3",), "3": ("2",)}


def test_a_stand_is_no_larger_than_the_way_to_it(repaired):
    lane = feature("taxiway", (500, 200), (500, 700), ref="K", maxwingspan=24)
    airport = repaired(lane, stand("1", (560, 600)), stand("2", (900, 280)))
    assert [stand.max_wingspan_m for stand in airport.stands] == [24, math.inf]


def test_a_one_way_trap_and_its_stand_are_named_and_placed(repaired):
    lane = feature("taxiway", (500, 200), (500, 1200), ref="K", oneway="yes")
    airport = repaired(lane, stand("9", (560, 1100)))
    stuck, trap = airport.problems
    assert stuck.text == "Stands that reach no runway: 9"
    assert stuck.places == ((airport.node["S.9"].x_m, airport.node["S.9"].y_m),)
    assert trap.text.startswith("One-way traps") and trap.text.endswith("K")
