"""Small scenarios for the tests, so that none depends on a shipped one."""

from aspects.catalogue.loader import load_catalogue
from quizzes.scenarios import runner
from quizzes.scenarios.format import parse

QUESTION = {
    "when": "proceed A",
    "prompt": {"hr": "Što slijedi?", "en": "What follows?"},
    "right": "Stoj na izlazu",
    "wrong": ["Slobodan izlaz", "Manevriranje"],
    "explanation": "Objašnjenje ključa",
    "rule": "Signalni pravilnik 6(17)",
}
ENTRY = {
    "format": 1,
    "title": {"hr": "Ulaz", "en": "Entry"},
    "station": "lipa",
    "trains": [{"name": "X", "line": "L"}],
    "goals": [{"when": "stands X T1", "points": 3}],
    "solution": ["route A E1", "wait 400"],
}
CAB = {
    "format": 1,
    "title": "Cab",
    "station": "javor",
    "seat": "cab",
    "train": "X",
    "trains": [{"name": "X", "line": "W"}],
    "goals": [{"when": "left X"}],
}


def script(base=ENTRY, /, **changes):
    return parse(base | changes, load_catalogue())


def after(scenario, *actions, free=False):
    """The state after the actions, and the last one's entry."""
    state, entry = runner.begin(scenario, free=free)
    for action in actions:
        state, entry = runner.act(scenario, state, action)
    return state, entry


def notes(played, kind):
    return [note for _, entry in played.steps for note in entry.notes if note.kind == kind]
