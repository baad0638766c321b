"""Joins the style files into the one stylesheet at start-up, so that there is no build step."""

import hashlib
from pathlib import Path

from aspects.files import write_whole


def joined_styles(sources: Path, cache: Path) -> Path:
    """A folder for STATICFILES_DIRS that holds site.css."""
    content = b"".join(source.read_bytes() for source in sorted(sources.glob("*.css")))
    target = cache / "styles" / hashlib.sha256(content).hexdigest()[:12] / "site.css"
    if not target.exists():
        write_whole(target, content)
    return target.parent
