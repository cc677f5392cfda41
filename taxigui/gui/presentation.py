"""Presentation mode: text that the back of a room can read."""

from __future__ import annotations

from PySide6.QtGui import QFontInfo, QGuiApplication

from taxigui.gui.controls import style_sheet
from taxigui.gui.preferences import Preferences
from taxigui.gui.theme import Theme

LARGE = 1.4


def text_scale(preferences: Preferences) -> float:
    return LARGE if preferences.get("presentation", False) else 1.0


def usual_pt() -> float:
    return QFontInfo(QGuiApplication.font()).pointSizeF()


def scaled_style_sheet(theme: Theme, scale: float) -> str:
    """For a window, whose panels and dialogs inherit it."""
    font_pt = usual_pt() * scale
    return f"QWidget {{ font-size: {font_pt:.1f}pt; }}" * (scale != 1) + style_sheet(theme, font_pt)
