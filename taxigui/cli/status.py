"""How the program ends."""

from enum import IntEnum


class Status(IntEnum):
    OK = 0
    FAULTS = 1  # conflicts or unplanned flights
    BAD_INPUT = 2
    BUG = 3
    INTERRUPTED = 130
