"""Finds the messages that the code and templates mark for translation.

`python -m tests.messages [PATH...]` prints those that have no Croatian yet, as .po entries.
"""

import io
import sys
from functools import cache
from pathlib import Path

import django
import polib
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parents[1]
FOLDERS = [ROOT / name for name in ("sigtrainer", "aspects", "quizzes", "templates")]
KEYWORDS = DEFAULT_KEYWORDS | {
    f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext")
}


def used(places=FOLDERS):
    """{(context, message): plural or None}"""
    found = {}
    for place in places:
        for path in sorted(place.rglob("*")) if place.is_dir() else [place]:
            if path.suffix in (".py", ".html"):
                found |= _used_in(path)
    return found


@cache
def _used_in(path):
    source = path.read_text(encoding="utf-8")
    if path.suffix == ".html":
        source = "\n".join(line.strip() for line in templatize(source).splitlines())
    found = {}
    for _, text, _, context in extract("python", io.BytesIO(source.encode()), KEYWORDS):
        message, plural = (text, None) if isinstance(text, str) else text[:2]
        found[context, message] = plural
    return found


def djangos():
    """Django's own messages. django.po fills the gaps in its Croatian."""
    folders = [Path(django.__file__).parent / name for name in ("conf", "contrib/auth")]
    files = [polib.pofile(str(one / "locale/en/LC_MESSAGES/django.po")) for one in folders]
    return {(entry.msgctxt, entry.msgid): entry.msgid_plural for file in files for entry in file}


@cache
def translated():
    files = sorted((ROOT / "sigtrainer" / "locale" / "hr").glob("*.po"))
    return [entry for path in files for entry in polib.pofile(str(path), encoding="utf-8")]


def missing(places=FOLDERS):
    done = {(entry.msgctxt, entry.msgid) for entry in translated() if entry.translated()}
    return {key: plural for key, plural in used(places).items() if key not in done}


if __name__ == "__main__":
    for (context, message), plural in missing([*map(Path, sys.argv[1:])] or FOLDERS).items():
        forms = {"msgid_plural": plural, "msgstr_plural": dict.fromkeys(range(3), "")}
        print(polib.POEntry(msgctxt=context, msgid=message, **(forms if plural else {})))
