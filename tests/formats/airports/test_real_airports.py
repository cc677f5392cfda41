import heapq
import io
import runpy
import zipfile
from functools import cache
from itertools import islice
from pathlib import Path

import pytest
import shapely

from taxigui.formats.airports import ChooseAirport, read_airport
from taxigui.formats.gm_sections import read_sections
from taxigui.formats.text import read_text
from taxigui.model.airport import EdgeKind
from taxigui.model.errors import InputError
from taxigui.model.runway_zones import runway_zones
from tests.formats.airports.sketches import assert_sound, graph, problems, usable

TOOLS = Path(__file__).parents[3] / "tools"
MANCHESTER = "manchester/MANC_1day_1.0_GM.txt"
read = cache(read_airport)


@pytest.mark.parametrize(
    ("file", "icao", "runways", "stands"),
    [
        ("aptdat/KJFK.dat", "KJFK", 4, 220),
        ("aptdat/EHAM.dat", "EHAM", 6, 175),
        ("aptdat/KSEA.dat", "KSEA", 3, 80),
        ("aptdat/HUEN.dat", "HUEN", 1, 20),
        ("aptdat/GCFV.dat", "GCFV", 1, 55),
        ("aptdat/BGUK.dat", "BGUK", 1, 2),
        ("osm/LFBO.json", "LFBO", 2, 120),
        ("osm/ELLX.json", "ELLX", 1, 110),
        ("osm/KORD.json", "KORD", 8, 260),
        ("osm/KATL.json", "KATL", 5, 190),
        ("osm/EGCC.osm", "EGCC", 2, 50),
        (MANCHESTER, "EGCC", 2, 148),
    ],
)
def test_nearly_every_stand_is_usable(data, file, icao, runways, stands):
    airport = read(data / file)
    assert_sound(airport)
    assert (airport.icao, len(airport.runways)) == (icao, runways)
    assert len(usable(airport)) >= max(stands, 0.98 * len(airport.stands))


@pytest.mark.parametrize(
    ("file", "lack"),
    [
        ("aptdat/ZSSS.dat", "One-way traps"),
        ("aptdat/ZBAA.dat", "not joined"),
        ("osm/CYVR_imposm.geojson", "no stands"),
        ("osm/OTHH_taxiways.geojson", "no runways"),
    ],
)
def test_an_airport_says_what_it_lacks(data, file, lack):
    assert lack in problems(read(data / file))


def test_files_that_cannot_be_opened_as_they_are_say_why(data):
    with pytest.raises(InputError, match="SBBR has no taxi network"):
        read_airport(data / "aptdat/SBBR_no_taxi_network.dat")
    with pytest.raises(ChooseAirport):
        read_airport(data / "aptdat/many_airports.dat")
    assert len(read_airport(data / "aptdat/many_airports.dat", "KBJC").runways) == 3


def test_the_three_toulouse_files_give_one_graph(data):
    first, second, third = (read(data / f"osm/LFBO.{end}") for end in ("json", "osm", "geojson"))
    assert graph(first) == graph(second) == graph(third)


def shortest_m(airport, start):
    settled, queue = {}, [(0.0, start)]
    while queue:
        so_far_m, node = heapq.heappop(queue)
        if node not in settled:
            settled[node] = so_far_m
            for other, edge in airport.links[node].items():
                heapq.heappush(queue, (so_far_m + edge.length_m, other))
    return settled


def test_manchesters_graph_has_routes_as_short_as_the_benchmarks_own(data):
    airport = read(data / MANCHESTER)
    rows = read_sections(read_text(data / MANCHESTER), "")["edges"]
    length_m = {row.values["edge_id"]: float(row.values["length"]) for row in rows}
    with zipfile.ZipFile(data / "manchester/MAN_OSM_GM_ShortestPaths.zip") as archive:
        lines = io.TextIOWrapper(archive.open(archive.namelist()[0]), encoding="ascii")
        paths = [line.split(";")[1:5] for line in islice(lines, 3, 100_000, 37)]
    best = [path for path in paths if path[2] == "1"]
    assert len(best) > 20
    for start, end, _, edges in best:
        theirs_m = sum(length_m[edge] for edge in edges.strip("[]\n").split(","))
        assert shortest_m(airport, start)[end] <= theirs_m + 0.1


def assert_same_layout(built, bundled):
    """To a centimetre, since projections differ in their last digits between systems."""
    assert (built.stands, built.holding_points) == (bundled.stands, bundled.holding_points)
    assert list(built.node) == list(bundled.node)
    assert [n.x_m for n in built.nodes] == pytest.approx([n.x_m for n in bundled.nodes], abs=0.01)


def test_the_bundled_airports_are_what_their_scripts_build(data):
    brasilia = runpy.run_path(TOOLS / "build_brasilia.py")["build"]
    assert_same_layout(brasilia(data / "brasilia/SBBR_osm.geojson"), read("SBBR"))
    assert_same_layout(runpy.run_path(TOOLS / "build_teaching.py")["build"](), read("TEACH"))


@pytest.mark.parametrize("name", ["SBBR", "teach"])
def test_every_bundled_stand_is_usable_by_the_largest_aircraft_it_takes(name):
    airport = read(name)
    assert_sound(airport)
    assert not airport.problems and not any(point.inferred for point in airport.holding_points)
    for wingspan_m in {stand.max_wingspan_m for stand in airport.stands}:
        sized = {stand.name for stand in airport.stands if stand.max_wingspan_m == wingspan_m}
        assert sized <= set(usable(airport, wingspan_m))


def test_brasilias_lead_ins_cross_neither_the_terminal_nor_each_other():
    airport = read("SBBR")
    at = {node.name: (node.x_m, node.y_m) for node in airport.nodes}
    lead_ins = [edge for edge in airport.edges if edge.kind is EdgeKind.LEAD_IN]
    lines = shapely.linestrings([(at[edge.start], at[edge.end]) for edge in lead_ins])
    (terminal,) = airport.outlines
    assert not shapely.intersects(lines, shapely.Polygon(terminal.rings[0])).any()
    assert not shapely.STRtree(lines).query(lines, "crosses").size


def test_brasilias_runway_zones_end_at_its_holding_positions():
    airport = read("SBBR")
    holds = {point.node for point in airport.holding_points}
    for zone in runway_zones(airport, 75.0):
        rim = {node for edge in zone.edges for node in (edge.start, edge.end)} - zone.nodes
        assert len(rim) == 5 and rim <= holds
    assert {end.name: end.intersections for r in airport.runways for end in r.ends} == {
        "11L": ("C",),
        "29R": ("F",),
        "11R": ("BB",),
        "29L": ("EE",),
    }
