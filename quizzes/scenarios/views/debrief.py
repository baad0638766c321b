"""A run replayed step by step from its log, with its score and the model solution."""

from collections.abc import Sequence
from typing import Any, NamedTuple
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from aspects.diagram import Diagram, diagram_of
from aspects.diagram.model import GROUPS
from aspects.store import catalogue
from aspects.text import Text
from quizzes.scenarios import drives, library, runner, runs
from quizzes.scenarios.endless.schedule import fed_by
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Run, title_in
from quizzes.scenarios.review.page import review_context
from quizzes.scenarios.runner import Entry, Note
from quizzes.scenarios.runner.turn import SIGN_FACTS
from quizzes.scenarios.views.common import own_run, solution_withheld

NEARBY = 20  # steps listed on each side of the one shown
FAULTS = ("refusal", "incident", "breach", "missed")


class Row(NamedTuple):
    number: int
    entry: Entry

    @property
    def headline(self) -> Note | None:
        """What a wait is remembered for: a goal, a message or a fault, or else how it ended."""
        told = [note for note in self.entry.notes if note.kind != "why"]
        if not told or self.entry.verb != "wait":
            return None
        return next((note for note in told if note.kind != "event"), told[-1])

    @property
    def news(self) -> Text | None:
        return self.headline.text if self.headline else None

    @property
    def clock(self) -> int:
        """When that happened, which may be before the wait's end."""
        return self.headline.at if self.headline else self.entry.clock

    @property
    def faulty(self) -> bool:
        question = self.entry.question
        wrong = question is not None and self.entry.response not in question.keys
        return wrong or any(note.kind in FAULTS for note in self.entry.notes)

    @property
    def remarked(self) -> bool:
        return any(note.kind == "remark" for note in self.entry.notes)


@require_safe
@never_cache
def debrief(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = own_run(request, run_id)
    if run.sealed and run.over:
        return render(request, "scenarios/sealed.html", {"run": run, "without_menu": True})
    return debrief_page(request, run, own=True) if run.over else redirect(run)


def debrief_page(
    request: HttpRequest, run: Run, own: bool = False, crumbs: Sequence[tuple[str, Any]] = ()
) -> HttpResponse:
    """For a caller who has decided that the visitor may see the run, sealed or not.

    `crumbs` lead back to the caller's pages: a title, and an object with `get_absolute_url`.
    """
    document = run.snapshot.document
    withheld = solution_withheld(request, run)
    hidden = withheld or run.purpose == Run.Purpose.RECORD
    solution = [] if hidden else document.get("solution", [])
    closing = None if withheld else document.get("debrief")
    context: dict[str, Any] = {
        "run": run,
        "own": own,
        "crumbs": crumbs,
        "result": run.outcome,
        "solution": solution,
        "closing": title_in(closing) if closing else None,
        "withheld": withheld,
        "model": bool(solution) and request.GET.get("show") == "solution",
        "following": _following(request, run) if own else None,
    }
    context["theirs"] = context["model"] or not own
    if drives.is_real_time(run):
        context["review"] = review_context(run, request.GET.get("moment", ""))
    if own and run.purpose == Run.Purpose.ENDLESS:
        context["fed"] = fed_by(run)
    asked = request.GET.get("step", "")
    number = int(asked) if asked.isascii() and asked.isdigit() and len(asked) < 9 else 0
    context |= _model(run, number) if context["model"] else _logged(run, number)
    return render(request, "scenarios/debrief.html", context)


def _following(request: HttpRequest, run: Run) -> library.Listing | None:
    """After a pass, the next one that is still to pass: for the same job first, and going round."""
    if run.purpose != Run.Purpose.PRACTICE or not run.passed:
        return None
    offered = library.by_level(library.listings(request.user))
    keys = [one.key for one in offered]
    if run.key not in keys:
        return None
    passed = {key for key, best in runs.best_results(run.learner).items() if best.passed}
    place = keys.index(run.key)
    onward = offered[place + 1 :] + offered[:place]
    onward.sort(key=lambda listing: listing.seat != run.seat)
    return next((one for one in onward if one.key not in passed), None)


def _logged(run: Run, number: int) -> dict[str, Any]:
    """Steps in which only time passed are left out, but for the last."""
    steps = run.log.filter(notable=True) | run.log.filter(number=run.steps)
    numbers = list(steps.order_by("number").values_list("number", flat=True))
    if number >= len(numbers):
        raise Http404
    first = max(number - NEARBY, 0)
    near = steps.filter(number__gte=numbers[first]).order_by("number")[: 2 * NEARBY + 1]
    listed = list(near.defer("picture"))
    rows = [Row(first + place, step.entry) for place, step in enumerate(listed)]
    return _replay(rows, rows[number - first], listed[number - first].diagram, len(numbers))


def _model(run: Run, number: int) -> dict[str, Any]:
    """Played by today's engine. If that no longer can, the page lists the actions alone."""
    try:
        script = library.thaw(run.snapshot_id)
        played = runner.play(script, script.file.solution)
    except ScenarioError:
        return {}
    if not played.result.passed:
        return {}
    if number >= len(played.steps):
        raise Http404
    rows = [Row(place, entry) for place, (_, entry) in enumerate(played.steps)]
    diagram = diagram_of(catalogue(), script.layout, played.steps[number][0].engine)
    near = rows[max(number - NEARBY, 0) : number + NEARBY + 1]
    return _replay(near, rows[number], diagram, len(rows))


def _replay(rows: list[Row], shown: Row, diagram: Diagram, count: int) -> dict[str, Any]:
    notes = shown.entry.notes
    blamed = {note.element for note in notes if note.kind in FAULTS}
    marks = dict.fromkeys(shown.entry.action.split()[1:2] * (shown.entry.verb != "wait"), "subject")
    driving = shown.entry.verb in ("go", "stop")
    if driving or not marks or shown.entry.question:
        marks = {train.name: "subject" for train in diagram.trains}
    marks |= {name: "obstacle" for name in blamed if name}
    marked = {
        group: tuple(
            one.model_copy(update={"mark": marks.get(one.name)}) for one in getattr(diagram, group)
        )
        for group in GROUPS
    }
    shown_notes = (n for n in notes if driving or n.kind != "event" or n.code in SIGN_FACTS)
    entries = dict.fromkeys(note.entry for note in shown_notes)
    return {
        "rows": rows,
        "shown": shown,
        "diagram": diagram.model_copy(update=marked),
        "final": count - 1,
        "signs": [sign for entry in entries if (sign := catalogue().entries.get(entry or ""))],
    }
