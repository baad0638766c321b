"""The list of signs: by chapter and kind, or as the results of a search."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Heading, Kind, Sign
from aspects.search.index import MAX_QUERY
from aspects.store import catalogue
from aspects.templatetags.signs import sign_card
from aspects.views.caching import cache_reference
from aspects.views.searching import QueryTooLong, answer_html, find_answers, find_signs


@require_safe
@vary_on_headers("HX-Target")
@cache_reference
def sign_list(request: HttpRequest) -> HttpResponse:
    source = catalogue()
    query = request.GET.get("q", "").strip()
    chapter, kind = request.GET.get("chapter", ""), request.GET.get("kind", "")
    if (chapter and chapter not in source.chapters) or (kind and kind not in source.kinds):
        raise Http404
    context: dict[str, Any] = {"query": query, "limit": MAX_QUERY}
    if query:
        try:
            context |= _found(source, query)
        except QueryTooLong as error:
            context["error"] = error
    else:
        shown = [s for s in source.signs if chapter in ("", s.chapter) and kind in ("", s.kind)]
        context |= {
            "chapters": source.frame.chapters,
            "chapter": source.chapters[shown[0].chapter] if shown and (chapter or kind) else None,
            "kind": kind,
            "groups": _grouped(source.frame.chapters, shown),
        }
    partial = request.headers.get("HX-Target") == "results"
    status = 400 if "error" in context else 200
    template = "aspects/_results.html" if partial else "aspects/list.html"
    # The results alone need nothing from the request, and come with every key press.
    return render(None if partial else request, template, context, status=status)


def _found(source: Catalogue, query: str) -> dict[str, Any]:
    """Return the best answers, and the cards of the further signs that match."""
    answers = find_answers(query)
    shown = {result.owner.id for result in answers if result.topic == "sign"}
    return {
        "answers": [answer_html(source, result) for result in answers],
        "cards": _cards(source, [sign for sign in find_signs(query) if sign.id not in shown]),
    }


def _cards(source: Catalogue, signs: Sequence[Sign]) -> SafeString:
    drawn = _drawn_cards(source, get_language())
    return SafeString("".join([drawn.get(sign.id) or sign_card(sign) for sign in signs]))


@lru_cache(maxsize=2)
def _drawn_cards(source: Catalogue, language: str) -> dict[str, str]:
    return {sign.id: sign_card(sign) for sign in source.signs}


def _grouped(
    chapters: Sequence[Heading], signs: Sequence[Sign]
) -> list[tuple[Heading, list[tuple[Kind, list[Sign]]]]]:
    groups = []
    for chapter in chapters:
        kinds = [(kind, [s for s in signs if s.kind == kind.id]) for kind in chapter.kinds]
        if filled := [(kind, members) for kind, members in kinds if members]:
            groups.append((chapter, filled))
    return groups
