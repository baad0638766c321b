"""The JSON API, described in docs/api.md."""

from django.http import HttpRequest, JsonResponse
from django.utils.translation import get_language
from django.views.decorators.http import require_safe

from aspects.catalogue.signs import Sign
from aspects.pictures.addresses import address
from aspects.search.results import Result
from aspects.store import catalogue
from aspects.views.caching import cache_reference
from aspects.views.searching import QueryTooLong, find_answers, find_signs


@require_safe
@cache_reference
def aspects(request: HttpRequest) -> JsonResponse:
    query = request.GET.get("q", "").strip()
    try:
        signs = find_signs(query) if query else catalogue().signs
    except QueryTooLong as error:
        return JsonResponse({"error": str(error)}, status=400)
    language = get_language()
    results = [_result(sign, language) for sign in signs]
    return JsonResponse({"results": results}, json_dumps_params={"ensure_ascii": False})


@require_safe
@cache_reference
def search(request: HttpRequest) -> JsonResponse:
    try:
        answers = find_answers(request.GET.get("q", "").strip())
    except QueryTooLong as error:
        return JsonResponse({"error": str(error)}, status=400)
    language = get_language()
    results = [_answer(result, language) for result in answers]
    return JsonResponse({"results": results}, json_dumps_params={"ensure_ascii": False})


def _answer(result: Result, language: str) -> dict[str, object]:
    return {
        "url": result.url,
        "title": result.title.say(language),
        "text": " ".join(words.say(language) for words, _ in result.statements),
        "refs": result.refs,
    }


def _result(sign: Sign, language: str) -> dict[str, object]:
    form = sign.forms[0]
    return {
        "id": sign.id,
        "rulebook": sign.rulebook,
        "name": sign.name,
        "code": sign.code,
        "figures": sign.figures,
        "refs": sign.refs,
        "meaning": sign.meaning.say(language),
        "url": f"/aspects/{sign.id}/",
        "image": f"{address(form.look, form.night)}/480.png",
    }
