import pytest

from taxigui.gui.map import MapView
from tests.gui.map.scenery import morning


@pytest.fixture
def plan():
    return morning()


@pytest.fixture
def view(qtbot, plan):
    view = MapView()
    qtbot.addWidget(view)
    view.resize(900, 620)
    view.show()
    qtbot.waitExposed(view)
    view.set_plan(plan)
    return view
