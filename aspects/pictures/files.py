"""Draws each file once, then keeps it in memory and, if it is the catalogue's, on disk."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from threading import Lock

from django.conf import settings

from aspects import drawing
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.numbers import named_number, showing_number
from aspects.drawing import Lights, Look, Sound
from aspects.files import write_whole
from aspects.pictures.addresses import Subject, catalogued, drawing_version, key_of
from aspects.store import catalogue

HEIGHTS = (240, 480, 960)
LARGE, LARGE_HEIGHT = "large.png", 1920  # for downloading; drawn only when asked for
SOUND = "sound.wav"
MEDIA_TYPES = {"png": "image/png", "webp": "image/webp", "wav": "audio/wav"}

# One canvas at a time bounds the memory, and those who wait for the same file find it drawn.
_easel = Lock()


def cutout_name(look: Look) -> str:
    """The file of the sign alone, on a transparent ground."""
    return "cutout.webp" if drawing.moves(look) else "cutout.png"


def _makers(look: Look, night: bool) -> dict[str, Callable[[], bytes]]:
    makers: dict[str, Callable[[], bytes]] = {
        cutout_name(look): partial(drawing.cutout, look, night=night),
        LARGE: partial(drawing.still, look, night=night, height=LARGE_HEIGHT),
    }
    for height in HEIGHTS:
        makers[f"{height}.png"] = partial(drawing.still, look, night=night, height=height)
        if drawing.moves(look):
            makers[f"{height}.webp"] = partial(drawing.animation, look, night=night, height=height)
    if isinstance(look, Sound):
        makers[SOUND] = partial(drawing.sound, look)
    return makers


@lru_cache(maxsize=768)
def picture_file(look: Look, night: bool, name: str) -> bytes | None:
    """A file such as "480.png", or None if the look has none of that name."""
    make = _makers(look, night).get(name)
    if make is None:
        return None
    key = key_of(look, night)
    # Visitors' own numbers must not fill the disk.
    if key not in catalogued(catalogue()) and (look, night) not in _made_for_questions(catalogue()):
        with _easel:
            return make()
    path = _path(key, name)
    with suppress(OSError):
        return path.read_bytes()
    with _easel:
        with suppress(OSError):
            return path.read_bytes()
        content = make()
        with suppress(OSError):  # a full disk costs only time
            write_whole(path, content)
    return content


def picture_folder() -> Path:
    return Path(settings.CACHE_FOLDER, "pictures", drawing_version())


def _path(key: str, name: str) -> Path:
    return picture_folder() / f"{key}-{name}"


@lru_cache(maxsize=2)
def _made_for_questions(source: Catalogue) -> dict[Subject, None]:
    """Light signals gone dark, and signs set to the number in another sign's name."""
    looks = (sign.forms[0].look for sign in source.signs if not sign.forms[0].audible)
    lights = (look for look in looks if isinstance(look, Lights) and not look.speed)
    dark = [look.model_copy(update={"lamps": ()}) for look in lights]
    numbers = filter(None, map(named_number, source.signs))
    numbered = [look for number in numbers for _sign, look in showing_number(source, number)]
    return dict.fromkeys((look, False) for look in (*dark, *numbered))


def undrawn(source: Catalogue) -> Iterator[tuple[Path, Callable[[], bytes]]]:
    """What pages and questions show and the disk lacks: small files first, and day before night."""
    forms = [form for sign in source.signs for form in sign.forms]
    usual = dict.fromkeys((form.look, form.night) for form in forms) | _made_for_questions(source)
    dark = [(form.look, True) for form in forms if form.time == "any" and not form.audible]
    names = [SOUND, *(f"{height}.{kind}" for height in HEIGHTS for kind in ("png", "webp"))]
    for subjects in (usual, dict.fromkeys(one for one in dark if one not in usual)):
        for name in names:
            for look, night in subjects:
                make, path = _makers(look, night).get(name), _path(key_of(look, night), name)
                if make and not path.exists():
                    yield path, make


@lru_cache(maxsize=200)
def row_file(subjects: tuple[tuple[Look, bool], ...]) -> bytes:
    with _easel:
        return drawing.png(drawing.draw_row(subjects))
