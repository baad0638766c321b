"""A draft's loopholes in an instructor's words. The last few searches are remembered."""

import json
from functools import lru_cache
from typing import NamedTuple

from aspects.text import Text
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts, sentences
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.loopholes.mends import Mend, mend_for
from quizzes.scenarios.builder.loopholes.search import Findings, Loophole, search
from quizzes.scenarios.format import ScenarioError, Script

MAX_MENDS = 3  # worked out at a time; the others follow once these are made
CAUSES = {
    "faster": Text(
        "Polaznik koji radi brže od vas prolazi scenarij, a s ovim se ne susretne.",
        "A trainee who works faster than you passes without meeting this.",
    ),
    "slower": Text(
        "Polaznik koji radi sporije od vas prolazi scenarij, a s ovim se ne susretne.",
        "A trainee who works more slowly than you passes without meeting this.",
    ),
    "rerouted": Text(
        "Polaznik koji odabere drugi vozni put prolazi scenarij, a s ovim se ne susretne.",
        "A trainee who chooses another route passes without meeting this.",
    ),
    "simpler": Text(
        "Polaznik koji izostavi jednu vašu naredbu prolazi scenarij, a s ovim se ne susretne.",
        "A trainee who leaves out one of your commands passes without meeting this.",
    ),
    "late": Text(
        "Ovo dolazi tek nakon posljednjeg cilja, kad je vježba već završena.",
        "This comes only after the last goal, when the run is already over.",
    ),
    "never": Text(
        "U oglednom rješenju do ovoga ne dolazi, ni kad se nakon posljednjeg cilja čeka dalje. "
        "Možda se uvjet uopće ne može ispuniti.",
        "In the model solution this never comes up, even with more waiting after the last goal. "
        "Its condition may be one that can never hold.",
    ),
    "harmless": Text(
        "Kvar nastaje, ali u oglednom rješenju ne pogađa ništa što polazniku tada još treba.",
        "The fault happens, but in the model solution it touches nothing that the trainee still "
        "needs.",
    ),
}


class Notice(NamedTuple):
    key: str
    is_fault: bool
    card: sentences.Card
    was: str  # the item's digest; empty for a fault of the start
    cause: Text
    percent: int  # that the run scores
    steps: list[Text]  # of that run, if it is not the model solution
    pace: int | None
    mend: Mend | None
    new_moment: Text | None
    new_goal: Text | None

    @property
    def group(self) -> str:
        return self.key.partition(".")[0]


@lru_cache(maxsize=4)
def _searched(draft: str) -> Findings:
    try:
        script = library.script_of(json.loads(draft))
    except ScenarioError:
        return Findings()
    return Findings() if runner.check(script) else search(script)


def findings_of(draft: Document) -> Findings:
    """Return nothing for a draft that cannot be published anyway."""
    return _searched(json.dumps(draft, sort_keys=True))


def _notice(script: Script, draft: Document, loophole: Loophole, mend: Mend | None) -> Notice:
    key = loophole.subject.key
    group, _, number = key.partition(".")
    item = draft[group][int(number) - 1]
    trial = loophole.trial
    own_steps = trial.trainee.manner != "model" and not trial.trainee.pace
    if group == "start":
        card = sentences.Card(sentences.command(script, item), None)
    else:
        card = sentences.card(script, key)
    return Notice(
        key=key,
        is_fault=bool(loophole.subject.faults),
        card=card,
        was="" if group == "start" else drafts.digest(item),
        cause=CAUSES[loophole.cause],
        percent=runner.grade(trial.script, trial.state).percent,
        steps=[sentences.command(script, action) for action in trial.actions] if own_steps else [],
        pace=trial.trainee.pace,
        mend=mend,
        new_moment=sentences.conditions(script, [mend.when]) if mend and mend.when else None,
        new_goal=sentences.conditions(script, [mend.goal]) if mend and mend.goal else None,
    )


@lru_cache(maxsize=4)
def _warnings(draft: str) -> tuple[Notice, ...]:
    findings = _searched(draft)
    if findings.model is None:
        return ()
    script = findings.model.script
    notices = []
    for index, loophole in enumerate(findings.loopholes):
        mend = mend_for(script, loophole, findings.model) if index < MAX_MENDS else None
        notices.append(_notice(script, json.loads(draft), loophole, mend))
    return tuple(notices)


def warnings_of(draft: Document) -> tuple[Notice, ...]:
    return _warnings(json.dumps(draft, sort_keys=True))
