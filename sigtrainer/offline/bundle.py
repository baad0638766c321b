"""The offline copy as one file, so that a browser has either all of it or none.

The file is gzip: a line of JSON, then the pictures, sounds, styles and scripts end to end.
static/scripts/worker/store.js reads it.
"""

import gzip
import io
import json
import re
import threading
from contextlib import suppress
from itertools import chain
from pathlib import Path

from csp.utils import build_policy
from django.conf import settings
from django.contrib.staticfiles import finders
from django.utils import translation

from aspects.catalogue.catalogue import Catalogue
from aspects.files import write_whole
from aspects.pictures.addresses import subject_at
from aspects.pictures.files import picture_file
from aspects.store import catalogue
from aspects.text import LANGUAGES
from sigtrainer.offline.pages import stored_pages, stored_values
from sigtrainer.offline.search import answers_index, search_index, search_results

_FILE = re.compile(r'(?<=")/(?:pictures|static)/[^" ]+')
_PIECE = re.compile(r'(?<=\n)|(?=<a class="sign-card")')
_building = threading.Lock()


def bundle_file(edition: str) -> bytes:
    """Built on the first request, which takes some seconds, and then kept on disk."""
    path: Path = settings.CACHE_FOLDER / "offline" / f"{edition}.gz"
    with _building:  # a classroom that saves at once waits for one build
        with suppress(OSError):
            return path.read_bytes()
        content = _build(catalogue())
        with suppress(OSError):  # a full disk costs only time
            for old in path.parent.glob("*.gz"):
                old.unlink()
            write_whole(path, content)
        return content


def _build(source: Catalogue) -> bytes:
    # Pages share most of their lines, too far apart for gzip to see, so each is stored once.
    pieces: dict[str, int] = {}

    def numbered(html: str) -> list[int]:
        return [pieces.setdefault(piece, len(pieces)) for piece in _PIECE.split(html) if piece]

    languages = {}
    for language in LANGUAGES:
        with translation.override(language):
            pages = {address: numbered(html) for address, html in stored_pages(source)}
            results = search_results(source)
        languages[language] = {
            "pages": pages,
            "links": [numbered(link) for link in results["links"]],
            "answers": [numbered(answer) for answer in results["answers"]],
            "headings": results["headings"],
        }
    # Files of one type lie together, which compresses better.
    addresses = dict.fromkeys(address for piece in pieces for address in _FILE.findall(piece))
    files = {one: _content(one) for one in sorted(addresses, key=lambda one: Path(one).suffix)}
    contents = {
        "pieces": list(pieces),
        "languages": languages,
        "values": stored_values(source),
        "search": search_index(source, pieces),
        "answers": answers_index(source),
        "policy": build_policy(),
        "files": [(address, len(content)) for address, content in files.items()],
    }
    # Written bit by bit: the whole text at once would swell the web process for good.
    text = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).iterencode(contents)
    packed = io.BytesIO()
    with gzip.GzipFile(fileobj=packed, mode="wb", mtime=0) as file:
        file.writelines(chain(map(str.encode, text), [b"\n"], files.values()))
    return packed.getvalue()


def _content(address: str) -> bytes:
    folder, _, name = address[1:].partition("/")
    if folder == "static":
        return Path(finders.find(name) or settings.STATIC_ROOT / name).read_bytes()
    key, _, file = name.partition("/")
    subject = subject_at(key)
    content = picture_file(*subject, file) if subject else None
    if content is None:
        raise LookupError(f"A page of the offline copy shows {address}, which does not exist.")
    return content
