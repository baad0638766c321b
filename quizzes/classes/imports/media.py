"""Gives an imported question its picture or sound: one of the catalogue's, or a photo."""

import io
import warnings
from contextlib import suppress

from django.utils.translation import gettext as _
from PIL import Image

from aspects import drawing
from aspects.catalogue.catalogue import Catalogue
from aspects.text import LANGUAGES
from quizzes.classes import moodle, photos
from quizzes.classes.authoring import LONGEST
from quizzes.classes.figures import Figure, all_figures, attach, figures_called
from quizzes.classes.imports.drafts import Draft
from quizzes.classes.imports.problems import Refused, Unreadable, quoted
from quizzes.classes.models import OwnQuestion, Photo

MAX_PHOTOS = 500
MAX_MEGAPIXELS = 250  # of all a file's photos, since a few kilobytes can hold a huge one


class Media:
    """Works out each picture of a file once."""

    def __init__(self, catalogue: Catalogue, has_site: bool) -> None:
        self.catalogue = catalogue
        self.has_site = has_site  # a dry run may have no database
        self.photos: dict[bytes, Photo | str] = {}  # or why it cannot be one
        self.pixels = 0
        self.drawings: dict[str, bytes] = {}
        self.described: dict[str, list[Figure]] = {}

    def attach(self, question: OwnQuestion, draft: Draft) -> None:
        """Raises Unreadable for this question, and Refused for the whole file."""
        figure = self._exported_figure(draft) if draft.drawn else self._named(draft.figure)
        attach(question, figure)
        photo, description = draft.photo, draft.photo_description
        if draft.drawn and not figure:
            if draft.drawn.startswith(b"RIFF"):
                raise Unreadable(_("Its sound is not one of the catalogue's."))
            if photo:
                raise Unreadable(_("It has several pictures."))
            photo, description = draft.drawn, draft.drawn_description
        if photo:
            question.photo = self._photo(photo)
            question.photo_description = description[: LONGEST["photo_description"]]

    def _named(self, text: str) -> Figure | None:
        if not text:
            return None
        found = figures_called(self.catalogue, text)
        if not found:
            problem = _("There is no picture or sound %(value)s. The XLSX template lists them all.")
            raise Unreadable(problem % {"value": quoted(text)})
        if len(found) > 1:
            problem = _("Several signs are called %(value)s. Write one of these: %(ids)s.")
            ids = ", ".join(figure.id for figure in found)
            raise Unreadable(problem % {"value": quoted(text), "ids": ids})
        return found[0]

    def _exported_figure(self, draft: Draft) -> Figure | None:
        """An export names its figure. One that does not is matched by drawing the candidates."""
        figures = all_figures(self.catalogue)
        if draft.figure:
            return figures.get(draft.figure)
        if not self.described:
            for figure in figures.values():
                words = drawing.describe(figure.form.look)
                for text in {"" if figure.form.audible else words.say(code) for code in LANGUAGES}:
                    self.described.setdefault(" ".join(text.split()), []).append(figure)
        candidates = self.described.get(draft.drawn_description, ())
        return next((figure for figure in candidates if self._drawing(figure) == draft.drawn), None)

    def _drawing(self, figure: Figure) -> bytes:
        if figure.id not in self.drawings:
            look = figure.form.look
            self.drawings[figure.id] = (
                drawing.sound(look)
                if isinstance(look, drawing.Sound)
                else drawing.still(look, night=figure.form.night, height=moodle.PICTURE_HEIGHT)
            )
        return self.drawings[figure.id]

    def _photo(self, content: bytes) -> Photo:
        if content not in self.photos:
            self._count(content)
            clean = photos.cleaned_photo if self.has_site else photos.reencoded_photo
            try:
                self.photos[content] = clean(content)
            except photos.BadPhoto as error:
                self.photos[content] = str(error)
        photo = self.photos[content]
        if isinstance(photo, str):
            raise Unreadable(_("Its picture cannot be used: %(cause)s") % {"cause": photo})
        return photo

    def _count(self, content: bytes) -> None:
        # What cannot be opened costs nothing, and gets its message from `cleaned_photo`.
        with suppress(Exception), warnings.catch_warnings(action="ignore"):
            width, height = Image.open(io.BytesIO(content), formats=photos.FORMATS).size
            if width * height <= photos.MAX_MEGAPIXELS * 10**6:
                self.pixels += width * height
        if len(self.photos) >= MAX_PHOTOS or self.pixels > MAX_MEGAPIXELS * 10**6:
            problem = _(
                "A file may hold %(most)d pictures, of %(pixels)d megapixels together. "
                "Split it into smaller ones."
            )
            raise Refused(problem % {"most": MAX_PHOTOS, "pixels": MAX_MEGAPIXELS})
