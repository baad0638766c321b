"""Checks an uploaded photo, turns it upright, and encodes it afresh without its metadata."""

import warnings
from collections.abc import Iterable
from contextlib import suppress
from hashlib import sha256
from io import BytesIO

from django.utils.translation import gettext as _
from PIL import Image, ImageCms, ImageOps, UnidentifiedImageError

from quizzes.classes.models import Photo

MAX_MEGABYTES = 10
MAX_BYTES = MAX_MEGABYTES * 2**20
MAX_MEGAPIXELS = 50
MAX_SIDE = 1600  # pixels, of the copy that is kept
FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP")
# What else people take for a photo: its name, by the place and the bytes of its signature.
OTHER_FORMATS = {
    (0, b"%PDF"): "PDF",
    (0, b"II*\0"): "TIFF",
    (0, b"MM\0*"): "TIFF",
    (0, b"<svg"): "SVG",
    (4, b"ftyphei"): "HEIC",
    (4, b"ftypmif1"): "HEIC",
    (4, b"ftypavif"): "AVIF",
}


class BadPhoto(ValueError):
    """The file cannot be taken. The message tells the user why."""


def cleaned_photo(data: bytes) -> Photo:
    """Return the picture as an upright JPEG without metadata, not yet saved. Raises BadPhoto.

    A photo that is stored already comes back as it is, so an export loses nothing on its way back.
    """
    if stored := Photo.objects.filter(pk=sha256(data).hexdigest()).first():
        return stored
    return reencoded_photo(data)


def reencoded_photo(data: bytes) -> Photo:
    """Return what `cleaned_photo` does for a new photo, without the database. Raises BadPhoto."""
    if len(data) > MAX_BYTES:
        raise BadPhoto(too_large())
    try:
        with _opened(data) as image:
            content = _encoded(image)
    except BadPhoto:
        raise
    except Exception as error:  # Pillow's decoders raise many kinds on a damaged file
        raise BadPhoto(_("The photo is damaged or incomplete. Choose it again.")) from error
    return Photo(digest=sha256(content).hexdigest(), content=content)


def save_photos(photos: Iterable[Photo]) -> None:
    """Store those that are not stored yet."""
    for photo in photos:
        Photo.objects.bulk_create([photo], ignore_conflicts=True)


def too_large() -> str:
    return _("A photo may have at most %(most)d MB.") % {"most": MAX_MEGABYTES}


def _opened(data: bytes) -> Image.Image:
    """Only the header is read, so a picture that is too large costs nothing."""
    too_many = _("A photo may have at most %(most)d megapixels.") % {"most": MAX_MEGAPIXELS}
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(BytesIO(data), formats=FORMATS)
    except Image.DecompressionBombError as error:
        raise BadPhoto(too_many) from error
    except UnidentifiedImageError as error:
        raise BadPhoto(_not_a_photo(data)) from error
    if image.width * image.height > MAX_MEGAPIXELS * 10**6:
        raise BadPhoto(too_many)
    return image


def _not_a_photo(data: bytes) -> str:
    for (place, signature), name in OTHER_FORMATS.items():
        if data.startswith(signature, place):
            return _("This file is in the %(name)s format. Save it as JPEG or PNG.") % {
                "name": name
            }
    return _("This file is not a photo. Choose a JPEG, PNG, WebP, GIF or BMP file.")


def _encoded(image: Image.Image) -> bytes:
    profile = image.info.get("icc_profile")
    image.draft(None, (MAX_SIDE, MAX_SIDE))  # a JPEG is then decoded at a fraction of its size
    if image.mode.startswith("I"):  # 16 bits of grey, which a plain conversion would turn white
        image = image.point(lambda value: value / 256).convert("L")
    if image.has_transparency_data and image.mode != "RGBA":
        image = image.convert("RGBA")
    elif image.mode in ("1", "P"):
        image = image.convert("RGB")
    image.thumbnail((MAX_SIDE, MAX_SIDE), Image.Resampling.LANCZOS)
    with warnings.catch_warnings(action="ignore"):  # of damaged metadata
        image = ImageOps.exif_transpose(image)
    # A new image takes over the pixels and nothing else.
    plain = Image.new("RGB", image.size, "white")
    plain.paste(_in_srgb(image, profile), mask=image if image.mode == "RGBA" else None)
    encoded = BytesIO()
    plain.save(encoded, "JPEG", quality=85, optimize=True)
    return encoded.getvalue()


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """The profile goes with the metadata, and a lamp must keep its colour without it."""
    if profile:
        with suppress(ImageCms.PyCMSError):
            srgb = ImageCms.createProfile("sRGB")
            image = (
                ImageCms.profileToProfile(image, BytesIO(profile), srgb, outputMode="RGB") or image
            )
    return image.convert("RGB")
