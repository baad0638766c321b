"""The front page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from aspects.store import catalogue

SHOWN = ("stoj", "ogranicena-brzina-ocekuj-slobodno-ili-oprezno", "naprijed", "likovni-slobodno")


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    entries = catalogue().entries
    return render(request, "home.html", {"shown": [entries[one] for one in SHOWN]})
