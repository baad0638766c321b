"""What is wrong with a layout file, and where."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from aspects.text import Text

Place = tuple[str | int, ...]  # the keys and list indexes that lead to a value
MAX_PROBLEMS = 50


@dataclass(frozen=True, slots=True)
class Problem:
    line: int | None
    element: str | None
    text: Text

    @property
    def message(self) -> Text:
        """The text with its line and element before it."""
        hr = [f"redak {self.line}"] if self.line else []
        en = [f"line {self.line}"] if self.line else []
        if self.element:
            hr.append(self.element)
            en.append(self.element)
        if not hr:
            return self.text
        return Text(f"{', '.join(hr)}: {self.text.hr}", f"{', '.join(en)}: {self.text.en}")


class LayoutError(ValueError):
    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__("\n".join(problem.message.en for problem in problems))
        self.problems = tuple(problems)


@dataclass
class Problems:
    """Collects the problems of one stage of reading, so that they are reported together."""

    lines: Mapping[Place, int]
    found: list[Problem] = field(default_factory=list)

    def add(self, place: Place, hr: str, en: str) -> None:
        known = place
        while known and known not in self.lines:
            known = known[:-1]
        named = place[1] if len(place) > 1 and isinstance(place[1], str) else None
        element = named or (str(place[0]) if place else None)
        problem = Problem(self.lines.get(known, 1), element and element[:40], Text(hr, en))
        if problem not in self.found:
            self.found.append(problem)
        if len(self.found) >= MAX_PROBLEMS:
            self.stop_if_any()

    def stop_if_any(self) -> None:
        if self.found:
            raise LayoutError(sorted(self.found, key=lambda problem: problem.line or 0))
