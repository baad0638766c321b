"""Names every picture and sound of the catalogue, so that a question can point to one."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from django.utils.translation import gettext as _

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Form, Sign
from aspects.search.words import plain
from aspects.templatetags.signs import say
from quizzes.classes.models import OwnQuestion
from quizzes.questions.question import Picture


@dataclass(frozen=True)
class Figure:
    id: str  # the sign's id; its later forms add "/2", "/3"
    sign: Sign
    form: Form

    @property
    def details(self) -> str:
        """What tells it from the other figures of the same name."""
        times = {"day": _("by day"), "night": _("by night")}
        parts = [
            say(self.sign.variant),
            _("sound") if self.form.audible else times.get(self.form.time),
            say(self.form.caption),
            _("figure %(number)s") % {"number": self.form.figure} if self.form.figure else "",
        ]
        return " · ".join(filter(None, parts))


def figures_of(signs: Iterable[Sign]) -> list[Figure]:
    return [
        Figure(sign.id if number == 1 else f"{sign.id}/{number}", sign, form)
        for sign in signs
        for number, form in enumerate(sign.forms, 1)
    ]


@lru_cache(maxsize=2)
def all_figures(catalogue: Catalogue) -> dict[str, Figure]:
    return {figure.id: figure for figure in figures_of(catalogue.signs)}


@lru_cache(maxsize=2)
def _by_name(catalogue: Catalogue) -> dict[str, list[Figure]]:
    found: dict[str, list[Figure]] = {}
    for sign in catalogue.signs:
        found.setdefault(plain(sign.name), []).append(all_figures(catalogue)[sign.id])
    return found


def figures_called(catalogue: Catalogue, text: str) -> list[Figure]:
    """What an id, a figure's number in the rulebook or a sign's name may mean."""
    figures = all_figures(catalogue)
    if found := figures.get(text.removesuffix("/1")):
        return [found]
    if number := re.fullmatch(r"(?:slika|sl|figure|fig)? ?0*(\d+a?)", plain(text)):
        return [one for one in figures.values() if one.form.figure == number[1]][:1]
    # "Stoj" is the name of several signs, although "stoj" is the id of one.
    named = _by_name(catalogue).get(plain(text))
    return named or [one for one in [figures.get(text.lower().removesuffix("/1"))] if one]


def attach(question: OwnQuestion, figure: Figure | None) -> None:
    question.figure, question.picture = "", None
    if figure:
        shown = Picture(look=figure.form.look, night=figure.form.night)
        question.figure, question.picture = figure.id, shown.model_dump(mode="json")
