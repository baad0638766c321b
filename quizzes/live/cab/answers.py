"""What a cab in a room is told after a step. docs/real-time.md describes it."""

from typing import Any

from aspects import interlocking as il
from quizzes.live.cab.driver import Driver
from quizzes.live.railway.cabs import cab_view
from quizzes.scenarios.cab.step_answer import AHEAD, NO_TRAIN, motion, news_item
from quizzes.scenarios.cab.step_request import StepRequest
from quizzes.scenarios.runner.real_time import run_on
from quizzes.scenarios.runner.things import permitted_speed, things_ahead
from quizzes.scenarios.runner.turn import SECOND


def _forecast(layout: il.Layout, engine: il.State, train: il.Train) -> list[il.Train]:
    """Return the train now and after each of the next seconds, if its driver touches nothing.

    It runs alone, so that a step costs no more on a busy railway.
    """
    engine = engine._replace(trains=(train,))
    trains = [train]
    for _ in range(AHEAD):
        engine = il.step(layout, engine, SECOND)[0]
        trains.append(engine.train(train.name) or run_on(trains[-1]))
    return trains


def answer(driver: Driver, sent: StepRequest) -> dict[str, Any]:
    """Return the single driver's answer, and what only a room has."""
    world, train = driver.world, driver.train
    script, state = cab_view(driver.situation.script, world, driver.name)
    if train:
        trains = _forecast(script.layout, state.engine, train)
        cab = motion(script, state, trains, things_ahead(script, state.engine, train), sent.known)
    else:
        cab = NO_TRAIN | {"until": state.clock + AHEAD}
    return cab | {
        "number": world.seats[driver.seat].number,
        "time": state.clock,
        "permitted": permitted_speed(script.layout, train) if train and sent.permitted else None,
        "news": [news_item(note) for note in driver.notes(sent.heard)],
        "now": round(driver.situation.time, 3),
        "running": world.running,
        "phase": driver.phase,
        "status": driver.status,
        "heard": world.entries,
        "cab": driver.cab_key,
        "sheet": driver.sheet_key,
    }
