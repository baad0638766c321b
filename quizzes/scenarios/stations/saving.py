"""Storing a station. No save goes over a version that its sender has not seen."""

from django.contrib.auth import get_user_model
from django.db import transaction
from django.utils import timezone

from aspects import interlocking as il
from quizzes.scenarios.models import Station
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.history import History

MAX_STATIONS = 200  # of one author
MAX_EDIT_KEYS = 100


class StaleError(Exception):
    """The station has been saved since it was read."""


def loads(document: Document) -> bool:
    try:
        document.layout()
    except il.LayoutError:
        return False
    return True


def create(author_id: int, document: Document) -> Station:
    """Return a new station. Raises RefusedError if its author has too many."""
    playable = loads(document)
    source = _source(document, playable)
    with transaction.atomic():
        list(get_user_model().objects.select_for_update().filter(pk=author_id))
        if Station.objects.filter(author=author_id).count() >= MAX_STATIONS:
            raise RefusedError(
                f"Možete imati najviše {MAX_STATIONS} kolodvora. Izbrišite neki koji ne trebate.",
                f"You can have at most {MAX_STATIONS} stations. Delete one that you do not need.",
            )
        return Station.objects.create(
            author_id=author_id, name=_name(document), source=source, playable=playable
        )


def save(
    station: Station, document: Document, history: History, *, playable: bool, key: str = ""
) -> None:
    """Store the next version of a station, and bring the instance up to date.

    Raises StaleError if another request came first, and RefusedError if the file is too large.
    """
    edit_keys = [*station.edit_keys, key] if key else station.edit_keys
    values = {
        "name": _name(document),
        "source": _source(document, playable),
        "playable": playable,
        "history": history.model_dump(mode="json"),
        "edit_keys": edit_keys[-MAX_EDIT_KEYS:],
        "version": station.version + 1,
        "updated": timezone.now(),
    }
    if not Station.objects.filter(pk=station.pk, version=station.version).update(**values):
        raise StaleError
    for field, value in values.items():
        setattr(station, field, value)


def _name(document: Document) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in document.data["name"])


def _source(document: Document, playable: bool) -> str:
    """Return the file, if it will open again. One that loads is within the format's limits."""
    source = document.source()
    if not playable:
        try:
            Document.read(source)
        except il.LayoutError as error:
            text = error.problems[0].text
            raise RefusedError(text.hr, text.en) from None
    return source
