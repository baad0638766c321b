"""For the bar that an instructor has while recording."""

from django import template

from quizzes.scenarios.builder.rehearsal import awaiting_dispatch
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner import RunState

register = template.Library()


@register.simple_tag
def trains_to_dispatch(script: Script, state: RunState) -> list[str]:
    return list(awaiting_dispatch(script.layout, state.engine))
