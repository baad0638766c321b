"""Papers drawn while their candidates read the exam's page, so that a hall starts with less work.

They wait in a cache that the workers share. A start that finds none draws its own.
"""

import hashlib
from collections.abc import Collection
from dataclasses import dataclass
from random import Random
from secrets import randbits
from typing import Any, NamedTuple
from uuid import UUID, uuid4

from django.core.cache import caches

from aspects.store import catalogue, catalogue_digest
from quizzes.exams.blueprint import Blueprint
from quizzes.exams.papers import draw_paper
from quizzes.questions.syllabus import syllabus_of

CACHE = "papers"

Fields = dict[str, Any]  # of one row of Asked


class Paper(NamedTuple):
    attempt_id: UUID  # chosen with the questions, since their addresses and pictures depend on it
    questions: list[Fields]


@dataclass(frozen=True)
class Order:
    """All that a paper depends on. If any of it changes, the one in reserve is not used."""

    exam_id: int
    user_id: int
    blueprint: Blueprint
    avoid: Collection[str]

    def prepare(self) -> Paper | None:
        """Return the paper that this puts in reserve, or None if one waits there already."""
        key = self._key()
        if caches[CACHE].has_key(key):
            return None
        paper = self._draw()
        caches[CACHE].set(key, paper)
        return paper

    def take(self) -> Paper:
        """Return the paper in reserve, or a new one. No paper is given out twice."""
        key = self._key()
        paper: Paper | None = caches[CACHE].get(key)
        if paper is not None and caches[CACHE].delete(key):
            return paper
        return self._draw()

    def _key(self) -> str:
        sources = (catalogue_digest(), self.blueprint.model_dump_json(), sorted(self.avoid))
        digest = hashlib.sha256(repr(sources).encode()).hexdigest()
        return f"paper:{self.exam_id}:{self.user_id}:{digest}"

    def _draw(self) -> Paper:
        random = Random(randbits(128))
        questions = [
            {
                "item": drawn.question.item,
                "chapter": drawn.question.chapter,
                "kind": drawn.question.kind,
                "must_pass": drawn.must_pass,
                "content": drawn.question.stored(),
            }
            for drawn in draw_paper(syllabus_of(catalogue()), self.blueprint, random, self.avoid)
        ]
        return Paper(uuid4(), questions)


def discard_all() -> None:
    """For a server's start: an upgrade may have corrected a question."""
    caches[CACHE].clear()
