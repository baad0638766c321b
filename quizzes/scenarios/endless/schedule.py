"""Logs what a driver did at each sign as answers, so that a leg feeds the one schedule."""

from typing import Any

from django.db import transaction

from aspects.store import catalogue
from aspects.text import Text
from quizzes.practice import rounds
from quizzes.practice.models import Asked, Round
from quizzes.questions.items import Item
from quizzes.questions.question import Option, Question, worded
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios import drives, library, traces
from quizzes.scenarios.endless.learning import taught_signs
from quizzes.scenarios.endless.plan import SCENERY
from quizzes.scenarios.endless.verdicts import verdicts, verdicts_by_steps
from quizzes.scenarios.models import Run
from quizzes.scenarios.review.meetings import meetings_of

KIND = "drive"
PROMPT = Text("U vožnji ste naišli na znak »{name}«.", "On a drive you met the sign »{name}«.")
OPTIONS = (
    Text("Postupljeno je po znaku.", "The sign was obeyed."),
    Text("Nije postupljeno po znaku.", "The sign was not obeyed."),
)


def feed_schedule(run: Run, **details: Any) -> None:
    """Log a finished leg's verdicts on the signs that its driver has been taught, once."""
    if run.purpose != Run.Purpose.ENDLESS:
        return
    learner = run.learner
    items = syllabus_of(catalogue()).items
    counted = taught_signs(learner) - SCENERY
    # Passing one sign all afternoon must not put its next review off.
    known_today = learner.cards.filter(last_day=learner.today(), streak__gt=0)
    repeated = set(known_today.values_list("item", flat=True))
    marked = [
        (item, right)
        for sign, right in _verdicts_of(run).items()
        if sign in counted and (item := items.get(f"meaning:{sign}"))
        if not (right and item.id in repeated)
    ]
    if marked:
        _log(run, marked)


def _verdicts_of(run: Run) -> dict[str, bool]:
    script = library.thaw(run.snapshot_id)
    trace = traces.trace(run)
    if drives.is_real_time(run):
        return verdicts(meetings_of(script, trace), trace.samples)
    return verdicts_by_steps(trace.notes, script.file.train or "", run.passed)


@transaction.atomic
def _log(run: Run, marked: list[tuple[Item, bool]]) -> None:
    """The round has the run's id."""
    fields = {"learner": run.learner, "mode": Round.Mode.DRIVE, "seed": 0, "length": len(marked)}
    sitting, new = Round.objects.get_or_create(pk=run.pk, defaults=fields)
    for number, (item, right) in enumerate(marked if new else (), 1):
        asked = sitting.asked.create(
            number=number,
            item=item.id,
            chapter=item.chapter,
            sign_id=item.sign,
            content=_question(item).stored(),
        )
        rounds.answer(asked, ("0" if right else "1",))


def _question(item: Item) -> Question:
    sign = catalogue().entries[item.sign or ""]
    return Question(
        mode="choice",
        prompt=worded(PROMPT.format(name=sign.name)),
        options=tuple(Option(text=worded(option)) for option in OPTIONS),
        keys=(("0",),),
        explanation=worded(sign.meaning),
        kind=KIND,
        item=item.id,
        chapter=item.chapter,
        sign=item.sign,
        safety=item.safety,
    )


def fed_by(run: Run) -> list[Asked]:
    """Return what a leg put in the schedule, the misses first."""
    logged = Asked.objects.filter(round=run.pk).select_related("answer").defer("content")
    return list(logged.order_by("answer__right", "number"))
