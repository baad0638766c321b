"""Small photos for tests."""

from io import BytesIO

from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from quizzes.classes.photos import cleaned_photo, save_photos


def photo_file(colour, padding=0):
    file = BytesIO()
    Image.new("RGB", (40, 30), colour).save(file, "PNG")
    return SimpleUploadedFile("photo.png", file.getvalue() + bytes(padding))


def make_photo(colour):
    photo = cleaned_photo(photo_file(colour).read())
    save_photos([photo])
    return photo
