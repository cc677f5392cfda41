"""One small airport in each format."""

import json

from tests.formats.airports.sketches import collection, degrees, feature, field

FEATURES = [*field(), feature("parking_position", (700, 280), ref="1")]


def at(x_m, y_m, separator=" "):
    return separator.join(map(str, degrees(x_m, y_m)))


def apt_dat(icao="ZZZZ"):
    return f"""1 100 0 0 {icao} São Tomé Field
100 45 1 0 0 1 3 0 9 {at(0, 0)} 0 0 3 0 0 0 27 {at(2000, 0)} 0 0 3 0 0 0
110 1 0.25 0 Apron
111 {at(600, 180)}
112 {at(800, 180)} {at(830, 200)}
113 {at(700, 320)}
120 Hold
111 {at(-20, 100)} 4
115 {at(20, 100)}
1000 Westerly
1110 27 118000 arrivals|departures jets 000359 000359 All
1200
1201 {at(0, 3)} both 0 n
1201 {at(0, 200)} both 1 n
1201 {at(2000, 200)} both 2 n
1201 {at(2000, -3)} both 3 n
1201 {at(900, 900)} both 4 truck
1202 0 1 twoway taxiway B
1202 1 2 twoway taxiway_E A
1202 2 3 oneway taxiway_C C
1202 0 3 twoway runway 09/27
1206 2 4 twoway
1300 {at(700, 280)} 0 gate jets Gate 1
1301 C airline glo tam
1300 {at(900, 280)} 0 tie_down helos Pad
1300 {at(300, 5)} 90 misc all Runway start
15 {at(2, 120)} 180 Hold 09
"""


def gm():
    nodes = [(0, 0, "", "runway"), (2000, 0, "", "runway"), (0, 200, "", "")]
    nodes += [(2000, 200, "", ""), (700, 200, "", ""), (700, 280, "12L", "gate")]
    rows = [f";{i};{at(x, y, ';')};{name};{kind};" for i, (x, y, name, kind) in enumerate(nodes, 1)]
    return "\n".join(
        [
            "%SECTION%1%;Edges;",
            "%FIELDS%;edge_id;length;start_node;end_node;directed;specification;name;",
            ";1;2000;1;2;0;runway;27 / 9;",
            ";2;200;1;3;0;taxiway;;",
            ";3;260;2;4;1;taxiway;;",
            ";4;700;3;5;0;taxiway;;",
            ";5;1300;5;4;0;taxiway;;",
            ";6;80;5;6;0;gate;12L;",
            "%SECTION%1%;Nodes;",
            "%FIELDS%;node_id;lat;lon;name;specification;",
            *rows,
        ]
    )


def overpass():
    """Vertices are listed apart, and a tagged node is listed again without its tags."""
    elements = []
    for number, item in enumerate(FEATURES, 1):
        pairs, tags = item["geometry"]["coordinates"], item["properties"]
        if item["geometry"]["type"] == "Point":
            node = {"type": "node", "id": number, "lat": pairs[1], "lon": pairs[0]}
            elements += [node | {"tags": tags}, node]
        else:
            ids = [100 * number + i for i in range(len(pairs))]
            elements.append({"type": "way", "id": number, "nodes": ids, "tags": tags})
            for i, (lon, lat) in zip(ids, pairs, strict=True):
                elements.append({"type": "node", "id": i, "lat": lat, "lon": lon})
    return {"elements": elements}


def osm_xml():
    rows = []
    for element in overpass()["elements"]:
        inside = [f'<nd ref="{ref}"/>' for ref in element.get("nodes", ())]
        inside += [f'<tag k="{k}" v="{v}"/>' for k, v in element.get("tags", {}).items()]
        facts = " ".join(
            f'{key}="{element[key]}"' for key in ("id", "lat", "lon") if key in element
        )
        rows.append(f"<{element['type']} {facts}>{''.join(inside)}</{element['type']}>")
    return '<?xml version="1.0" encoding="UTF-8"?>\n<osm>\n' + "\n".join(rows) + "\n</osm>"


def every_format():
    return {
        "geojson": json.dumps(collection(FEATURES), indent=1),
        "overpass": json.dumps(overpass(), indent=1),
        "osm": osm_xml(),
        "apt.dat": apt_dat(),
        "gm": gm(),
        "text": f"a b 100\nb c 100\na {at(0, 0)}\nb {at(100, 0)}\nc {at(200, 0)}\n",
    }
