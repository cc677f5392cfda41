"""What every form of a plan says about the plan as a whole."""

from __future__ import annotations

from taxigui.model.phrase import Phrase, say
from taxigui.model.plan import Plan

NO_COORDINATES = say("The graph has no coordinates, so rule 3 (clearance) does not apply.")


def notes_of(plan: Plan) -> tuple[str, ...]:
    """The plan's notes, and that rule 3 does not apply if they do not say so yet."""
    if plan.airport is not None:
        located = plan.airport.has_coordinates
    else:
        located = not plan.flights or any(f.steps[0].lat is not None for f in plan.flights)
    if located or any("no coordinates" in note for note in plan.notes):
        return plan.notes
    return (*plan.notes, NO_COORDINATES)


def verdict(plan: Plan) -> Phrase:
    if plan.conflicts is None:
        return say("Not checked.")
    if plan.conflicts:
        return say("NOT SAFE. Conflicts: {count}.", count=len(plan.conflicts))
    if plan.unplanned:
        return say("No conflicts, but incomplete. Unplanned: {count}.", count=len(plan.unplanned))
    return say("Safe: no conflicts.")
