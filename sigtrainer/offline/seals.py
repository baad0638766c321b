"""Signs what goes to a device, so that its answers can be trusted when they come back."""

import json

from django.core import signing

from quizzes.practice.models import Learner
from quizzes.questions.question import Question

_QUESTION_SALT = "offline-question"
_OWNER_SALT = "offline-owner"


def seal_question(question: Question) -> str:
    """Return the question as JSON, followed by a colon and its signature."""
    written = json.dumps(question.stored(), ensure_ascii=False, separators=(",", ":"))
    return signing.Signer(salt=_QUESTION_SALT).sign(written)


def open_question(sealed: str) -> Question:
    """Return the question as it was asked. Raises BadSignature."""
    return Question.model_validate_json(signing.Signer(salt=_QUESTION_SALT).unsign(sealed))


def seal_owner(learner: Learner) -> str:
    """Return a token that names whose answers a device gives."""
    return signing.Signer(salt=_OWNER_SALT).sign_object([learner.pk, learner.user_id])


def open_owner(sealed: str) -> tuple[int, int | None]:
    """Return the ids of the learner and of their account, if any. Raises BadSignature."""
    learner_id, user_id = signing.Signer(salt=_OWNER_SALT).unsign_object(sealed)
    return learner_id, user_id
