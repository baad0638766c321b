"""Plays a scenario as many trainees would, and notes which faults and questions each one meets."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from aspects import interlocking as il
from quizzes.scenarios import runner
from quizzes.scenarios.builder.loopholes import faults
from quizzes.scenarios.builder.loopholes.trainees import Trainee, other_trainees, self_driven
from quizzes.scenarios.builder.rehearsal import Rehearsal
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.script import key_of

MAX_SECONDS = 6000  # on the clocks of all the other trainees together
Cause = Literal["faster", "slower", "rerouted", "simpler", "late", "never", "harmless"]
# A train that drives itself gives no commands, so it proves nothing about these.
BY_HAND = ("command", "sounded", "braked", "pantograph", "breaker", "ready")


class Subject(NamedTuple):
    """A question, an event with faults, or a fault of the start. Its key is such as `events.2`."""

    key: str
    faults: tuple[il.Command, ...] = ()


class Trial(Rehearsal):
    """One trainee's run. It is given up once every subject has been met."""

    def __init__(
        self, script: Script, subjects: Sequence[Subject], trainee: Trainee, whole: bool = False
    ) -> None:
        super().__init__(self_driven(script, trainee.pace) if trainee.pace else script)
        self.scenario = script
        self.subjects = subjects
        self.trainee = trainee
        self.whole = whole
        self.met: dict[str, int] = {}  # by key: when
        self.entered: dict[tuple[str, str], int] = {}  # by train and section: when
        self._known: set[tuple[str, str]] = set()
        with suppress(runner.ActionError):  # a changed list of actions may make no sense
            if trainee.actions is None:
                self.work(trainee.moves, trainee.any_order)
            else:
                self.repeat(trainee.actions)

    @property
    def over(self) -> bool:
        return super().over or (not self.whole and len(self.met) == len(self.subjects))

    def observe(self, command: il.Command | None = None) -> None:
        state = self.state
        present = {name for name, _ in self._known}
        for train in state.engine.trains:
            for section in train.sections:
                if train.name in present and (train.name, section) not in self._known:
                    self.entered[train.name, section] = state.clock
                self._known.add((train.name, section))
        commands = [*([command] if command else []), *(move.command for move in self.moves)]
        for subject in self.subjects:
            if subject.key not in self.met and self._meets(subject, commands, bool(command)):
                self.met[subject.key] = state.clock

    def happened(self, subject: Subject) -> bool:
        return subject.key in self.state.done or subject.key.startswith("start.")

    def _meets(self, subject: Subject, commands: list[il.Command], choosing: bool) -> bool:
        if not (subject.faults and self.happened(subject)):
            return self.happened(subject)
        return not self.state.ending and any(
            faults.is_felt(self.scenario, self.state.engine, fault, commands, choosing)
            for fault in subject.faults
        )

    def avoids(self, subject: Subject) -> bool:
        """Return whether it passes without meeting the subject, or another in its place."""
        terms = {condition.term for condition in self.script.conditions.get(subject.key, ())}
        if self.trainee.pace and terms.intersection(BY_HAND):
            return False
        return subject.key not in self.met and self.passed


@dataclass(frozen=True)
class Loophole:
    subject: Subject
    cause: Cause
    trial: Trial  # a run that passes without meeting it


@dataclass(frozen=True)
class Findings:
    loopholes: tuple[Loophole, ...] = ()
    model: Trial | None = None
    tried: int = 0  # runs, with the model solution


def _follows_mistake(script: Script, key: str, seen: Collection[str] = ()) -> bool:
    """Return whether an item is meant only for a trainee who has done something wrong."""
    for term, words, negated in script.conditions.get(key, ()):
        earlier = script.keys[words[0]] if term == "after" else None
        if negated or earlier in seen:
            continue
        if term in ("refused", "incident") or (earlier or "").startswith("forbidden."):
            return True
        if earlier and _follows_mistake(script, earlier, (*seen, key)):
            return True
    bans = (script.conditions[key_of("forbidden", i)] for i in range(len(script.file.forbidden)))
    return any(set(ban) <= set(script.conditions.get(key, ())) for ban in bans)


def subjects_of(script: Script) -> list[Subject]:
    """Return the faults and questions that every trainee is meant to meet."""
    found = []
    for index, line in enumerate(script.file.start):
        command = il.parse_command(script.layout, line)
        if command.verb == "fail" and command.words[0] in dict(script.start.faults):
            found.append(Subject(key_of("start", index), (command,)))
    for index in range(len(script.file.events)):
        key = key_of("events", index)
        if given := tuple(filter(faults.is_fault, script.commands[key])):
            found.append(Subject(key, given))
    found += [Subject(key_of("questions", index)) for index in range(len(script.file.questions))]
    return [subject for subject in found if not _follows_mistake(script, subject.key)]


def model_trial(script: Script, subjects: Sequence[Subject]) -> Trial:
    return Trial(script, subjects, Trainee("model", actions=script.file.solution), whole=True)


def _comes_later(script: Script, subject: Subject, model: Trial) -> bool:
    """Return whether it would happen if the run went on after the last goal."""
    goals = [goal.model_copy(update={"optional": True}) for goal in script.file.goals]
    file = script.file.model_copy(update={"goals": goals, "seat": "panel"})
    onward = Rehearsal(replace(script, file=file))
    onward.state = replace(model.state, ending=None)
    onward.work([])
    return subject.key in onward.state.done


def _has_stand_in(subject: Subject, trial: Trial, other: Trial) -> bool:
    """Return whether a run meets, in the subject's place, one of its kind that `other` misses."""
    return trial.trainee.manner in ("rerouted", "model") and any(
        bool(rival.faults) == bool(subject.faults)
        and rival.key in trial.met
        and rival.key not in other.met
        for rival in trial.subjects
    )


def _loophole(
    script: Script, subject: Subject, model: Trial, trials: Sequence[Trial]
) -> Loophole | None:
    if subject.key in model.met:
        for trial in trials:
            manner = trial.trainee.manner
            assert manner != "model"
            if trial.avoids(subject) and not _has_stand_in(subject, trial, model):
                return Loophole(subject, manner, trial)
        return None
    meeting = [trial for trial in trials if subject.key in trial.met]
    if any(t.trainee.manner == "rerouted" and _has_stand_in(subject, model, t) for t in meeting):
        return None
    if model.happened(subject):
        return Loophole(subject, "harmless", model)
    return Loophole(subject, "late" if _comes_later(script, subject, model) else "never", model)


def search(script: Script, seconds: int = MAX_SECONDS, only: str | None = None) -> Findings:
    """Return the loopholes of a scenario whose solution passes; with `only`, those of one item."""
    subjects = [subject for subject in subjects_of(script) if only in (None, subject.key)]
    if not subjects:
        return Findings()
    model = model_trial(script, subjects)
    trials: list[Trial] = []
    for trainee in other_trainees(script):
        if seconds <= 0:
            break
        trials.append(Trial(script, subjects, trainee))
        seconds -= trials[-1].state.clock + len(trials[-1].entries)
    found = (_loophole(script, subject, model, trials) for subject in subjects)
    return Findings(tuple(filter(None, found)), model, len(trials) + 1)
