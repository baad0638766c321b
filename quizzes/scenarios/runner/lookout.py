"""What the driver of a real-time run can see and know. Training assumptions 36 and 37."""

from collections.abc import Sequence

from aspects import interlocking as il
from aspects.interlocking.trains.limits import velocity
from aspects.interlocking.trains.physics import slowing_distance
from aspects.interlocking.trains.way import METRE, spots
from aspects.text import Text
from quizzes.scenarios.runner.recording import Sighting
from quizzes.scenarios.runner.state import REACTION_SECONDS, Known
from quizzes.scenarios.runner.things import Thing, things_ahead
from quizzes.scenarios.runner.turn import Turn

ANNOUNCED_STOP = Text(
    "Prije nego što ste preuzeli vlak najavljeno je zaustavljanje za {metres} m.",
    "Before you took over, a stop was announced {metres} m ahead.",
)
ANNOUNCED_SPEED = Text(
    "Prije nego što ste preuzeli vlak najavljena je brzina od {speed} km/h za {metres} m.",
    "Before you took over, {speed} km/h was announced {metres} m ahead.",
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
        return any(other.sight.kind == "marker" for other in before)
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
            text = ANNOUNCED_SPEED if thing.demands else ANNOUNCED_STOP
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


def _is_stricter(new: int | None, old: int | None) -> bool:
    return new is not None and (old is None or new < old)


def look_out(turn: Turn, train: il.Train, place: float) -> list[Sighting]:
    """Bring up to date what the driver knows, and return the signs that have just been sighted."""
    layout = turn.layout
    live = turn.live
    things = things_ahead(turn.script, turn.state.engine, train)
    known: dict[str, Known] = {}
    sightings = []
    excused = dict(live.excused)
    for index, thing in enumerate(things):
        sight = thing.sight
        old = live.known.get(thing.key, Known(thing.look, thing.demands))
        sudden = old.sudden and thing.demands is not None
        if _is_stricter(thing.demands, old.demands):
            sudden = not _is_announced(layout, thing, things[:index])
        if sudden and thing.visible:
            sudden = False
            if not can_slow(layout, train, thing.demands or 0, sight.distance):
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
