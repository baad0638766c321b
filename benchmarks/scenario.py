"""What a panel command costs late in a long run, against the same command early in a run.

Run it with `python benchmarks/scenario.py`. Each command is a whole request, committed to a
temporary SQLite database. It ends with status 1 if the late one costs over 1.2 times the early one.
"""

import os
import statistics
import sys
import time
from tempfile import TemporaryDirectory

STEPS = 4800  # of the 5,000 that a run may have
SAMPLES = 80
GOAL = 1.2
CYCLE = ("route A E1", "wait 10", "route B D1", "cancel A", "wait 1", "wait 1", "wait 1", "wait 1")


def measure() -> tuple[float, float]:
    """The median seconds of an early command and of a late one, taken in turns."""
    from django.core.management import call_command
    from django.test import Client

    from quizzes.scenarios import runs
    from quizzes.scenarios.models import Run

    call_command("migrate", verbosity=0)
    client = Client(headers={"Host": "127.0.0.1", "X-Panel": "1"})
    for _ in range(2):
        client.post("/scenarios/free/lipa/")
    short, long = Run.objects.order_by("started")
    # The short run's page lists as many past steps as the long one's does.
    for run, steps in ((short, 4 * len(CYCLE)), (long, STEPS)):
        for step in range(steps):
            runs.act(run, step, CYCLE[step % len(CYCLE)])
    seconds: dict[Run, list[float]] = {short: [], long: []}
    for sample in range(SAMPLES):
        for run in (short, long) if sample % 2 else (long, short):
            data = {"step": run.steps + sample, "action": CYCLE[sample % len(CYCLE)]}
            began = time.perf_counter()
            response = client.post(run.get_absolute_url(), data)
            seconds[run].append(time.perf_counter() - began)
            if response.status_code != 200:
                raise SystemExit(f"A command was answered with status {response.status_code}.")
    return statistics.median(seconds[short]), statistics.median(seconds[long])


def main() -> int:
    with TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(SIGTRAINER_DATA=folder, DJANGO_SETTINGS_MODULE="sigtrainer.settings")
        import django

        django.setup()
        early, late = measure()
    print(f"An early command        {1000 * early:6.1f} ms")
    print(f"After {STEPS:,} steps       {1000 * late:6.1f} ms")
    print(f"Late / early            {late / early:6.2f}    goal: at most {GOAL}")
    return int(late / early > GOAL)


if __name__ == "__main__":
    sys.exit(main())
