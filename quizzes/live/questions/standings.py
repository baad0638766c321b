"""Scores, the leaderboard and who answered what. Only revealed questions count."""

from dataclasses import dataclass
from itertools import groupby

from django.core.cache import cache
from django.db.models import Count, QuerySet

from quizzes.live.models import Participant, Quiz, Reply, Room, Slide
from quizzes.live.questions import replies

MAX_LEADERS = 10


@dataclass(frozen=True)
class Standing:
    participant_id: int
    name: str
    points: int
    rank: int  # equal points share it


def scored(quiz: Quiz) -> QuerySet[Reply]:
    return Reply.objects.filter(slide__quiz=quiz, slide__state=Slide.State.REVEALED, late=False)


def standings(room: Room, quiz: Quiz) -> list[Standing]:
    """Return the people who have a point, the best first. Every phone asks, so it is cached."""
    key = f"live-standings:{room.pk}:{quiz.pk}:{room.version}"
    found: list[Standing] | None = cache.get(key)
    if found is None:
        found = _ranked(quiz)
        cache.set(key, found)
    return found


def _ranked(quiz: Quiz) -> list[Standing]:
    right = scored(quiz).filter(right=True).exclude(participant__status=Participant.Status.REMOVED)
    rows = right.values_list("participant", "participant__name").annotate(points=Count("pk"))
    ordered = sorted(rows, key=lambda row: (-row[2], row[1].casefold()))
    ranked: list[Standing] = []
    for points, equals in groupby(ordered, key=lambda row: row[2]):
        rank = len(ranked) + 1
        ranked += [Standing(pk, name, points, rank) for pk, name, _ in equals]
    return ranked


def names_by_outcome(slide: Slide) -> dict[str, list[str]]:
    """Return who was `right`, who was `wrong`, and who `passed`."""
    names: dict[str, list[str]] = {"right": [], "wrong": [], "passed": []}
    rows = replies.counted(slide).values_list("participant__name", "response", "right")
    for name, response, right in sorted(rows, key=lambda row: row[0].casefold()):
        names["right" if right else "wrong" if response else "passed"].append(name)
    return names
