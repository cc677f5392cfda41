"""Each bundled lesson is run once for all tests: the paper's three flows take seconds."""

from functools import cache

from taxigui.formats.lessons import bundled_lessons, read_lesson
from taxigui.teaching.player import Player

NAMES = [lesson.name for lesson in bundled_lessons()]
LANGUAGES = ("en", "pt_BR")


@cache
def player_of(name):
    return Player(read_lesson(name))
