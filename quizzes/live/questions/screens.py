"""What a phone, the instructor and the projector show while a room is asked questions.

The instructor's screen is often the one on the wall, so it tells no more than the projector does.
"""

from typing import Any

from django.db.models import F
from django.http import HttpRequest

from quizzes.live.activities import Activity, Screen
from quizzes.live.models import Participant, Quiz, Room, Slide
from quizzes.live.questions import markup, progress, replies, standings, summaries


def _on_screen(room: Room) -> tuple[Quiz, Slide | None]:
    """Return the quiz, and its slide unless it has ended. One query sees both at once."""
    running = Slide.objects.filter(quiz__room=room, quiz__ended=None).select_related("quiz")
    slide = running.filter(number=F("quiz__position")).first()
    return (slide.quiz if slide else room.quizzes.all()[0]), slide


def phone(request: HttpRequest, room: Room, participant: Participant) -> Screen:
    quiz, slide = _on_screen(room)
    latest = participant.replies.order_by("at").last()
    context: dict[str, Any] = {"quiz": quiz, "slide": slide}
    if latest and latest.late and not quiz.slides.filter(opened__gt=latest.at).exists():
        context["late"] = latest.slide.question_number
    if slide is None:
        return Screen("live/questions/_phone_end.html", context | _score(room, quiz, participant))
    if not slide.question_number:
        context["html"] = markup.lesson_screen(slide)
        return Screen("live/questions/_phone.html", context)
    reply = slide.replies.filter(participant=participant, late=False).first()
    response = tuple(reply.response) if reply else ()
    context["answered"] = reply is not None
    if slide.state == Slide.State.REVEALED:
        context["html"] = markup.review(slide, response)
        context |= _score(room, quiz, participant) if quiz.leaderboard else {}
    else:
        context["html"] = markup.receipt(slide, response) if reply else markup.form(slide)
    return Screen("live/questions/_phone.html", context)


def _score(room: Room, quiz: Quiz, participant: Participant) -> dict[str, Any]:
    marks = standings.scored(quiz).filter(participant=participant).values_list("right", flat=True)
    ranked = standings.standings(room, quiz) if quiz.leaderboard else []
    return {
        "points": sum(marks),
        "out_of": len(marks),
        "standing": next((row for row in ranked if row.participant_id == participant.pk), None),
    }


def instructor(request: HttpRequest, room: Room) -> Screen:
    return Screen("live/questions/_instructor.html", _stage(room))


def projector(request: HttpRequest, room: Room) -> Screen:
    return Screen("live/questions/_projector.html", _stage(room))


def _stage(room: Room) -> dict[str, Any]:
    quiz, slide = _on_screen(room)
    if slide is None:
        summary = summaries.summary_of(quiz, revealed_only=True)
        return {"quiz": quiz, "summary": summary} | _leaders(room, quiz)
    others = quiz.slides.exclude(state=Slide.State.DROPPED)
    following = others.filter(number__gt=slide.number).only("quiz", "question_number").first()
    context: dict[str, Any] = {
        "quiz": quiz,
        "slide": slide,
        "following": following,
        "has_earlier": others.filter(number__lt=slide.number).exists(),
    }
    named = quiz.names and slide.named
    if slide.state == Slide.State.OPEN:
        answered = set(replies.counted(slide).values_list("participant", flat=True))
        present = room.present.values_list("pk", "name")
        silent = sorted(name for pk, name in present if pk not in answered)
        return context | {
            "html": markup.poster(slide),
            "answered": len(answered),
            "people": len(answered) + len(silent),
            "silent": silent if named else [],
        }
    if slide.state == Slide.State.REVEALED:
        names = standings.names_by_outcome(slide) if named else None
        return context | {"html": markup.spread(slide), "names": names} | _leaders(room, quiz)
    return context | {"html": markup.lesson_screen(slide)}


def _leaders(room: Room, quiz: Quiz) -> dict[str, Any]:
    ranked = standings.standings(room, quiz) if quiz.leaderboard else []
    leaders = ranked[: standings.MAX_LEADERS]
    tied = [row for row in ranked[len(leaders) :] if row.rank == leaders[-1].rank]
    return {"leaders": leaders, "also_tied": len(tied)}


ACTIVITY = Activity(
    phone,
    instructor,
    projector,
    offer="live/questions/_offer.html",
    kept="live/questions/_kept.html",
    head="live/questions/_head.html",
    on_end=progress.leave,
)
