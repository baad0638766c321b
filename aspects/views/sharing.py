"""Marks the responses that sigtrainer.shortcut may keep and give to everybody."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse

View = Callable[..., HttpResponse]


def shared(view: View) -> View:
    """For a view that depends only on the catalogue, the address, the language and HX-Target."""

    @wraps(view)
    def marked(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return share(request, view(request, *args, **kwargs))

    return marked


def share(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """A page that has looked at the session, and so at the user, stays the visitor's own."""
    session = getattr(request, "session", None)
    vars(response)["shared"] = not (session is not None and session.accessed)
    return response
