"""The airport and its traffic, drawn to scale."""

from taxigui.gui.map.pointer import Target
from taxigui.gui.map.view import MapView

__all__ = ["MapView", "Target"]
