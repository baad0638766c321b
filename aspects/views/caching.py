"""Keeps the reference's pages, which are the same for every visitor, in Django's cache."""

import hashlib
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.messages.storage.cookie import CookieStorage
from django.core.cache import caches
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import get_language
from django.views.decorators.gzip import gzip_page

from aspects.store import catalogue_digest

View = Callable[..., HttpResponse]

MAX_PAGE_BYTES = 48 * 2**10  # with the cache's MAX_ENTRIES, this bounds a worker's memory


def cache_reference(view: View) -> View:
    """For a view that depends only on the catalogue, address, language, date and HX-Target."""
    compressed_view = gzip_page(view)

    @wraps(view)
    def cached_view(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if CookieStorage.cookie_name in request.COOKIES or hasattr(request, "for_offline_copy"):
            return view(request, *args, **kwargs)
        key = _key(request)
        # Searches rarely repeat, and would push the signs' own pages out.
        cache = caches["queries" if request.GET else "default"]
        response: HttpResponse | None = cache.get(key)
        if response is None:
            response = compressed_view(request, *args, **kwargs)
            fits = len(response.content) <= MAX_PAGE_BYTES
            if response.status_code == 200 and fits and not _is_personal(request, response):
                cache.set(key, response)
        return response

    return cached_view


def _key(request: HttpRequest) -> str:
    parts = (
        catalogue_digest(),
        get_language(),
        timezone.localdate(),  # the lighting calendar opens at today
        request.path,
        request.META.get("QUERY_STRING"),
        request.META.get("HTTP_HX_TARGET"),
        request.META.get("HTTP_ACCEPT_ENCODING"),
    )
    return f"reference:{hashlib.sha256(repr(parts).encode()).hexdigest()}"


def _is_personal(request: HttpRequest, response: HttpResponse) -> bool:
    """Whether the view used the session, a form token, a message or a cookie."""
    return bool(
        getattr(getattr(request, "session", None), "accessed", False)
        or request.META.get("CSRF_COOKIE_NEEDS_UPDATE")
        or getattr(getattr(request, "_messages", None), "added_new", False)
        or response.cookies
    )
