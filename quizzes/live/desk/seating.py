"""Giving out a railway's seats, one at a time or all at once."""

from collections.abc import Sequence
from itertools import zip_longest

from quizzes.live.desk.briefings import exercise_of
from quizzes.live.railway.seats import Seat, seats_of
from quizzes.live.railway.state import INSTRUCTOR, MAX_SEATS, World
from quizzes.live.railways import Situation

Seating = dict[str, int | None]


def _in_order(situation: Situation) -> list[Seat]:
    """Return the seats to give out: an exercise's own first, else stations and trains in turn."""
    seats = [s for s in seats_of(situation.script, situation.world) if s.status != "gone"]
    stations = [seat for seat in seats if seat.kind == "station"]
    trains = [seat for seat in seats if seat.kind == "train"]
    mixed = [seat for pair in zip_longest(stations, trains) for seat in pair if seat]
    shipped = exercise_of(situation)
    first = list(shipped.people) if shipped else []
    mixed.sort(key=lambda seat: first.index(seat.name) if seat.name in first else len(first))
    return mixed[:MAX_SEATS]


def filled(situation: Situation, people: Sequence[int]) -> Seating:
    """Return the empty seats for the people who have none, or whose train has left."""
    seats = _in_order(situation)
    lenders = {holder.lender for holder in situation.world.seats.values()}
    seated = {seat.person for seat in seats} | lenders
    empty = (seat.key for seat in seats if seat.person is None)
    return dict(zip(empty, (person for person in people if person not in seated), strict=False))


def opening(situation: Situation, people: Sequence[int]) -> Seating:
    """Return the seats at the start. An exercise with drivers alone has the instructor dispatch."""
    seats = filled(situation, people)
    stations = [seat.key for seat in _in_order(situation) if seat.kind == "station"]
    if exercise_of(situation) and seats and seats.keys().isdisjoint(stations):
        seats[stations[0]] = INSTRUCTOR
    return seats


def rotated(situation: Situation, people: Sequence[int], before: World) -> Seating:
    """Return the seats for those who only watched `before`, and the others moved on by one.

    A seat that was the instructor's stays so.
    """
    keys = [seat.key for seat in _in_order(situation)]
    kept: Seating = {key: INSTRUCTOR for key in keys if before.person_at(key) == INSTRUCTOR}
    keys = [key for key in keys if key not in kept]
    seated = [person for key in keys if (person := before.person_at(key)) in people]
    watching = [person for person in people if person not in seated]
    queue = [*watching, *seated] if watching else [*seated[-1:], *seated[:-1]]
    emptied: Seating = dict.fromkeys(situation.world.seats)
    return emptied | dict(zip(keys, queue, strict=False)) | kept


def swapped(situation: Situation, seat: str, person: int | None) -> Seating:
    """Return the seat for a person. If they had another, whoever they replace gets that one."""
    former = None if person is None else situation.world.seat_of(person)
    replaced = situation.world.person_at(seat)
    if former in (None, seat) or replaced == INSTRUCTOR:
        return {seat: person}
    return {seat: person, str(former): replaced}
