"""One question of an exam: its figures, voiding it, and correcting its key."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from quizzes.access import instructor_required
from quizzes.classes.access import posted, user_id
from quizzes.classes.models import OWN_KIND, OwnQuestion
from quizzes.exams import corrections
from quizzes.exams.access import own_exam
from quizzes.exams.forms import RulingForm
from quizzes.exams.keys import Keys
from quizzes.exams.models import Asked, Exam, Regrade, Ruling
from quizzes.exams.papers import Refused
from quizzes.exams.recording_forms import KeyForm
from quizzes.exams.results import Results, area_titles, person_key
from quizzes.exams.sheets import Line
from quizzes.exams.views.recorded import FORM_METHODS, examiner_of


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def question(request: HttpRequest, exam_id: int, asked_id: int) -> HttpResponse:
    """One question, as one candidate got it, with the figures of all. A POST rules on it."""
    exam = own_exam(request, exam_id)
    asked = get_object_or_404(Asked, pk=asked_id, attempt__exam=exam)
    keyed = None if asked.is_scenario else Keys(exam.rulings.all()).applied(asked.question)
    rekeying = "key-reason" in request.POST
    form = RulingForm(None if rekeying else posted(request))
    key_form = original = None
    if keyed and asked.kind == OWN_KIND:
        original = corrections.original_of(keyed, user_id(request))
        key_form = KeyForm(posted(request) if rekeying else None, keyed, bool(original))
    sent = key_form if rekeying else form
    if sent and sent.is_valid():
        try:
            ruling = _rule(request, exam, asked, sent, original)
        except Refused as refusal:
            messages.error(request, str(refusal))
        else:
            messages.success(request, _("Papers regraded: %d.") % ruling.regrades.count())
        return redirect("exam-item", exam.pk, asked.pk)
    results = Results(exam)
    result = next(result for result in results.analysis.items if result.item == asked.item)
    context = {
        "exam": exam,
        "line": Line(0, keyed, asked.must_pass, False) if keyed else None,
        "result": result,
        "area": area_titles().get(result.area, ""),
        "form": form,
        "key_form": key_form,
        "record": _record(results, asked.item),
    }
    status = 400 if request.method == "POST" else 200
    return render(request, "exams/question.html", context, status=status)


def _rule(
    request: HttpRequest,
    exam: Exam,
    asked: Asked,
    form: RulingForm | KeyForm,
    original: OwnQuestion | None,
) -> Ruling:
    chosen, by = form.cleaned_data, examiner_of(request)
    if isinstance(form, RulingForm):
        return corrections.rule(exam, asked, chosen["void"], chosen["reason"], by)
    corrected = form.corrected()
    ruling = corrections.correct_key(exam, asked, corrected, chosen["reason"], by)
    if original and chosen["original"]:
        if len(corrected.keys) == 1:
            corrections.correct_original(original, corrected)
        else:
            unchanged = _(
                "Your own question takes one right answer, so it is unchanged. Reword it."
            )
            messages.warning(request, unchanged)
    return ruling


def _record(results: Results, item: str) -> list[tuple[Ruling, list[tuple[str, Regrade]]]]:
    """Return each ruling on the item, with the papers that it regraded and whose they are."""
    changes = Regrade.objects.filter(ruling__exam=results.exam, ruling__item=item)
    regrades = list(changes.select_related("attempt").order_by("attempt__number"))
    labels = {person_key(standing.user): standing.label for standing in results.standings}
    order = {key: place for place, key in enumerate(labels)}
    regrades.sort(key=lambda regrade: order[regrade.attempt.person_key])
    named = [(labels[regrade.attempt.person_key], regrade) for regrade in regrades]
    return [
        (ruling, [(label, regrade) for label, regrade in named if regrade.ruling_id == ruling.pk])
        for ruling in results.exam.rulings.filter(item=item)
    ]
