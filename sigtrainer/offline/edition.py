"""Names the offline copy after everything that it is made from."""

import hashlib
from functools import cache

import django
from django.conf import settings
from django.templatetags.static import static

from aspects.store import catalogue_digest

_SOURCES = {
    settings.PACKAGE.parent / "aspects": (".py", ".yaml"),
    settings.PACKAGE.parent / "quizzes" / "questions": (".py", ".yaml"),
    settings.PACKAGE.parent / "quizzes" / "course": (".py", ".yaml"),
    settings.PACKAGE: (".py", ".po"),
    settings.ASSETS / "templates": (".html",),
    settings.ASSETS / "static": (".css", ".js", ".svg"),
}


def edition() -> str:
    """Changes with the catalogue and with the release, and is the same on all their servers."""
    return hashlib.sha256(f"{catalogue_digest()}{_release()}".encode()).hexdigest()[:16]


@cache
def _release() -> str:
    # Static files have other addresses once they are collected.
    digest = hashlib.sha256(f"{django.__version__}{static('site.css')}".encode())
    for folder, suffixes in _SOURCES.items():
        for path in sorted(folder.rglob("*")):
            if path.suffix in suffixes:
                digest.update(path.read_bytes())
    return digest.hexdigest()
