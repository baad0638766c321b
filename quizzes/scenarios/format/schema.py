"""The keys and values that a scenario file may hold, and their limits."""

import re
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    model_validator,
)
from pydantic_core import ErrorDetails, PydanticCustomError

from aspects.interlocking.commands import MAX_WAGONS
from aspects.interlocking.trains.calls import MAX_CALLS
from aspects.text import Text
from quizzes.scenarios.format.problems import Problems, quotable

FORMAT = 2  # what new files are written in
FORMATS = ("1", "2")
MAX_BYTES = 1_000_000
MAX_LAYOUT = 500_000
MAX_SECONDS = 7200
MAX_START_SECONDS = 3600
MAX_CONDITIONS = 6
MAX_OPTIONS = 8
LIMITS = {
    "start": 200,
    "portable": 10,
    "trains": 20,
    "events": 50,
    "questions": 30,
    "goals": 20,
    "forbidden": 20,
    "hints": 20,
    "solution": 500,
    "mistake": 500,
}

Allowed = Literal["authorize", "reverse", "instruct", "notify", "turntable", "switch"]
Seat = Literal["panel", "cab", "shunter"]
Light = Literal["day", "dusk", "night", "fog"]
Difficulty = Literal["easy", "medium", "hard"]

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")


def _printable(words: str) -> str:
    words = words.replace("\r\n", "\n")
    if _CONTROL.search(words):
        raise PydanticCustomError("control", "control character")
    return words


def _listed(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


Plain = AfterValidator(_printable)
Line = Annotated[str, Field(min_length=1, max_length=200), Plain]
# Python's regular expressions: pydantic's own take megabytes each for a repeated \w.
Name = Annotated[str, Field(pattern=re.compile(r"^\w[\w.]{0,23}\Z"))]
Id = Annotated[str, Field(pattern=re.compile(r"^\w[\w.-]{0,39}\Z"))]
Rule = Annotated[str, Field(max_length=120), Plain]
Seconds = Annotated[int, Field(ge=1, le=MAX_SECONDS)]
Percent = Annotated[int, Field(ge=0, le=100)]
When = Annotated[list[Line], Field(max_length=MAX_CONDITIONS), BeforeValidator(_listed)]
SomeWhen = Annotated[When, Field(min_length=1)]


class Strict(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, str_strip_whitespace=True
    )

    @model_validator(mode="before")
    @classmethod
    def _without_blanks(cls, value: object) -> object:
        """A key with nothing after it counts as left out."""
        if not isinstance(value, dict):
            return value
        blank = ("", None, {"hr": "", "en": ""})
        return {key: item for key, item in value.items() if item not in blank}


class Words(Strict):
    """A text in one language or both. The one that is missing falls back on the other."""

    hr: Annotated[str, Field(max_length=4000), Plain] = ""
    en: Annotated[str, Field(max_length=4000), Plain] = ""

    @model_validator(mode="before")
    @classmethod
    def _from_plain(cls, value: object) -> object:
        return {"hr": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not (self.hr or self.en):
            raise PydanticCustomError("empty", "empty")
        return self

    @property
    def text(self) -> Text:
        return Text(self.hr or self.en, self.en or self.hr)

    def say(self, language: str) -> str:
        return self.text.say(language)


def _at_most(most: int) -> AfterValidator:
    def checked(words: Words) -> Words:
        if max(len(words.hr), len(words.en)) > most:
            raise PydanticCustomError("string_too_long", "too long", {"max_length": most})
        return words

    return AfterValidator(checked)


Title = Annotated[Words, _at_most(100)]
Sentence = Annotated[Words, _at_most(500)]
Paragraph = Annotated[Words, _at_most(1000)]
Options = Annotated[
    list[Sentence], Field(min_length=1, max_length=MAX_OPTIONS - 1), BeforeValidator(_listed)
]


class TimingEntry(Strict):
    """Seconds on the scenario's clock. With `passes` the train is not booked to stop."""

    at: Name
    arrives: Seconds | None = None
    departs: Seconds | None = None
    passes: Seconds | None = None


class PortableEntry(Strict):
    """Metres count from the section's west end. `entry` and `direction` are for a lone `sign`."""

    kind: Literal["slow", "works", "stop", "neutral", "lowered", "sign"]
    name: Annotated[str, Field(pattern=re.compile(r"^\w[\w.]{0,19}\Z"))] | None = None
    section: Name
    at: Annotated[int, Field(ge=0, le=50_000)] | None = None
    length: Annotated[int, Field(ge=10, le=10_000)] | None = None
    speed: Annotated[int, Field(ge=5, le=160, multiple_of=5)] | None = None
    entry: Annotated[str, Field(pattern=re.compile(r"^[a-z0-9-]{1,80}\Z"))] | None = None
    direction: Literal["east", "west"] = "east"


class TrainEntry(Strict):
    id: Id | None = None
    name: Name
    line: Name | None = None
    section: Name | None = None
    direction: Literal["east", "west"] = "east"
    length: Annotated[int, Field(ge=10, le=1500)] = 200
    speed: Annotated[int, Field(ge=10, le=160)] | None = None
    kind: Literal["freight", "passenger", "railcar", "shunting"] | None = None
    wagons: Annotated[int, Field(ge=1, le=MAX_WAGONS)] | None = None
    traction: Literal["electric", "diesel", "3kv", "25kv"] | None = None
    head: Id | None = None
    tail: Id | None = None
    timetable: Annotated[list[TimingEntry], Field(max_length=MAX_CALLS)] = []
    when: When = []


class EventEntry(Strict):
    id: Id | None = None
    when: SomeWhen
    do: Annotated[list[Line], Field(max_length=10), BeforeValidator(_listed)] = []
    say: Paragraph | None = None


class QuestionEntry(Strict):
    id: Id | None = None
    when: SomeWhen
    prompt: Paragraph
    picture: Annotated[str, Field(max_length=100), Plain] | None = None
    right: Options
    wrong: Options
    explanation: Paragraph | None = None
    rule: Rule | None = None
    points: Annotated[int, Field(ge=1, le=100)] = 1


class GoalEntry(Strict):
    id: Id | None = None
    when: SomeWhen
    text: Sentence | None = None
    by: Seconds | None = None
    optional: bool = False
    rule: Rule | None = None
    points: Annotated[int, Field(ge=1, le=100)] = 1


class ForbiddenEntry(Strict):
    id: Id | None = None
    when: SomeWhen
    text: Sentence | None = None
    rule: Rule | None = None
    penalty: Percent = 25
    fatal: bool = False


class HintEntry(Strict):
    text: Paragraph
    when: When = []


class Penalties(Strict):
    incident: Percent = 25
    refusal: Percent = 0
    hint: Percent = 0


class ScenarioFile(Strict):
    format: int
    title: Title
    summary: Sentence | None = None
    briefing: Words | None = None
    debrief: Words | None = None
    difficulty: Difficulty = "easy"
    seat: Seat = "panel"
    train: Name | None = None
    light: Light = "day"
    departure: Literal["signs", "automatic", "assumed"] | None = None
    station: Annotated[str, Field(max_length=40), Plain] | None = None
    allow: Annotated[list[Allowed], Field(max_length=len(get_args(Allowed)))] = []
    switch_signals: bool = False
    pass_mark: Annotated[int, Field(ge=1, le=100)] = 80
    time_limit: Seconds = 1800
    penalties: Penalties = Field(default_factory=Penalties)
    portable: Annotated[list[PortableEntry], Field(max_length=LIMITS["portable"])] = []
    trains: Annotated[list[TrainEntry], Field(max_length=LIMITS["trains"])] = []
    start: Annotated[list[Line], Field(max_length=LIMITS["start"])] = []
    events: Annotated[list[EventEntry], Field(max_length=LIMITS["events"])] = []
    questions: Annotated[list[QuestionEntry], Field(max_length=LIMITS["questions"])] = []
    goals: Annotated[list[GoalEntry], Field(max_length=LIMITS["goals"])] = []
    forbidden: Annotated[list[ForbiddenEntry], Field(max_length=LIMITS["forbidden"])] = []
    hints: Annotated[list[HintEntry], Field(max_length=LIMITS["hints"])] = []
    solution: Annotated[list[Line], Field(max_length=LIMITS["solution"])] = []
    mistake: Annotated[list[Line], Field(max_length=LIMITS["mistake"])] = []
    layout: Annotated[str, Field(max_length=MAX_LAYOUT), Plain] | None = None

    @property
    def dispatch(self) -> str:
        """Who gives the signs of departure, whether or not the file says."""
        if self.format == 1:
            return self.departure or "assumed"
        return self.departure or ("signs" if self.seat == "panel" else "automatic")

    def document(self) -> dict[str, Any]:
        """Plain data without the defaults. Texts are always `{hr, en}`, and `when` a list."""
        return self.model_dump(mode="json", exclude_defaults=True)


_COMPLAINTS = {
    "missing": Text("Ovaj ključ nedostaje.", "This key is missing."),
    "extra_forbidden": Text("Nepoznat ključ.", "Unknown key."),
    "control": Text("Tekst sadrži kontrolni znak.", "The text holds a control character."),
    "string_unicode": Text("Tekst sadrži neispravan znak.", "The text holds a broken character."),
    "empty": Text("Upišite tekst barem na jednom jeziku.", "Write it in at least one language."),
    "greater_than_equal": Text("Mora biti najmanje {ge}.", "Must be at least {ge}."),
    "less_than_equal": Text("Smije biti najviše {le}.", "Must be at most {le}."),
    "multiple_of": Text(
        "Mora biti višekratnik broja {multiple_of}.", "Must be a multiple of {multiple_of}."
    ),
    "too_short": Text("Popis ne smije biti prazan.", "The list must not be empty."),
    "too_long": Text(
        "Najveći dopušteni broj stavki je {max_length}.", "At most {max_length} items are allowed."
    ),
    "string_too_short": Text("Ne smije biti prazno.", "Must not be empty."),
    "string_too_long": Text(
        "Najveći dopušteni broj znakova je {max_length}.",
        "At most {max_length} characters are allowed.",
    ),
    "string_pattern_mismatch": Text(
        "Naziv je jedna kratka riječ od slova, znamenaka, točaka ili podvlaka.",
        "A name is one short word of letters, digits, dots or underscores.",
    ),
    "string": Text("Mora biti tekst.", "Must be text."),
    "int": Text("Mora biti cijeli broj.", "Must be a whole number."),
    "bool": Text("Mora biti true ili false.", "Must be true or false."),
    "list": Text("Mora biti popis.", "Must be a list."),
}
_MAPPING = Text("Mora sadržavati ključeve i vrijednosti.", "Must hold keys and values.")


def _complaint(error: ErrorDetails) -> Text:
    kind, context = error["type"], error.get("ctx", {})
    if kind == "literal_error":
        choices = context["expected"].replace("'", "")
        text = Text(f"Mora biti {choices.replace(' or ', ' ili ')}.", f"Must be {choices}.")
    else:
        known = _COMPLAINTS.get(kind) or _COMPLAINTS.get(kind.split("_")[0], _MAPPING)
        text = known.format(**context)
    if isinstance(error["input"], str) and kind != "extra_forbidden":
        given = quotable(error["input"])
        return Text(f"{text.hr} Piše »{given}«.", f"{text.en} Found ‘{given}’.")
    return text


def validate(document: object, problems: Problems) -> ScenarioFile:
    version = document.get("format") if isinstance(document, dict) else None
    if not isinstance(version, int | str) or str(version) not in FORMATS:
        hr = f"Ovo nije scenarij u podržanom formatu: očekuje se redak »format: {FORMAT}«."
        en = f"This is not a scenario in a supported format: expected the line ‘format: {FORMAT}’."
        problems.add(("format",), Text(hr, en))
        problems.stop_if_any()
    try:
        return ScenarioFile.model_validate(document)
    except ValidationError as invalid:
        for error in invalid.errors():
            problems.add(error["loc"], _complaint(error))
        problems.stop_if_any()
        raise
