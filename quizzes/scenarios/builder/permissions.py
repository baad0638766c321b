"""The orders that a trainee may give. Those that a draft needs follow by themselves."""

from typing import get_args

from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.format.schema import Allowed

OFFERED = {
    "panel": tuple(verb for verb in get_args(Allowed) if verb != "switch"),
    "shunter": ("switch",),
    "cab": (),
}
_PART_OF = {"confirm": "instruct", "instructed": "instruct"}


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
    return document | {
        "allow": list(dict.fromkeys([*document.get("allow", []), *needed(document)]))
    }
