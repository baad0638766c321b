"""Starting a room's questions, moving through them and ending them. Hold the room's lock."""

from django.utils import timezone

from quizzes.live import rooms
from quizzes.live.models import Quiz, Room, Slide
from quizzes.live.questions import replies, schedule
from quizzes.live.questions.decks import Deck
from quizzes.live.questions.spreads import spread_of
from quizzes.questions.question import Question, worded

MOVES = ("reveal", "next", "skip", "back", "finish")


def running_quiz(room: Room) -> Quiz | None:
    return room.quizzes.filter(ended=None).first()


def start(room: Room, deck: Deck, names: bool = False, leaderboard: bool = False) -> Quiz:
    """Show the deck's first slide, in place of whatever the room was doing."""
    if earlier := running_quiz(room):
        _end(earlier)
    rooms.switch(room, Room.Activity.QUESTIONS)
    quiz = Quiz.objects.create(
        room=room,
        classroom_id=room.classroom_id,
        instructor_id=None if room.classroom_id else room.instructor_id,
        heading=worded(deck.title).model_dump(mode="json"),
        length=sum(isinstance(content, Question) for content in deck.slides),
        names=names,
        leaderboard=leaderboard,
    )
    slides = []
    asked = 0
    for number, content in enumerate(deck.slides, 1):
        slide = Slide(quiz=quiz, number=number)
        slide.content = content.model_dump(mode="json", exclude_none=True)
        if isinstance(content, Question):
            asked += 1
            slide.question_number = asked
        slides.append(slide)
    Slide.objects.bulk_create(slides)
    _show(quiz, slides[0])
    return quiz


def move(room: Room, number: int, step: str) -> None:
    """Take one of MOVES from the slide with this number.

    A step that no longer fits does nothing: it was sent twice, or from a screen that lagged.
    Nobody leaves an open question for another slide, which might show its answer.
    """
    quiz = running_quiz(room)
    if quiz is None or quiz.position != number:
        return
    slide = quiz.slides.get(number=number)
    is_open = slide.state == Slide.State.OPEN
    showable = quiz.slides.exclude(state=Slide.State.DROPPED)
    if step == "reveal" and is_open:
        _close(slide, Slide.State.REVEALED)
    elif step == "skip" and is_open and not replies.counted(slide).exists():
        _close(slide, Slide.State.DROPPED)
        _go_on(quiz)
    elif step == "next" and not is_open:
        _go_on(quiz)
    elif step == "back" and not is_open and (before := showable.filter(number__lt=number).last()):
        _show(quiz, before)
    elif step == "finish":
        _end(quiz)
    rooms.bump(room)


def show_names(room: Room, names: bool, leaderboard: bool) -> None:
    """Switch them on or off. A question that somebody has answered without a name stays so."""
    quiz = room.quizzes.first()
    if quiz is None:
        return
    quiz.names = names
    quiz.leaderboard = leaderboard
    quiz.save(update_fields=["names", "leaderboard"])
    quiz.slides.filter(state=Slide.State.OPEN, replies=None).update(named=names)
    rooms.bump(room)


def leave(room: Room) -> None:
    """End the questions, since the room ends or turns to something else."""
    if quiz := running_quiz(room):
        _end(quiz)
    schedule.feed(room)


def _go_on(quiz: Quiz) -> None:
    later = quiz.slides.filter(number__gt=quiz.position).exclude(state=Slide.State.DROPPED)
    if following := later.first():
        _show(quiz, following)
    else:
        _end(quiz)


def _show(quiz: Quiz, slide: Slide) -> None:
    quiz.position = slide.number
    quiz.save(update_fields=["position"])
    if slide.question_number and slide.state == Slide.State.WAITING:
        slide.state = Slide.State.OPEN
        slide.opened = timezone.now()
        slide.named = quiz.names
        slide.save(update_fields=["state", "opened", "named"])


def _close(slide: Slide, state: Slide.State) -> None:
    given = replies.counted(slide).values_list("response", "right")
    spread = spread_of(slide.question, [(tuple(response), right) for response, right in given])
    slide.state = state
    slide.result = spread.model_dump(mode="json")
    slide.save(update_fields=["state", "result"])


def _end(quiz: Quiz) -> None:
    """Keep only the questions that were put."""
    for slide in quiz.slides.filter(state=Slide.State.OPEN):
        _close(slide, Slide.State.DROPPED)
    quiz.slides.filter(state=Slide.State.WAITING).delete()
    quiz.ended = timezone.now()
    quiz.save(update_fields=["ended"])
