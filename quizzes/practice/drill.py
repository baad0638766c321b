"""The drill on the pairs of signs that a learner mixes up."""

from random import Random

from django.db.models import Count, Max

from aspects.store import catalogue
from quizzes.practice.models import Answer, Card, Learner
from quizzes.questions.question import Question
from quizzes.questions.syllabus import syllabus_of

PAIRS = 6
CURED = 3  # right answers in a row on the missed item, after which a pair leaves the drill
CONTRASTS = ("picture-name", "name-picture", "sound-sign", "picture-meaning", "code")
_TRIES = 30


def confused_pairs(learner: Learner) -> list[tuple[str, str, str]]:
    """The missed item, its sign and the sign given for it; the commonest mix-up first."""
    shaky = Card.objects.filter(learner=learner.pk, streak__lt=CURED).values("item")
    rows = (
        Answer.objects.filter(learner=learner.pk, mistaken__isnull=False, asked__item__in=shaky)
        .values_list("asked__item", "asked__sign", "mistaken")
        .annotate(times=Count("pk"), last=Max("at"))
        .order_by("-times", "-last")
    )
    items = syllabus_of(catalogue()).items
    pairs: dict[frozenset[str], tuple[str, str, str]] = {}
    for item, sign, mistaken, *_ in rows:
        # A miss on a track diagram or a rule names a sign too, but cannot be asked as a contrast.
        drillable = item in items and not items[item].makers.keys().isdisjoint(CONTRASTS)
        if drillable and f"look:{mistaken}" in items:
            pairs.setdefault(frozenset((sign, mistaken)), (item, sign, mistaken))
    return list(pairs.values())[:PAIRS]


def draw_drill(learner: Learner, random: Random) -> list[Question]:
    """Each pair is asked from both sides, with the other sign among the options."""
    items = syllabus_of(catalogue()).items
    questions = []
    for item, sign, mistaken in confused_pairs(learner):
        mirrored = f"{item.partition(':')[0]}:{mistaken}"
        questions.append(against(item, mistaken, random))
        questions.append(
            against(mirrored if mirrored in items else f"look:{mistaken}", sign, random)
        )
    random.shuffle(questions)
    return questions


def against(item_id: str, rival: str, random: Random) -> Question:
    """A rival that could be defended as right is never offered; the question then goes without."""
    item = syllabus_of(catalogue()).items[item_id]
    for _ in range(_TRIES):
        question = item.ask(random, CONTRASTS)
        if any(option.sign == rival for option in question.options):
            break
    return question
