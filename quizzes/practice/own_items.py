"""The own questions that a learner's classes were given to study, as items of the schedule."""

from collections.abc import Iterable
from hashlib import sha256
from random import Random

from aspects.text import Text
from quizzes.classes.models import OWN_KIND, OwnQuestion, StudySet
from quizzes.practice.models import Learner
from quizzes.questions.items import Item

OWN_TITLE = Text("Pitanja vašeg instruktora", "Your instructor's questions")
# Each mode is asked as the kind of written question that it resembles.
_KINDS = {"choice": "rule", "multi": "all-that-apply", "order": "order"}


def own_items(learner: Learner) -> dict[str, Item]:
    """Return them by id, the earliest set first. A guest has none."""
    if learner.user_id is None:
        return {}
    given = StudySet.questions.through.objects.filter(
        studyset__classroom__members__user=learner.user_id, studyset__classroom__archived=None
    )
    rows = given.select_related("ownquestion").order_by("studyset_id", "ownquestion_id")
    return items_of(row.ownquestion for row in rows)


def items_of(questions: Iterable[OwnQuestion]) -> dict[str, Item]:
    return {
        question.item: Item(
            question.item, OWN_KIND, {_KINDS[question.mode]: question.ask}, safety=question.safety
        )
        for question in questions
    }


def own_digest(learner: Learner) -> str:
    """Return a text that changes when one of the learner's own items comes, goes or is edited."""
    questions = [item.ask(Random(0)).model_dump_json() for item in own_items(learner).values()]
    return sha256("".join(questions).encode()).hexdigest()[:12]


def is_own(item_id: str) -> bool:
    return item_id.startswith(f"{OWN_KIND}:")
