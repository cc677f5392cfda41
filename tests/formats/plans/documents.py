"""Plan files as JSON values, for tests to damage."""

import json

from taxigui.formats.plans import plan_from_json, plan_to_json
from taxigui.safety import check

_CONTRACT = {
    "": "format version method seed solve_s rules runways flights conflicts unplanned skipped",
    "rules": "preset",
    "runways": "name ends",
    "flights": "id callsign kind code stand runway status ready_s end_s unimpeded_s delay_s "
    "via clearance steps holds runway_use",
    "steps": "node lat lon arrive_s leave_s reverse",
    "holds": "node from_s to_s reason",
    "runway_use": "runway use from_s to_s",
    "conflicts": "rule flights at_s",
    "unplanned": "callsign reason",
    "skipped": "callsign reason",
}


def document_of(plan):
    return json.loads(json.dumps(plan_to_json(plan)))


def bare(value, key=""):
    """Only the fields that every tool writes. It fails if one of them is missing."""
    if isinstance(value, list):
        return [bare(item, key) for item in value]
    if isinstance(value, dict):
        return {name: bare(value[name], name) for name in _CONTRACT[key].split()}
    return value


def rounded(value, key=""):
    """With times to a tenth of a second."""
    if isinstance(value, list):
        return [rounded(item, key) for item in value]
    if isinstance(value, dict):
        return {name: rounded(item, name) for name, item in value.items()}
    return round(value, 1) if key.endswith("_s") and value is not None else value


def rules_broken(document):
    return {conflict.rule for conflict in check(plan_from_json(document, "plan.json"))}
