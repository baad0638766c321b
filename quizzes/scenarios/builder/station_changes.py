"""A draft holds a copy of its station. This finds later changes, and what taking them would do."""

from typing import NamedTuple

from aspects.interlocking import Problem
from aspects.text import Text
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts, references, sentences
from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.builder.words import PARTS, placed
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.models import Scenario, Station

_LISTS = (*drafts.GROUPS, "start")


class Change(NamedTuple):
    """The draft as it would be on the station of today."""

    document: Document
    lost: list[Text]  # the items that no longer fit, and are left out
    broken: list[Text]  # what would newly keep it from being published


def changed_station(scenario: Scenario, script: Script) -> Station | None:
    """Return the author's station if it differs from the draft's copy, unless they declined it.

    A draft that does not know its station goes by the name.
    """
    if not script.file.layout:
        return None
    namesakes = Station.objects.filter(author=scenario.author_id, name=script.layout.name)
    stations = [scenario.station] if scenario.station else list(namesakes.order_by("-updated"))
    known = (drafts.digest(script.file.layout), scenario.declined_station)
    if any(source_digest(station) in known for station in stations):
        return None
    return stations[0] if stations else None


def source_digest(station: Station) -> str:
    return drafts.digest(station.source.replace("\r\n", "\n").strip())


def _places(problems: tuple[Problem, ...]) -> set[tuple[str, int]]:
    steps = ((problem.element or "").split(".") for problem in problems)
    return {(step[0], int(step[1]) - 1) for step in steps if step[0] in _LISTS and step[1:]}


def _worded(script: Script, group: str, index: int) -> Text:
    if group != "start":
        return sentences.label(script, key_of(group, index))
    command = sentences.command(script, script.file.start[index])
    return Text("{a}: {b}", "{a}: {b}").format(a=PARTS[group], b=command)


def change(script: Script, station: Station) -> Change:
    """Raises ScenarioError if the station itself does not load."""
    document = script.document | {"layout": station.source}
    origins = {group: list(range(len(document.get(group, [])))) for group in _LISTS}
    lost = []
    while True:
        try:
            fitted = library.script_of(document)
            break
        except ScenarioError as error:
            if not (places := _places(error.problems)):
                raise
        for group, index in sorted(places, reverse=True):
            lost.append((group, origins[group].pop(index)))
            removed = document[group].pop(index)
            document = document if group == "start" else references.unlinked(document, removed)
    before = {problem.element for problem in runner.check(script)}
    broken = [placed(problem) for problem in runner.check(fitted) if problem.element not in before]
    return Change(fitted.document, [_worded(script, *place) for place in sorted(lost)], broken)
