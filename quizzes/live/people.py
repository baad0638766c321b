"""Coming into a room and going out of it. A function that changes a `room` takes it locked."""

import unicodedata
from itertools import count
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext as _

from aspects.search.words import plain
from quizzes.live import rooms
from quizzes.live.access import browser_of
from quizzes.live.activities import activity_named
from quizzes.live.models.rooms import MAX_NAME, MAX_PEOPLE, Participant, Room

Status = Participant.Status
MAX_PLACES = 2 * MAX_PEOPLE  # with those who wait, have left or were removed
BLANK_LETTERS = "\u115f\u1160"  # Hangul's fillers, which Unicode counts as letters


def tidy_name(text: str) -> str:
    """Return it on one line, without the invisible characters that could disguise a name."""
    spaced = " ".join(unicodedata.normalize("NFKC", text).split())
    visible = "".join(
        letter for letter in spaced if letter.isprintable() and letter not in BLANK_LETTERS
    )
    return " ".join(visible.split())


def name_key(name: str) -> tuple[str, ...]:
    """The same for names that differ only in case, diacritics or the order of their words."""
    return tuple(sorted(plain(name).split())) or (name.casefold(),)


def namesake(room: Room, name: str) -> Participant | None:
    """Return who has this name already. Somebody who merely waits has no place to lose."""
    key = name_key(name)
    placed = room.participants.exclude(status=Status.WAITING)
    return next((place for place in placed if name_key(place.name) == key), None)


def join(room: Room, browser: str, name: str, user: Any = None) -> Participant:
    """Return a new place, which may have to wait. Raises ValidationError if there is none."""
    if room.locked:
        raise ValidationError(_("The room is locked. Ask the instructor to unlock it."))
    _require_space(room)
    place = Participant(room=room, user=user, browser=browser, name=_free_name(room, name))
    if _must_wait(room, browser, name, user):
        place.status = Status.WAITING
    return _added(room, place)


def claim(room: Room, browser: str, place: Participant) -> Participant:
    """Return the waiting place of somebody who says that a guest's place is theirs."""
    name = _free_name(room, place.name)
    claimant = Participant(
        room=room, browser=browser, name=name, status=Status.WAITING, claims=place
    )
    return _added(room, claimant)


def come_back(room: Room, place: Participant, name: str, user: Any = None) -> None:
    """Give its place back to somebody who left, under the name or account that they have now."""
    _require_space(room)
    place.name = _free_name(room, name, place)
    place.user = place.user or user
    _set_status(room, place, Status.PRESENT)


def admit(room: Room, place: Participant) -> None:
    """Let in somebody who waits or was removed. Raises ValidationError if the room is full."""
    if claimed := place.claims:
        claimed.browser = place.browser
        admit(room, claimed)
        place.delete()
        return
    if place.status != Status.PRESENT:
        _require_space(room)
    _set_status(room, place, Status.PRESENT)


def remove(room: Room, place: Participant) -> None:
    """From now on newcomers wait, since a new name in another browser would tell nobody apart."""
    place.claims = None
    room.vetting = True
    room.save(update_fields=["vetting"])
    _set_status(room, place, Status.REMOVED)


def leave(room: Room, place: Participant) -> None:
    if place.status == Status.WAITING:
        place.delete()
        rooms.bump(room)
    elif place.status == Status.PRESENT:
        _set_status(room, place, Status.LEFT)


def forget(places: QuerySet[Participant]) -> None:
    """Delete somebody's places in all rooms, with what they did there."""
    for room_id in set(places.values_list("room", flat=True)):
        with rooms.locked(room_id) as room:
            for place in places.filter(room=room):
                leave(room, place)
            places.filter(room=room).delete()
            rooms.bump(room)


def forget_places(request: HttpRequest) -> None:
    """Delete the places that this browser took with only a name."""
    if browser := browser_of(request):
        forget(Participant.objects.filter(browser=browser, user=None))


def _must_wait(room: Room, browser: str, name: str, user: Any) -> bool:
    for removed in room.participants.filter(status=Status.REMOVED):
        if removed.browser == browser or name_key(removed.name) == name_key(name):
            return True
    if not room.vetting:
        return False
    return not (user and room.classroom and room.classroom.members.filter(user=user).exists())


def _require_space(room: Room) -> None:
    if room.present.count() >= MAX_PEOPLE:
        raise ValidationError(
            _("The room is full: it takes %(most)d people.") % {"most": MAX_PEOPLE}
        )


def _added(room: Room, place: Participant) -> Participant:
    if room.participants.count() >= MAX_PLACES:
        raise ValidationError(_("Too many people have come to this room. Ask for a new one."))
    place.save()
    rooms.bump(room, phones=False)
    return place


def _free_name(room: Room, name: str, own: Participant | None = None) -> str:
    """Return the name, with a number after it if somebody else has it."""
    others = room.participants.exclude(pk=own.pk) if own else room.participants.all()
    taken = {name_key(other) for other in others.values_list("name", flat=True)}
    name = name[:MAX_NAME]
    numbered = (name if number == 1 else f"{name} ({number})" for number in count(1))
    return next(offered for offered in numbered if name_key(offered) not in taken)


def _set_status(room: Room, place: Participant, status: str) -> None:
    goes_out = place.status == Status.PRESENT and status != Status.PRESENT
    place.status = status
    place.save()
    if goes_out:
        activity_named(room.activity).on_removal(room, place)
    rooms.bump(room)
