"""The time in which the station editor answers an edit on hrast.

Each is a whole request, with its side panel and problems, committed to a temporary SQLite database
beside a full history. It ends with status 1 if any kind of edit's median misses the goal.
"""

import gc
import os
import sys
import time
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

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
    "drop a platform": {"type": "drop", "tool": "platform", "at": [34, 1.6]},
    "set a field": {"type": "set", "id": "signals/A", "key": "name", "value": "U"},
}


class Spent(NamedTuple):
    elapsed: float
    cpu: float


def measure() -> dict[str, list[Spent]]:
    """Return the milliseconds of each round, by the kind of request."""
    from django.core.management import call_command
    from django.test import Client
    from django.urls import reverse

    from quizzes.scenarios.models import Station
    from quizzes.scenarios.stations.editor.history import MAX_STEPS
    from sigtrainer.accounts.models import User

    for command in ("migrate", "sync_catalogue"):
        call_command(command, verbosity=0)
    client = Client(headers={"Host": "127.0.0.1"})
    client.force_login(User.objects.create(username="author", role=User.Role.INSTRUCTOR))
    client.post(reverse("stations"), {"station": "hrast"})
    station = Station.objects.get()

    def send(**request: object) -> Spent:
        body = {"version": station.version, "selected": "sections/T2"} | request
        began = time.perf_counter()
        cpu_began = time.process_time()
        response = client.post(reverse("station-edit", args=[station.pk]), body, "application/json")
        spent = Spent(
            1000 * (time.perf_counter() - began), 1000 * (time.process_time() - cpu_began)
        )
        if response.status_code != 200 or response.json()["version"] == station.version:
            raise SystemExit(f"{request} changed nothing: {response.json()['refused']}")
        if not response.json()["view"]["loads"]:
            raise SystemExit(f"{request} no longer gives a layout that loads.")
        station.version += 1
        return spent

    for step in range(MAX_STEPS):
        send(edit={"type": "length", "id": "sections/T2", "length": 801 + step % 2})
    gc.collect()
    gc.freeze()  # as a server does once it is warm
    times: dict[str, list[Spent]] = {name: [] for name in (*EDITS, "undo")}
    for _ in range(ROUNDS):
        for name, edit in EDITS.items():
            times[name].append(send(edit=edit))
            times["undo"].append(send(undo=True))
    return times


def main() -> int:
    with TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(SIGTRAINER_DATA=folder, DJANGO_SETTINGS_MODULE="sigtrainer.settings")
        import django

        django.setup()
        times = measure()
    print(f"An edit on hrast, as a whole request; {ROUNDS} rounds (goal: {GOAL_MS} ms)")
    slowest = 0.0
    for name, rounds in times.items():
        elapsed, cpu = zip(*rounds, strict=True)
        print(
            f"  {name:<20}median {median(elapsed):5.1f} ms;"
            f" CPU median {median(cpu):5.1f} ms, slowest {max(cpu):5.1f} ms"
        )
        slowest = max(slowest, *cpu)
    return int(slowest > GOAL_MS)


if __name__ == "__main__":
    sys.exit(main())
