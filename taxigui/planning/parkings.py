"""How long each aircraft is on its stand, as planned."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from taxigui.model.airport import Airport
from taxigui.model.plan import Parking
from taxigui.planning.stand_order import shared_with
from taxigui.planning.ticks import seconds
from taxigui.planning.tracks import Track
from taxigui.planning.visits import Visit

ASSUMED_STAY_S = 2 * 3600.0
"""How long a stand is shown as taken where the schedule lacks one end of a visit."""

Stay = tuple[float, float, str, str, str]
"""What is known of a parking: its first and last event, its stand, and its two flights' ids."""


def parkings_of(
    visits: Sequence[Visit], tracks: Sequence[Track | None], airport: Airport
) -> tuple[Parking, ...]:
    stays = []
    for visit in visits:
        ids, times = ["", ""], []
        if visit.inbound and (track := tracks[visit.inbound.index]):
            ids[0] = visit.inbound.flight.id
            times.append(seconds(track.end))
        if visit.outbound and (track := tracks[visit.outbound.index]):
            ids[1] = visit.outbound.flight.id
            times.append(seconds(track.start))
        if times:
            stays.append((times[0], times[-1], airport.stand_at[visit.node].name, ids[0], ids[1]))
    return with_assumed_ends(stays, airport)


def stay_of(parking: Parking) -> Stay:
    first_s = parking.from_s if parking.inbound else parking.to_s
    last_s = parking.to_s if parking.outbound else parking.from_s
    return first_s, last_s, parking.stand, parking.inbound, parking.outbound


def with_assumed_ends(known: Iterable[Stay], airport: Airport) -> tuple[Parking, ...]:
    """A missing end is assumed, as far as no other aircraft is there."""
    stays = sorted(known)
    spans = [
        [since_s - ASSUMED_STAY_S * (not inbound), until_s + ASSUMED_STAY_S * (not outbound)]
        for since_s, until_s, _, inbound, outbound in stays
    ]
    last: dict[str, int] = {}
    for at, (since_s, _, stand, inbound, _) in enumerate(stays):
        for before in (last[name] for name in shared_with(airport.stand[stand]) if name in last):
            _, left_s, _, _, outbound = stays[before]
            change_s = left_s if outbound else since_s if inbound else (left_s + since_s) / 2
            spans[before][1] = max(left_s, min(spans[before][1], change_s))
            spans[at][0] = min(since_s, max(spans[at][0], change_s))
        last[stand] = at
    return tuple(
        Parking(stand, round(since_s, 3), round(until_s, 3), inbound, outbound)
        for (since_s, until_s), (_, _, stand, inbound, outbound) in zip(spans, stays, strict=True)
    )
