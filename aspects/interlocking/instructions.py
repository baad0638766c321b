"""The European Instructions (TSI OPE, Appendix C2), their parts, and what each says in words.

The Croatian is our own translation, and so is the form: the official ones are not in our excerpts.
"""

from typing import NamedTuple

from aspects.interlocking.state import Instruction
from aspects.text import Text

PARTS = ("at", "to", "speed", "revokes")


class Form(NamedTuple):
    title: Text
    needs: tuple[str, ...]
    wording: Text
    may_have: tuple[str, ...] = ()


FORMS = {
    1: Form(
        Text(
            "Dopuštenje za prolazak kraja dopuštene vožnje",
            "Authorisation to pass an End of Authority",
        ),
        ("at", "speed"),
        Text(
            "prođite pokraj signala {at} i do sljedećeg signala vozite najviše {speed} km/h",
            "pass signal {at}, and run at no more than {speed} km/h to the next signal",
        ),
    ),
    3: Form(
        Text("Obveza ostanka u mirovanju", "Obligation to remain at standstill"),
        (),
        Text("ostanite stajati na mjestu", "remain at a standstill where you are"),
    ),
    4: Form(
        Text("Opoziv naloga", "Revocation of an instruction"),
        ("revokes",),
        Text("opoziva se nalog s oznakom {revokes}", "the instruction marked {revokes} is revoked"),
    ),
    5: Form(
        Text("Obveza vožnje ograničenom brzinom", "Obligation to run with speed restriction"),
        ("to", "speed"),
        Text(
            "od {at} do {to} vozite najviše {speed} km/h",
            "run at no more than {speed} km/h from {at} to {to}",
        ),
        ("at",),
    ),
    6: Form(
        Text("Obveza vožnje prema preglednosti", "Obligation to run on sight"),
        ("to", "speed"),
        Text(
            "od {at} do {to} vozite prema preglednosti, najviše {speed} km/h",
            "run on sight from {at} to {to}, at no more than {speed} km/h",
        ),
        ("at",),
    ),
    8: Form(
        Text(
            "Dopuštenje za vožnju preko neispravnog prijelaza",
            "Authorisation to pass a defective level crossing",
        ),
        ("at", "speed"),
        Text(
            "preko neispravnog prijelaza {at} vozite najviše {speed} km/h i ispred njega dajte "
            "znak »Pazi«",
            "pass the defective level crossing {at} at no more than {speed} km/h, and sound "
            "»Pazi« before it",
        ),
    ),
}
_HERE = Text("ovoga mjesta", "here")
_WHOLE = Text(
    "Vlak {train}, europski nalog {number}: {content}.",
    "Train {train}, European Instruction {number}: {content}.",
)


def worded(instruction: Instruction) -> Text:
    """Return the instruction as it is spoken."""
    values = instruction._asdict() | {"at": instruction.at or _HERE}
    content = FORMS[instruction.number].wording.format(**values)
    return _WHOLE.format(train=instruction.train, number=instruction.number, content=content)
