"""A round under way: its questions, one a page, and its summary."""

from collections import Counter
from random import Random
from typing import Any, NamedTuple
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from aspects.catalogue.signs import Sign
from aspects.store import catalogue
from quizzes.classes.models import OWN_KIND
from quizzes.practice import rounds
from quizzes.practice.introductions import next_introduction, own_sign
from quizzes.practice.learners import owned_by_visitor
from quizzes.practice.models import Answer, Asked, Round
from quizzes.practice.own_items import OWN_TITLE, own_items
from quizzes.questions.chapters import chapter_titles
from quizzes.questions.grading import BadResponse
from quizzes.questions.posted import posted_response, posted_values
from quizzes.questions.question import Question
from quizzes.questions.syllabus import syllabus_of

MAX_LISTED = 5  # misses that a summary lists before it folds the rest away


class Marked(NamedTuple):
    asked: Asked
    answer: Answer | None
    sign: Sign | None  # if the question is about the sign itself

    @property
    def right(self) -> bool:
        return bool(self.answer and self.answer.right)


def _own_round(request: HttpRequest, round_id: UUID) -> Round:
    with_learner = Round.objects.select_related("learner")
    sitting = get_object_or_404(with_learner, owned_by_visitor(request), pk=round_id)
    if sitting.sealed and sitting.deadline and sitting.deadline <= timezone.now():
        rounds.hand_in(sitting)
    return sitting


@require_safe
@never_cache
def resume(request: HttpRequest, round_id: UUID) -> HttpResponse:
    """On to the first open question, or to the summary."""
    sitting = _own_round(request, round_id)
    waiting = sitting.asked.filter(draft__isnull=True, answer=None).order_by("number")
    number = None if sitting.finished else waiting.values_list("number", flat=True).first()
    if number is None:
        return redirect("practice-summary", round_id)
    return redirect("practice-question", round_id, number)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def question(request: HttpRequest, round_id: UUID, number: int) -> HttpResponse:
    sitting = _own_round(request, round_id)
    if not 1 <= number <= sitting.length:
        raise Http404
    asked = sitting.asked.get(number=number)
    if sitting.mode == Round.Mode.MOCK and sitting.finished:
        if request.method == "POST":
            messages.warning(request, _("The exam had ended, so that answer was not counted."))
        return redirect("practice-summary", round_id)
    context: dict[str, Any] = {"round": sitting, "asked": asked, "entered": asked.draft}
    if request.method != "POST":
        context["answer"] = Answer.objects.filter(asked=asked).first()
        if not context["answer"] and (introduction := next_introduction(asked)):
            context["introduction"] = introduction
            return render(request, "practice/introduction.html", context)
        return _page(request, context)
    if introduced := request.POST.get("introduced"):
        waiting = next_introduction(asked)
        if waiting and str(waiting.asked.number) == introduced:  # a second click skips nothing
            sitting.asked.filter(pk=waiting.asked.pk).update(unshown=False)
        return redirect("practice-question", round_id, number)
    try:
        response = posted_response(asked.question, request.POST)
    except BadResponse as error:
        context |= {"error": error.text, "entered": posted_values(request.POST)}
        return _page(request, context, status=400)
    if sitting.sealed:
        return (
            _onward(asked)
            if rounds.pencil_in(asked, response)
            else question(request, round_id, number)
        )
    answer = rounds.answer(asked, response)
    if tuple(answer.response) != response:
        messages.info(
            request, _("This question had been answered already. The first answer counts.")
        )
    elif asked.question.mode == "oral":
        return _onward(asked)
    if "HX-Request" not in request.headers:
        return redirect("practice-question", round_id, number)
    return _page(request, context | {"answer": answer})


def _onward(asked: Asked) -> HttpResponse:
    if asked.number < asked.round.length:
        return redirect("practice-question", asked.round_id, asked.number + 1)
    return redirect("practice-summary", asked.round_id)


def _page(request: HttpRequest, context: dict[str, Any], status: int = 200) -> HttpResponse:
    context |= _mock_context(context["round"])
    if context.get("answer") and request.method == "POST" and not messages.get_messages(request):
        context["frame"] = "practice/_main.html"
    return render(request, "practice/question.html", context, status=status)


def _mock_context(sitting: Round) -> dict[str, Any]:
    if not (sitting.sealed and sitting.deadline):
        return {}
    drafts = list(sitting.asked.order_by("number").values_list("number", "draft"))
    return {
        "seconds_left": max(0, round((sitting.deadline - timezone.now()).total_seconds())),
        "drafts": drafts,
        "answered": sum(draft is not None for _, draft in drafts),
        "open": sum(draft is None for _, draft in drafts),
    }


@require_safe
@never_cache
def summary(request: HttpRequest, round_id: UUID) -> HttpResponse:
    sitting = _own_round(request, round_id)
    if sitting.sealed:
        context = {"round": sitting} | _mock_context(sitting)
        return render(request, "practice/hand_in.html", context)
    if not sitting.finished:
        return redirect("practice-round", round_id)
    rows = _marked(sitting)
    right = [row for row in rows if row.right]
    missed = [row for row in rows if not row.right]
    asked_in = Counter(row.asked.chapter for row in rows)
    right_in = Counter(row.asked.chapter for row in right)
    titles = chapter_titles(catalogue()) | {OWN_KIND: OWN_TITLE}
    context = {
        "round": sitting,
        "right": right,
        "missed": missed,
        "first_missed": missed[:MAX_LISTED],
        "other_missed": missed[MAX_LISTED:],
        "percent": 100 * len(right) // len(rows),
        "passed": 100 * len(right) >= (sitting.pass_mark or 0) * len(rows),
        "chapters": [(t, right_in[c], asked_in[c]) for c, t in titles.items() if asked_in[c]],
    }
    return render(request, "practice/summary.html", context)


def _marked(sitting: Round) -> list[Marked]:
    rows = sitting.asked.select_related("answer").order_by("number")
    return [Marked(asked, getattr(asked, "answer", None), own_sign(asked.item)) for asked in rows]


@require_POST
def hand_in(request: HttpRequest, round_id: UUID) -> HttpResponse:
    rounds.hand_in(_own_round(request, round_id))
    return redirect("practice-summary", round_id)


@require_POST
def retry(request: HttpRequest, round_id: UUID) -> HttpResponse:
    """The misses again, each asked the same way but with its options drawn afresh."""
    sitting = _own_round(request, round_id)
    items = {**syllabus_of(catalogue()).items, **own_items(sitting.learner)}
    marked = _marked(sitting) if sitting.finished else []
    missed = [row.asked.question for row in marked if not row.right]

    def again(random: Random) -> list[Question]:
        return [
            items[one.item].ask(random, [one.kind], one.assumed)
            for one in random.sample(missed, len(missed))
            if one.item in items and one.kind in items[one.item].makers
        ]

    second = rounds.start(sitting.learner, Round.Mode.RETRY, again)
    return redirect("practice-round", second.id if second else round_id)
