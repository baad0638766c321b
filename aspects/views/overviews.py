"""Pages on several signs at once: a kind, the table of main aspects, and a chapter's sheet."""

from collections.abc import Collection

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Sign
from aspects.interlocking.systems import tables
from aspects.store import catalogue
from aspects.views.caching import cache_reference
from aspects.views.entry import TOPICS

MAIN_SIGNAL = "glavni-signal"
# What an aspect promises of the next main signal, as the engine's table calls it.
NEXT = {
    "clear": _("Next signal: »Slobodno« or »Oprezno«"),
    "restricted": _("Next signal: restricted speed"),
    "stop": _("Next signal: »Stoj«"),
    None: _("Nothing is said of the next signal"),
}


@require_safe
@cache_reference
def kind_page(request: HttpRequest, kind_id: str) -> HttpResponse:
    source = catalogue()
    signs = [sign for sign in source.signs if sign.kind == kind_id]
    if not signs:
        raise Http404
    kind = source.kinds[kind_id]
    general = source.rulebooks[signs[0].rulebook].general
    unseen = all(form.audible for sign in signs for form in sign.forms)
    topics = [
        {
            "name": name,
            "title": title,
            "statements": getattr(kind, name),
            "signs": [sign for sign in signs if getattr(sign, name)],
            "general": () if name == "sighting" and unseen else getattr(general, name, ()),
        }
        for name, title in TOPICS.items()
        if name != "notes" or kind.notes
    ]
    context = {"kind": kind, "chapter": source.chapters[signs[0].chapter], "signs": signs}
    return render(request, "aspects/kind.html", context | {"topics": topics})


@require_safe
@cache_reference
def main_aspects(request: HttpRequest) -> HttpResponse:
    source = catalogue()
    rows = [
        (title, [_main_signs(source, [here], ahead) for here in ("regular", "restricted")])
        for ahead, title in NEXT.items()
    ]
    context = {"rows": rows, "others": _main_signs(source, ["stop", "on-sight"], None)}
    return render(request, "aspects/main_aspects.html", context)


def _main_signs(source: Catalogue, here: Collection[str], ahead: str | None) -> list[Sign]:
    """Return the colour-light main aspects that allow one of `here`, and promise `ahead`."""
    systems = tables().systems
    aspects = {**systems["two-meaning"].aspects, **systems["one-meaning"].aspects}
    return [
        sign
        for sign in source.signs
        if sign.kind == MAIN_SIGNAL
        and (aspect := aspects.get(sign.id))
        and aspect.allows in here
        and aspect.promises == ahead
    ]


@require_safe
@cache_reference
def chapter_sheet(request: HttpRequest, chapter_id: str) -> HttpResponse:
    source = catalogue()
    chapter = source.chapters.get(chapter_id)
    signs = [sign for sign in source.signs if sign.chapter == chapter_id]
    if chapter is None or not signs:
        raise Http404
    groups = [(kind, [sign for sign in signs if sign.kind == kind.id]) for kind in chapter.kinds]
    context = {"chapter": chapter, "rulebook": source.rulebooks[signs[0].rulebook]}
    return render(request, "aspects/sheet.html", context | {"groups": groups})
