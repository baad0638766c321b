"""Taking an answer, and reading back those that count."""

from django.db.models import QuerySet

from quizzes.live import rooms
from quizzes.live.models import Participant, Reply, Slide
from quizzes.questions.grading import is_right
from quizzes.questions.question import Response


def take(slide: Slide, participant: Participant, response: Response) -> Reply:
    """Store the answer and return it, or return the participant's earlier one, which stands.

    The room's lock puts it either before the reveal, and so in the spread, or else late.
    """
    right = is_right(slide.question, response)
    with rooms.locked(participant.room_id) as room:
        if earlier := slide.replies.filter(participant=participant).first():
            return earlier
        still_open = Slide.objects.filter(pk=slide.pk, state=Slide.State.OPEN).exists()
        late = room.ended or not still_open
        reply = slide.replies.create(
            participant=participant, response=response, right=right, late=late
        )
        if not late:
            rooms.bump(room, phones=False)
    return reply


def counted(slide: Slide) -> QuerySet[Reply]:
    """Return the answers that came in time, but not those of people who were removed."""
    return slide.replies.filter(late=False).exclude(participant__status=Participant.Status.REMOVED)
