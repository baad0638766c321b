"""Takes a browser's word that its candidate has left a closed-book paper, or is back."""

from datetime import timedelta
from uuid import UUID

from django import forms
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, JsonResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_POST

from quizzes.exams import absences
from quizzes.exams.answers import LARGEST_SEQ
from quizzes.exams.models import Attempt

MAX_MILLISECONDS = 7 * 24 * 3600 * 1000


class AbsenceForm(forms.Form):
    """Times are spans in milliseconds, so the device's clock need not be right."""

    token = forms.IntegerField(min_value=0, max_value=LARGEST_SEQ)
    since = forms.IntegerField(min_value=0, max_value=MAX_MILLISECONDS)
    lasted = forms.IntegerField(min_value=0, max_value=MAX_MILLISECONDS, required=False)


@require_POST
@login_required
def absence(request: HttpRequest, attempt_id: UUID) -> JsonResponse:
    own = Attempt.objects.select_related("exam").defer("exam__design")
    attempt = get_object_or_404(own, pk=attempt_id, user=request.user.pk)
    form = AbsenceForm(request.POST)
    if not form.is_valid():
        return JsonResponse({"errors": form.errors}, status=400)
    if attempt.exam.closed_book:
        since = timedelta(milliseconds=form.cleaned_data["since"])
        lasted = form.cleaned_data["lasted"]
        lasted = None if lasted is None else timedelta(milliseconds=lasted)
        absences.report(attempt, form.cleaned_data["token"], since, lasted)
    return JsonResponse({})
