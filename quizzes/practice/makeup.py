"""The make-up of an exam: how many questions each topic and weight gets.

Mock exams, readiness and a new exam's default all use it. The shares are our choice.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from math import ceil, floor
from random import Random
from typing import NamedTuple

from quizzes.course.weights import Weight, weight_of
from quizzes.questions.items import GRADED, KINDS, Item
from quizzes.questions.question import Question
from quizzes.questions.syllabus import Syllabus, examinable, subjects_of
from quizzes.questions.topics import DISTANT_SIGNALS, MAIN_SIGNALS, OLD, SLOVENIAN, TOPICS, topic_of

# An item's odds of being drawn. They let somebody who knows just the core pass.
ODDS: dict[Weight, int] = {"core": 40, "further": 3, "specialist": 1}
LIGHT_SIGNALS = (MAIN_SIGNALS, DISTANT_SIGNALS)
MIN_LIGHT_SIGNALS = {"driver": 0.3, "dispatcher": 0.25}  # their share, by job
ONE_OLD_IN = 20  # questions, at most


class Group(NamedTuple):
    topic: str
    weight: Weight


@lru_cache(maxsize=4096)
def group_of(item: Item) -> Group:
    return Group(topic_of(item), weight_of(item.id))


def job_items(syllabus: Syllabus, role: str) -> list[Item]:
    """Return what a job studies by default: all but the codes and the Slovenian signals."""
    items = syllabus.select(kinds=KINDS.keys() - {"code"}, role=role)
    return [item for item in items if group_of(item).topic != SLOVENIAN]


def grouped(items: Iterable[Item]) -> dict[Group, list[Item]]:
    """Return the items that an exam may ask, with the groups in teaching order."""
    groups = defaultdict(list)
    for item in filter(examinable, items):
        groups[group_of(item)].append(item)
    order = [Group(topic, weight) for weight in ODDS for topic in TOPICS]
    return {group: groups[group] for group in order if group in groups}


def quotas(
    groups: Mapping[Group, Sequence[Item]], track: str, count: int, offset: float = 0.5
) -> Counter[Group]:
    """Share out `count` questions. `offset`, from 0 to 1, decides who gets the fractions."""
    given: Counter[Group] = Counter()
    for shares in _bands(groups, track, count):
        passed = offset
        for group, share in shares.items():
            given[group] = floor(passed + share + 1e-9) - floor(passed + 1e-9)
            passed += share
    return +given


def expected_quotas(
    groups: Mapping[Group, Sequence[Item]], track: str, count: int
) -> dict[Group, float]:
    """Return each group's mean number of questions, over all offsets."""
    return {group: share for band in _bands(groups, track, count) for group, share in band.items()}


def _bands(
    groups: Mapping[Group, Sequence[Item]], track: str, count: int
) -> list[dict[Group, float]]:
    """Today's light signals, the old ones and the rest. Each gets a whole number of questions."""
    lights = {group: items for group, items in groups.items() if group.topic in LIGHT_SIGNALS}
    old = {group: items for group, items in groups.items() if group.topic == OLD}
    rest = {group: items for group, items in groups.items() if group not in lights | old}
    if track == "chapters" or not rest:  # whoever chose the chapters gets what they chose
        return [_shares(groups, count)]
    unbounded = _shares(groups, count)
    least = ceil(round(count * MIN_LIGHT_SIGNALS.get(track, 0), 6))
    on_lights = max(least, round(sum(unbounded[group] for group in lights)))
    on_old = min(count // ONE_OLD_IN, round(sum(unbounded[group] for group in old)))
    bounded = [_shares(lights, on_lights), _shares(old, on_old)]
    taken = round(sum(share for band in bounded for share in band.values()))
    return [*bounded, _shares(rest, count - taken)]


def _shares(groups: Mapping[Group, Sequence[Item]], count: int) -> dict[Group, float]:
    """Divide by the items' odds. A group never gets more questions than it has items."""
    shares: dict[Group, float] = {}
    left = float(count)
    odds = sum(ODDS[group.weight] * len(items) for group, items in groups.items())
    for group, items in groups.items():  # the heaviest first, since they run out first
        own = ODDS[group.weight] * len(items)
        shares[group] = min(len(items), left * own / odds)
        left -= shares[group]
        odds -= own
    return shares


def draw_mock(items: Iterable[Item], track: str, count: int, random: Random) -> list[Question]:
    groups = grouped(items)
    chosen: list[Item] = []
    for group, quota in quotas(groups, track, count, random.random()).items():
        chosen += distinct(random.sample(groups[group], len(groups[group])), quota, chosen)
    random.shuffle(chosen)
    return [item.ask(random, GRADED, assumed=False) for item in chosen]


def distinct(items: Iterable[Item], count: int, beside: Collection[Item] = ()) -> list[Item]:
    """Return the first `count` items, passing over those that another one's question answers."""
    covered = {subject for item in beside for subject in subjects_of(item)}
    fresh: list[Item] = []
    repeats: list[Item] = []
    for item in items:
        if len(fresh) == count:
            break
        if covered & subjects_of(item):
            repeats.append(item)
        else:
            fresh.append(item)
            covered |= subjects_of(item)
    return [*fresh, *repeats][:count]
