"""Seeded edits of the track, most of them aimed at what is on the drawing."""

from quizzes.scenarios.stations.editor.network import Network

KINDS = {
    "track": 12,
    "delete": 3,
    "move": 3,
    "move-point": 2,
    "joint": 1,
    "unjoint": 1,
    "end": 1,
    "line": 1,
    "intersection": 2,
    "swap-legs": 1,
    "length": 1,
    "speed": 1,
    "rename": 1,
}


def _anywhere(random):
    return [random.randint(0, 60), random.randint(-2, 4) * random.choice((2, 2, 2, 1))]


def _on_track(random, network):
    if not network.pieces or random.random() < 0.15:
        return _anywhere(random)
    path = random.choice(random.choice(list(network.pieces.values())).paths)
    if random.random() < 0.25:
        return list(random.choice(path))
    return [random.uniform(path[0][0], path[-1][0]), random.choice(path)[1]]


def _drag(random, network):
    x, y = _on_track(random, network)
    step = random.choice((-1, 1))
    rise = random.choice((-4, -2, -2, 2, 2, 4))
    width = step * random.randint(6, 24)
    level = _anywhere(random)[1]
    return random.choice(
        (
            [[0, level], [60, level]],
            [[x, y], [x + step * abs(rise), y + rise]],
            [[x, y], [x + width, y + random.choice((0, rise))]],
            [[x, y], [x + width / 2, y + rise], [x + width, y]],
            [[x, y], _on_track(random, network)],
        )
    )


def random_edit(random, document):
    network = Network(document)
    ids = [f"{group}/{name}" for group, name, _ in document.elements()] or ["sections/none"]
    pieces = [piece.id for piece in network.pieces.values()] or ids
    at = _on_track(random, network)
    ends = [list(point) for _, _, point in network.free_ends()] or [at]
    crossings = [list(found.point) for found in network.intersections()]
    crossings += [list(p.heart) for p in network.pieces.values() if p.group == "double_slips"]
    corner = random.choice((at, random.choice(ends)))
    kind = random.choices(list(KINDS), list(KINDS.values()))[0]
    values = {
        "track": {"points": _drag(random, network)},
        "delete": {"ids": random.choices(random.choice((ids, pieces)), k=random.randint(1, 2))},
        "move": {
            "ids": random.choices(pieces, k=random.randint(1, 3)),
            "by": random.choice(([1, 0], [-2, 0], [0, 2], [0, -2], [3, 1])),
        },
        "move-point": {
            "at": corner,
            "to": [corner[0] + random.randint(-4, 4), corner[1] + random.choice((-2, 0, 0, 2))],
        },
        "joint": {"at": at},
        "unjoint": {"at": at},
        "end": {"at": random.choice(ends), "kind": random.choice(("line", "buffer"))},
        "line": {"id": random.choice(pieces), "open": random.random() < 0.5},
        "intersection": {
            "at": random.choice(crossings or [at]),
            "kind": random.choice(("diamond", "slip", "flyover")),
        },
        "swap-legs": {"id": random.choice(pieces)},
        "length": {"id": random.choice(pieces), "length": random.choice((10, 75, 900, 50_000))},
        "speed": {"id": random.choice(ids), "speed": random.randint(10, 160)},
        "rename": {"id": random.choice(ids), "name": random.choice(("A", "7", "T1", "Šuma", "L9"))},
    }
    return {"type": kind, **values[kind]}
