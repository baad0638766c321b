"""Changes to a draft that close a loophole. Each is tried out before it is offered."""

from collections.abc import Iterator
from itertools import islice
from math import inf
from typing import NamedTuple

from quizzes.scenarios import library
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.loopholes.search import Loophole, Trial, model_trial, search
from quizzes.scenarios.format import ScenarioError, Script

MAX_MOMENTS = 6
MAX_SECONDS = 1500  # of the search that checks one change


class Mend(NamedTuple):
    """The item gets a new condition, or the scenario a new goal, or both."""

    when: str | None = None
    goal: str | None = None
    outdates_solution: bool = False

    def changes(self, document: Document, key: str) -> Document:
        changes: Document = {}
        if self.when:
            group, _, number = key.partition(".")
            changes[group] = list(document[group])
            changes[group][int(number) - 1] = document[group][int(number) - 1] | {
                "when": [self.when]
            }
        if self.goal:
            changes["goals"] = [*document["goals"], {"when": [self.goal]}]
        return changes


def _approaches(loophole: Loophole, model: Trial) -> set[tuple[str, str]]:
    """Return each train with the section from which it enters a route over what fails."""
    failing = {fault.words[0] for fault in loophole.subject.faults}
    return {
        (train, route.approach)
        for route in model.layout.routes.values()
        if failing & route.elements
        for train, section in model.entered
        if section == route.sections[0]
        and model.entered.get((train, route.approach), inf) <= model.entered[train, section]
    }


def _moments(loophole: Loophole, model: Trial) -> list[str]:
    """Return conditions that hold in both runs, from the item's present moment backwards."""
    key = loophole.subject.key
    if key.startswith("start."):
        return []
    present = model.state.done.get(key, model.state.clock)
    shared = [place for place in model.entered if place in loophole.trial.entered]
    shared.sort(key=lambda at: (model.entered[at] > present, abs(model.entered[at] - present)))
    if loophole.cause in ("harmless", "late", "never"):
        approaches = _approaches(loophole, model)
        shared.sort(key=lambda place: place not in approaches)
    return [f"passed {train} {section}" for train, section in shared]


def _tracks(script: Script, loophole: Loophole, model: Trial) -> list[str]:
    """Return conditions that hold only on the model solution's way, the longest track first."""
    own = [place for place in model.entered if place not in loophole.trial.entered]
    own.sort(key=lambda place: -script.layout.sections[place[1]].length)
    return [f"passed {train} {section}" for train, section in own[:2]]


def _candidates(script: Script, loophole: Loophole, model: Trial) -> Iterator[Mend]:
    moments = _moments(loophole, model)[:MAX_MOMENTS]
    tracks = _tracks(script, loophole, model)
    if loophole.cause == "rerouted" and loophole.subject.faults:
        yield from (Mend(goal=track) for track in tracks)
    yield from (Mend(when=moment) for moment in moments)
    yield from (Mend(goal=track) for track in tracks)


def _tried(script: Script, loophole: Loophole, mend: Mend) -> Mend | None:
    """Return the mend, with a goal added if it needs one; None if it does not help."""
    subject = loophole.subject
    try:
        mended = library.script_of(script.document | mend.changes(script.document, subject.key))
    except ScenarioError:
        return None
    model = model_trial(mended, [subject])
    if subject.key not in model.met or not (model.passed or subject.faults):
        return None
    if model.state.ending and model.state.ending.code == "incident":  # too late to stop for
        return None
    if Trial(mended, [subject], loophole.trial.trainee).avoids(subject):
        return None
    mend = mend._replace(outdates_solution=not model.passed)
    for other in search(mended, MAX_SECONDS, subject.key).loopholes:
        if other.cause == "rerouted" and not mend.goal:
            for track in _tracks(script, other, model)[:1]:
                return _tried(script, loophole, mend._replace(goal=track))
        if mend.goal and not mend.when and other.cause != "rerouted":
            for moment in islice(_moments(other, model), 2):
                if better := _tried(script, loophole, mend._replace(when=moment)):
                    return better
        return None
    return mend


def mend_for(script: Script, loophole: Loophole, model: Trial) -> Mend | None:
    """Return the smallest change found after which the search finds no way round the item."""
    candidates = dict.fromkeys(_candidates(script, loophole, model))
    return next(filter(None, (_tried(script, loophole, mend) for mend in candidates)), None)
