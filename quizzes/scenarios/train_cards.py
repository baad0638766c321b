"""What a panel or a cab tells of a train: its timetable, its signs and its instructions."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from aspects import interlocking as il
from aspects.interlocking.instructions import FORMS, worded
from aspects.interlocking.signs import marker_face, switch_face
from aspects.interlocking.trains.ends import carried
from aspects.interlocking.trains.radio import being_read
from aspects.text import Text
from quizzes.questions.question import Picture
from quizzes.scenarios.format import Script
from quizzes.scenarios.instruction_form import InstructionForm
from quizzes.scenarios.looks import marker_picture
from quizzes.scenarios.runner import RunState, timetable


class End(NamedTuple):
    name: str  # head or tail
    in_sight: bool  # from the dispatcher's window, which looks on the station alone
    picture: Picture | None  # None if that end is bare


class Paper(NamedTuple):
    serial: int
    sent: Text
    heard: Text


@dataclass(frozen=True)
class TrainCard:
    name: str
    present: bool
    timings: list[timetable.Timing]
    minutes_late: int | None
    ends: tuple[End, ...] = ()
    in_force: tuple[Paper, ...] = ()
    reading: Paper | None = None
    checking: bool = False


def _ends(script: Script, train: il.Train) -> tuple[End, ...]:
    night = script.file.light == "night"
    return tuple(
        End(
            end,
            not script.layout.sections[section].line,
            marker_picture(carried(train, end), night=night),
        )
        for end, section in (("head", train.sections[-1]), ("tail", train.sections[0]))
    )


def _timed(script: Script, state: RunState, name: str) -> tuple[list[timetable.Timing], int | None]:
    delay = timetable.delay(script, state, name)
    return timetable.timings(script, state, name), None if delay is None else delay // 60


def card(script: Script, state: RunState, train: il.Train) -> TrainCard:
    papers = {
        i.serial: Paper(i.serial, worded(i.sent), worded(i.heard)) for i in train.instructions
    }
    reading = being_read(train)
    unconfirmed = papers.pop(reading.serial) if reading else None
    return TrainCard(
        train.name,
        True,
        *_timed(script, state, train.name),
        ends=_ends(script, train),
        in_force=tuple(papers.values()),
        reading=unconfirmed,
        checking=bool(train.checking),
    )


def _cards(script: Script, state: RunState) -> list[TrainCard]:
    """Return a card for each train that is here, and for each with a timetable that is not."""
    here = [train for train in state.engine.trains if train.crew.kind != "wagons"]
    away = [t for t in script.file.trains if t.timetable and not state.engine.train(t.name)]
    cards = [card(script, state, train) for train in here]
    return cards + [TrainCard(t.name, False, *_timed(script, state, t.name)) for t in away]


def switch_signals(layout: il.Layout, state: il.State, name: str) -> list[tuple[str, Picture]]:
    """Return what a switch's or derailer's signal shows to each direction, with a caption."""
    east = switch_face(layout, state, name, "east")
    west = switch_face(layout, state, name, "west")
    faces = [(_("Seen from the west"), east), (_("Seen from the east"), west)]
    return [
        (caption, picture)
        for caption, face in ([(_("Its signal"), east)] if east == west else faces)
        if face and (picture := marker_picture(face.entry, values=face.values))
    ]


def _turntables(layout: il.Layout, state: il.State) -> list[tuple[str, bool, Picture | None]]:
    names = [name for name, marker in layout.markers.items() if marker.turntable]
    return [
        (name, name in state.withdrawn, marker_picture(face.entry))
        for name in names
        if (face := marker_face(layout, state, name))
    ]


def panel_cards(
    script: Script, state: RunState, verbs: tuple[str, ...], pick: str
) -> dict[str, Any]:
    """Return the panel's context. After a train's name, `pick` may give an instruction's number."""
    layout, engine = script.layout, state.engine
    kind, name, number, *_rest = pick.split() + [""] * 3
    cards = _cards(script, state)
    train = engine.train(name) if kind == "train" else None
    numbers = [str(known) for known in FORMS] if train and "instruct" in verbs else []
    timed = any(card.timings for card in cards)
    return {
        "verbs": verbs,
        "train_cards": cards if timed or {"notify", "instruct"} & {*verbs} else [],
        "read_backs": [card for card in cards if card.reading and "confirm" in verbs],
        "train_card": next((card for card in cards if train and card.name == name), None),
        "instruction_kinds": [(known, FORMS[int(known)].title) for known in numbers],
        "instruction_form": InstructionForm(layout, engine, train, int(number))
        if train and number in numbers
        else None,
        "switch_signals": switch_signals(layout, engine, name)
        if kind == "switch" and name in layout.switches
        else [],
        "turntables": _turntables(layout, engine),
    }
