"""Answers to `Range` requests, without which Safari plays no sound.

WhiteNoise's responder needs a file on disk, which not every sound has, and ignores `If-Range`.
"""

import hashlib
import re

from django.http import HttpRequest, HttpResponse

_ONE_RANGE = re.compile(r"bytes=([0-9]{0,18})-([0-9]{0,18})")


def ranged_response(request: HttpRequest, content: bytes, media_type: str) -> HttpResponse:
    """The part asked for (206), a refusal if it lies past the end (416), or else the whole."""
    etag = f'"{hashlib.sha256(content).hexdigest()[:32]}"'
    headers = {"Accept-Ranges": "bytes", "ETag": etag}
    size = len(content)
    span = _span(request.headers.get("Range", ""), size)
    if span is None or request.headers.get("If-Range", etag) != etag:
        return HttpResponse(content, media_type, headers=headers)
    if not span:
        return HttpResponse(status=416, headers={"Content-Range": f"bytes */{size}"})
    headers["Content-Range"] = f"bytes {span.start}-{span.stop - 1}/{size}"
    return HttpResponse(content[span.start : span.stop], media_type, status=206, headers=headers)


def _span(header: str, size: int) -> range | None:
    """The bytes that the header asks for, or None unless it is one well-formed range."""
    match = _ONE_RANGE.fullmatch(header)
    if not match:
        return None
    first, last = match.groups()
    if not first:
        return range(max(size - int(last), 0), size) if last else None
    if not last:
        return range(int(first), size)
    return range(int(first), min(int(last) + 1, size)) if int(first) <= int(last) else None
