"""A learner's runs, and an author's scenarios and stations, for the download of their own data."""

from typing import Any

from django.http import HttpRequest

from quizzes.practice.learners import known_learner
from quizzes.scenarios.models import Run, Scenario, Station, Step


def _run(run: Run) -> dict[str, Any]:
    shown = ("id", "key", "purpose", "seat", "started", "finished", "deadline")
    row = {name: getattr(run, name) for name in shown} | {"title": run.name, "log": []}
    if run.over and not (run.sealed or run.free):
        row |= {"percent": run.percent, "passed": run.passed, "result": run.result}
    return row


def export(request: HttpRequest) -> dict[str, Any]:
    learner = known_learner(request)
    own = list(learner.runs.defer("state").order_by("started")) if learner else []
    runs, sealed = {run.pk: _run(run) for run in own}, {run.pk for run in own if run.sealed}
    steps = Step.objects.filter(run__learner=learner) if learner else Step.objects.none()
    for run_id, at, entry in (
        steps.order_by("number").values_list("run", "at", "content").iterator()
    ):
        # Of an exam that is not released: what the candidate did, and no verdict on it.
        told = {"action": entry["action"]} if run_id in sealed else entry
        if run_id in runs:
            runs[run_id]["log"].append(told | {"at": at})
    data: dict[str, Any] = {"runs": list(runs.values())}
    if request.user.is_authenticated:
        scenarios = Scenario.objects.filter(author=request.user)
        data["scenarios"] = list(scenarios.values("id", "draft", "visibility", "updated"))
        stations = Station.objects.filter(author=request.user)
        kept = ("id", "name", "source", "updated", "shared", "history")
        data["stations"] = list(stations.values(*kept))
    return data
