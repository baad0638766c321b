"""The offers for a track, a line and a train."""

from collections.abc import Iterator

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from aspects import interlocking as il
from aspects.interlocking.layout import Section
from aspects.interlocking.reasons import DIRECTIONS
from aspects.interlocking.staff.consists import WAGON_LENGTH
from aspects.interlocking.staff.signs import dispatchers_signs, signs_of, staff_signs
from aspects.templatetags.signs import say
from quizzes.scenarios.builder.board.journeys import Journey, exits, inward, tracks
from quizzes.scenarios.builder.board.offers import (
    Change,
    Labelled,
    Offer,
    Scene,
    at_once,
    ban,
    each,
    event,
    goal,
    only,
    timed,
)
from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.builder.sentences import PORTABLE

TRAIN_LENGTH = 200  # metres
LOCOMOTIVE_LENGTH = 15
SPARE_LENGTH = 20  # by which a standing train is shorter than its track
WAGON_COUNTS = range(1, 7)


def _arrivals(scene: Scene, line: str) -> Iterator[Offer]:
    """A train can only arrive with the line's consent, so that is turned for it."""
    if not (direction := inward(scene.script, line)):
        return
    turned = direction != il.consent(scene.layout, scene.script.start, line)
    start = (f"consent {line} {direction}",) if turned else ()
    change = Change("trains", {"name": scene.new_name(), "line": line}, start)
    yield at_once("happens", _("A train arrives at the start"), change)
    yield timed("happens", _("A train arrives later"), change)


def _going_out(scene: Scene, line: str) -> Labelled:
    firsts = ((trip.train, exits(scene.layout, trip).get(line)) for trip in scene.judged)
    return [(train, [f"passed {train} {section}"]) for train, section in firsts if section]


def for_line(scene: Scene, name: str) -> Iterator[Offer]:
    yield from _arrivals(scene, name)
    yield event(_("The consent turns east"), f"consent {name} east")
    yield event(_("The consent turns west"), f"consent {name} west")
    consents = [(say(way), [f"consent {name} {side}"]) for side, way in DIRECTIONS.items()]
    for demand in (goal, ban):
        yield demand(_("A train goes out onto this line"), _going_out(scene, name))
        if scene.seat == "panel":
            yield demand(_("The consent is for a given direction"), consents, _("Which way?"))


def _standing(scene: Scene, section: Section) -> Iterator[Offer]:
    consent = section.line and il.consent(scene.layout, scene.script.start, section.line)

    def placed(label: str, train: Document) -> Offer:
        train = train | {"section": section.name}
        choices = tuple(
            (capfirst(say(way)), Change("trains", train | {"direction": side}))
            for side, way in DIRECTIONS.items()
            if not consent or side == consent
        )
        return Offer("happens", label, choices, _("Which way?"))

    length = max(min(TRAIN_LENGTH, section.length - SPARE_LENGTH), LOCOMOTIVE_LENGTH)
    yield placed(_("A train stands here"), {"name": scene.new_name(), "length": length})
    if section.line:
        return
    # A movement that is `shunting` waits for hand signals, which a dispatcher does not give.
    kind = None if scene.seat == "panel" else "shunting"
    engine = {"name": scene.new_name("M"), "length": LOCOMOTIVE_LENGTH, "kind": kind}
    yield placed(_("A shunting locomotive stands here"), engine)
    wagons = tuple(
        (
            str(count),
            Change(start=(f"wagons {scene.new_name('V')} {section.name} {count} {spare // 2}",)),
        )
        for count in WAGON_COUNTS
        if (spare := section.length - count * WAGON_LENGTH) > SPARE_LENGTH
    )
    yield Offer("happens", _("Wagons stand here"), wagons, _("How many wagons?"))


def _portable(section: str) -> Offer:
    choices = tuple(
        (capfirst(say(label)), Change("portable", {"section": section, "kind": kind}, by_form=True))
        for kind, label in PORTABLE.items()
    )
    return Offer("happens", _("Portable signs stand here"), choices, _("Which signs?"))


def for_section(scene: Scene, name: str) -> Iterator[Offer]:
    section = scene.layout.sections[name]
    trains = scene.reaching(name)
    if section.line:
        yield from _arrivals(scene, section.line)
    if section.plain and name not in scene.script.start.occupied:
        yield from _standing(scene, section)
    if section.plain:
        yield _portable(name)
    yield event(_("It falsely shows occupied"), f"fail {name}")
    yield from scene.repair(name)
    yield event(_("It becomes occupied"), f"occupy {name}")
    yield event(_("It becomes free"), f"clear {name}")
    for demand in (goal, ban):
        yield demand(_("A train stops here"), each(trains, f"stands {{}} {name}"))
        yield demand(_("A train enters it"), each(trains, f"in {{}} {name}"))
    if scene.seat == "shunter" and section.plain:
        left = [(str(count), [f"wagons {name} {count}"]) for count in (0, *WAGON_COUNTS)]
        yield goal(_("Wagons are left here"), left, _("How many wagons?"))
    too_fast = scene.speeding(trains, f"in {{}} {name}")
    yield ban(_("A train is too fast here"), too_fast, _("Faster than what?"))


def _given(entry: str) -> str:
    return _("It is given »%(sign)s«") % {"sign": staff_signs()[entry].name}


def _happening(scene: Scene, journey: Journey) -> Iterator[Offer]:
    name = journey.train
    own = name == scene.script.file.train
    if scene.seat != "panel" and not own:
        yield at_once("item", _("Make it the trainee's train"), Change(driven=name))
    if not own:
        yield event(_("It stops"), f"stop {name}")
        yield event(_("It runs on by the signals"), f"drive {name} auto")
        yield event(_("It changes direction"), f"reverse {name}")
        yield event(_("It is taken off"), f"remove {name}")
    if not journey.shunting:
        yield event(_("It loses its head sign"), f"carry {name} head none")
        yield event(_("It loses its tail sign"), f"carry {name} tail none")
    if scene.seat == "cab" and own:
        signs = signs_of("shunting") if journey.shunting else dispatchers_signs()
        yield from (event(_given(entry), f"sign {name} {entry}") for entry in signs)
    if scene.seat == "cab":
        yield event(_("It is ordered to proceed"), f"authorize {name}")
        instruction = Change("events", {"do": [f"instruct {name}"]}, by_form=True)
        yield timed("happens", _("It gets a European Instruction"), instruction)


def _demands(scene: Scene, journey: Journey) -> Iterator[Offer]:
    name = journey.train
    for line, section in exits(scene.layout, journey).items():
        label = _("It goes out onto line %(line)s") % {"line": line}
        yield goal(label, only(f"passed {name} {section}"))
    ahead = [track for track in tracks(scene.layout) if track in journey.sections]
    stops = [(capfirst(scene.called(track)), [f"stands {name} {track}"]) for track in ahead]
    entries = [(capfirst(scene.called(track)), [f"in {name} {track}"]) for track in ahead]
    yield goal(_("It stops on a track"), stops, _("Which track?"))
    yield ban(_("It stops on a track"), stops, _("Which track?"))
    yield ban(_("It enters a track"), entries, _("Which track?"))
    if journey.shunting:
        hauled = [(str(count), [f"hauls {name} {count}"]) for count in (0, *WAGON_COUNTS)]
        yield goal(_("It has wagons coupled"), hauled, _("How many wagons?"))
    if scene.seat != "cab":
        signs = (
            signs_of("shunting", "brake-test") if scene.seat == "shunter" else dispatchers_signs()
        )
        given = [(f"»{staff_signs()[entry].name}«", [f"given {name} {entry}"]) for entry in signs]
        for demand in (goal, ban):
            yield demand(_("It is given a sign"), given, _("Which sign?"))
    if scene.seat == "panel":
        yield goal(_("It is told of a missing sign"), only(f"command notify {name}"))
    too_fast = [(label, when[1:]) for label, when in scene.speeding([name], "")]
    yield ban(_("It runs too fast"), too_fast, _("Faster than what?"))
    if any(train.timetable for train in scene.script.file.trains if train.name == name):
        late = [(f"{minutes} min", [f"late {name} {minutes * 60}"]) for minutes in (1, 2, 5, 10)]
        yield ban(_("It is late"), late, _("By more than what?"))


def for_train(scene: Scene, name: str) -> Iterator[Offer]:
    journey = next((journey for journey in scene.journeys if journey.train == name), None)
    if journey is None:  # wagons, or a train that an event places
        yield event(_("It is taken off"), f"remove {name}")
        return
    yield from _happening(scene, journey)
    if journey in scene.judged:
        yield from _demands(scene, journey)
