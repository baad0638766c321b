"""The signs that a shunter picks from. In an exam, nothing but its look tells which is which."""

from random import Random
from typing import NamedTuple

from aspects.interlocking.staff.signs import signs_of, staff_signs
from quizzes.questions.question import Picture
from quizzes.scenarios.looks import sign_picture, sign_sound

GROUPS = ("shunting", "brake-test")


class Card(NamedTuple):
    place: int  # what the form posts
    group: str
    entry: str
    picture: Picture
    sound: Picture | None  # to listen to, when the picture is a sound's notation


def in_order(seed: int | None) -> list[str]:
    """Return the signs in a run's own order, or in the table's without a seed."""
    entries = list(signs_of(*GROUPS))
    if seed is not None:
        Random(seed).shuffle(entries)
    return entries


def cards(seed: int | None, night: bool, by_sound: bool) -> list[Card]:
    """A sign with only a picture, or only a sound, is offered in that form either way."""
    found = []
    for place, entry in enumerate(in_order(seed)):
        seen = sign_picture(entry, night)
        heard = sign_sound(entry) if by_sound or not seen else None
        if picture := heard or seen:
            found.append(Card(place, staff_signs()[entry].group, entry, picture, heard))
    return found
