"""The rule pages, and the tools that some of them carry."""

from collections.abc import Callable
from datetime import date
from typing import Any

from django import forms
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.distances import BRAKING_DISTANCES
from aspects.catalogue.lighting import hours_on, row_for
from aspects.catalogue.signs import code_order
from aspects.store import catalogue
from aspects.views.caching import cache_reference

Context = dict[str, Any]


class DistanceForm(forms.Form):
    speed = forms.IntegerField(
        label=_("Permitted speed (km/h)"),
        min_value=1,
        max_value=160,
        error_messages={"max_value": _("The rulebook's tables end at 160 km/h.")},
    )
    braking = forms.TypedChoiceField(
        label=_("Braking distance"),
        coerce=int,
        choices=[(metres, f"{metres} m") for metres in BRAKING_DISTANCES],
    )


class DayForm(forms.Form):
    day = forms.DateField(
        label=_("Date"),
        input_formats=["%Y-%m-%d", "%d.%m.%Y.", "%d.%m.%Y", "%d. %m. %Y."],
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
    )


def _distances(source: Catalogue, query: QueryDict) -> Context:
    form = DistanceForm({"speed": "100", "braking": "1000"} | query.dict())
    tables = source.frame.distances
    context: Context = {"form": form, "tables": tables}
    if form.is_valid():
        context["by_speed"] = tables.for_speed(form.cleaned_data["speed"])
        context["by_braking"] = tables.for_braking_distance(form.cleaned_data["braking"])
    return context


def _lighting(source: Catalogue, query: QueryDict) -> Context:
    form = DayForm({"day": timezone.localdate().isoformat()} | query.dict())
    calendar = source.frame.lighting
    months = [(date(2000, number, 1), halves) for number, halves in enumerate(calendar, 1)]
    context: Context = {"form": form, "months": months}
    if form.is_valid():
        day = form.cleaned_data["day"]
        context |= {"day": day, "hours": hours_on(calendar, day), "row": row_for(day)}
    return context


def _codes(source: Catalogue, query: QueryDict) -> Context:
    coded = [sign for sign in source.signs if sign.code]
    return {"coded": sorted(coded, key=lambda sign: code_order(sign.code or ""))}


TOOLS: dict[str, Callable[[Catalogue, QueryDict], Context]] = {
    "distances": _distances,
    "lighting": _lighting,
    "codes": _codes,
}


@require_safe
@cache_reference
def page_list(request: HttpRequest) -> HttpResponse:
    source = catalogue()
    context = {
        "pages": source.frame.pages,
        "chapters": [chapter for chapter in source.frame.chapters if chapter.kinds],
        "used_kinds": {sign.kind for sign in source.signs},
    }
    return render(request, "rules/list.html", context)


@require_safe
@cache_reference
def rule_page(request: HttpRequest, page_id: str) -> HttpResponse:
    source = catalogue()
    page = source.pages.get(page_id)
    if page is None:
        raise Http404
    context: Context = {"page": page}
    if page.tool:
        context |= TOOLS[page.tool](source, request.GET) | {"tool": f"rules/_{page.tool}.html"}
    status = 400 if "form" in context and context["form"].errors else 200
    return render(request, "rules/page.html", context, status=status)
