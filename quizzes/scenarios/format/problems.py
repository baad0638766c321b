"""What is wrong with a scenario, and where."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from aspects.interlocking import Problem
from aspects.text import Text

Place = tuple[str | int, ...]
MAX_PROBLEMS = 50


class ScenarioError(ValueError):
    """Each problem's `element` is its place, such as `events.2.when`, counted from 1."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__("\n".join(problem.message.en for problem in problems))
        self.problems = tuple(problems)


def quotable(words: str, most: int = 40) -> str:
    """The start of somebody's text, safe to repeat in a message."""
    return "".join(c if c.isprintable() else "?" for c in words[:most])


@dataclass
class Problems:
    """Collects the problems of one stage of reading, so that they are reported together."""

    lines: Mapping[Place, int] = field(default_factory=dict)
    found: list[Problem] = field(default_factory=list)

    def add(self, place: Place, text: Text) -> None:
        known = place
        while known and known not in self.lines:
            known = known[:-1]
        name = ".".join(quotable(p) if isinstance(p, str) else str(p + 1) for p in place)
        self.found.append(Problem(self.lines.get(known), name or None, text))
        if len(self.found) >= MAX_PROBLEMS:
            self.stop_if_any()

    def stop_if_any(self) -> None:
        if self.found:
            raise ScenarioError(sorted(self.found, key=lambda problem: problem.line or 0))
