"""The numbers, letters and arrows of a sign that may change while it stays the same sign."""

from collections.abc import Mapping
from dataclasses import dataclass

from aspects.drawing import looks
from aspects.drawing.looks import Look, Span, parse_look
from aspects.text import Text

Choices = tuple[tuple[str, Text], ...]


@dataclass(frozen=True, slots=True)
class Parameter:
    """A number has `minimum`, `maximum` and `step`; the rest have (value, label) `choices`."""

    label: Text
    value: int | str
    minimum: int | None = None
    maximum: int | None = None
    step: int | None = None
    choices: Choices = ()


class ParameterError(ValueError):
    """A value that the sign cannot show. `text` names the parameter and its limits."""

    def __init__(self, name: str, text: Text) -> None:
        super().__init__(text.en)
        self.name = name
        self.text = text


_SIDES = (("left", Text("lijevo", "left")), ("right", Text("desno", "right")))
_SPEED = Text("Brzina (km/h)", "Speed (km/h)")
_CROSSINGS = Text("Broj prijelaza", "Number of crossings")
_ARROW = (Text("Smjer strelice", "Direction of the arrow"), _SIDES)

_ADJUSTABLE: dict[str, dict[str, tuple[Text, Span | Choices]]] = {
    "lights": {"speed": (_SPEED, looks.SHOWN_SPEED), "crossings": (_CROSSINGS, looks.CROSSINGS)},
    "split-mast": {"black": (Text("Strana crnih polja", "Side of the black fields"), _SIDES)},
    "speed-indicator": {"speed": (_SPEED, looks.SHOWN_SPEED)},
    "letter-indicator": {
        "letter": (Text("Slovo", "Letter"), tuple((c, Text(c, c)) for c in looks.LETTERS))
    },
    "speed-board": {
        "speed": (_SPEED, looks.SPEED),
        "tilting": (
            Text("Brzina nagibnih vlakova (km/h)", "Speed of tilting trains (km/h)"),
            looks.SPEED,
        ),
        "arrow": _ARROW,
    },
    "slow-board": {"speed": (_SPEED, looks.SPEED)},
    "stop-board": {"length": (Text("Duljina vlaka (m)", "Train length (m)"), looks.TRAIN_LENGTH)},
    "distant-board": {"arrow": _ARROW},
    "white-diamonds": {"crossings": (_CROSSINGS, looks.CROSSINGS)},
    "red-diamonds": {"crossings": (_CROSSINGS, looks.DIAMONDS)},
    "gradient-board": {
        "gradient": (Text("Nagib (‰)", "Gradient (‰)"), looks.GRADIENT),
        "length": (Text("Duljina dionice (m)", "Length of the stretch (m)"), looks.STRETCH),
    },
    "chainage": {
        "kilometre": (Text("Kilometar", "Kilometre"), looks.KILOMETRE),
        "hectometre": (Text("Hektometar", "Hectometre"), looks.HECTOMETRE),
    },
    "arrow": {"arrow": _ARROW},
}

_UNKNOWN = Text("Ovaj znak nema parametar »{name}«.", "This sign has no parameter ‘{name}’.")
_CHOOSE = Text("{label}: odaberite jedno od ovoga: {all}.", "{label}: choose one of {all}.")
_RANGE = Text(
    "{label}: upišite cijeli broj od {low} do {high}{steps}.",
    "{label}: enter a whole number from {low} to {high}{steps}.",
)
_STEPS = Text(", u koracima po {step}", ", in steps of {step}")


def parameters(look: Look) -> dict[str, Parameter]:
    """What may be changed on this look, by name."""
    found = {}
    for name, (label, limits) in _ADJUSTABLE.get(look.type, {}).items():
        value = getattr(look, name)
        if value in (None, "dash"):
            continue
        if isinstance(limits, Span):
            found[name] = Parameter(label, value, limits.low, limits.high, limits.step)
        else:
            found[name] = Parameter(label, value, choices=limits)
    return found


def with_parameters(look: Look, values: Mapping[str, str]) -> Look:
    """The look with typed-in values. Raises ParameterError for the first that does not fit."""
    known = parameters(look)
    data = look.model_dump()
    for name, typed in values.items():
        if name not in known:
            raise ParameterError(name, _UNKNOWN.format(name=name[:40]))
        label, limits = _ADJUSTABLE[look.type][name]
        if isinstance(limits, Span):
            data[name] = _number(name, label, limits, typed.strip())
        else:
            data[name] = _choice(name, label, limits, typed.strip())
    return parse_look(data)


def _number(name: str, label: Text, span: Span, typed: str) -> int:
    if typed.isascii() and typed.isdigit() and len(typed) < 10:
        number = int(typed)
        if span.low <= number <= span.high and number % span.step == 0:
            return number
    steps = _STEPS.format(step=span.step) if span.step > 1 else ""
    raise ParameterError(
        name, _RANGE.format(label=label, low=span.low, high=span.high, steps=steps)
    )


def _choice(name: str, label: Text, choices: Choices, typed: str) -> str:
    for value, _ in choices:
        if value.casefold() == typed.casefold():
            return value
    listed = Text(", ".join(c.hr for _, c in choices), ", ".join(c.en for _, c in choices))
    raise ParameterError(name, _CHOOSE.format(label=label, all=listed))
