"""One sign's page."""

from dataclasses import dataclass

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from aspects.catalogue.base import Statement
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Form, Sign
from aspects.drawing import Parameter, ParameterError, parameters, with_parameters
from aspects.store import catalogue, retired_sign
from aspects.views.caching import cache_reference

TOPICS = {
    "regular": _("Regular aspect"),
    "fault": _("When it is dark or faulty"),
    "placement": _("Placement"),
    "sighting": _("Sighting distance"),
    "notes": _("Also worth knowing"),
}


@dataclass(frozen=True)
class Topic:
    name: str
    title: object
    statements: tuple[Statement, ...]  # the sign's own
    shared: bool  # its kind's page has more

    @property
    def silent(self) -> bool:
        return not (self.statements or self.shared or self.name == "notes")


@require_safe
@cache_reference
def sign_page(request: HttpRequest, sign_id: str) -> HttpResponse:
    source = catalogue()
    sign = source.entries.get(sign_id) or retired_sign(sign_id)
    if sign is None:
        raise Http404
    error = None
    try:
        forms = [_adjusted(form, request.GET) for form in sign.forms]
    except ParameterError as problem:
        forms, error = list(sign.forms), problem
    adjustable: dict[str, Parameter] = {}
    for form in reversed(forms):
        adjustable |= parameters(form.look)
    topics = _topics(source, sign)
    confusions = source.confused_with(sign)
    context = {
        "sign": sign,
        "retired": sign.id not in source.entries,
        "kind": source.kinds.get(sign.kind),
        "chapter": source.chapters.get(sign.chapter),
        "rulebook": source.rulebooks.get(sign.rulebook),
        "forms": forms,
        "night": request.GET.get("night") == "1",
        "any_time": any(form.time == "any" and not form.audible for form in forms),
        "parameters": adjustable,
        "error": error,
        "topics": topics,
        "silent": [topic for topic in topics if topic.silent],
        "confusions": [(source.entries[other], one) for other, one in confusions.items()],
        "pages": source.pages_about(sign),
        "neighbours": source.neighbours(sign),
    }
    return render(request, "aspects/entry.html", context, status=400 if error else 200)


def _adjusted(form: Form, query: QueryDict) -> Form:
    values = {name: str(query[name]) for name in parameters(form.look) if name in query}
    return form.model_copy(update={"look": with_parameters(form.look, values)}) if values else form


def _topics(source: Catalogue, sign: Sign) -> list[Topic]:
    kind = source.kinds.get(sign.kind)
    return [
        Topic(name, title, getattr(sign, name), bool(getattr(kind, name, ())))
        for name, title in TOPICS.items()
    ]
