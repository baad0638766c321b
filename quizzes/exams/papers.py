"""Draws one paper from a blueprint. Nothing here writes to the database."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from random import Random

from django.utils.translation import gettext as _

from quizzes.classes.models import OWN_KIND
from quizzes.exams.blueprint import Blueprint, Slot, own_slot, pools
from quizzes.exams.matching import Matching
from quizzes.questions.question import Question
from quizzes.questions.syllabus import Syllabus, examinable, subjects_of

TRIES_FOR_PRINT = 6
PROBES = 8  # random picks, before the whole pool is sorted


class Refused(Exception):
    """Nothing was changed, for a reason that the user is told."""


@dataclass(frozen=True)
class Drawn:
    question: Question
    must_pass: bool


def draw_paper(
    syllabus: Syllabus,
    blueprint: Blueprint,
    random: Random,
    avoid: Collection[str] = (),
    printed: bool = False,
) -> list[Drawn]:
    """One question a slot, shuffled. Items in `avoid` are taken only for want of others.

    In print, a question that needs sound gives way to another from its chapter, and is left
    out if there is none.
    """
    try:
        paper = _Drawer(syllabus, blueprint, random, avoid, printed).whole_paper()
    except Refused:
        # An older design may have a row that takes more than exams now ask of its chapters.
        barred = [item.id for item in syllabus.items.values() if not examinable(item)]
        drawer = _Drawer(syllabus, blueprint, random, {*avoid, *barred}, printed, anything=True)
        paper = drawer.whole_paper()
    random.shuffle(paper)
    return paper


def needs_sound(question: Question) -> bool:
    pictures = [question.picture, *(option.picture for option in question.options)]
    return any(picture and picture.audible for picture in pictures)


@lru_cache(maxsize=2)
def _subjects(syllabus: Syllabus) -> dict[str, set[str]]:
    return {item.id: subjects_of(item) for item in syllabus.items.values()}


class _Drawer:
    def __init__(
        self,
        syllabus: Syllabus,
        blueprint: Blueprint,
        random: Random,
        avoid: Collection[str],
        printed: bool,
        anything: bool = False,
    ) -> None:
        self.syllabus, self.random, self.avoid, self.printed = syllabus, random, avoid, printed
        self.own = {question.item: question for question in blueprint.own}
        self.assumed = blueprint.assumed
        self.stock = dict(pools(syllabus, blueprint.assumed, anything))
        for question in blueprint.own:
            self.stock.setdefault(own_slot(question), []).append(question.item)
        slots = [*blueprint.slots, *blueprint.own_slots]
        self.slots = sorted(slots, key=lambda slot: len(self.stock.get(slot, ())))

    def whole_paper(self) -> list[Drawn]:
        while (paper := self.paper()) is None:
            pass
        return paper

    def paper(self) -> list[Drawn] | None:
        """None if an item proved unprintable. It has then left the stock, so try again."""
        paper: list[Drawn] = []
        whole = True
        for slot, item in self._seated():
            if question := self._ask(item, slot):
                paper.append(Drawn(question, slot.must_pass))
            else:
                self.stock[slot] = [one for one in self.stock[slot] if one != item]
                whole = False
        return paper if whole else None

    def _seated(self) -> list[tuple[Slot, str]]:
        matching, about = Matching(), _subjects(self.syllabus)
        taken: set[str] = set()
        covered: set[str] = set()
        seated: dict[int, Slot] = {}

        def seat(place: int, slot: Slot) -> bool:
            if not matching.seat(place, self._wishes(self.stock.get(slot, []), taken, covered)):
                return False
            seated[place] = slot
            taken.add(matching.items[place])
            covered.update(about.get(matching.items[place], ()))
            return True

        for place, slot in [pair for pair in enumerate(self.slots) if not seat(*pair)]:
            if not any(seat(place, other) for other in self._stand_ins(slot)) and not self.printed:
                raise Refused(_("The catalogue can no longer fill this exam's blueprint."))
        return [(slot, matching.items[place]) for place, slot in seated.items()]

    def _wishes(self, pool: list[str], taken: set[str], covered: set[str]) -> list[str]:
        """The pool, best first. Of two questions on one subject, one would answer the other."""
        about = _subjects(self.syllabus)

        def drawbacks(item: str) -> tuple[bool, ...]:
            return item in taken, item in self.avoid, not covered.isdisjoint(about.get(item, ()))

        for _probe in range(min(PROBES, len(pool))):
            if not any(drawbacks(item := self.random.choice(pool))):
                return [item, *pool]
        return sorted(self.random.sample(pool, len(pool)), key=drawbacks)

    def _stand_ins(self, slot: Slot) -> list[Slot]:
        """Other kinds from the same chapter: first the same topic, then what the paper has."""
        kinds = {one.kind for one in self.slots}
        others = [
            one
            for one in self.stock
            if (one.chapter, one.must_pass, one.role) == (slot.chapter, slot.must_pass, slot.role)
            and (one.kind == OWN_KIND) == (slot.kind == OWN_KIND)
        ]
        group = (slot.topic, slot.weight)
        return sorted(
            others, key=lambda one: ((one.topic, one.weight) != group, one.kind not in kinds)
        )

    def _ask(self, item: str, slot: Slot) -> Question | None:
        assumed = self.assumed and not slot.role
        for _try in range(TRIES_FOR_PRINT):
            if item in self.own:
                question = _reshuffled(self.own[item], self.random)
            else:
                question = self.syllabus.items[item].ask(self.random, [slot.kind], assumed)
            if not (self.printed and needs_sound(question)):
                return question
        return None


def _reshuffled(question: Question, random: Random) -> Question:
    """An own question with its options in a new order. Steps never come already in order."""
    if question.keeps_order:
        return question
    old = question.keys[0]
    while True:
        places = random.sample(range(len(question.options)), len(question.options))
        if question.mode == "order":
            key = tuple(old[place] for place in places)
        else:
            key = tuple(str(at) for at, place in enumerate(places) if str(place) in old)
        if question.mode != "order" or len(key) < 2 or list(key) != sorted(key, key=int):
            options = tuple(question.options[place] for place in places)
            return question.model_copy(update={"options": options, "keys": (key,)})
