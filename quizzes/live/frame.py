"""The frame around a room's screens, which a browser asks about once a second."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django_htmx.http import trigger_client_event


def done(request: HttpRequest, url: str) -> HttpResponse:
    """Answer a POST: htmx has the frame drawn at once, and a plain form goes to `url`."""
    if "HX-Request" not in request.headers:
        return redirect(url)
    return trigger_client_event(HttpResponse(status=204), "live-refresh")
