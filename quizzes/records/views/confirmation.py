"""The printed confirmation of a pass."""

from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from quizzes.classes.access import teaches
from quizzes.exams.models import Attempt
from quizzes.exams.scores import marked_results


@require_safe
@never_cache
@login_required
def page(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    """For the class's instructors, and for the candidate once the result is released."""
    attempt = get_object_or_404(Attempt, pk=attempt_id)
    own = attempt.user_id == request.user.pk
    if not (own or teaches(request.user, attempt.exam.classroom)):
        raise Http404
    marked = marked_results(Attempt.objects.filter(pk=attempt_id), released_only=own)
    if not (marked and marked[0].passed):
        raise Http404
    context = {
        "score": marked[0],
        "attempt": attempt,
        "exam": attempt.exam,
        "person": attempt.person,
        "own": own,
        "today": timezone.localdate(),
        "address": request.build_absolute_uri(request.path),
    }
    return render(request, "records/confirmation.html", context)
