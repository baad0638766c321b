"""The course's tags. Those that draw a lesson's screens need no request or learner."""

from typing import Any

from django import template
from django.utils.html import escape, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from aspects.catalogue.base import Wording
from aspects.diagram import Diagram
from aspects.diagram.svg import svg
from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.course.figures import figure_of, scenes_of
from quizzes.course.loader import load_course
from quizzes.course.schema import BOLD, Teaching
from quizzes.questions.question import Option, Question
from quizzes.scenarios.models import Run

register = template.Library()


@register.filter
def prose(words: Wording | None) -> SafeString:
    """Return a screen's text as paragraphs, with its terms in bold."""
    paragraphs = filter(None, map(str.strip, say(words).split("\n")))
    marked = ([SafeString(BOLD.sub(r"<b>\1</b>", escape(line)))] for line in paragraphs)
    return format_html_join("", "<p>{}</p>", marked)


@register.filter
def marked_options(question: Question) -> list[tuple[Option, str]]:
    """Return each option with what a slide reveals of it: a tick, its rank, or nothing."""
    key = question.keys[0]
    if question.mode == "order":
        return [(option, f"{rank}.") for option, rank in zip(question.options, key, strict=True)]
    return [(option, "✓" * (str(place) in key)) for place, option in enumerate(question.options)]


@register.simple_tag
def close_up(diagram: Diagram) -> SafeString:
    return SafeString(svg(diagram, get_language()))


@register.inclusion_tag("course/_teaching.html")
def teaching(screen: Teaching, brief: bool = False) -> dict[str, Any]:
    """A teaching screen. `brief` is for a reminder, and leaves the engine out."""
    source = catalogue()
    return {
        "screen": screen,
        "figures": [figure_of(source, picture) for picture in screen.pictures],
        "scenes": scenes_of(source, screen.engine) if screen.engine and not brief else [],
        "english": get_language() == "en",
    }


@register.filter
def ends_a_unit(run: Run) -> bool:
    """Return whether it is practice of a unit's scenario, by someone who follows the course."""
    keys = {key for unit in load_course().units.values() for key in unit.scenarios.values()}
    return run.purpose == Run.Purpose.PRACTICE and run.key in keys and run.learner.visits.exists()
