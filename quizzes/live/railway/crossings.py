"""A failed crossing that only its station can see (Signalni pravilnik 35(1)).

A driver answers for it only after being told in time. An automatic dispatcher tells them.
"""

from typing import TYPE_CHECKING

from aspects import interlocking as il
from aspects.interlocking.reasons import operating, signalling
from aspects.interlocking.trains.instructions import cleared_over
from aspects.interlocking.trains.way import METRE, spots
from aspects.text import Text
from quizzes.live.railway.state import station_seat

if TYPE_CHECKING:
    from quizzes.live.railway.turn import SharedTurn

MAX_AHEAD = 3000  # metres, within which a driver is warned
READING_SECONDS = 10  # that a warning must leave before the braking distance begins

WARNING = Text(
    "Prometnik: »Vlak {train}, prijelaz {crossing} ispred vas je u kvaru. Stanite ispred njega.«",
    "Dispatcher: »Train {train}, crossing {crossing} ahead of you has failed. Stop before it.«",
)
UNTOLD = Text(
    "Vlak {train} prešao je prijelaz {crossing} u kvaru bez zaustavljanja. Taj se kvar vidi samo u "
    "službenom mjestu, a strojovođa za njega nije doznao na vrijeme, pa to nije njegova pogreška.",
    "Train {train} ran over the failed crossing {crossing} without stopping. That fault shows only "
    "at the station, and the driver was not told in time, so it is not the driver's mistake.",
)


def _is_unseen(turn: "SharedTurn", name: str, train: il.Train) -> bool:
    """Return whether a crossing has failed, and no signal shows that to this train."""
    crossing = turn.layout.crossings[name]
    points = (point for point in crossing.switch_ons if point.direction == train.direction)
    signalled = crossing.operated_by != "train" or any(point.signal for point in points)
    return turn.state.engine.is_lost(name) and not signalled


def watch(turn: "SharedTurn", train: il.Train) -> None:
    """Keep what a person's driver has been told, and warn one who is under way."""
    world = turn.world
    cab = world.cabs[train.name]
    if world.scripted or not (world.engine.faults or cab.told):
        return
    told = {name: timely for name, timely in cab.told.items() if world.engine.is_lost(name)}
    station = station_seat(turn.territory.in_charge_of(train))
    for spot in spots(turn.layout, world.engine, train, MAX_AHEAD * METRE):
        if spot.kind != "crossing" or not _is_unseen(turn, spot.name, train):
            continue
        if cleared_over(train, spot.name):
            told[spot.name] = True
        elif train.velocity and spot.name not in told and station not in world.seats:
            braking = turn.layout.sections[spot.leg.section].braking_distance * METRE
            told[spot.name] = spot.distance >= braking + train.velocity * READING_SECONDS
            words = WARNING.format(train=train.name, crossing=spot.name)
            note = turn.worded("message", words, code="crossing-failed", rule=operating("B2.14"))
            turn.log(station, note, to=turn.around(train.name))
    if told != cab.told:
        turn.put("cabs", train.name, cab.model_copy(update={"told": told}))


def excuse(turn: "SharedTurn", event: il.Event) -> bool:
    """Return whether the driver could not know of the fault behind an incident, and say so."""
    ran_over = event.kind == "unsecured-crossing" and event.rule == signalling("38(2)")
    train = turn.state.engine.train(event.train or "")
    if not (train and (ran_over or event.kind == "no-horn-at-crossing")) or turn.world.scripted:
        return False
    told = turn.world.cabs[train.name].told.get(event.element)
    if told or not _is_unseen(turn, event.element, train):
        return False
    if ran_over:
        words = UNTOLD.format(train=train.name, crossing=event.element)
        note = turn.worded("remark", words, code="crossing-untold", rule=operating("B2.7.1"))
        turn.log(None, note, to=turn.around(train.name))
    return True
