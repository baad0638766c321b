"""Answering, and the photo of the question that is on the screen."""

from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import reswap, retarget

from aspects.templatetags.signs import say
from quizzes.classes.models import Photo
from quizzes.live import frame
from quizzes.live.access import participant_of, place_in
from quizzes.live.models import Participant, Room, Slide
from quizzes.live.questions import replies, summaries
from quizzes.questions.grading import BadResponse
from quizzes.questions.posted import posted_response


@require_POST
def answer(request: HttpRequest, room_id: UUID) -> HttpResponse:
    participant = place_in(request, room_id)
    if participant is None or participant.status != Participant.Status.PRESENT:
        raise Http404
    room = participant.room
    slide = _put_to(room, request.POST.get("slide", ""))
    if slide is None:
        return _refusal(request, room, _("That question was not put to this room."))
    try:
        response = posted_response(slide.question, request.POST)
    except BadResponse as error:
        return _refusal(request, room, say(error.text))
    reply = replies.take(slide, participant, response)
    if reply.late and (room.ended or room.activity != Room.Activity.QUESTIONS):
        # The questions' own screen, which would say so, is gone.
        messages.warning(request, _("Your answer came too late, and was not counted."))
    return frame.done(request, room.get_absolute_url())


def _put_to(room: Room, slide_id: str) -> Slide | None:
    try:
        return Slide.objects.get(pk=slide_id, quiz__room=room, opened__isnull=False)
    except (Slide.DoesNotExist, ValidationError):
        return None


def _refusal(request: HttpRequest, room: Room, complaint: str) -> HttpResponse:
    """Say what the answer lacks, and leave what was entered as it is."""
    if "HX-Request" not in request.headers:
        messages.error(request, complaint)
        return redirect(room)
    notice = render(request, "live/questions/_refusal.html", {"complaint": complaint}, status=400)
    return reswap(retarget(notice, "#answer-refusal"), "innerHTML")


@require_safe
@never_cache
def photo(request: HttpRequest, slide_id: UUID) -> HttpResponse:
    """The room sees it while its question is on the screen, and the instructor afterwards too."""
    slides = Slide.objects.select_related("quiz").filter(content__has_key="photo")
    slide = get_object_or_404(slides, pk=slide_id, opened__isnull=False)
    quiz = slide.quiz
    if not summaries.quizzes_of(request.user).filter(pk=quiz.pk).exists():
        if quiz.room_id is None or quiz.ended or quiz.position != slide.number:
            raise Http404
        participant_of(request, quiz.room_id)
    stored = get_object_or_404(Photo, pk=slide.content["photo"]["digest"])
    return HttpResponse(bytes(stored.content), "image/jpeg")
