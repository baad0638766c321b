"""Log lines without secrets.

Addresses can hold sign-in slips, share links and join codes, so a line names the route's pattern,
never the path. An exception may quote what was sent, so that is blanked in its text.
"""

import copy
import logging
import re
from collections.abc import Iterator

from django.conf import settings
from django.http import HttpRequest

HIDDEN = "[hidden]"
_SHORTEST_SECRET = 6
# PostgreSQL quotes the offending row in these lines, and pydantic its input.
_QUOTED_DATA = re.compile(r"(?m)(^DETAIL: |^CONTEXT: |^LINE \d+: |input_value=).*$")


class DiscreetFormatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("{asctime} {levelname} {name} {message}", style="{")

    def format(self, record: logging.LogRecord) -> str:
        record = copy.copy(record)  # other handlers get the original
        request = getattr(record, "request", None)
        request = request if isinstance(request, HttpRequest) else None
        record.msg, record.args = _blanked(record.getMessage(), request), None
        if request and record.name == "django.request":
            route = f"/{request.resolver_match.route}" if request.resolver_match else "(no route)"
            record.msg = f"{getattr(record, 'status_code', '')} {request.method} {route}"
        if record.name.startswith("django.security."):  # the sender's fault: no traceback
            record.msg = record.msg.replace("ALLOWED_HOSTS", "SIGTRAINER_HOSTS")
            record.exc_text = None
        elif record.exc_info:
            lines = self.formatException(record.exc_info).splitlines()
            record.exc_text = "\n".join(
                line if line.startswith('  File "') else _blanked(line, request) for line in lines
            )
        record.exc_info = None
        return super().format(record)


def _blanked(text: str, request: HttpRequest | None) -> str:
    text = _QUOTED_DATA.sub(rf"\1{HIDDEN}", text)
    for own in (settings.SECRET_KEY, settings.DATABASES["default"].get("PASSWORD")):
        text = text.replace(str(own), HIDDEN) if own else text
    sent = {value for value in _sent(request) if len(value) >= _SHORTEST_SECRET} if request else ()
    for value in sorted(sent, key=len, reverse=True):
        text = text.replace(value, HIDDEN)
    # A code is often tidied after it is typed: other case, no hyphens.
    codes = {code for code in map(_bare, sent) if len(code) >= _SHORTEST_SECRET}
    return re.sub(r"[\w-]+", lambda word: HIDDEN if _bare(word[0]) in codes else word[0], text)


def _bare(text: str) -> str:
    return re.sub(r"[\W_]+", "", text).casefold()


def _sent(request: HttpRequest) -> Iterator[str]:
    if match := request.resolver_match:
        yield from map(str, (*match.args, *match.kwargs.values()))
    else:
        yield from request.path.split("/")
    yield from request.COOKIES.values()
    yield request.META.get("QUERY_STRING", "")
    for name in ("GET", "_post"):  # only if they were parsed: parsing may be what failed
        if fields := vars(request).get(name):
            for _, values in fields.lists():
                yield from values
