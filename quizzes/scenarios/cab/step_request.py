"""What a browser may send in one step of a drive."""

from itertools import pairwise
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from aspects.interlocking.trains.physics import NOTCHES
from aspects.text import Text
from quizzes.scenarios.cab.desk import horn_signs
from quizzes.scenarios.format.problems import quotable
from quizzes.scenarios.runner import ActionError
from quizzes.scenarios.runner.recording import Input
from quizzes.scenarios.runner.state import FREE_SECONDS
from quizzes.scenarios.windscreen import MAX_KNOWN

MAX_BYTES = 8000
MAX_INPUTS = 40

TOO_BIG = Text(
    f"Korak vožnje smije imati najviše {MAX_BYTES} bajtova.",
    f"A step of a drive may have at most {MAX_BYTES} bytes.",
)
NOT_JSON = Text("Korak vožnje mora biti JSON objekt.", "A step of a drive must be a JSON object.")
MISFIT = Text(
    "Korak vožnje nije ispravan ({place}): {expected}",
    "The step of the drive is not valid ({place}): {expected}",
)
_SECONDS = Text(
    f"očekuje se broj sekundi od 0 do {FREE_SECONDS}.",
    f"expected a number of seconds from 0 to {FREE_SECONDS}.",
)
_FLAG = Text("očekuje se true ili false.", "expected true or false.")
_NO_VALUE = Text("ta komanda nema vrijednosti.", "that control takes no value.")
EXPECTED = {
    "number": Text("očekuje se redni broj koraka.", "expected the step's number."),
    "time": _SECONDS,
    "at": _SECONDS,
    "inputs": Text(
        f"očekuje se popis s najviše {MAX_INPUTS} radnji.",
        f"expected a list of at most {MAX_INPUTS} inputs.",
    ),
    "control": Text("upravljačnica nema te komande.", "the cab has no such control."),
    "value": Text("ta vrijednost nije moguća.", "that value is not possible."),
    "known": Text("očekuje se kratak tekst.", "expected a short text."),
    "heard": Text("očekuje se redni broj zapisa.", "expected the number of a log entry."),
    "fast": _FLAG,
    "permitted": _FLAG,
}
VALUES = {
    "lever": Text(
        f"ručica ima položaje od -{NOTCHES} do {NOTCHES}.",
        f"the lever's notches go from -{NOTCHES} to {NOTCHES}.",
    ),
    "emergency": _NO_VALUE,
    "horn": _NO_VALUE,
    "pantograph": _FLAG,
    "breaker": _FLAG,
    "way": Text("očekuje se forward ili back.", "expected forward or back."),
    "sound": Text("očekuje se znak koji se daje sirenom.", "expected a sign given with the horn."),
}
OUT_OF_ORDER = Text(
    "radnje moraju ići redom i ne smiju biti nakon vremena koraka (time).",
    "the inputs must be in order, and none after the step's time.",
)

Seconds = Annotated[float, Field(ge=0, le=FREE_SECONDS, allow_inf_nan=False)]


class _Strict(BaseModel):
    model_config = ConfigDict(strict=True, frozen=True, defer_build=True)


class _Given(_Strict):
    at: Seconds
    control: Literal["lever", "emergency", "horn", "sound", "pantograph", "breaker", "way"]
    value: bool | int | str | None = None

    def fits(self) -> bool:
        if self.control == "lever":
            return type(self.value) is int and abs(self.value) <= NOTCHES
        if self.control in ("pantograph", "breaker"):
            return isinstance(self.value, bool)
        if self.control == "sound":
            return self.value in horn_signs()
        return self.value in (("forward", "back") if self.control == "way" else (None,))

    @property
    def input(self) -> Input:
        value = horn_signs()[str(self.value)] if self.control == "sound" else self.value
        return Input(self.at, self.control, value)


class StepRequest(_Strict):
    number: Annotated[int, Field(ge=1, le=10**9)]
    time: Seconds
    given: Annotated[list[_Given], Field(alias="inputs", max_length=MAX_INPUTS)] = []
    fast: bool = False
    permitted: bool = False
    known: Annotated[str, Field(max_length=MAX_KNOWN)] = ""
    heard: Annotated[int, Field(ge=0, le=10**9)] = 0  # in a live room, the log's last entry

    @property
    def inputs(self) -> list[Input]:
        return [given.input for given in self.given]


def _misfit(place: str, expected: Text) -> ActionError:
    return ActionError(MISFIT.format(place=quotable(place), expected=expected))


def read_step(body: bytes) -> StepRequest:
    """Raises ActionError, which names the place and what is expected there."""
    if len(body) > MAX_BYTES:
        raise ActionError(TOO_BIG)
    try:
        step = StepRequest.model_validate_json(body)
    except ValidationError as invalid:
        place = invalid.errors()[0]["loc"][:3]
        keys = [key for key in place if isinstance(key, str)]
        if not keys:
            raise ActionError(NOT_JSON) from None
        raise _misfit(".".join(map(str, place)), EXPECTED[keys[-1]]) from None
    for index, given in enumerate(step.given):
        if not given.fits():
            raise _misfit(f"inputs.{index}.value", VALUES[given.control])
    times = [*(given.at for given in step.given), step.time]
    if any(earlier > later for earlier, later in pairwise(times)):
        raise _misfit("inputs", OUT_OF_ORDER)
    return step
