"""How far the readiness figure is from the mock-exam score of simulated learners.

They do not forget as FSRS supposes. It is a simulation: no real trainee was measured.
"""

import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from math import exp, log
from random import Random
from statistics import fmean, quantiles
from tempfile import TemporaryDirectory
from typing import Any

import django

LEARNERS = 40  # for each curve
DAYS = 45
CHECKED_DAYS = (3, 7, 14, 21, 30, 45, 60)  # the last comes after a pause
NEW_A_DAY = (10, 20, 30)
PAPERS = 100
GOAL_POINTS = 8.0  # the mean absolute error
START = date(2027, 1, 1)


@dataclass
class Exponential:
    """Recall halves with each half-life. A spaced success lengthens it, and a miss halves it."""

    talent: float
    half_life: float = 0
    last: int = 0

    def recall(self, day: int) -> float:
        return float(2 ** ((self.last - day) / self.half_life)) if self.half_life else 0

    def study(self, day: int, recalled: bool) -> None:
        first = 6 * self.talent
        if not recalled:
            self.half_life = max(first, self.half_life / 2)
        elif day > self.last:
            self.half_life *= 2.5
        self.last = day


@dataclass
class Activation:
    """As in ACT-R: each meeting leaves a trace that decays, and recall follows their sum."""

    talent: float
    meetings: list[int] = field(default_factory=list)

    def recall(self, day: int) -> float:
        if not self.meetings:
            return 0
        strength = self.talent * sum((day - met + 0.05) ** -0.5 for met in self.meetings)
        return 1 / (1 + exp(-(log(strength) + 0.7) / 0.3))

    def study(self, day: int, recalled: bool) -> None:
        self.meetings.append(day)


def _guess(question: Any) -> float:
    return 1 / len(question.options) if question.mode == "choice" else 0


def _errors(
    curve: Any, items: list[Any], papers: list[Any], seed: int
) -> Iterator[tuple[float, float]]:
    """Yield one learner's true score and the figure's error, on each checked morning."""
    from quizzes.practice.memory import advance
    from quizzes.practice.models import Card
    from quizzes.practice.readiness import estimate, guess_chance

    random = Random(seed)
    talent = random.lognormvariate(0, 0.5)
    diligence = random.uniform(0.5, 1)
    allowance = random.choice(NEW_A_DAY)
    traces = {item.id: curve(talent * random.lognormvariate(0, 0.4)) for item in items}
    cards: dict[str, Card] = {}
    for day in range(CHECKED_DAYS[-1] + 1):
        today = START + timedelta(day)
        if day in CHECKED_DAYS:
            known = {item: trace.recall(day) for item, trace in traces.items()}
            score = 100 * fmean(known[item] + (1 - known[item]) * guess for item, guess in papers)
            yield score, estimate(items, "driver", cards.values(), today).percent - score
        if day >= DAYS or random.random() > diligence:
            continue
        queue = [item for item in items if item.id in cards and cards[item.id].due.date() <= today]
        for item in [item for item in items if item.id not in cards][:allowance]:
            traces[item.id].study(day, recalled=False)  # its lesson or introduction
            cards[item.id] = Card(item=item.id)
            queue.append(item)
        for item in queue:  # a miss joins the end of the queue
            recalled = random.random() < traces[item.id].recall(day)
            right = recalled or random.random() < guess_chance(item)
            traces[item.id].study(day, recalled)
            advance(cards[item.id], today, 3 if right else 1)
            cards[item.id].streak = cards[item.id].streak + 1 if right else 0
            if not right:
                queue.append(item)


def measure() -> bool:
    from aspects.catalogue.loader import load_catalogue
    from quizzes.practice.makeup import draw_mock, job_items
    from quizzes.practice.rounds import MOCK_LENGTH
    from quizzes.practice.study import teaching_order
    from quizzes.questions.syllabus import syllabus_of

    syllabus = syllabus_of(load_catalogue())
    own = {item.id: item for item in job_items(syllabus, "driver") if not item.assumed}
    items = [own[item] for item in teaching_order(syllabus, "driver") if item in own]
    papers = [
        (question.item, _guess(question))
        for seed in range(PAPERS)
        for question in draw_mock(items, "driver", MOCK_LENGTH, Random(seed))
    ]
    print(f"Readiness less the true mean score, in points; {LEARNERS} simulated drivers a curve")
    met = True
    for curve in (Exponential, Activation):
        runs = [pair for seed in range(LEARNERS) for pair in _errors(curve, items, papers, seed)]
        scores, errors = zip(*runs, strict=True)
        sizes = [abs(error) for error in errors]
        print(
            f"  {curve.__name__:<12} true scores {min(scores):.0f}-{max(scores):.0f}%, "
            f"mean error {fmean(sizes):.1f} (goal: {GOAL_POINTS:g}), bias {fmean(errors):+.1f}, "
            f"95% within {quantiles(sizes, n=20)[-1]:.1f}, worst {max(errors, key=abs):+.1f}"
        )
        met = met and fmean(sizes) <= GOAL_POINTS
    return met


def main() -> int:
    with TemporaryDirectory() as folder:
        os.environ.update(SIGTRAINER_DATA=folder, DJANGO_SETTINGS_MODULE="sigtrainer.settings")
        django.setup()
        return 0 if measure() else 1


if __name__ == "__main__":
    sys.exit(main())
