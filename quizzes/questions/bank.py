"""The written questions on the rules, read from `data`."""

from typing import Annotated, Literal

from pydantic import Field

from aspects.catalogue.base import Record, Refs, Slug, Wording
from aspects.catalogue.signs import Role


class Written(Record):
    id: Slug  # review schedules point to it, so it never changes
    refs: Refs  # only the paragraphs that one must know in order to answer
    roles: Annotated[tuple[Role, ...], Field(min_length=1)]
    safety: bool = False  # a wrong answer, acted on, would endanger a movement
    about: Literal["rule", "action", "fault"] = "rule"
    sign: Slug | None = None  # shown as a picture, in any of its forms
    dark: bool = False  # the sign's signal is shown with its lamps out
    prompt: Wording
    explanation: Wording


class Choice(Written):
    """One right option. Three of the wrong ones are drawn each time."""

    type: Literal["choice"]
    right: Wording
    wrong: Annotated[tuple[Wording, ...], Field(min_length=3)]


class AllThatApply(Written):
    """Some of the right and some of the wrong options are drawn each time."""

    type: Literal["multi"]
    right: Annotated[tuple[Wording, ...], Field(min_length=2)]
    wrong: Annotated[tuple[Wording, ...], Field(min_length=2)]


class Steps(Written):
    type: Literal["order"]
    steps: Annotated[tuple[Wording, ...], Field(min_length=3, max_length=6)]


Item = Annotated[Choice | AllThatApply | Steps, Field(discriminator="type")]
