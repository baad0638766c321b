"""Typed or pasted text, without what cannot be seen."""

import re
import unicodedata

# Colour codes, controls, soft hyphens, zero-width marks, and what XML or UTF-8 cannot hold.
_UNSEEN = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060-\u2069"
    "\ud800-\udfff\ufeff\ufffe\uffff]"
)


def paragraphs(text: str) -> str:
    """Keeps line breaks. A "c" followed by a caron, as a Mac may save it, becomes "č"."""
    lines = unicodedata.normalize("NFC", _UNSEEN.sub("", text)).splitlines()
    return "\n".join(" ".join(line.split()) for line in lines).strip()


def one_line(text: str) -> str:
    return " ".join(paragraphs(text).split())
