"""What the browser is told after a step of a drive. docs/real-time.md describes it."""

from typing import Any

from django.urls import reverse
from django.utils.translation import get_language

from aspects import interlocking as il
from aspects.interlocking.trains import physics
from aspects.interlocking.trains.radio import being_read
from quizzes.scenarios.cab.desk import sound_key
from quizzes.scenarios.format import Script
from quizzes.scenarios.models import Run
from quizzes.scenarios.runner import Note, RunState, real_time
from quizzes.scenarios.runner.things import Thing, permitted_speed, things_ahead
from quizzes.scenarios.runner.turn import ENDINGS
from quizzes.scenarios.windscreen import scene

AHEAD = 3  # seconds for which the browser may run on one answer
FAST_RATE = 4
FAST_AHEAD = 10
SIGN_SECONDS = 6  # for which a sign of the staff is shown
STOPPING_BOARDS = ("mjesto-zaustavljanja", "mjesto-zaustavljanja-s-brojem")
SIGNS_GIVEN = ("sign-given", "crew-ready")
NO_TRAIN: dict[str, Any] = {
    "levers": None,
    "next": None,
    "scene": None,
    "track": [],
    "brake": 0,
    "power": 0,
}


def news_item(note: Note) -> dict[str, Any]:
    """A sign of the staff is told by its sound alone: reading it is the driver's job."""
    if note.code in SIGNS_GIVEN:
        return {"kind": "sound", "at": note.at, "sound": sound_key(note.entry or "")}
    language = get_language()
    return {
        "kind": note.kind,
        "text": note.text.say(language),
        "at": note.at,
        "code": note.code,
        "basis": note.basis.say(language) if note.basis else None,
    }


def reaches_the_cab(note: Note) -> bool:
    if note.code in SIGNS_GIVEN:
        return bool(note.entry and sound_key(note.entry))
    return note.kind not in ("event", "why") or note.code == "train-clear"


def _news(run: Run, state: RunState) -> list[Note]:
    assert state.live is not None
    heard = (note for note in state.live.news if reaches_the_cab(note))
    return [note for note in heard if not (run.sealed and note.verdict)]


def _ending(run: Run, state: RunState) -> dict[str, Any] | None:
    if not run.over:
        return None
    url = reverse("scenario-debrief", args=[run.pk])
    if run.sealed:
        return {"text": None, "code": None, "passed": None, "url": run.back or url}
    text = state.ending.text if state.ending else ENDINGS["deadline"]
    code = state.ending.code if state.ending else "deadline"
    return {"text": text.say(get_language()), "code": code, "passed": run.passed, "url": url}


def _levers(state: RunState, train: il.Train) -> dict[str, Any]:
    assert state.live is not None and train.controls is not None
    coming = {given.control for given in state.live.pending}
    way = "forward" if train.direction == train.crew.forward else "back"
    return {
        "lever": train.controls.lever,
        "emergency": train.controls.emergency,
        "pantograph": train.pantograph or "pantograph" in coming,
        "breaker": train.breaker or "breaker" in coming,
        "way": way if train.crew.kind == "shunting" else None,
    }


def _next_place(layout: il.Layout, train: il.Train, things: list[Thing]) -> dict[str, Any] | None:
    """Return what a driver who knows the route would: where the next main signal or stop is.

    Which of the stopping boards in sight is the train's is for its driver to read.
    """
    at_boards = any(thing.visible and thing.sight.entry in STOPPING_BOARDS for thing in things)
    for sight in (thing.sight for thing in things):
        if sight.duty == "call" and at_boards:
            return None
        if sight.duty == "call" or (sight.kind == "signal" and layout.signals[sight.name].main):
            kind = "stop" if sight.duty == "call" else "signal"
            place = real_time.place_of(train) + sight.distance
            return {"name": sight.name, "kind": kind, "place": round(place)}
    return None


def _is_clear(train: il.Train, things: list[Thing]) -> bool:
    """Whether nothing is in sight, nor comes into it while the browser runs fast on one answer."""
    lead = FAST_AHEAD * (train.velocity // 1000 + FAST_AHEAD // 2)
    in_sight = any(thing.sight.distance - lead <= thing.seen_from for thing in things)
    return not (in_sight or train.crew.sign or being_read(train))


def signs_shown(state: RunState, train: il.Train) -> list[str]:
    """Return the signs that the staff have just given, or else the one that is still in force."""
    assert state.live is not None
    given = [sign for sign, at in state.live.signs if state.clock < at + SIGN_SECONDS]
    return given or ([train.crew.sign] if train.crew.sign else [])


def _scene(script: Script, state: RunState, trains: list[il.Train], known: str) -> dict[str, Any]:
    train = trains[0]
    place = real_time.place_of(train)
    return scene(
        script.layout,
        state.engine,
        train,
        script.file.light,
        distance=place,
        seconds=state.clock,
        reach=real_time.place_of(trains[-1]) - place,
        signs=signs_shown(state, train),
        known=known,
    )


def motion(
    script: Script, state: RunState, trains: list[il.Train], things: list[Thing], known: str
) -> dict[str, Any]:
    """Return what the desk and the windscreen show. `trains` is the train at each second."""
    train = trains[0]
    assert train.controls is not None
    return {
        "until": state.clock + len(trains) - 1,
        "track": [
            [real_time.place_of(later), round(later.velocity * 0.0036, 1)] for later in trains
        ],
        "levers": _levers(state, train),
        "brake": min(train.controls.brake * 100 // physics.FULL, 100),
        "power": train.controls.power * 100 // physics.FULL,
        "next": None if state.asking else _next_place(script.layout, train, things),
        "scene": _scene(script, state, trains, known),
    }


def _driving(
    run: Run, script: Script, state: RunState, train: il.Train, fast: bool, known: str
) -> dict[str, Any]:
    things = things_ahead(script, state.engine, train)
    clear = not (run.over or state.asking) and _is_clear(train, things)
    rate = FAST_RATE if fast and clear else 1
    seconds = 0 if run.over else FAST_AHEAD if rate > 1 else AHEAD
    trains, change = real_time.forecast(script, state, seconds)
    shown = motion(script, state, trains, things, known)
    ask_at = min(state.clock + rate, change or shown["until"])
    return shown | {"ask_at": ask_at, "rate": rate, "may_speed_up": clear}


def _without_train(state: RunState) -> dict[str, Any]:
    times = {"until": state.clock, "ask_at": state.clock, "rate": 1, "may_speed_up": False}
    return NO_TRAIN | times


def answer(
    run: Run,
    script: Script,
    state: RunState,
    *,
    fast: bool = False,
    permitted: bool = False,
    known: str = "",
) -> dict[str, Any]:
    """Return the run as it stands, and the train's next seconds. `state` is a real-time one."""
    assert state.live is not None
    train = real_time.own_train(script, state)
    asks = "question" if state.asking else "instruction" if train and being_read(train) else None
    told = permitted and not (run.sealed or run.over)
    limit = permitted_speed(script.layout, train) if train and told else None
    cab = _driving(run, script, state, train, fast, known) if train else _without_train(state)
    return cab | {
        "number": state.live.number,
        "step": state.steps,
        "time": state.clock,
        "permitted": limit,
        "news": [news_item(note) for note in _news(run, state)],
        "asks": None if run.over else asks,
        "ending": _ending(run, state),
    }
