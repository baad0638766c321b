"""Typing in printed papers, and correcting or annulling what an examiner has recorded."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth import get_user_model
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from aspects.drawing import LAMPS
from quizzes.access import instructor_required
from quizzes.classes.access import posted
from quizzes.classes.names import full_label, labels_by_id
from quizzes.exams import oral, recording, sheets, transcripts
from quizzes.exams.access import own_exam
from quizzes.exams.forms import ReasonForm
from quizzes.exams.models import Attempt, Mode
from quizzes.exams.papers import Drawn, Refused
from quizzes.exams.record_models import MAX_NAME
from quizzes.exams.recording_forms import (
    AnswersForm,
    CorrectedMarksForm,
    CorrectedPaperForm,
    NewPaperForm,
)
from quizzes.exams.results import Results
from quizzes.exams.scores import score_of

FORM_METHODS = ["GET", "HEAD", "POST"]
LAST_DAY = "paper_day"  # in the session: a pile of papers is of one day


def examiner_of(request: HttpRequest) -> str:
    """Return the name that goes on record. It differs from that of any other instructor."""
    user = request.user
    assert user.is_authenticated
    instructors = get_user_model().objects.exclude(role=user.Role.TRAINEE)
    return labels_by_id(instructors)[user.pk][:MAX_NAME]


def recorded_attempt(request: HttpRequest, attempt_id: UUID) -> Attempt:
    """Return a printed or oral attempt at one of the instructor's exams."""
    attempt = get_object_or_404(Attempt.objects.exclude(mode=Mode.SCREEN), pk=attempt_id)
    attempt.exam = own_exam(request, attempt.exam_id)
    return attempt


def announce(request: HttpRequest, attempt: Attempt) -> None:
    """Tell the examiner the outcome. A fail does not come in the colour of success."""
    score = score_of(attempt)
    facts = score.brief() | {"name": full_label(attempt.person)}
    if score.passed:
        messages.success(request, _("Saved. %(name)s: %(points)d/%(out_of)d, passed.") % facts)
    else:
        messages.warning(request, _("Saved. %(name)s: %(points)d/%(out_of)d, not passed.") % facts)


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def enter(request: HttpRequest, exam_id: int, group: str) -> HttpResponse:
    exam = own_exam(request, exam_id)
    sheet = get_object_or_404(exam.sheets, group=group)
    members = Results(exam).members
    day = request.session.get(LAST_DAY, {}).get(str(exam.pk), timezone.localdate())
    lines = sheets.lines(sheets.paper_of(sheet))
    form = NewPaperForm(posted(request), lines, {"sheet": sheet.pk, "sat_on": day})
    form.earliest = timezone.localdate(sheet.drawn)
    form.offer(members)
    if form.is_valid():
        chosen = form.cleaned_data
        user = next(member.user for member in members if member.user.pk == chosen["user"])
        transcript = form.transcript(examiner_of(request))
        try:
            attempt = transcripts.enter(sheet, user, transcript, chosen["attempt"])
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            announce(request, attempt)
            request.session[LAST_DAY] = {str(exam.pk): transcript.sat_on.isoformat()}
            return redirect("exam-enter", exam.pk, group)
    context = {
        "exam": exam,
        "group": group,
        "groups": sheets.drawn_with(sheet),
        "several_drawings": sheet.replaced or sheet.group not in sheets.GROUPS,
        "members": members,
        "entered": sum(bool(member.scores) for member in members),
    }
    return _answers_page(request, form, context)


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def correct(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = recorded_attempt(request, attempt_id)
    if attempt.annulled or not attempt.over:
        raise Http404
    if attempt.mode == Mode.ORAL:
        return _correct_marks(request, attempt)
    held = transcripts.entered_answers(attempt)
    lines = sheets.lines(Drawn(asked.question, asked.must_pass) for asked, _given in held)
    codes = {f"q{asked.number}": transcripts.encoded(asked.question, old) for asked, old in held}
    form = CorrectedPaperForm(posted(request), lines, codes | {"sat_on": attempt.sat_on})
    if form.is_valid():
        transcript = form.transcript(examiner_of(request))
        try:
            transcripts.correct(attempt, transcript, form.cleaned_data["reason"])
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            announce(request, attempt)
            return redirect(attempt)
    context = {"exam": attempt.exam, "attempt": attempt, "group": attempt.group}
    return _answers_page(request, form, context)


def _answers_page(
    request: HttpRequest, form: AnswersForm, context: dict[str, object]
) -> HttpResponse:
    context |= {
        "form": form,
        "wrong": [field for field in form.questions if field.errors],
        "lamps": [(code, LAMPS[lamp]) for code, lamp in transcripts.LAMP_CODES.items()],
    }
    return render(request, "exams/enter.html", context, status=400 if form.errors else 200)


def _correct_marks(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    form = CorrectedMarksForm(posted(request), oral.cards(attempt))
    if form.is_valid():
        chosen = form.cleaned_data
        try:
            oral.correct(attempt, chosen["known"], chosen["reason"], examiner_of(request))
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            announce(request, attempt)
            return redirect(attempt)
    context = {"exam": attempt.exam, "attempt": attempt, "form": form}
    return render(request, "exams/correct_marks.html", context, status=400 if form.errors else 200)


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def annul(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = recorded_attempt(request, attempt_id)
    form = ReasonForm(posted(request))
    if form.is_valid():
        try:
            recording.annul(attempt, form.cleaned_data["reason"], examiner_of(request))
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            return redirect(attempt)
    context = {"exam": attempt.exam, "attempt": attempt, "form": form}
    return render(request, "exams/annul.html", context, status=400 if form.errors else 200)
