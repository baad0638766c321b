"""A job's units and lessons, with what one learner has done of them."""

from dataclasses import dataclass
from itertools import count

from aspects.catalogue.signs import Form
from aspects.store import catalogue
from quizzes.course.schema import Lesson, Unit
from quizzes.course.tracks import lessons_in, lessons_of, units_of
from quizzes.practice.models import Learner
from quizzes.scenarios import library
from quizzes.scenarios.models import Run


@dataclass(frozen=True)
class LessonRow:
    lesson: Lesson
    number: int
    finished: bool
    tested_out: bool  # and never taken
    begun: bool
    emblem: Form | None


@dataclass(frozen=True)
class UnitRow:
    unit: Unit
    number: int
    rows: list[LessonRow]
    scenario: library.Listing | None
    scenario_passed: bool

    @property
    def done(self) -> int:
        return sum(row.finished for row in self.rows)

    @property
    def finished(self) -> bool:
        return self.done == len(self.rows)


@dataclass(frozen=True)
class Outline:
    units: list[UnitRow]

    @property
    def rows(self) -> list[LessonRow]:
        return [row for unit in self.units for row in unit.rows]

    @property
    def core(self) -> list[LessonRow]:
        return [row for row in self.rows if row.lesson.core]

    @property
    def done(self) -> int:
        return sum(row.finished for row in self.core)

    @property
    def upcoming(self) -> LessonRow | None:
        """Return the first core lesson that is not finished."""
        return next((row for row in self.core if not row.finished), None)

    @property
    def scenario_due(self) -> UnitRow | None:
        """Return the last finished unit, if the scenario that ends it is still to be passed."""
        finished = [unit for unit in self.units if unit.finished]
        last = finished[-1] if finished else None
        return last if last and last.scenario and not last.scenario_passed else None

    def after(self, lesson: Lesson) -> LessonRow | None:
        """Return the next unfinished lesson of the same sort, or else any core one that is left."""
        place = [row.lesson.id for row in self.rows].index(lesson.id)
        later = (row for row in self.rows[place + 1 :] if row.lesson.core == lesson.core)
        return next((row for row in later if not row.finished), self.upcoming)

    def unit_row(self, unit: Unit) -> UnitRow:
        return next(row for row in self.units if row.unit.id == unit.id)


def outline_of(job: str, learner: Learner | None) -> Outline:
    visits = list(learner.visits.all()) if learner else []
    taken = {visit.lesson for visit in visits if visit.finished and not visit.tested_out}
    skipped = {visit.lesson for visit in visits if visit.tested_out} - taken
    begun = {visit.lesson for visit in visits if not visit.finished}
    passed = _passed_scenarios(learner)
    emblems = _emblems(lessons_of(job))
    numbers = count(1)
    units = []
    for number, unit in enumerate(units_of(job), 1):
        rows = [
            LessonRow(
                lesson,
                next(numbers),
                finished=lesson.id in taken | skipped,
                tested_out=lesson.id in skipped,
                begun=lesson.id in begun,
                emblem=emblems[lesson.id],
            )
            for lesson in lessons_in(unit)
        ]
        key = next((key for role, key in unit.scenarios.items() if role == job), None)
        scenario = library.find(key) if key else None
        units.append(UnitRow(unit, number, rows, scenario, key in passed))
    return Outline(units)


def _emblems(lessons: list[Lesson]) -> dict[str, Form | None]:
    """Return a picture for each lesson: of its first sign that no earlier lesson has, if any."""
    entries = catalogue().entries
    met: set[str] = set()
    emblems = {}
    for lesson in lessons:
        pictures = [picture for screen in lesson.teachings for picture in screen.pictures]
        new = [picture for picture in pictures if picture.sign in set(lesson.signs) - met]
        forms = (entries[picture.sign].forms[picture.form] for picture in new or pictures)
        emblems[lesson.id] = next(forms, None)
        met.update(lesson.signs)
    return emblems


def _passed_scenarios(learner: Learner | None) -> set[str]:
    if learner is None:
        return set()
    runs = Run.objects.filter(learner=learner, purpose=Run.Purpose.PRACTICE, passed=True)
    return set(runs.values_list("key", flat=True))
