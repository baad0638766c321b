"""Draws each file once, then keeps it in memory and, if it is the catalogue's, on disk."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial

from django.conf import settings

from aspects import drawing
from aspects.drawing import Look, Sound
from aspects.files import write_whole
from aspects.pictures.addresses import catalogued, drawing_version, key_of
from aspects.store import catalogue

HEIGHTS = (240, 480, 960)
SOUND = "sound.wav"
MEDIA_TYPES = {"png": "image/png", "webp": "image/webp", "wav": "audio/wav"}


def cutout_name(look: Look) -> str:
    """The file of the sign alone, on a transparent ground."""
    return "cutout.webp" if drawing.moves(look) else "cutout.png"


def _makers(look: Look, night: bool) -> dict[str, Callable[[], bytes]]:
    makers: dict[str, Callable[[], bytes]] = {
        cutout_name(look): partial(drawing.cutout, look, night=night)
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
    if key not in catalogued(catalogue()):  # visitors' own numbers must not fill the disk
        return make()
    path = settings.CACHE_FOLDER / "pictures" / drawing_version() / f"{key}-{name}"
    with suppress(OSError):
        return bytes(path.read_bytes())
    content = make()
    with suppress(OSError):  # a full disk costs only time
        write_whole(path, content)
    return content


@lru_cache(maxsize=200)
def row_file(subjects: tuple[tuple[Look, bool], ...]) -> bytes:
    return drawing.png(drawing.draw_row(subjects))
