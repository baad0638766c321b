"""Everything that can be asked, and the ways of choosing from it."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import sqrt
from random import Random

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.rulebooks import SLOVENIAN, article_of, is_european
from aspects.text import Text
from quizzes.questions.chapters import chapter_titles
from quizzes.questions.distances import distance_items
from quizzes.questions.engine.source import engine_items
from quizzes.questions.items import KINDS, Item
from quizzes.questions.question import Question
from quizzes.questions.signs import sign_items
from quizzes.questions.terms import term_items
from quizzes.questions.written import written_items

SOURCES = (sign_items, term_items, distance_items, written_items, engine_items)
# Art. 55 lists the signs of a brake test, but does not prescribe their order.
NEVER_EXAMINED = frozenset(
    {"rule:cl55-redoslijed-probe-kocenja", "rule:cl55-pokreti-probe-kocenja"}
)


@dataclass(frozen=True, eq=False)
class Syllabus:
    items: dict[str, Item]
    chapters: dict[str, Text]  # those that have items, in order
    slovenian: frozenset[str]  # chapters
    old: frozenset[str]

    def select(
        self, chapters: Collection[str] = (), kinds: Collection[str] = KINDS, role: str = ""
    ) -> list[Item]:
        """The items that can be asked as one of `kinds`. No chapters means all of them."""
        return [
            item
            for item in self.items.values()
            if (not chapters or item.chapter in chapters)
            and (not role or role in item.roles)
            and any(kind in kinds for kind in item.makers)
        ]


@lru_cache(maxsize=2)
def syllabus_of(catalogue: Catalogue) -> Syllabus:
    items = {item.id: item for source in SOURCES for item in source(catalogue)}
    used = {item.chapter for item in items.values()}
    return Syllabus(
        items,
        {one: title for one, title in chapter_titles(catalogue).items() if one in used},
        frozenset(sign.chapter for sign in catalogue.signs if sign.rulebook == SLOVENIAN),
        frozenset(sign.chapter for sign in catalogue.signs if sign.old),
    )


def examinable(item: Item, assumed: bool = False) -> bool:
    """Whether an exam may ask the item. `assumed` admits the training assumptions."""
    return item.id not in NEVER_EXAMINED and (assumed or not item.assumed)


def subjects_of(item: Item) -> set[str]:
    """Return the item's sign and first paragraph. Two questions on one would answer each other."""
    paragraphs = [ref for ref in item.refs[:1] if article_of(ref) or is_european(ref)]
    return {*filter(None, [item.sign]), *paragraphs}


def spread(items: Sequence[Item], count: int, random: Random) -> list[Item]:
    """`count` items, shuffled, with one from each chapter before any gets a second.

    The rest go by the square root of a chapter's size, so that the biggest does not crowd out
    the others. A sign or a paragraph comes up twice only when there is nothing else, since one
    question would answer the other.
    """
    piles: dict[str, list[Item]] = defaultdict(list)
    repeats: list[Item] = []
    covered: set[str] = set()
    for item in random.sample(items, len(items)):
        subjects = subjects_of(item)
        if subjects & covered:
            repeats.append(item)
        else:
            piles[item.chapter].append(item)
            covered.update(subjects)
    turns = [
        (place / sqrt(len(pile)), item)
        for pile in piles.values()
        for place, item in enumerate(pile)
    ]
    chosen = [*(item for _, item in sorted(turns, key=lambda turn: turn[0])), *repeats][:count]
    random.shuffle(chosen)
    return chosen


def draw(
    items: Sequence[Item], count: int, kinds: Collection[str], random: Random
) -> list[Question]:
    """Up to `count` questions of these kinds, spread over the items' chapters."""
    fitting = [item for item in items if any(kind in kinds for kind in item.makers)]
    return [item.ask(random, kinds) for item in spread(fitting, count, random)]
