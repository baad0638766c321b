"""What becomes of the file that an instructor uploads as a photo."""

import struct
import zlib
from io import BytesIO

import pytest
from django.utils import translation
from PIL import Image, ImageCms, ImageOps

from quizzes.classes.photos import BadPhoto, cleaned_photo, save_photos

pytestmark = pytest.mark.django_db
RED, GREEN, WHITE = (255, 0, 0), (0, 160, 0), (255, 255, 255)


def encoded(image, form="JPEG", **options):
    file = BytesIO()
    image.save(file, form, **options)
    return file.getvalue()


def kept(data):
    return Image.open(BytesIO(cleaned_photo(data).content))


def near(pixel, colour):
    return all(abs(got - wanted) < 14 for got, wanted in zip(pixel, colour, strict=True))


def mast():
    """Upright, it is tall and has a red lamp at the top left."""
    image = Image.new("RGB", (64, 96), GREEN)
    image.paste(RED, (0, 0, 32, 32))
    return image


def png_header(width, height):
    """A PNG that claims this size, and whose pixels are missing."""

    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    size = struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + size) + chunk(b"IDAT")


def refusal(data):
    with translation.override("en"), pytest.raises(BadPhoto) as caught:
        cleaned_photo(data)
    return str(caught.value)


@pytest.mark.parametrize("form", ["JPEG", "PNG", "WEBP"])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_photo_is_turned_upright(orientation, form):
    lying = mast()
    lying.getexif()[0x0112] = {6: 8, 8: 6}.get(orientation, orientation)  # the opposite turn
    exif = Image.Exif()
    exif[0x0112] = orientation
    photo = kept(encoded(ImageOps.exif_transpose(lying), form, exif=exif))
    assert photo.size == (64, 96)
    assert near(photo.getpixel((8, 8)), RED)


def test_nothing_but_the_pixels_is_kept():
    exif = Image.Exif()
    exif[0x013B] = "Secret Name"
    exif.get_ifd(0x8825)[2] = (45.0, 48.0, 0.0)
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    data = encoded(mast(), exif=exif, comment="Secret", xmp=b"Secret", icc_profile=profile)
    content = cleaned_photo(data + b"Secret tail").content
    assert b"Secret" not in content
    assert [name for name, _ in Image.open(BytesIO(content)).applist] == ["APP0"]


@pytest.mark.parametrize(
    ("image", "form", "colour"),
    [
        (Image.new("RGBA", (9, 9), (0, 0, 0, 0)), "PNG", WHITE),
        (Image.new("LA", (9, 9), (0, 0)), "PNG", WHITE),
        (Image.new("I;16", (9, 9), 2**15), "PNG", (128, 128, 128)),
        (Image.new("CMYK", (9, 9), (0, 255, 255, 0)), "JPEG", RED),
        (Image.new("RGB", (9, 9), RED), "GIF", RED),
        (Image.new("1", (9, 9), 1), "BMP", WHITE),
    ],
)
def test_every_kind_of_pixel_keeps_its_look(image, form, colour):
    photo = kept(encoded(image, form))
    assert (photo.format, photo.mode) == ("JPEG", "RGB")
    assert near(photo.getpixel((4, 4)), colour)


def test_a_large_photo_is_made_smaller():
    assert kept(encoded(Image.new("L", (4000, 1000)))).size == (1600, 400)


def test_a_stored_photo_comes_back_unchanged():
    photo = cleaned_photo(encoded(mast(), "PNG"))
    save_photos([photo, photo])
    assert cleaned_photo(photo.content).digest == photo.digest


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        pytest.param(bytes(10 * 2**20 + 1), "at most 10 MB", id="bytes"),
        pytest.param(png_header(10_000, 5_001), "at most 50 megapixels", id="pixels"),
        pytest.param(png_header(10_000, 10_000), "at most 50 megapixels", id="more pixels"),
        pytest.param(png_header(60_000, 60_000), "at most 50 megapixels", id="bomb"),
        pytest.param(png_header(100, 100), "damaged", id="no pixels"),
        pytest.param(encoded(mast())[:-60], "damaged", id="cut short"),
        pytest.param(b"\0\0\0\x18ftypheic" + bytes(40), "HEIC", id="heic"),
        pytest.param(b"%PDF-1.7", "PDF", id="pdf"),
        pytest.param(b"<html>", "not a photo", id="html"),
        pytest.param(b"", "not a photo", id="empty"),
    ],
)
def test_a_refusal_names_its_cause(data, reason):
    assert reason in refusal(data)
