"""Croatian unless the visitor has chosen English.

The browser's own language is not consulted: many Croatian staff use browsers set to English.
"""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers

from aspects.text import LANGUAGES

View = Callable[[HttpRequest], HttpResponse]
YEAR = 365 * 24 * 3600


def language_middleware(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        asked = request.GET.get("lang", "")
        kept = request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME, "")
        language = next(one for one in (asked, kept, LANGUAGES[0]) if one in LANGUAGES)
        translation.activate(language)
        response = get_response(request)
        if asked in LANGUAGES:
            name, secure = settings.LANGUAGE_COOKIE_NAME, request.is_secure()
            response.set_cookie(name, asked, YEAR, secure=secure, samesite="Lax")
        if "immutable" not in response.get("Cache-Control", ""):
            patch_vary_headers(response, ["Cookie"])
            response["Content-Language"] = language
        return response

    return middleware
