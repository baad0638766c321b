"""What an instructor asks for, and the make-up that every paper then shares."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import sqrt
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from aspects.catalogue.base import Record, Wording
from quizzes.exams.matching import Matching
from quizzes.practice import makeup
from quizzes.questions.items import KINDS, ROLES, SELF_GRADED, Item
from quizzes.questions.question import Question
from quizzes.questions.syllabus import Syllabus, examinable

MAX_ROWS = 20
MAX_QUESTIONS = 200
MAX_OWN = 500  # that papers draw from
MAX_SCENARIOS = 5


class Row(Record):
    chapters: tuple[str, ...]
    kinds: tuple[str, ...]  # none means all
    count: int


class Weighted(Record):
    """Questions drawn as in that job's mock exam."""

    role: str
    count: int


class Slot(NamedTuple):
    """One place on the paper. Each candidate gets some question of this description."""

    chapter: str
    kind: str
    must_pass: bool = False
    # Only in the part that is drawn by weight:
    role: str = ""
    topic: str = ""
    weight: str = ""


class Task(Record):
    """A scenario, as it was when the exam took it in."""

    id: str
    title: Wording
    briefing: Wording | None = None
    snapshot: str  # its digest


class Blueprint(Record):
    weighted: Weighted | None = None
    rows: tuple[Row, ...] = ()
    assumed: bool = False  # the rows may ask what rests on a training assumption
    safety: int = 0  # must-pass questions, on top of the rows
    own: tuple[Question, ...] = ()  # copies, so that deleting the original breaks no exam
    own_count: int = 0  # how many of them a paper gets
    scenarios: tuple[Task, ...] = ()
    slots: tuple[Slot, ...] = ()  # what `lay_out` made of `weighted`, the rows and `safety`

    @property
    def own_slots(self) -> list[Slot]:
        """Each group of own questions gets its share of `own_count`."""
        sizes = Counter(own_slot(question) for question in self.own)
        turns = sorted((n / size, slot) for slot, size in sizes.items() for n in range(size))
        return [slot for _share, slot in turns[: self.own_count]]

    @property
    def wishes(self) -> tuple[object, ...]:
        """What the instructor chose, apart from the copies that were taken of it."""
        own, tasks = {one.item for one in self.own}, {task.id for task in self.scenarios}
        return self.weighted, self.rows, self.assumed, self.safety, own, self.own_count, tasks

    def stored(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_none=True)

    @property
    def length(self) -> int:
        return len(self.slots) + self.own_count + len(self.scenarios)

    @property
    def must_pass(self) -> int:
        return sum(slot.must_pass for slot in (*self.slots, *self.own_slots))


class Unfillable(ValueError):
    """`row` counts from 0; it is None when the safety questions are the ones that run short."""

    def __init__(self, row: int | None, wanted: int, possible: int) -> None:
        if row is None:
            message = _(
                "Safety questions wanted: %(wanted)d. "
                "The rows' chapters and kinds leave only %(possible)d."
            )
        else:
            message = _(
                "Row %(row)d asks for %(wanted)d, "
                "but its chapters and kinds leave only %(possible)d."
            )
        super().__init__(message % {"row": (row or 0) + 1, "wanted": wanted, "possible": possible})
        self.row = row


def own_slot(question: Question) -> Slot:
    return Slot(question.chapter, question.kind, question.safety)


@lru_cache(maxsize=6)
def pools(
    syllabus: Syllabus, assumed: bool = False, anything: bool = False
) -> dict[Slot, list[str]]:
    """The items that can fill each slot.

    `assumed` admits the training assumptions to rows, and `anything` also what is never examined.
    """
    found: dict[Slot, list[str]] = defaultdict(list)
    for item in syllabus.items.values():
        if anything or examinable(item, assumed):
            for slot in _slots_of(item):
                found[slot].append(item.id)
    for role in ROLES:
        for group, items in makeup.grouped(makeup.job_items(syllabus, role)).items():
            for item in items:
                for slot in _slots_of(item, role, *group):
                    found[slot].append(item.id)
    return dict(found)


def _slots_of(item: Item, role: str = "", topic: str = "", weight: str = "") -> list[Slot]:
    return [
        Slot(item.chapter, kind, must_pass, role, topic, weight)
        for kind in item.makers
        if kind not in SELF_GRADED
        for must_pass in {False, item.safety}
    ]


def _weighted_offers(
    syllabus: Syllabus, stock: Iterable[Slot], weighted: Weighted
) -> list[tuple[list[Slot], int]]:
    """Return the slots of each topic and weight, and its number of questions."""
    groups = makeup.grouped(makeup.job_items(syllabus, weighted.role))
    quotas = makeup.quotas(groups, weighted.role, weighted.count)
    own = [slot for slot in stock if slot.role == weighted.role and not slot.must_pass]
    return [
        ([slot for slot in own if (slot.topic, slot.weight) == group], count)
        for group, count in quotas.items()
    ]


def lay_out(
    syllabus: Syllabus,
    rows: Sequence[Row],
    safety: int,
    weighted: Weighted | None = None,
    assumed: bool = False,
) -> tuple[Slot, ...]:
    """Fix each question's chapter and kind, so that no paper needs an item twice.

    Raises Unfillable. Rows may overlap, so they are first shown to fit together as they are
    written, and only then narrowed, one place at a time.
    """
    stock = pools(syllabus, assumed)
    # These come first and always fit, so a shortage is laid to the row that causes it.
    by_weight = _weighted_offers(syllabus, stock, weighted) if weighted else []
    by_row = [
        (
            [
                slot
                for c in row.chapters
                for k in row.kinds or KINDS
                if (slot := Slot(c, k)) in stock
            ],
            row.count,
        )
        for row in rows
    ]
    # Nobody should fail outright on a question that is not core, or on an old signal.
    sources = [offer for offer, _count in by_weight if offer[0].weight == "core"]
    sources += [offer for offer, _count in by_row]
    guarded = dict.fromkeys(slot._replace(must_pass=True) for offer in sources for slot in offer)
    wanted = [*by_weight, *by_row, ([slot for slot in guarded if slot in stock], safety)]
    matching = Matching()
    places: list[range] = []
    for number, (offer, count) in enumerate(wanted, -len(by_weight)):
        items = _items(stock, offer)
        start = len(matching)
        for possible in range(count):
            if not matching.seat(start + possible, items):
                raise Unfillable(number if number < len(rows) else None, count, possible)
        places.append(range(start, start + count))
    slots: list[Slot] = []
    owed: dict[str, float] = defaultdict(float)
    for number, ((offer, _count), span) in enumerate(zip(wanted, places, strict=True)):
        if number < len(by_weight):
            slots += _narrowed_as_a_mock(stock, offer, span, matching, owed)
        else:
            slots += _narrowed(stock, offer, span, matching)
    return tuple(slots)


def _items(stock: dict[Slot, list[str]], slots: Iterable[Slot]) -> list[str]:
    return list(dict.fromkeys(item for slot in slots for item in stock[slot]))


def _narrowed_as_a_mock(
    stock: dict[Slot, list[str]],
    offer: list[Slot],
    places: range,
    matching: Matching,
    owed: dict[str, float],
) -> list[Slot]:
    """Each kind gets the share that it has in mock exams. `owed` carries the fractions on."""
    ways = Counter(item for slot in offer for item in stock[slot])
    chosen: list[Slot] = []

    def turn(slot: Slot) -> tuple[bool, float, int]:
        too_few_to_vary = len(stock[slot]) < 2 * (chosen.count(slot) + 1)
        return too_few_to_vary, -owed[slot.kind], -len(stock[slot])

    for place in places:
        for slot in offer:
            owed[slot.kind] += sum(1 / ways[item] for item in stock[slot]) / len(ways)
        ranked = sorted(offer, key=turn)
        chosen.append(next(slot for slot in ranked if matching.seat(place, stock[slot])))
        owed[chosen[-1].kind] -= 1
    return chosen


def _narrowed(
    stock: dict[Slot, list[str]], offer: list[Slot], places: range, matching: Matching
) -> list[Slot]:
    """Chapters and kinds share the places by the square root of their size."""
    chapter_size = Counter(slot.chapter for slot in offer for _item in stock[slot])
    kind_size = Counter(slot.kind for slot in offer for _item in stock[slot])
    chosen: list[Slot] = []
    chapters: Counter[str] = Counter()
    kinds: Counter[str] = Counter()

    def turn(slot: Slot) -> tuple[float, bool, float, int]:
        return (
            chapters[slot.chapter] / sqrt(chapter_size[slot.chapter]),
            # Papers can differ only where there are more items than places.
            len(stock[slot]) < 3 * (chosen.count(slot) + 1),
            kinds[slot.kind] / sqrt(kind_size[slot.kind]),
            -len(stock[slot]),
        )

    for place in places:
        slot = next(one for one in sorted(offer, key=turn) if matching.seat(place, stock[one]))
        chosen.append(slot)
        chapters[slot.chapter] += 1
        kinds[slot.kind] += 1
    return chosen
