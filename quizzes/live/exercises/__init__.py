"""The shipped exercises for a shared railway.

Each is an ordinary scenario in scenarios/, on the layout of the same name in layouts/. The file in
seats/ adds what each seat is told.
"""

import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import yaml

from aspects.store import catalogue
from aspects.text import Text
from quizzes.scenarios.format import Script, read_scenario

FOLDER = Path(__file__).parent
EXERCISES = ("failed-signal", "single-line", "three-stations")

_read = lru_cache(maxsize=len(EXERCISES))(read_scenario)


@dataclass(frozen=True)
class Exercise:
    slug: str
    source: str  # a scenario file, with its layout
    instructor: Text
    briefings: Mapping[str, Text]  # by a station's key or a train's name

    @property
    def script(self) -> Script:
        return _read(self.source, catalogue())

    @property
    def people(self) -> tuple[str, ...]:
        """The seats, in the order in which they are best given out."""
        return tuple(self.briefings)


def _file(folder: str, name: str) -> str:
    return (FOLDER / folder / f"{name}.yaml").read_text(encoding="utf-8")


def _source(scenario: str, layout: str) -> str:
    embedded = textwrap.indent(_file("layouts", layout), "  ")
    return f"{_file('scenarios', scenario)}layout: |\n{embedded}"


@cache
def exercise(slug: str) -> Exercise:
    """Return one of `EXERCISES`."""
    told = yaml.safe_load(_file("seats", slug))
    briefings = {str(seat): Text(**words) for seat, words in told["seats"].items()}
    return Exercise(slug, _source(slug, slug), Text(**told["instructor"]), briefings)


def benchmark_source() -> str:
    """Return a scenario with 3 stations and 12 trains, which are all there from the start."""
    return _source("rush-hour", "three-stations")
