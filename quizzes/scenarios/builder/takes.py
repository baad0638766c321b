"""What a recorded run would put into its draft."""

from collections.abc import Collection
from dataclasses import dataclass, field

from quizzes.scenarios import library, runner, runs
from quizzes.scenarios.builder import drafts, idling, permissions
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.proposals import Proposal, proposals, sorted_out
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.models import Run


@dataclass(frozen=True)
class Take:
    part: str  # start, solution or mistake
    script: Script  # the draft, with the trains and events that were played
    actions: list[str]
    dropped: int = 0  # seconds of idle waiting
    added: list[str] = field(default_factory=list)  # the keys of those trains and events
    proposals: list[Proposal] = field(default_factory=list)
    result: runner.Result | None = None  # of the actions as they would be kept

    def document(self, chosen: Collection[str]) -> Document:
        """Return the draft with the recording and the chosen proposals. Raises ScenarioError."""
        document = self.script.document
        if self.part == "start":
            return document | {"start": [*document.get("start", []), *self.actions]}
        document[self.part] = self.actions
        items = [(p.group, p.item) for p in self.proposals if p.name in chosen]
        if not items:
            return document
        script = library.script_of(drafts.with_items(document, items))
        return script.document | {self.part: idling.without_idling(script, self.actions)}


def with_every_order(document: Document) -> Document:
    """Return the draft as it is recorded: an order that is given then is granted afterwards."""
    offered = permissions.OFFERED[document.get("seat", "panel")]
    return document | {"allow": list(dict.fromkeys([*document.get("allow", []), *offered]))}


def take_of(draft: Document, run: Run, part: str) -> Take:
    """Raises ScenarioError if the run no longer fits the draft."""
    before = library.script_of(draft)
    if part == "start":
        played = runs.actions_of(run)
        actions = idling.start_without_idling(library.thaw(run.snapshot_id), played)
        return Take(part, before, actions, idling.seconds_in(played) - idling.seconds_in(actions))
    if part == "sketch":
        part = "solution"
        draft, played = sorted_out(before, (step.entry for step in run.log.order_by("number")))
    else:
        played = runs.actions_of(run, mistake=part == "mistake")
    script = library.script_of(drafts.completed(draft | {part: played}))
    actions = idling.without_idling(script, played)
    lacks_goal = all(goal.optional for goal in script.file.goals)
    proposing = part == "solution" and (lacks_goal or run.purpose == Run.Purpose.SKETCH)
    result = runner.play(script, actions, part).result
    return Take(
        part,
        script,
        actions,
        dropped=idling.seconds_in(played) - idling.seconds_in(actions),
        added=[
            key_of(group, index)
            for group in ("trains", "events")
            for index in range(len(getattr(before.file, group)), len(getattr(script.file, group)))
        ],
        proposals=proposals(script, actions) if proposing else [],
        result=None if proposing else result,
    )
