"""The time in which the station editor's core answers an edit on hrast.

An answer is all that a request needs but the database: reading the file, making the edit, writing
the file, the step to undo, and the view as JSON. It ends with status 1 if the goal is missed.
"""

import json
import sys
import time
from statistics import median

from aspects import interlocking as il
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.history import History
from quizzes.scenarios.stations.editor.view import view

GOAL_MS = 100
ROUNDS = 15
EDITS = {
    "draw a siding": {"type": "track", "points": [[15, 2], [21, 0]]},
    "draw a crossover": {"type": "track", "points": [[24, 4], [26, 6]]},
    "draw a loop": {"type": "track", "points": [[44, 2], [47, 0], [50, 2]]},
    "move a switch": {"type": "move", "ids": ["switches/6"], "by": [1, 0]},
    "delete a siding": {"type": "delete", "ids": ["sections/K1"]},
    "slip to diamond": {"type": "intersection", "at": [20.5, 7], "kind": "diamond"},
    "rename a track": {"type": "rename", "id": "sections/T2", "name": "Glavni"},
    "set a length": {"type": "length", "id": "sections/T2", "length": 800},
}


def _milliseconds(source: str, edit: object) -> float:
    started = time.process_time()
    before = Document.read(source)
    after = apply(before, edit)
    history = History().recording(before, after)
    shown = view(after)
    json.dumps([after.source(), history.model_dump(), shown])
    spent = time.process_time() - started
    if not history.past or not shown["loads"]:
        raise RuntimeError(f"{edit} no longer gives a changed layout that loads.")
    return spent * 1000


def main() -> int:
    source = il.station_source("hrast")
    view(Document.read(source))  # a server has read the catalogue before its first request
    print(f"CPU time of an edit on hrast, with its view; {ROUNDS} rounds (goal: {GOAL_MS} ms)")
    slowest = 0.0
    for name, edit in EDITS.items():
        times = [_milliseconds(source, edit) for _ in range(ROUNDS)]
        print(f"  {name:<20}median {median(times):5.1f} ms, slowest {max(times):5.1f} ms")
        slowest = max(slowest, *times)
    return 0 if slowest <= GOAL_MS else 1


if __name__ == "__main__":
    sys.exit(main())
