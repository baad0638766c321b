"""Somebody's answers in a room, for the download of their own data."""

from typing import Any

from quizzes.live.models import Participant, Slide
from quizzes.live.questions.schedule import may_keep


def answers_of(participant: Participant) -> list[dict[str, Any]]:
    """Return no mark before the reveal, and no question that is kept for exams."""
    answers = []
    for reply in participant.replies.select_related("slide").order_by("at"):
        answer = {"answered": reply.at, "response": reply.response, "late": reply.late}
        if reply.slide.state == Slide.State.REVEALED:
            answer["right"] = reply.right
            if may_keep(participant.user_id, reply.slide.question):
                answer["question"] = reply.slide.content
        answers.append(answer)
    return answers
