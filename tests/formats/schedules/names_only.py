"""An airport that is only names, which is all that a schedule reader looks at."""

from taxigui.model.airport import Airport, Node, Runway, RunwayEnd, Stand

AIRPORT = Airport(
    "Names",
    nodes=tuple(Node(name, 0, 0) for name in ("a1", "a2", "s14", "s7", "h")),
    edges=(),
    stands=(Stand("14", "s14"), Stand("7", "s7"), Stand("HG1", "h", hangar=True)),
    runways=(Runway("09L/27R", (RunwayEnd("09L", 0, 0, 0, 0), RunwayEnd("27R", 1, 0, 0, 0))),),
    icao="SBBR",
)

CLEAN = """callsign,kind,time,stand,runway,type
GLO1234,departure,09:30,14,09L,B738
TAM3262,arrival,13:05,7,,A320
"""
