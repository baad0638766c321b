"""One field of the side panel: how it is shown, and which values it takes."""

from dataclasses import dataclass, field
from math import isclose
from typing import Any, Literal

from aspects.interlocking.reasons import signalling
from aspects.text import Text
from quizzes.scenarios.stations.editor.document import Entry
from quizzes.scenarios.stations.editor.edit import RefusedError

Value = bool | int | float | str | None
Limits = tuple[float, float, float]  # the least, the most and the step

SPEEDS, LENGTHS, SECONDS = (10, 160, 1), (10, 50_000, 1), (1, 3600, 1)
LENGTH = Text("Duljina (m)", "Length (m)")
WAYS = {
    "east": Text("Prema istoku →", "Eastbound →"),
    "west": Text("← Prema zapadu", "← Westbound"),
}
ASSUMED = Text("Pretpostavka vježbe, a ne propis.", "A training assumption, not a regulation.")


@dataclass(frozen=True)
class Field:
    key: str
    label: Text
    kind: Literal["text", "number", "choice", "flag"]
    value: Value
    limits: Limits | None = None  # of a text, its length
    choices: dict[str, Text] = field(default_factory=dict)
    optional: bool = False  # it may be left empty
    rule: str | None = None
    note: Text | None = None

    def as_json(self, language: str) -> dict[str, Any]:
        shown: dict[str, Any] = {
            "key": self.key,
            "label": self.label.say(language),
            "kind": self.kind,
            "value": self.value,
            "optional": self.optional,
            "rule": self.rule,
            "note": self.note and self.note.say(language),
        }
        if self.limits:
            shown |= zip(("min", "max", "step"), self.limits, strict=True)
        if self.choices:
            labels = self.choices.items()
            shown["choices"] = [{"value": key, "label": text.say(language)} for key, text in labels]
        return shown

    def cleaned(self, given: Value) -> Value:
        """Return a value that suits the field, or refuse. None takes its key out of the file."""
        given = given.strip() if isinstance(given, str) else given
        if given in (None, "") and (self.optional or "" in self.choices):
            return None
        if self.kind == "number":
            return self._number(given)
        if self.kind == "flag" and isinstance(given, bool):
            return given or None
        if self.kind == "text":
            most = int(self.limits[1]) if self.limits else 0
            if isinstance(given, str) and 0 < len(given) <= most and given.isprintable():
                return given
            raise self._refusal(f"upišite od 1 do {most} znakova", f"enter 1 to {most} characters")
        if str(given) in self.choices:
            return str(given)
        raise self._refusal("odaberite jednu od ponuđenih mogućnosti", "choose one of the options")

    def _number(self, given: Value) -> int | float:
        least, most, step = self.limits or (0, 0, 1)
        try:
            number = float(str(given).replace(",", "."))
        except ValueError:
            number = most + 1
        if least <= number <= most and isclose(round(number / step) * step, number, abs_tol=1e-9):
            return int(number) if number.is_integer() else number
        noun = Text("cijeli broj", "a whole number") if step >= 1 else Text("broj", "a number")
        hr = f", u koracima po {f'{step:g}'.replace('.', ',')}" if step != 1 else ""
        en = f", in steps of {step:g}" if step != 1 else ""
        raise self._refusal(
            f"upišite {noun.hr} od {least:g} do {most:g}{hr}",
            f"enter {noun.en} from {least:g} to {most:g}{en}",
        )

    def _refusal(self, hr: str, en: str) -> RefusedError:
        return RefusedError(f"{self.label.hr}: {hr}.", f"{self.label.en}: {en}.")


def number(entry: Entry, key: str, label: Text, limits: Limits, **more: Any) -> Field:
    return Field(key, label, "number", entry.get(key), limits, **more)


def choice(entry: Entry, key: str, label: Text, choices: dict[str, Text], **more: Any) -> Field:
    return Field(key, label, "choice", entry.get(key, ""), choices=choices, **more)


def flag(entry: Entry, key: str, label: Text, article: str | None = None) -> Field:
    return Field(key, label, "flag", entry.get(key, False), rule=article and signalling(article))
