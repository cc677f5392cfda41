"""Small airports drawn in metres, and what every repaired graph must satisfy."""

import json
import math

import shapely

from taxigui.formats.airports import read_airport
from taxigui.formats.airports.repair.reach import Reach
from taxigui.model.airport import EdgeKind
from taxigui.model.geography import projection_at

PLANE = projection_at((10.0, 20.0))


def degrees(x_m, y_m):
    return tuple(round(value, 8) for value in PLANE.to_degrees(x_m, y_m))


def feature(aeroway, *points, **tags):
    pairs = [degrees(*point)[::-1] for point in points]
    if len(pairs) == 1:
        geometry = {"type": "Point", "coordinates": pairs[0]}
    elif points[0] == points[-1]:
        geometry = {"type": "Polygon", "coordinates": [pairs]}
    else:
        geometry = {"type": "LineString", "coordinates": pairs}
    return {"type": "Feature", "properties": {"aeroway": aeroway, **tags}, "geometry": geometry}


def field():
    """Runway 09/27, a parallel taxiway A, and an entry at each end."""
    return [
        feature("aerodrome", (0, 0), icao="ZZZZ"),
        feature("runway", (0, 0), (2000, 0), ref="09/27"),
        feature("taxiway", (0, 200), (2000, 200), ref="A"),
        feature("taxiway", (0, 200), (0, 0), ref="B"),
        feature("taxiway", (2000, 200), (2000, 0), ref="C"),
    ]


def collection(features):
    return {"type": "FeatureCollection", "features": features}


def opened(tmp_path, content, icao=None):
    """Read text, bytes, a JSON document or a list of features as an airport file."""
    content = collection(content) if isinstance(content, list) else content
    content = json.dumps(content) if isinstance(content, dict) else content
    path = tmp_path / "airport.any"
    path.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
    return read_airport(path, icao)


def where(airport, node):
    """A node's position on the sketch, to the metre."""
    return tuple(map(round, PLANE.to_metres(airport.node[node].lat, airport.node[node].lon)))


def node_at(airport, x_m, y_m):
    (name,) = [name for name in airport.node if math.dist(where(airport, name), (x_m, y_m)) < 2]
    return name


def foot_of(airport, stand):
    ((_, foot),) = Reach(airport).pushes_to_lane(airport.stand[stand])
    return where(airport, foot)


def usable(airport, wingspan_m=0):
    reach = Reach(airport, wingspan_m)
    return [stand.name for stand in airport.stands if reach.is_usable(stand)]


def graph(airport):
    return airport.nodes, airport.edges, airport.stands, airport.runways, airport.holding_points


def problems(airport):
    return " ".join(problem.text for problem in airport.problems)


def assert_sound(airport):
    names = [node.name.casefold() for node in airport.nodes]
    assert len(set(names)) == len(names)
    assert not {name.casefold() for name in airport.taxiways} & set(names)
    assert not [name for name in names if " " in name]
    at = {node.name: (node.x_m, node.y_m) for node in airport.nodes}
    points = shapely.points(list(at.values()))
    first, second = shapely.STRtree(points).query(points, "dwithin", distance=1.0)
    assert (first == second).all()
    assert len({frozenset((edge.start, edge.end)) for edge in airport.edges}) == len(airport.edges)
    for edge in airport.edges:
        straight_m = math.dist(at[edge.start], at[edge.end])
        assert edge.length_m >= 0.99 * straight_m
        assert edge.kind is EdgeKind.RUNWAY or straight_m <= 100
    for runway in airport.runways:
        for a, b in zip(runway.nodes, runway.nodes[1:], strict=False):
            assert airport.links[a][b].kind is EdgeKind.RUNWAY
    for stand in airport.stands:
        assert all(stand.name in airport.stand[other].overlaps for other in stand.overlaps)
