"""An Anki deck of a selection. Its notes have fixed ids, so importing it again updates them."""

import io
import itertools
import json
import sqlite3
import time
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from zipfile import ZipFile

import genanki
from django.template.loader import render_to_string

from aspects.pictures.addresses import key_of
from aspects.pictures.files import SOUND, picture_file
from aspects.store import catalogue
from quizzes.questions.items import Item
from quizzes.questions.question import Picture, Question
from quizzes.questions.signs import oral_cards

# Anki knows a deck and a note type by these numbers, and a note by its guid. None may change.
DECK_ID, MODEL_ID = 1_946_201_501, 1_946_201_502
MODEL = genanki.Model(
    MODEL_ID,
    "sigtrainer",
    fields=[{"name": "Id"}, {"name": "Front"}, {"name": "Back"}],
    templates=[
        {"name": "Card", "qfmt": "{{Front}}", "afmt": '{{FrontSide}}<hr id="answer">{{Back}}'}
    ],
    css=".card { font: 18px/1.4 sans-serif; max-width: 36em; margin: 1em auto; padding: 0 .5em }"
    " img { display: block; max-height: 45vh; margin: auto; border-radius: 8px }",
)


def deck_file(items: Sequence[Item]) -> bytes:
    deck = genanki.Deck(DECK_ID, "sigtrainer")
    with TemporaryDirectory() as folder:
        for place, (note_id, item, question) in enumerate(_cards(items)):
            context: dict[str, object] = {"question": question, "right": question.right_options}
            context["media"] = [_media(Path(folder), question.picture)] if question.picture else []
            sides = [
                render_to_string(f"practice/anki_{s}.html", context) for s in ("front", "back")
            ]
            guid = genanki.guid_for("sigtrainer", note_id)
            fields = [note_id, *(side.strip() for side in sides)]
            deck.add_note(genanki.Note(MODEL, fields, tags=[item.chapter], guid=guid, due=place))
        return _package(deck, Path(folder))


def _package(deck: genanki.Deck, folder: Path) -> bytes:
    """The deck and the folder's media, zipped. genanki's `write_to_file` leaves a file behind."""
    media = dict(enumerate(sorted(folder.iterdir())))
    collection = folder / "collection.anki2"
    now = time.time()
    with closing(sqlite3.connect(collection)) as database:
        genanki.Package(deck).write_to_db(database.cursor(), now, itertools.count(int(now * 1000)))
        database.commit()
    package = io.BytesIO()
    with ZipFile(package, "w") as archive:
        archive.write(collection, collection.name)
        archive.writestr("media", json.dumps({number: path.name for number, path in media.items()}))
        for number, path in media.items():
            archive.write(path, str(number))
    return package.getvalue()


def _cards(items: Sequence[Item]) -> Iterator[tuple[str, Item, Question]]:
    """A card for each form of a sign, and one for each other item that needs no diagram."""
    source = catalogue()
    for item in items:
        if "oral" in item.makers:
            for place, card in enumerate(oral_cards(source, source.entries[item.sign or ""])):
                yield f"{item.id}:{place}", item, card
        elif not item.id.startswith("look:"):
            # A fixed seed keeps the card the same from one export to the next.
            asked = (item.ask(Random(f"{item.id}{turn}")) for turn in range(20))
            plain = (q for q in asked if not any(option.picture for option in q.options))
            if (question := next(plain, None)) and not question.diagram:
                yield item.id, item, question


def _media(folder: Path, picture: Picture) -> str:
    file = SOUND if picture.audible else "480.png"
    name = f"sigtrainer-{key_of(picture.look, picture.night)}{Path(file).suffix}"
    (folder / name).write_bytes(picture_file(picture.look, picture.night, file) or b"")
    return name
