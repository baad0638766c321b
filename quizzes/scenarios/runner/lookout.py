"""What the driver of a real-time run can see and know. Training assumptions 36 and 37."""

from collections.abc import Sequence

from aspects import interlocking as il
from aspects.interlocking.trains.limits import velocity
from aspects.interlocking.trains.physics import slowing_distance
from aspects.interlocking.trains.way import METRE, spots
from aspects.text import Text
from quizzes.scenarios.runner.recording import Sighting
from quizzes.scenarios.runner.state import REACTION_SECONDS, Known
from quizzes.scenarios.runner.things import RANGE, Thing, things_ahead
from quizzes.scenarios.runner.turn import Turn

MAX_METRES_A_SECOND = 100
COUNTDOWN = "ocekuj-glavni-signal"  # before a main signal that has no distant signal
ANNOUNCING = ("lopar-lagano", "ploca-ocekuj-ogranicenje-brzine", "priblizavanje-stajalistu")

EXPECT_STOP = Text(
    "Pri preuzimanju vlaka rečeno vam je: za {metres} m budite spremni stati.",
    "At the handover you were told: be ready to stop in {metres} m.",
)
EXPECT_SPEED = Text(
    "Pri preuzimanju vlaka rečeno vam je: za {metres} m očekujte brzinu od {speed} km/h.",
    "At the handover you were told: expect {speed} km/h in {metres} m.",
)
TRAIN_CLEAR = Text(
    "Cijeli je vlak izašao iz dijela s manjom brzinom.",
    "The whole train has left the slower stretch.",
)
LINE_SPEED = Text(
    "Vozni red: za {metres} m dopuštena brzina pada na {speed} km/h.",
    "Timetable: in {metres} m the line speed falls to {speed} km/h.",
)


def can_slow(layout: il.Layout, train: il.Train, kmh: int, metres: int) -> bool:
    """Whether a driver who learns of it now can be down to that speed in that distance."""
    if train.speed <= kmh:
        return True
    needed = slowing_distance(layout, train, kmh) + REACTION_SECONDS * train.velocity
    return needed <= metres * METRE


def _is_announced(layout: il.Layout, thing: Thing, before: Sequence[Thing]) -> bool:
    """Whether a sign between the train and the thing will tell of it."""
    if thing.sight.kind == "marker":
        return any(other.sight.entry in ANNOUNCING for other in before)
    if any(other.sight.entry == COUNTDOWN for other in before):
        return True
    signals = [layout.signals[other.sight.name] for other in before if other.sight.kind == "signal"]
    mains = [signal for signal in signals if signal.main]
    two_meaning = thing.sight.kind == "signal" and bool(mains) and mains[-1].system.announces
    return two_meaning or any(signal.subject == thing.sight.name for signal in signals)


def tell_what_was_announced(turn: Turn, train: il.Train) -> None:
    """Tell a driver who takes over what the signs that are already behind the train said."""
    layout = turn.layout
    section = layout.sections[train.sections[-1]]
    fast = train._replace(velocity=velocity(min(section.speed, train.top_speed)))
    things = things_ahead(turn.script, turn.state.engine, train)
    for index, thing in enumerate(things):
        sight = thing.sight
        near = sight.kind == "signal" or sight.distance <= section.braking_distance
        if thing.demands is None or sight.kind not in ("signal", "marker") or not near:
            continue
        untold = not (thing.visible or _is_announced(layout, thing, things[:index]))
        if untold and not can_slow(layout, fast, thing.demands, thing.seen_from):
            # A call-on is announced as a stop (training assumption 9).
            called = sight.shown and sight.entry == layout.signals[sight.name].system.call_on
            text = EXPECT_SPEED if thing.demands and not called else EXPECT_STOP
            words = text.format(metres=round(sight.distance, -1), speed=thing.demands)
            turn.note("message", words, code="announced", element=sight.name, assumption=37)
        if not thing.demands or (sight.kind == "signal" and layout.signals[sight.name].main):
            return


def _tell_line_speed(turn: Turn, train: il.Train, known: dict[str, Known]) -> None:
    """A driver has the line speeds in the timetable, where no board shows them."""
    layout = turn.layout
    here = layout.sections[train.sections[-1]]
    speed = min(layout.speed_in(here.name, train.direction), train.top_speed)
    reach = here.braking_distance * METRE + REACTION_SECONDS * train.velocity
    for spot in spots(layout, turn.state.engine, train, reach):
        if spot.kind == "section" and layout.speed_in(spot.name, train.direction) < speed:
            speed = layout.speed_in(spot.name, train.direction)
            key = f"section {spot.name}"
            known[key] = Known("", speed)
            if key not in turn.live.known:
                words = LINE_SPEED.format(metres=round(spot.distance // METRE, -1), speed=speed)
                turn.note("message", words, code="line-speed", element=spot.name, assumption=37)


def tell_when_clear(turn: Turn, before: il.Train | None, train: il.Train | None) -> None:
    """A driver cannot see the last vehicle, so the cab says when it is past a restriction."""
    if not (before and train and any(limit.end is not None for limit in before.limits)):
        return
    if il.permitted(turn.layout, train).speed > il.permitted(turn.layout, before).speed:
        turn.note("event", TRAIN_CLEAR, code="train-clear")


def _is_stricter(new: int | None, old: int | None) -> bool:
    return new is not None and (old is None or new < old)


def _still_excused(turn: Turn, train: il.Train) -> dict[str, int]:
    """An excuse lapses for good once its driver has had time to brake, and is not braking."""
    braking = bool(train.controls and train.controls.lever < 0)
    return {
        name: seen_at
        for name, seen_at in turn.live.excused.items()
        if braking or turn.state.clock <= seen_at + REACTION_SECONDS
    }


def look_out(turn: Turn, train: il.Train, place: float) -> list[Sighting]:
    """Bring up to date what the driver knows, and return the signs that have just been sighted."""
    layout = turn.layout
    live = turn.live
    things = things_ahead(turn.script, turn.state.engine, train)
    known: dict[str, Known] = {}
    sightings = []
    excused = _still_excused(turn, train)
    for index, thing in enumerate(things):
        sight = thing.sight
        put_up = turn.state.clock > 0 and sight.distance < RANGE - MAX_METRES_A_SECOND
        old = live.known.get(thing.key, Known(thing.look, None if put_up else thing.demands))
        sudden = old.sudden and thing.demands is not None
        if _is_stricter(thing.demands, old.demands):
            # A driver can keep the time to a crossing, but cannot know that it has failed.
            timed_out = sight.kind == "crossing" and not turn.state.engine.is_lost(sight.name)
            sudden = not (timed_out or _is_announced(layout, thing, things[:index]))
        if sudden and thing.visible:
            sudden = False
            if not (train.speeding or can_slow(layout, train, thing.demands or 0, sight.distance)):
                excused[sight.name] = turn.state.clock
        known[thing.key] = Known(thing.look, thing.demands, thing.visible, sudden)
        if thing.visible and (not old.seen or old.look != thing.look):
            at = (turn.state.clock, sight.name, sight.kind, sight.entry)
            sightings.append(
                Sighting(*at, round(place + sight.distance), sight.duty, thing.demands)
            )
    _tell_line_speed(turn, train, known)
    turn.change_live(known=known, excused=excused if train.velocity else {})
    return sightings
