"""Small copies of a preview's photos, which are not stored yet and so have no address."""

import base64
import io
from collections.abc import Sequence

from PIL import Image

from quizzes.classes.imports.plan import Line
from quizzes.classes.models import OwnQuestion

SIDE = 160  # pixels


def add_thumbnails(lines: Sequence[Line[OwnQuestion]]) -> None:
    addresses: dict[str, str] = {}
    for line in lines:
        if photo := line.thing.photo:
            if photo.digest not in addresses:
                addresses[photo.digest] = _data_address(bytes(photo.content))
            line.thumbnail = addresses[photo.digest]


def _data_address(jpeg: bytes) -> str:
    small = io.BytesIO()
    with Image.open(io.BytesIO(jpeg)) as image:
        image.thumbnail((SIDE, SIDE))
        image.save(small, "JPEG", quality=70)
    return f"data:image/jpeg;base64,{base64.b64encode(small.getvalue()).decode()}"
