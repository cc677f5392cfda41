"""What a window passes to the one that replaces it. The desk, clock and selection are shared."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from taxigui.gui.window import MainWindow


def carry_over(old: MainWindow, new: MainWindow) -> None:
    new.stage.map.look_as(old.stage.map)
    new.lower_dock.tabs.setCurrentIndex(old.lower_dock.tabs.currentIndex())
    new.order_bar.command_box.setText(old.order_bar.command_box.text())
    new.strips.search.setText(old.strips.search.text())
    new.strips.filter.setCurrentIndex(old.strips.filter.currentIndex())
    new.strips.sorting.setCurrentIndex(old.strips.sorting.currentIndex())
    _repeat_notices(old, new)
    _reopen_teaching(old, new)


def _repeat_notices(old: MainWindow, new: MainWindow) -> None:
    """Those that still wait to be read. A schedule that was not merged is noticed afresh."""
    if old.messages.opened:
        new.messages.tell_of_opening(old.messages.opened)
    new.messages.tell_of_layout()
    for topic in new.notices.cards.keys() - old.notices.cards.keys():
        new.notices.dismiss(topic)
    if "resume" in old.notices.cards:
        new.file_actions.resuming.offer()


def _reopen_teaching(old: MainWindow, new: MainWindow) -> None:
    if (before := old.menus.teach.teaching) is None:
        return
    player, step, tab = before.lesson.player, before.lesson.at, before.tabs.currentIndex()
    old.menus.teach.close_teaching()
    after = new.menus.teach.open_page("lessons")
    if player:
        after.open_lesson(player.lesson, step)
    after.tabs.setCurrentIndex(tab)
