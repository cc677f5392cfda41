"""Rule 6: a stand holds one aircraft, of a size that fits. It needs the layout."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from taxigui.model.airport import Airport
from taxigui.model.phrase import say
from taxigui.model.plan import Conflict, FlightPlan, Parking
from taxigui.safety.breach import Rule, breach
from taxigui.safety.separation import Mover
from taxigui.safety.track import EXACT, Track

_Movers = Mapping[str, Mover]


def stand_fit(flight: FlightPlan, track: Track, airport: Airport) -> Iterator[Conflict]:
    for step in (track.steps[0], track.steps[-1]):
        stand = airport.stand_at.get(step.node or "")
        if stand is not None and flight.aircraft.wingspan_m > stand.max_wingspan_m:
            what = say(
                "{who} has a wingspan of {span:g} m, and stand {stand} takes {limit:g} m",
                who=flight.callsign,
                span=flight.aircraft.wingspan_m,
                stand=stand.name,
                limit=stand.max_wingspan_m,
            )
            yield breach(Rule.STAND, [flight], step.leave_s, stand.name, what)


def occupancy(
    movers: Sequence[Mover], parkings: Sequence[Parking], airport: Airport
) -> Iterator[Conflict]:
    by_id = {mover.flight.id: mover for mover in movers}
    on_stand: dict[str, list[Parking]] = defaultdict(list)
    for parking in parkings:
        on_stand[parking.stand].append(parking)
    yield from _unrecorded(movers, parkings, airport)
    yield from _left_before_arriving(parkings, by_id)
    yield from _double_parked(parkings, by_id, airport)
    for mover in movers:
        yield from _driven_through(mover, on_stand, by_id, airport)


def _flights(parking: Parking, by_id: _Movers) -> list[FlightPlan]:
    return [by_id[name].flight for name in (parking.inbound, parking.outbound) if name in by_id]


def _slack_s(parking: Parking, by_id: _Movers) -> float:
    mover = by_id.get(parking.inbound) or by_id.get(parking.outbound)
    return mover.track.slack.time_s if mover else EXACT.time_s


def _unrecorded(
    movers: Sequence[Mover], parkings: Sequence[Parking], airport: Airport
) -> Iterator[Conflict]:
    """Occupancy is judged from the parkings, so they must tell what the flights really do."""
    begins_s = {(parking.inbound, parking.stand): parking.from_s for parking in parkings}
    ends_s = {(parking.outbound, parking.stand): parking.to_s for parking in parkings}
    for flight, track in movers:
        for node, at_s, recorded_s in (
            (track.nodes[0], track.start_s, ends_s),
            (track.nodes[-1], flight.end_s, begins_s),
        ):
            stand = airport.stand_at.get(node)
            if stand is None or stand.hangar:
                continue
            stated_s = recorded_s.get((flight.id, stand.name))
            if stated_s is None or not abs(stated_s - at_s) <= track.slack.time_s:
                what = say(
                    "{who} enters or leaves stand {stand}, and the plan's parkings do not show it",
                    who=flight.callsign,
                    stand=stand.name,
                )
                yield breach(Rule.STAND, [flight], at_s, stand.name, what)


def _left_before_arriving(parkings: Sequence[Parking], by_id: _Movers) -> Iterator[Conflict]:
    for parking in parkings:
        inbound, outbound = by_id.get(parking.inbound), by_id.get(parking.outbound)
        from_s = inbound.flight.end_s if inbound else parking.from_s
        to_s = outbound.track.start_s if outbound else parking.to_s
        if to_s >= from_s or to_s >= from_s - _slack_s(parking, by_id):
            continue
        if inbound and outbound:
            what = say(
                "{second} leaves stand {stand} before its aircraft has arrived as {first}",
                first=inbound.flight.callsign,
                second=outbound.flight.callsign,
                stand=parking.stand,
            )
        else:
            what = say("a parking on stand {stand} ends before it begins", stand=parking.stand)
        yield breach(Rule.STAND, _flights(parking, by_id), to_s, parking.stand, what)


def _double_parked(
    parkings: Sequence[Parking], by_id: _Movers, airport: Airport
) -> Iterator[Conflict]:
    current: dict[str, list[Parking]] = defaultdict(list)
    for parking in sorted(parkings, key=lambda parking: (parking.from_s, parking.to_s)):
        stand = airport.stand.get(parking.stand)
        if stand is None or stand.hangar:
            continue
        for name in (stand.name, *stand.overlaps):
            current[name] = [other for other in current[name] if other.to_s > parking.from_s]
            for other in current[name]:
                slack_s = max(_slack_s(parking, by_id), _slack_s(other, by_id))
                if parking.from_s < other.to_s - slack_s and other.from_s < parking.to_s - slack_s:
                    yield _both_parked(other, parking, by_id)
        current[stand.name].append(parking)


def _both_parked(earlier: Parking, later: Parking, by_id: _Movers) -> Conflict:
    """Blames the flight that should have left, and the one that comes."""
    first, second = _flights(earlier, by_id)[-1:], _flights(later, by_id)[:1]
    names = {"first": _who(first), "second": _who(second), "stand": later.stand}
    if earlier.stand == later.stand:
        what = say("{second} is on stand {stand} while {first} is still there", **names)
    else:
        what = say(
            "{second} is on stand {stand} while {first} is on {other}, which overlaps it",
            other=earlier.stand,
            **names,
        )
    return breach(Rule.STAND, first + second, later.from_s, later.stand, what)


def _who(flights: list[FlightPlan]) -> str:
    return flights[0].callsign if flights else say("a parked aircraft")


def _driven_through(
    mover: Mover, on_stand: Mapping[str, list[Parking]], by_id: _Movers, airport: Airport
) -> Iterator[Conflict]:
    flight, track = mover
    for i in track.stands_passed:
        stand = airport.stand_at[track.nodes[i]]
        for parking in () if stand.hangar else on_stand.get(stand.name, ()):
            if parking.from_s < track.leave_s[i] and track.arrive_s[i] < parking.to_s:
                parked = _flights(parking, by_id)[-1:]
                what = say(
                    "{second} taxis through stand {stand} while {first} is there",
                    first=_who(parked),
                    second=flight.callsign,
                    stand=stand.name,
                )
                yield breach(Rule.STAND, [*parked, flight], track.arrive_s[i], stand.name, what)
