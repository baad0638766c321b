"""What a learner should study today."""

from dataclasses import dataclass
from functools import lru_cache
from math import ceil, inf
from random import Random

from aspects.catalogue.rulebooks import article_of
from aspects.store import catalogue
from quizzes.course.progress import finished_lessons
from quizzes.course.schema import Lesson
from quizzes.course.tracks import lessons_of
from quizzes.course.weights import WEIGHTS
from quizzes.practice.makeup import group_of
from quizzes.practice.models import MAX_NEW_A_DAY, Card, Learner
from quizzes.practice.own_items import is_own, own_items
from quizzes.questions.items import KINDS, ROLES, Item
from quizzes.questions.question import Question
from quizzes.questions.syllabus import Syllabus, syllabus_of
from quizzes.questions.topics import OLD, SLOVENIAN, TOPICS

ROUND_LENGTH = 20
LAST_WEEK = 7  # days before an exam that are kept for reviews, which are then brought forward
MAX_FOR_A_SPARE_WEEK = 60  # new items a day; more only if the core would miss the exam itself
FROM_MEMORY = frozenset({"typed-name", "lamps", "oral"})  # unfair on an item's first showing


def course(learner: Learner) -> list[Item]:
    """The items that the learner's settings include."""
    syllabus = syllabus_of(catalogue())
    by_role = learner.track in ROLES
    chapters = set(syllabus.chapters if by_role else learner.chapters)
    for wanted, group in ((learner.slovenian, syllabus.slovenian), (learner.old, syllabus.old)):
        chapters = chapters | group if wanted else chapters - group
    kinds = [kind for kind in KINDS if kind != "code" or learner.codes]
    items = syllabus.select(chapters, kinds, learner.track if by_role else "") if chapters else []
    return [item for item in items if learner.slovenian or group_of(item).topic != SLOVENIAN]


def is_core(item: Item) -> bool:
    return not is_own(item.id) and group_of(item).weight == "core"


@dataclass(frozen=True)
class Plan:
    due: list[Item]  # the longest overdue first
    new: list[Item]  # what is left of today's allowance, in teaching order
    allowance: int  # new items a day, besides those of the learner's classes
    days_to_exam: int | None
    core: int  # items
    core_left: int  # those not yet answered
    lessons: list[Lesson]  # the track's core lessons
    finished: set[str]  # lessons

    @property
    def next_lesson(self) -> Lesson | None:
        return next((lesson for lesson in self.lessons if lesson.id not in self.finished), None)

    @property
    def lessons_finished(self) -> int:
        return sum(lesson.id in self.finished for lesson in self.lessons)

    @property
    def lessons_today(self) -> list[Lesson]:
        """Return the unfinished lessons that first teach one of today's new items."""
        waiting = {item.id for item in self.new} - self.shown
        found = []
        for lesson in self.lessons:
            if not waiting.isdisjoint(lesson.items):
                found.append(lesson)
                waiting.difference_update(lesson.items)
        return found

    @property
    def shown(self) -> set[str]:
        """Return the items that finished lessons have taught."""
        done = [lesson for lesson in self.lessons if lesson.id in self.finished]
        return {item for lesson in done for item in lesson.items}

    @property
    def ready(self) -> list[Item]:
        """Return today's new items that wait for no lesson."""
        waiting = {item for lesson in self.lessons_today for item in lesson.items} - self.shown
        return [item for item in self.new if item.id not in waiting]

    @property
    def unshown(self) -> set[str]:
        """Return the new items that need an introduction before they are asked."""
        return {item.id for item in self.new} - self.shown

    @property
    def lesson_first(self) -> bool:
        """Whether the next step is a lesson: nothing that was already met is waiting."""
        return bool(self.lessons_today) and not self.due and len(self.unshown) == len(self.new)

    @property
    def days_to_spare(self) -> int | None:
        """Return the days from the core's last new item to the exam; negative if it is after."""
        if self.days_to_exam is None or not self.core_left:
            return None
        after_today = self.core_left - sum(map(is_core, self.new))
        return self.days_to_exam - ceil(after_today / self.allowance)

    @property
    def core_met(self) -> int:
        return self.core - self.core_left

    @property
    def has_spare_week(self) -> bool:
        return self.days_to_spare is None or self.days_to_spare >= LAST_WEEK

    def draw(self, random: Random) -> list[Question]:
        """Reviews, then new items. Those of a lesson are left to it while there is other work."""
        reviews = [item.ask(random, assumed=False) for item in self.due[:ROUND_LENGTH]]
        random.shuffle(reviews)
        shown = self.shown
        if self.lessons_today and not self.lesson_first:
            new = [item for item in self.new if item.id in shown or is_own(item.id)]
        else:
            new = self.new
        recognition = KINDS.keys() - FROM_MEMORY
        first = _one_a_sign_first(new[: ROUND_LENGTH - len(reviews)])
        return reviews + [item.ask(random, recognition, assumed=False) for item in first]


def plan(learner: Learner) -> Plan:
    syllabus = syllabus_of(catalogue())
    items = {item.id: item for item in course(learner) if not item.assumed}
    lessons = lessons_of(learner.track) if learner.track in ROLES else []
    # What a lesson has asked is reviewed, whatever the settings.
    taught = (syllabus.items.get(item) for lesson in lessons for item in lesson.items)
    own = own_items(learner)
    reviewed = items | own | {item.id: item for item in taught if item and not item.assumed}
    today = learner.today()
    days = (learner.exam_date - today).days if learner.exam_date else None
    days = days if days is not None and days >= 0 else None
    horizon = learner.exam_date if days is not None and days <= LAST_WEEK else None
    cards = list(Card.objects.filter(learner=learner.pk).defer("memory").order_by("due", "pk"))
    due = [
        reviewed[card.item]
        for card in cards
        if card.item in reviewed
        and card.due.date() <= (horizon if horizon and card.last_day < today else today)
    ]
    seen = {card.item for card in cards}
    order = teaching_order(syllabus, learner.track)
    unseen = [items[item] for item in order if item in items and item not in seen]
    morning, _ = learner.day_bounds(today)
    met_today = [card.item for card in cards if card.introduced and card.introduced >= morning]
    own_used = sum(map(is_own, met_today))
    used = len(met_today) - own_used
    own_unseen = [item for item in own.values() if item.id not in seen]
    own_allowance = _own_allowance(learner, len(own_unseen) + own_used, len(unseen) + used, days)
    core_left = sum(map(is_core, unseen))
    allowance = max(learner.daily_new - own_allowance, learner.daily_new // 2)
    if days is not None and core_left:
        allowance = max(allowance, _pace(core_left + used, days))
    return Plan(
        due=due,
        new=own_unseen[: max(0, own_allowance - own_used)] + unseen[: max(0, allowance - used)],
        allowance=allowance,
        days_to_exam=days,
        core=sum(map(is_core, items.values())),
        core_left=core_left,
        lessons=[lesson for lesson in lessons if lesson.core],
        finished=finished_lessons(learner),
    )


def _own_allowance(learner: Learner, own: int, others: int, days: int | None) -> int:
    """Return how many of a day's new items are own questions, given how many of each are left.

    They get half, and more if the course has run out or the exam's date needs it.
    """
    share = max(ceil(learner.daily_new / 2), learner.daily_new - others)
    return min(own, share if days is None else max(share, _pace(own, days)))


def _pace(count: int, days: int) -> int:
    """Return the new items a day that leave a spare week, or failing that are done by the exam."""
    with_spare_week = min(MAX_FOR_A_SPARE_WEEK, ceil(count / max(days - LAST_WEEK, 1)))
    by_the_exam = min(MAX_NEW_A_DAY, ceil(count / max(days, 1)))
    return max(with_spare_week, by_the_exam)


@lru_cache(maxsize=8)
def teaching_order(syllabus: Syllabus, track: str) -> list[str]:
    """The core first, and old and Slovenian signs last. Each weight follows the lessons."""
    taught = dict.fromkeys(item for lesson in lessons_of(track) for item in lesson.items)
    places = {item: place for place, item in enumerate(taught)}

    def rank(item: Item) -> tuple[float, ...]:
        topic, weight = group_of(item)
        return (
            topic in (OLD, SLOVENIAN) and weight != "core",
            list(WEIGHTS).index(weight),
            places.get(item.id, inf),
            list(TOPICS).index(topic),
            article_of(item.refs[0]) if item.refs else inf,
        )

    return [item.id for item in sorted(syllabus.items.values(), key=rank)]


def _one_a_sign_first(items: list[Item]) -> list[Item]:
    """A sign's meaning waits until the end, since the feedback on its name would answer it."""
    named = {item.sign for item in items if item.id.startswith("look:")}
    return sorted(items, key=lambda item: item.id.startswith("meaning:") and item.sign in named)
