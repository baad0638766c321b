"""The page that saves the copy, the flashcards, and the files that a browser installs."""

import json
from collections import Counter

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control
from django.views.decorators.http import etag, require_safe

from aspects.store import catalogue
from aspects.text import LANGUAGES
from quizzes.questions.signs import oral_cards
from sigtrainer.offline import icons
from sigtrainer.offline.bundle import bundle_file
from sigtrainer.offline.edition import edition

WORKER_SOURCES = settings.ASSETS / "static" / "scripts" / "worker"


@require_safe
def overview(request: HttpRequest) -> HttpResponse:
    return render(request, "offline/overview.html")


@require_safe
def flashcards(request: HttpRequest) -> HttpResponse:
    source = catalogue()
    counts = Counter(sign.chapter for sign in source.signs for _form in sign.forms)
    decks = [(source.chapters[chapter], count) for chapter, count in counts.items()]
    return render(request, "offline/flashcards.html", {"decks": decks})


@require_safe
def deck(request: HttpRequest, chapter_id: str) -> HttpResponse:
    source = catalogue()
    signs = [sign for sign in source.signs if sign.chapter == chapter_id]
    if not signs:
        raise Http404
    cards = [(sign, card) for sign in signs for card in oral_cards(source, sign)]
    context = {"chapter": source.chapters[chapter_id], "cards": cards}
    return render(request, "offline/deck.html", context)


@require_safe
@cache_control(no_cache=True)
@etag(lambda request: edition())
def service_worker(request: HttpRequest) -> HttpResponse:
    """The script names its edition, so a browser that sees a new one installs it afresh."""
    name = edition()
    site = {"edition": name, "bundle": reverse("bundle", args=[name]), "languages": LANGUAGES}
    parts = [f'"use strict";\nconst SITE = {json.dumps(site)};\n']
    parts += [path.read_text("utf-8") for path in sorted(WORKER_SOURCES.glob("*.js"))]
    return HttpResponse("\n".join(parts), "text/javascript; charset=utf-8")


@require_safe
def bundle(request: HttpRequest, name: str) -> HttpResponse:
    if name != edition():
        raise Http404
    headers = {"Cache-Control": "public, max-age=31536000, immutable"}
    return HttpResponse(bundle_file(name), "application/gzip", headers=headers)


@require_safe
@cache_control(max_age=24 * 3600)
def manifest(request: HttpRequest) -> JsonResponse:
    described = {
        "id": "/",
        "name": "sigtrainer",
        "short_name": "sigtrainer",
        "description": _("Learn railway signalling"),
        "lang": get_language(),
        "start_url": reverse("signs"),
        "scope": "/",
        "display": "standalone",
        "theme_color": icons.BLUE,
        "background_color": icons.BLUE,
        "icons": [
            {
                "src": reverse("app-icon", args=[size]),
                "sizes": f"{size}x{size}",
                "type": "image/png",
                "purpose": purpose,
            }
            for size in (192, 512)
            for purpose in ("any", "maskable")
        ],
        "shortcuts": [{"name": _("Flashcards"), "url": reverse("flashcards")}],
    }
    return JsonResponse(described, content_type="application/manifest+json")


@require_safe
@cache_control(public=True, max_age=7 * 24 * 3600)
def icon(request: HttpRequest, size: int) -> HttpResponse:
    if size not in icons.SIZES:
        raise Http404
    return HttpResponse(icons.icon(size), "image/png")
