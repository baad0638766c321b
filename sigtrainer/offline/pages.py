"""The pages of the offline copy: the site's own, rendered for nobody in particular."""

import re
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode

from django.contrib.auth.models import AnonymousUser
from django.contrib.sessions.backends.signed_cookies import SessionStore
from django.http import HttpRequest, QueryDict
from django.template.loader import render_to_string
from django.urls import resolve, reverse

from aspects.catalogue.catalogue import Catalogue
from aspects.drawing import parameters
from aspects.search.index import MAX_QUERY
from aspects.views.rules import TOOLS
from sigtrainer.offline.study import storable_lessons

# Stand-ins that the service worker fills in.
QUERY, RESULTS, REFUSAL = "@query@", "@results@", "<!--refusal-->"
_COMPUTED = re.compile(r'<div id="(?:forms|computed)"[^>]*>')
_DENSE = re.compile(r' srcset="[^", ]+ 1\.5x"|, /pictures/[^", ]+ 1\.5x')
_LARGE = re.compile(r'(/pictures/[^/" ]+/)\d+(?=\.(?:png|webp))')


def stored_pages(source: Catalogue) -> Iterator[tuple[str, str]]:
    """Every page in the active language, with its address. The worker's parts go by a name."""
    for address, html in _rendered(source):
        yield address, _COMPUTED.sub(rf"\g<0>{REFUSAL}", small_pictures(html))


def stored_values(source: Catalogue) -> dict[str, dict[str, str]]:
    """What each page's fields hold in the copy. Any other value needs the server."""
    values = {
        reverse("sign", args=[sign.id]): {
            name: str(parameter.value)
            for form in reversed(sign.forms)
            for name, parameter in parameters(form.look).items()
        }
        for sign in source.signs
    }
    for page in source.frame.pages:
        if page.tool and (form := TOOLS[page.tool](source, QueryDict()).get("form")):
            held = dict.fromkeys(form.fields, "") if page.tool == "lighting" else form.data
            values[reverse("rule", args=[page.id])] = held
    return {address: held for address, held in values.items() if held}


def _rendered(source: Catalogue) -> Iterator[tuple[str, str]]:
    yield from ((address, _page(address)) for address in _addresses(source))
    for page in source.frame.pages:
        address = reverse("rule", args=[page.id])
        yield address, _undated(source, page.id) if page.tool == "lighting" else _page(address)
    search = _request(reverse("signs"))
    nothing = render_to_string("aspects/_results.html", {"query": QUERY}, search)
    frame = render_to_string("aspects/list.html", {"query": QUERY, "limit": MAX_QUERY}, search)
    yield "search", frame.replace(nothing, RESULTS)
    yield "nothing-found", nothing
    yield "all-signs", _page(reverse("signs"), target="results")
    yield "needs-server", render_to_string("offline/needs_server.html", request=_request("/-/"))
    yield "refusal", render_to_string("offline/_refusal.html")


def small_pictures(html: str) -> str:
    """The copy holds each picture at one size."""
    return _LARGE.sub(r"\g<1>240", _DENSE.sub("", html))


def _addresses(source: Catalogue) -> Iterator[str]:
    """The allow-list: besides the rule pages, nothing else is stored."""
    signs = reverse("signs")
    yield from map(reverse, ("home", "offline", "flashcards", "rules", "signs"))
    yield from map(reverse, ("offline-study", "offline-reviews"))
    yield from (reverse("offline-lesson", args=[lesson.id]) for lesson in storable_lessons(source))
    for chapter in source.frame.chapters:
        yield f"{signs}?{urlencode({'chapter': chapter.id})}"
        yield from (f"{signs}?{urlencode({'kind': kind.id})}" for kind in chapter.kinds)
    for sign in source.signs:
        address = reverse("sign", args=[sign.id])
        yield address
        if any(form.time == "any" and not form.audible for form in sign.forms):
            yield f"{address}?night=1"
    for chapter_id in dict.fromkeys(sign.chapter for sign in source.signs):
        yield reverse("flashcard-deck", args=[chapter_id])
        yield reverse("chapter-sheet", args=[chapter_id])
    for kind_id in dict.fromkeys(sign.kind for sign in source.signs):
        yield reverse("kind", args=[kind_id])
    yield reverse("main-aspects")


def _request(address: str) -> HttpRequest:
    """A first-time visitor's request, so that no page can hold anything personal."""
    request = HttpRequest()
    request.method = "GET"
    request.path, _, query = address.partition("?")
    request.path_info = request.path
    request.user = AnonymousUser()
    vars(request).update(GET=QueryDict(query), session=SessionStore(), for_offline_copy=True)
    return request


def _page(address: str, target: str = "") -> str:
    request = _request(address)
    request.META["HTTP_HX_TARGET"] = target
    request.resolver_match = match = resolve(request.path)
    return str(match.func(request, *match.args, **match.kwargs).content.decode())


def _undated(source: Catalogue, page_id: str) -> str:
    """The lighting calendar without today's hours, which would be wrong on another day."""
    live = TOOLS["lighting"](source, QueryDict())
    context: dict[str, Any] = {
        "page": source.pages[page_id],
        "tool": "rules/_lighting.html",
        "months": live["months"],
        "form": type(live["form"])(),
    }
    return render_to_string("rules/page.html", context, _request(reverse("rule", args=[page_id])))
