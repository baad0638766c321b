"""Reads the course from its data files."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

from aspects.catalogue.yamlfile import DataError, read
from quizzes.course.schema import Lesson, LessonFile, Outline, Unit

DATA = Path(__file__).parent / "data"


@dataclass(frozen=True, eq=False)
class Course:
    units: dict[str, Unit]
    lessons: dict[str, Lesson]
    tracks: dict[str, tuple[Unit, ...]]  # by job, with the optional units last


@cache
def load_course() -> Course:
    """Return the shipped course."""
    return read_course(DATA)


def read_course(folder: Path) -> Course:
    """Return the course in a folder. Raises DataError if its files do not fit together."""
    outline = read(folder / "units.yaml", TypeAdapter(Outline))
    schema = TypeAdapter(LessonFile)
    files = {path.stem: read(path, schema) for path in sorted(folder.glob("lessons/*.yaml"))}
    if faults := list(_faults(outline, files)):
        raise DataError("\n".join(faults))
    units = {unit.id: unit for unit in outline.units}
    lessons = {
        lesson_id: Lesson(**dict(files[lesson_id]), unit=unit)
        for unit in outline.units
        for lesson_id in unit.lessons
    }
    tracks = {
        str(job): tuple(sorted((units[name] for name in names), key=lambda unit: unit.optional))
        for job, names in outline.tracks.items()
    }
    return Course(units, lessons, tracks)


def _faults(outline: Outline, files: dict[str, LessonFile]) -> Iterator[str]:
    listed = Counter(lesson_id for unit in outline.units for lesson_id in unit.lessons)
    units = Counter(unit.id for unit in outline.units)
    for name, file in files.items():
        if file.id != name:
            yield f"{name}.yaml: its id is {file.id}, but must be the file's name"
        if name not in listed:
            yield f"{name}.yaml: no unit lists this lesson"
    for lesson_id, count in listed.items():
        if lesson_id not in files:
            yield f"units.yaml: there is no lessons/{lesson_id}.yaml"
        if count > 1:
            yield f"units.yaml: the lesson {lesson_id} is listed twice"
    for unit_id, count in units.items():
        if count > 1:
            yield f"units.yaml: two units have the id {unit_id}"
    for job, names in outline.tracks.items():
        for name, count in Counter(names).items():
            if name not in units:
                yield f"units.yaml: tracks.{job}: no unit is {name}"
            if count > 1:
                yield f"units.yaml: tracks.{job}: the unit {name} is listed twice"
