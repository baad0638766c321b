"""The shipped exercises, as a room's lobby offers them."""

from typing import NamedTuple

from django import template

from aspects.text import Text
from quizzes.live.automatic.territory import territory_of
from quizzes.live.exercises import EXERCISES, exercise

register = template.Library()


class Offer(NamedTuple):
    slug: str
    title: Text
    summary: Text | None
    stations: int
    trains: int


@register.simple_tag
def shipped_exercises() -> list[Offer]:
    offers = []
    for slug in EXERCISES:
        script = exercise(slug).script
        file, stations = script.file, territory_of(script.layout).stations
        summary = file.summary.text if file.summary else None
        offers.append(Offer(slug, file.title.text, summary, len(stations), len(file.trains)))
    return offers
