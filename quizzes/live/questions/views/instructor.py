"""Choosing what to ask, and leading the room through it."""

from random import Random
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from quizzes.access import instructor_required
from quizzes.classes.access import posted, user_id
from quizzes.course.views.player import lesson_or_404
from quizzes.live import frame, rooms
from quizzes.live.access import led_room, rooms_led
from quizzes.live.models import Room
from quizzes.live.questions import decks, progress, schedule
from quizzes.live.questions.forms import SOURCES, NamesForm


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def choose(request: HttpRequest, room_id: UUID, source: str) -> HttpResponse:
    room = led_room(request, room_id)
    if source not in SOURCES:
        raise Http404
    form = SOURCES[source][1](
        posted(request), initial=request.GET.dict(), room=room, author_id=user_id(request)
    )
    if form.is_valid():
        deck = form.deck(Random())
        if deck.slides:
            _start(room, deck, form.cleaned_data["names"], form.cleaned_data["leaderboard"])
            return redirect(room.lead_url)
        form.add_error(None, _("There is nothing to ask here. Choose something else."))
    context = {
        "room": room,
        "form": form,
        "source": source,
        "sources": {name: label for name, (label, _form) in SOURCES.items()},
        "interrupts": room.activity == Room.Activity.RAILWAY or progress.running_quiz(room),
    }
    return render(request, form.template, context, status=400 if form.errors else 200)


@require_safe
@never_cache
@instructor_required
def from_lesson(request: HttpRequest, lesson_id: str) -> HttpResponse:
    """Lead from a lesson's slides to asking it in the instructor's newest open room."""
    lesson = lesson_or_404(lesson_id)
    open_rooms = rooms_led(request.user).filter(ends__gt=timezone.now())
    room = open_rooms.filter(instructor=user_id(request)).first()
    if room is None:
        messages.info(request, _("Open a room first, and then choose the lesson in it."))
        return redirect("live")
    return redirect(f"{reverse('live-ask', args=[room.pk, 'lesson'])}?lesson={lesson.id}")


@require_POST
@instructor_required
def again(request: HttpRequest, room_id: UUID) -> HttpResponse:
    """Ask once more what the questions that have just ended left to be taught again."""
    room = led_room(request, room_id)
    with rooms.locked(room.pk) as room:
        quiz = room.quizzes.first()
        if quiz and quiz.ended and room.activity == Room.Activity.QUESTIONS:
            deck = decks.missed_deck(quiz, Random())
            if deck.slides:
                progress.start(room, deck, quiz.names, quiz.leaderboard)
    return frame.done(request, room.lead_url)


def _start(room: Room, deck: decks.Deck, names: bool, leaderboard: bool) -> None:
    with rooms.locked(room.pk) as held:
        progress.start(held, deck, names, leaderboard)
    schedule.feed(room)


@require_POST
@instructor_required
def move(request: HttpRequest, room_id: UUID) -> HttpResponse:
    room = led_room(request, room_id)
    step = request.POST.get("move", "")
    number = request.POST.get("number", "")
    if step not in progress.MOVES or not (number.isdecimal() and len(number) < 5):
        return HttpResponseBadRequest(_("That step is not known. Reload the page."))
    with rooms.locked(room.pk) as held:
        progress.move(held, int(number), step)
    if step in ("reveal", "finish"):
        schedule.feed(room)  # outside the lock: the phones have their reveal already
    return frame.done(request, room.lead_url)


@require_POST
@instructor_required
def names(request: HttpRequest, room_id: UUID) -> HttpResponse:
    room = led_room(request, room_id)
    form = NamesForm(request.POST)
    if form.is_valid():
        with rooms.locked(room.pk) as held:
            progress.show_names(held, **form.cleaned_data)
    return frame.done(request, room.lead_url)
