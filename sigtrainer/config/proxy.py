"""Running behind an HTTPS proxy, which SIGTRAINER_PUBLIC_URL turns on."""

import ipaddress
import os
import re
from collections.abc import Callable
from contextlib import suppress

from django.http import HttpRequest, HttpResponse

from aspects.text import Text
from sigtrainer.problems import Problem

View = Callable[[HttpRequest], HttpResponse]

BAD_URL = Text(
    "SIGTRAINER_PUBLIC_URL mora imati oblik https://signali.example.org, bez putanje.",
    "SIGTRAINER_PUBLIC_URL must have the form https://signali.example.org, with no path.",
)


def public_url() -> str:
    """As a browser writes it in `Origin`; empty when there is no proxy."""
    url = os.environ.get("SIGTRAINER_PUBLIC_URL", "").strip().lower()
    if url and not re.fullmatch(r"https://[a-z0-9.-]+(:[0-9]{1,5})?/?", url):
        raise Problem(BAD_URL)
    return url.removesuffix("/").removesuffix(":443")


def forwarded_address(get_response: View) -> View:
    """Puts the visitor's address where the rate limits and django-axes look for it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        # The proxy appends the last entry. Those before it are the visitor's own claims.
        last = request.META.get("HTTP_X_FORWARDED_FOR", "").rpartition(",")[2]
        with suppress(ValueError):
            request.META["REMOTE_ADDR"] = str(ipaddress.ip_address(last.strip().partition("%")[0]))
        return get_response(request)

    return middleware
