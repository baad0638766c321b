"""The orders that a trainee may give. Those that a draft needs follow by themselves."""

from typing import get_args

from aspects.text import Text
from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.schema import Allowed

OFFERED = {
    "panel": tuple(verb for verb in get_args(Allowed) if verb != "switch"),
    "shunter": ("switch",),
    "cab": (),
}
LABELS = {
    "authorize": Text("dati vlaku nalog za prolazak pokraj signala", "order a train past a signal"),
    "reverse": Text("promijeniti vlaku smjer", "reverse a train"),
    "instruct": Text("izdavati europske naloge", "issue European Instructions"),
    "notify": Text(
        "javiti da nedostaje znak na čelu ili kraju vlaka", "report a missing head or tail sign"
    ),
    "turntable": Text("rukovati okretnicom", "work a turntable"),
    "switch": Text("kao manevrist prebacivati skretnice", "as a shunter, throw the switches"),
}
_PART_OF = {"confirm": "instruct", "instructed": "instruct"}


def offered(script: Script) -> list[str]:
    """Return the permissions that make sense for a scenario's seat and station."""
    turning = any(marker.turntable for marker in script.layout.markers.values())
    return [verb for verb in OFFERED[script.file.seat] if turning or verb != "turntable"]


def needed(document: Document) -> list[str]:
    """Return the permissions without which a goal or a recording of this draft cannot be done."""
    verbs = [line.split()[0] for part in ("solution", "mistake") for line in document.get(part, [])]
    for goal in document.get("goals", []):
        for term, *words in filter(None, map(str.split, goal.get("when", []))):
            verbs += words[:1] if term == "command" else [term] * (term == "instructed")
    used = {_PART_OF.get(verb, verb) for verb in verbs}
    return [verb for verb in OFFERED.get(document.get("seat", "panel"), ()) if verb in used]


def granted(document: Document) -> Document:
    """Return the draft with the permissions that it needs."""
    allowed = list(dict.fromkeys([*document.get("allow", []), *needed(document)]))
    return document | {"allow": allowed} if allowed else document
