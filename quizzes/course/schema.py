"""What `units.yaml` and a lesson's file hold. docs/course.md describes both."""

import re
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import Discriminator, Field, Tag, model_validator

from aspects.catalogue.base import Record, Ref, Slug, Wording, Words
from aspects.catalogue.signs import Role

BOLD = re.compile(r"\*\*(.+?)\*\*", re.DOTALL)
MAX_PICTURES = 4
SECONDS_A_SCREEN = 25


class Illustration(Record):
    """One of an entry's forms. An entry's id alone stands for its first form."""

    sign: Slug
    form: Annotated[int, Field(ge=0)] = 0  # its place among the entry's forms, from 0
    night: bool = False
    dark: bool = False  # the signal with its lamps out
    caption: Wording | None = None  # in place of the sign's name

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, written: Any) -> Any:
        return {"sign": written} if isinstance(written, str) else written


class EngineState(Record):
    label: Wording  # of its button
    do: tuple[Words, ...] = ()  # commands, played after the screen's `start`
    tap: Words | None = None  # a signal or switch that leads to this state when it is tapped
    text: Wording | None = None


class Engine(Record):
    station: Words
    start: tuple[Words, ...] = ()
    watch: Annotated[tuple[Words, ...], Field(min_length=1, max_length=MAX_PICTURES)]
    around: tuple[Words, ...] = ()  # further elements that the diagram must reach to
    states: Annotated[tuple[EngineState, ...], Field(min_length=1)]


class Teaching(Record):
    """A screen with one idea."""

    title: Wording
    text: Wording  # a blank line parts paragraphs; **bold** marks a term where it is explained
    refs: tuple[Ref, ...] = ()
    source: Words | None = None  # an article of another regulation, as it is to be printed
    assumption: bool = False  # it rests on a training assumption
    pictures: Annotated[tuple[Illustration, ...], Field(max_length=MAX_PICTURES)] = ()
    engine: Engine | None = None
    teaches: tuple[Words, ...] = ()  # the items whose answers it gives
    teaches_pictures: bool = True

    @model_validator(mode="after")
    def _has_grounds(self) -> Self:
        if not (self.refs or self.source or self.assumption):
            raise ValueError("a screen needs `refs`, `source` or `assumption: true`")
        return self

    @property
    def items(self) -> tuple[str, ...]:
        """Return the items that it teaches: its pictures' looks, then those that it lists."""
        pictures = self.pictures if self.teaches_pictures else ()
        looks = [f"look:{picture.sign}" for picture in pictures if not picture.dark]
        return tuple(dict.fromkeys([*looks, *self.teaches]))

    @property
    def signs(self) -> tuple[str, ...]:
        """Return the entries whose looks it teaches."""
        return tuple(item.removeprefix("look:") for item in self.items if item.startswith("look:"))


class Asking(Record):
    """A screen with a question on an item that was taught before it."""

    ask: Words
    kind: Words | None = None


def _screen_type(screen: Any) -> str:
    asks = "ask" in screen if isinstance(screen, dict) else isinstance(screen, Asking)
    return "question" if asks else "teaching"


Screen = Annotated[
    Annotated[Teaching, Tag("teaching")] | Annotated[Asking, Tag("question")],
    Discriminator(_screen_type),
]


class LessonFile(Record):
    id: Slug  # learners' progress and assignments point to it, so it never changes
    title: Wording
    summary: Wording  # what one can do afterwards
    screens: Annotated[tuple[Screen, ...], Field(min_length=1)]

    @model_validator(mode="after")
    def _teaches_first(self) -> Self:
        if isinstance(self.screens[0], Asking):
            raise ValueError("a lesson cannot open with a question")
        return self


class Unit(Record):
    id: Slug
    title: Wording
    summary: Wording | None = None
    optional: bool = False
    lessons: Annotated[tuple[Slug, ...], Field(min_length=1)]
    scenarios: dict[Role, Slug] = {}  # the shipped scenario that ends it, for each job


class Outline(Record):
    units: tuple[Unit, ...]
    tracks: dict[Role, tuple[Slug, ...]]  # each job's units, in order


class Lesson(LessonFile):
    """A lesson's file, with the unit that lists it."""

    unit: Unit

    @property
    def core(self) -> bool:
        return not self.unit.optional

    @cached_property
    def teachings(self) -> tuple[Teaching, ...]:
        return tuple(screen for screen in self.screens if isinstance(screen, Teaching))

    @cached_property
    def askings(self) -> tuple[Asking, ...]:
        return tuple(screen for screen in self.screens if isinstance(screen, Asking))

    @cached_property
    def signs(self) -> tuple[str, ...]:
        """Return the entries that it shows and names, in order."""
        return tuple(dict.fromkeys(sign for screen in self.teachings for sign in screen.signs))

    @cached_property
    def items(self) -> tuple[str, ...]:
        """Return the items that it teaches, asked in it or not, in order."""
        return tuple(dict.fromkeys(item for screen in self.teachings for item in screen.items))

    @property
    def minutes(self) -> int:
        return max(1, round(len(self.screens) * SECONDS_A_SCREEN / 60))
