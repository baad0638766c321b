"""Seeded edits of what stands beside the track."""

from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.trackside.palette import MARKER, STRETCHES, tools
from quizzes.scenarios.stations.editor.trackside.panel import panel

KINDS = {"drop": 8, "slide": 3, "stretch": 2, "set": 6, "place-signals": 2}


def _near_track(random, document):
    paths = [path for piece in Network(document).pieces.values() for path in piece.paths]
    path = random.choice(paths or [((0, 0), (1, 0))])
    x, y = random.choice(path)
    x = random.choice((x, random.uniform(path[0][0], path[-1][0])))
    return [x, y + random.choice((0, 0, 0.4, -0.4))]


def _value(random, field):
    if field["kind"] == "choice":
        return random.choice(field["choices"])["value"]
    if field["kind"] == "number":
        return random.choice((field["min"], field["max"], 40, 300, None))
    return random.random() < 0.5 if field["kind"] == "flag" else random.choice(("A", "E1", "Šuma"))


def random_trackside_edit(random, document):
    kind = random.choices(list(KINDS), list(KINDS.values()))[0]
    at = _near_track(random, document)
    ids = [f"{group}/{name}" for group, name, _ in document.elements()]
    if kind == "drop":
        marker = random.random() < 0.2
        choices = [key for key in tools() if key.startswith(MARKER) == marker]
        tool = random.choice([key for key in choices if key not in STRETCHES])
        return {"type": kind, "tool": tool, "at": at}
    if kind == "slide":
        return {"type": kind, "id": random.choice(ids or ["signals/A"]), "to": at}
    if kind == "stretch":
        end = [at[0] + random.uniform(-6, 6), at[1]]
        return {"type": kind, "tool": random.choice(list(STRETCHES)), "start": at, "end": end}
    if kind == "set":
        element_id = random.choice([None, *ids])
        field = random.choice(panel(document, element_id, "en")["fields"])
        return {"type": kind, "id": element_id, "key": field["key"], "value": _value(random, field)}
    return {"type": kind, "replace": random.random() < 0.3}
