"""Compiles the Croatian translations at start-up, so that no machine needs gettext."""

import hashlib
from pathlib import Path

import polib

from aspects.files import write_whole

SOURCES = Path(__file__).parent.parent / "locale" / "hr"
PLURALS = (
    "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : "
    "n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);"
)


def compiled_locale(cache: Path) -> Path:
    """A folder for LOCALE_PATHS that holds every .po file, merged."""
    sources = sorted(SOURCES.glob("*.po"))
    digest = hashlib.sha256(b"".join(source.read_bytes() for source in sources)).hexdigest()
    locale = cache / "locale" / digest[:12]
    target = locale / "hr" / "LC_MESSAGES" / "django.mo"
    if not target.exists():
        merged = polib.POFile()
        merged.metadata = {"Content-Type": "text/plain; charset=UTF-8", "Plural-Forms": PLURALS}
        for source in sources:
            merged.extend(polib.pofile(str(source), encoding="utf-8"))
        write_whole(target, merged.to_binary())
    return locale
