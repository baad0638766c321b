"""Answers a repeated request for a picture or a reference page before Django sees it.

What is kept is the finished response, compressed and with its security headers, and only
where the view has allowed it (aspects.views.sharing).
"""

from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from threading import Lock
from typing import Any, NamedTuple

from django.conf import settings
from django.contrib.messages.storage.cookie import CookieStorage
from django.http.cookie import parse_cookie

from aspects import store

Application = Callable[..., Iterable[bytes]]

MAX_BYTES = 8 * 2**20  # in each worker
LONGEST_KEY = 500
_UPKEEP = 3000  # an entry's key and headers, in bytes
_SHAPING = (
    "PATH_INFO",
    "QUERY_STRING",
    "SCRIPT_NAME",
    "HTTP_HOST",
    "HTTP_X_FORWARDED_PROTO",
    "HTTP_ACCEPT_ENCODING",
    "HTTP_HX_TARGET",
)


class _Kept(NamedTuple):
    headers: list[tuple[str, str]]
    body: bytes


class Shortcut:
    def __init__(self, application: Application, most_bytes: int = MAX_BYTES) -> None:
        self._application, self._room = application, most_bytes
        self._kept: OrderedDict[Hashable, _Kept] = OrderedDict()
        self._lock = Lock()

    def __call__(self, environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        key = _key(environ)
        if key is None:
            return self._application(environ, start_response)
        with self._lock:
            if kept := self._kept.get(key):
                self._kept.move_to_end(key)
        if kept:
            start_response("200 OK", list(kept.headers))
            return [kept.body]
        response: Any = self._application(environ, start_response)
        allowed = getattr(response, "shared", False) and not response.cookies
        if allowed and response.status_code == 200 and key[0] == store.fresh_digest():
            self._keep(key, _Kept(list(response.items()), response.content))
        return response  # type: ignore[no-any-return]

    def _keep(self, key: Hashable, kept: _Kept) -> None:
        with self._lock:
            if key not in self._kept:
                self._kept[key] = kept
                self._room -= len(kept.body) + _UPKEEP
            while self._room < 0:
                self._room += len(self._kept.popitem(last=False)[1].body) + _UPKEEP


def _key(environ: dict[str, Any]) -> tuple[str, ...] | None:
    """All that a shared response may depend on, or None if this request must reach Django."""
    if environ["REQUEST_METHOD"] != "GET" or environ.get("CONTENT_LENGTH"):
        return None
    digest = store.fresh_digest()
    if not digest or "HTTP_TRANSFER_ENCODING" in environ:
        return None
    sent, language = environ.get("HTTP_COOKIE", ""), ""
    if CookieStorage.cookie_name in sent:  # a flash message is waiting
        return None
    if settings.LANGUAGE_COOKIE_NAME in sent:
        language = parse_cookie(sent).get(settings.LANGUAGE_COOKIE_NAME, "")
    key = (digest, language, *[environ.get(name, "") for name in _SHAPING])
    return key if sum(map(len, key)) <= LONGEST_KEY else None
