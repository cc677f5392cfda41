"""A plan along time: a row for each flight and runway, and one flight's time-distance diagram."""

from taxigui.gui.timeline.diagram import DistanceDiagram
from taxigui.gui.timeline.view import Timeline

__all__ = ["DistanceDiagram", "Timeline"]
