"""What the parts of a draft's page need to know of it."""

from typing import Any

from django import template

from aspects.text import Text
from quizzes.scenarios.builder import permissions, sentences, station_changes
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.models import Scenario

register = template.Library()


@register.simple_tag
def station_notice(scenario: Scenario, script: Script) -> dict[str, Any] | None:
    """Return the changed station, and what taking it would do if it is finished."""
    station = station_changes.changed_station(scenario, script)
    if station is None:
        return None
    try:
        change = station_changes.change(script, station) if station.playable else None
    except ScenarioError:
        change = None
    seen = f"{scenario.version}-{station_changes.source_digest(station)}"
    return {"station": station, "change": change, "seen": seen}


@register.simple_tag
def trainee_orders(script: Script) -> list[dict[str, Any]]:
    needed = permissions.needed(script.document)
    return [
        {
            "verb": verb,
            "label": permissions.LABELS[verb],
            "allowed": verb in script.file.allow,
            "needed": verb in needed and verb in script.file.allow,
        }
        for verb in permissions.offered(script)
    ]


@register.filter
def in_words(action: str, script: Script) -> Text:
    return sentences.command(script, action)
