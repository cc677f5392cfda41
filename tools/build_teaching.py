"""Builds sample_airports/TEACH.geojson, a fictional airport for lessons.

    python tools/build_teaching.py

Positions are metres east and north of the threshold of runway 09, in the open Atlantic.
"""

from __future__ import annotations

from dataclasses import replace

from taxigui.formats.airports import write_airport
from taxigui.formats.airports.layout import Layout, Line, Parking, RunwayPiece, TaxiLine
from taxigui.formats.airports.repair.stages import repair
from taxigui.formats.bundled import SAMPLE_AIRPORTS
from taxigui.model.airport import Airport, Outline

TAXIWAYS: dict[str, Line] = {
    "A": ((0, 180), (1700, 180)),
    "A1": ((0, 180), (0, 0)),
    "A2": ((1150, 180), (1150, 0)),
    "A3": ((1700, 180), (1700, 0)),
    "B": ((600, 620), (600, 300)),  # the short branch
    "C": ((600, 620), (440, 620), (380, 560), (380, 360), (440, 300), (600, 300)),  # the long one
    "D": ((600, 300), (600, 180)),
    "E": ((1050, 620), (600, 620)),  # the single lane, which every flight must take
    "P": ((1050, 620), (1650, 620)),
}
STANDS_X_M = (1150, 1230, 1310, 1390, 1470, 1550)


def box(west_m: float, south_m: float, east_m: float, north_m: float) -> tuple[Line]:
    corners = (west_m, south_m), (east_m, south_m), (east_m, north_m), (west_m, north_m)
    return ((*corners, corners[0]),)


def build() -> Airport:
    layout = Layout("TEACH", (-20.0, -20.0), "Teaching airport", "TEACH", "Fictional")
    layout.preferred_runways = ("09",)
    layout.runways = [RunwayPiece(((0, 0), (1700, 0)), "09/27")]
    layout.taxi_lines = [TaxiLine(points, name) for name, points in TAXIWAYS.items()]
    layout.holds = [((x_m, 90),) for x_m in (0, 1150, 1700)]
    layout.parkings = [Parking(((x_m, 690),), str(n)) for n, x_m in enumerate(STANDS_X_M, 1)]
    layout.parkings.append(Parking(((1600, 530),), "HG1", hangar=True))
    layout.outlines = [
        Outline("apron", box(1090, 580, 1680, 710)),
        Outline("terminal", box(1110, 715, 1590, 770), "Terminal"),
        Outline("hangar", box(1560, 465, 1640, 525), "HG1"),
    ]
    return replace(repair(layout), repairs=())


if __name__ == "__main__":
    write_airport(build(), SAMPLE_AIRPORTS / "TEACH.geojson")
