"""Where a run stands. Its size depends on the scenario, never on the length of the run."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple, Self

from aspects import interlocking as il
from aspects.catalogue.base import Record
from quizzes.scenarios.runner.log import Note
from quizzes.scenarios.runner.recording import Input, Stretch

MAX_STEPS = 5000
FREE_SECONDS = 86_400
REACTION_SECONDS = 3  # training assumption 37


@dataclass(frozen=True)
class Driving:
    """The driver's last decision, as far as it is still being carried out."""

    reason: str | None = "start"  # why the next one is due; None while the train is under way
    seen: tuple[str, ...] = ()  # what it was taken about, each as it looked
    passing: tuple[str, ...] = ()  # their names, until they are behind
    then: tuple[str, ...] = ()  # commands for once they are
    stopping: bool = False
    warned: bool = False  # a signal has been passed, so the next has been announced
    hard: int = 0  # seconds for which the train has now braked harder than usual
    signs: tuple[str, ...] = ()  # that the staff have given since

    def prepared(self, train: il.Train) -> int | None:
        """The km/h that the train is set to brake to at a place ahead; 0 is a stop."""
        orders = [line.split() for line in self.then if line.startswith(f"drive {train.name} ")]
        speeds = [int(words[2]) for words in orders if "at" in words[3:]]
        return min([*speeds, train.goal[1]] if train.goal else speeds, default=None)


class Known(NamedTuple):
    """Something ahead, as it was a second ago."""

    look: str
    demands: int | None  # km/h
    seen: bool = False
    sudden: bool = False  # it has become stricter unannounced, and has not been seen so


class Live(Record):
    """What a drive in real time has besides."""

    number: int = 0  # of the browser's last step
    busy_until: float = 0  # on the server's clock; it limits how often steps come
    news: tuple[Note, ...] = ()  # of that step, in case its answer is lost
    pending: tuple[Input, ...] = ()  # they take effect with the next second
    signs: tuple[tuple[str, int], ...] = ()  # the last that the staff gave, and when
    known: dict[str, Known] = {}
    excused: dict[str, int] = {}  # the signs that were seen too late to obey, and when
    stretch: Stretch = Stretch()  # since the log's last entry
    notes: tuple[Note, ...] = ()  # likewise


@dataclass(frozen=True)
class RunState:
    engine: il.State
    seed: int = 0  # orders the questions' options
    free: bool = False  # every command is allowed, and nothing is graded
    clock: int = 0
    steps: int = 0
    done: Mapping[str, int] = field(default_factory=dict)  # by key: when it happened
    due: tuple[str, ...] = ()  # events that the engine still refuses, and unanswered questions
    wrong: tuple[str, ...] = ()  # questions
    facts: tuple[str, ...] = ()  # the `passed` and `left` conditions that have come true
    incidents: int = 0
    refusals: int = 0
    driving: Driving = field(default_factory=Driving)
    ending: Note | None = None
    live: Live | None = None  # None unless it is driven in real time

    @property
    def asking(self) -> str | None:
        """The key of the question that must be answered before anything else."""
        waiting = (key for key in self.due if key.startswith("questions."))
        return None if self.ending else next(waiting, None)

    def stored(self, layout: il.Layout) -> dict[str, Any]:
        return vars(self) | {
            "engine": il.dump_state(layout, self.engine),
            "driving": asdict(self.driving),
            "ending": self.ending and self.ending.model_dump(mode="json"),
            "live": self.live and self.live.model_dump(mode="json", exclude_none=True),
        }

    @classmethod
    def restored(cls, layout: il.Layout, stored: dict[str, Any]) -> Self:
        """Raises StateError if the engine no longer takes the state."""
        fields = _with_tuples(stored) | {
            "engine": il.load_state(layout, stored["engine"]),
            "driving": Driving(**_with_tuples(stored["driving"])),
            "ending": stored["ending"] and Note.model_validate(stored["ending"]),
            "live": stored.get("live") and Live.model_validate(stored["live"]),
        }
        return cls(**fields)


def _with_tuples(stored: dict[str, Any]) -> dict[str, Any]:
    return {key: tuple(v) if isinstance(v, list) else v for key, v in stored.items()}
