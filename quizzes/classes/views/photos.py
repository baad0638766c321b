"""A question's photo, for those who may see the question."""

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.cache import get_conditional_response
from django.utils.http import quote_etag
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from quizzes.classes.models import Photo
from quizzes.classes.photo_access import may_see


@require_safe
@cache_control(private=True, no_cache=True)
@login_required
def photo(request: HttpRequest, digest: str) -> HttpResponseBase:
    """A browser may keep it, but asks each time, since somebody else may have signed in."""
    if not may_see(request.user, digest):
        raise Http404
    etag = quote_etag(digest)
    if unchanged := get_conditional_response(request, etag):
        return unchanged
    content = bytes(get_object_or_404(Photo, pk=digest).content)
    return HttpResponse(content, "image/jpeg", headers={"ETag": etag})
