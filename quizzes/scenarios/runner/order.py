"""What a driver decides in the cab, as an action and back."""

from typing import Any, NamedTuple

from aspects import interlocking as il
from aspects.interlocking.staff.signs import signs_of
from aspects.text import Text
from quizzes.scenarios.format.conditions import whole_number

MAX_SPEED = 160
USAGE = (
    "go [KMH] [forward|back] [expect KMH] | stop, "
    "+ [horn] [sound SIGN] [pantograph up|down] [breaker on|off] [brakes on|off]"
)

MISUSED = Text(f"Odluka se piše ovako: {USAGE}", f"A decision is written: {USAGE}")
DEVICES = {"pantograph": ("up", "down"), "breaker": ("on", "off"), "brakes": ("on", "off")}


class Order(NamedTuple):
    """`str(order)` is the action that `parse_order` reads."""

    go: bool
    speed: int | None = None  # None carries on as before
    expect: int | None = None  # the speed to be down to at what is announced; 0 is ready to stop
    horn: bool = False
    pantograph: str | None = None
    breaker: str | None = None
    brakes: str | None = None
    way: str | None = None  # forward or back, for a shunting movement
    sound: str | None = None  # a sound signal's catalogue id

    def __str__(self) -> str:
        words = ["go" if self.go else "stop", *([str(self.speed)] if self.speed else [])]
        words += [self.way] if self.way else []
        words += ["sound", self.sound] if self.sound else []
        words += [f"expect {self.expect}"] * (self.expect is not None) + ["horn"] * self.horn
        return " ".join(words + [f"{d} {getattr(self, d)}" for d in DEVICES if getattr(self, d)])


def parse_order(line: str) -> Order:
    verb, *words = line.lower().split()
    found: dict[str, Any] = {}
    if verb == "go" and words and words[0][0].isdigit():
        found["speed"] = whole_number(words.pop(0), MAX_SPEED, 5)
    while words:
        word = words.pop(0)
        if word in found:
            raise il.CommandError(MISUSED)
        if word == "horn":
            found[word] = True
        elif word in ("forward", "back") and verb == "go" and "way" not in found:
            found["way"] = word
        elif word == "sound" and words and words[0] in signs_of("horn"):
            found[word] = words.pop(0)
        elif word == "expect" and verb == "go" and words:
            found[word] = whole_number(words.pop(0), MAX_SPEED)
        elif words and words[0] in DEVICES.get(word, ()):
            found[word] = words.pop(0)
        else:
            raise il.CommandError(MISUSED)
    return Order(verb == "go", **found)
