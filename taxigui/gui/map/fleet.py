"""The aircraft of one moment, moving and parked, with their holds."""

from __future__ import annotations

import math
from dataclasses import dataclass

from PySide6.QtCore import QLineF
from PySide6.QtGui import QPainter

from taxigui.gui.language import tr
from taxigui.gui.map.camera import Camera
from taxigui.gui.map.ink import Ink, disc, mix, path_of, pen, short, tint
from taxigui.gui.map.labels import Label
from taxigui.gui.map.layout import Layout
from taxigui.gui.map.symbols import BRACKETS, airframe, draw_aircraft, draw_hold_sign, placed
from taxigui.gui.map.traffic import Moment, Mover, Traffic
from taxigui.model.aircraft import Aircraft
from taxigui.model.airport import Point
from taxigui.model.clock import clock_text, duration_text
from taxigui.model.motion import Phase, appears_s, step_of
from taxigui.model.plan import Cause, FlightPlan, Hold, Parking, Plan

_STOP_BAR = path_of([(-0.36, -0.76), (0.36, -0.76)])


def parked_flight(plan: Plan, parking: Parking) -> FlightPlan | None:
    return plan.flight.get(parking.outbound) or plan.flight.get(parking.inbound)


def hold_words(hold: Hold, *, brief: bool = False) -> str:
    """Its length, and in a word or two what it is for."""
    length = duration_text(hold.length_s)
    if hold.cause is Cause.ENGINE_START:
        return tr("engine start")
    if hold.other_callsign and not brief:
        return tr("holds {length} for {other}", length=length, other=short(hold.other_callsign))
    if hold.cause is Cause.ORDER and not brief:
        return tr("holds {length} as ordered", length=length)
    return tr("holds {length}", length=length)


@dataclass
class Fleet:
    layout: Layout
    traffic: Traffic
    moment: Moment
    camera: Camera
    ink: Ink
    chosen: tuple[str, ...]
    brief: bool = False
    """True when so many aircraft are in view that only the chosen say whom they wait for."""

    def span(self, aircraft: Aircraft) -> float:
        """Its wingspan in pixels: to scale, unless that is too small to see."""
        least = (13 + aircraft.wingspan_m / 6) * self.ink.scale
        to_scale = aircraft.wingspan_m * self.camera.px_per_m
        return max(least, to_scale) if self.layout.airport.has_coordinates else least * 1.3

    def pixel(self, mover: Mover) -> Point:
        return self.camera.pixel(mover.pose.x_m, mover.pose.y_m)

    def in_view(self) -> list[Mover]:
        return [m for m in self.moment.movers.values() if self.camera.sees(*self.pixel(m), 20)]

    def paint_parked(self, painter: QPainter) -> None:
        theme, scale = self.ink.theme, self.camera.px_per_m
        colour = tint(mix(theme.faint, theme.apron, 0.15))
        for parking in self.moment.parked:
            place = self.layout.stand_place(parking.stand)
            if place and self.camera.sees(*(at := self.camera.pixel(*place)), 40 * scale):
                flight = parked_flight(self.traffic.plan, parking)
                span = max(6.0, (flight.aircraft if flight else Aircraft()).wingspan_m * scale)
                span = span if self.layout.airport.has_coordinates else 18
                heading = self.layout.stand_heading[parking.stand]
                painter.fillPath(placed(airframe(), at, heading, span), colour)

    def paint_holds_ahead(self, painter: QPainter) -> list[Label]:
        """Mark the stops still to come on the taxiways, and every stop of a chosen flight."""
        labels = []
        flights = [mover.flight for mover in self.moment.movers.values()]
        flights += (flight for flight in self.moment.due if flight.id not in self.moment.movers)
        for flight in flights:
            chosen, mover = flight.id in self.chosen, self.moment.movers.get(flight.id)
            for number, hold in enumerate(flight.holds):
                to_come = hold.from_s > self.moment.time_s or (mover and not mover.present)
                if not to_come or hold.cause is Cause.ENGINE_START:
                    continue
                index = step_of(flight, hold)
                at = self.camera.pixel(flight.steps[index].x_m, flight.steps[index].y_m)
                if (chosen or index) and self.camera.sees(*at):
                    colour = self.ink.theme.of_kind(flight.kind)
                    draw_hold_sign(painter, self.ink, at, colour)
                    text = hold_words(hold) if chosen else duration_text(hold.length_s)
                    radius = 6 * self.ink.scale if index else self.span(flight.aircraft) * 0.62
                    key = f"{flight.id} hold {number}"
                    labels.append(
                        Label(key, at, radius, text, colour, flight_id=flight.id, chosen=chosen)
                    )
        return labels

    def paint_waits(self, painter: QPainter) -> None:
        """A dotted line from an aircraft that holds to the one it gives way to."""
        for mover in self.moment.movers.values():
            other = self.moment.movers.get(mover.hold.other_id) if mover.hold else None
            on_taxiway = mover.pose.phase is Phase.HOLDING and not self.brief
            if other and other.present and (on_taxiway or mover.flight.id in self.chosen):
                self._link(painter, mover, other)

    def paint_pair(self, painter: QPainter, pair: tuple[str, ...]) -> None:
        movers = [self.moment.movers[each] for each in pair if each in self.moment.movers]
        for mover in movers:
            radius = self.span(mover.flight.aircraft) * 0.62 + 7
            disc(painter, self.pixel(mover), radius, tint(self.ink.theme.text, 0.18))
        if len(movers) == 2 and all(mover.present for mover in movers):
            self._link(painter, *movers)

    def paint_movers(self, painter: QPainter, movers: list[Mover]) -> list[Label]:
        labels = []
        for mover in sorted(movers, key=lambda mover: mover.flight.id in self.chosen):
            flight, pose, at = mover.flight, mover.pose, self.pixel(mover)
            span, colour = self.span(flight.aircraft), self.ink.theme.of_kind(flight.kind)
            idle = pose.phase is Phase.WAITING or not mover.present
            body = mix(colour, self.ink.theme.ground, 0.4) if idle else colour
            pushed = pose.phase is Phase.PUSHBACK and mover.present
            draw_aircraft(
                painter, self.ink, flight.kind, at, pose.heading_rad, span, body, pushed=pushed
            )
            if pose.phase is Phase.HOLDING and mover.hold:
                bar = placed(_STOP_BAR, at, pose.heading_rad, span)
                painter.strokePath(bar, pen(self.ink.theme.text, 2.2 * self.ink.scale, flat=True))
            if flight.id in self.chosen:
                brackets = placed(BRACKETS, at, 0, span * 0.62 + 4)
                painter.strokePath(brackets, pen(self.ink.theme.text, 1.5))
            labels.append(self._label(mover, at, span * 0.62, colour))
        return labels

    def _label(self, mover: Mover, at: Point, radius: float, colour: str) -> Label:
        flight = mover.flight
        return Label(
            flight.id,
            at,
            radius,
            short(flight.callsign),
            colour,
            detail=self._doing(mover),
            flight_id=flight.id,
            kind=flight.kind,
            accepted=flight.accepted,
            alert=flight.id in self.traffic.conflicts_of,
            chosen=flight.id in self.chosen,
        )

    def _doing(self, mover: Mover) -> str:
        flight, phase = mover.flight, mover.pose.phase
        brief = self.brief and flight.id not in self.chosen
        if not mover.present:
            if self.moment.time_s > flight.end_s:
                return tr("ended {time}", time=clock_text(flight.end_s))
            return tr("due {time}", time=clock_text(appears_s(flight)))
        if mover.hold and not (brief and mover.hold.cause is Cause.ENGINE_START):
            return hold_words(mover.hold, brief=brief)
        if phase is Phase.PUSHBACK and not brief:
            return tr("pushback")
        if phase is Phase.LANDING:
            return tr("landing {runway}", runway=flight.runway)
        if phase is Phase.TAKEOFF:
            return tr("take-off {runway}", runway=flight.runway)
        return ""

    def _link(self, painter: QPainter, first: Mover, second: Mover) -> None:
        (x1, y1), (x2, y2) = self.pixel(first), self.pixel(second)
        if math.hypot(x2 - x1, y2 - y1) < 4 * (self.camera.width + self.camera.height):
            painter.setPen(pen(self.ink.theme.text, 1.3, opacity=0.7, dashes=(1, 2.5)))
            painter.drawLine(QLineF(x1, y1, x2, y2))
