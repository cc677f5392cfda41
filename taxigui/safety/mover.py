"""A flight that can be measured, as the rules between flights see it."""

from __future__ import annotations

from taxigui.model.plan import FlightPlan, Use
from taxigui.safety.ground import Ground
from taxigui.safety.track import Track


class Mover:
    """Compared by identity. It stands for its flight while nothing but `UNSEEN` changes."""

    UNSEEN = ("accepted", "overridden", "holds", "offered_stand", "notes")
    """These may be out of date in `flight`: a rule must read them from the plan."""

    __slots__ = ("flight", "from_s", "late_landings", "stands", "start_s", "to_s", "track")

    def __init__(self, flight: FlightPlan, track: Track, ground: Ground) -> None:
        self.flight, self.track, self.start_s = flight, track, flight.start_s
        uses_s = [time_s for use in flight.runway_use for time_s in (use.from_s, use.to_s)]
        self.from_s = min(track.start_s, flight.end_s, *uses_s)
        self.to_s = max(
            track.end_s + ground.rules.headway_s, flight.end_s + ground.longest_gap_s, *uses_s
        )
        """Two flights can break a rule of separation or of runways only if these times overlap."""
        self.late_landings = [
            use
            for use in flight.runway_use
            if use.use is Use.LANDING and use.from_s > flight.ready_s + track.slack.time_s
        ]
        stand_at = ground.airport.stand_at if ground.airport else {}
        nodes = (track.nodes[i] for i in (0, *track.stands_passed, -1))
        self.stands = tuple({stand_at[node].name for node in nodes if node in stand_at})
        """Those that it leaves, passes or enters."""
