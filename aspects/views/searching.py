"""The search, as the list page, the API and the offline copy share it."""

from functools import lru_cache

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Sign
from aspects.search.answers import answers_of
from aspects.search.index import MAX_QUERY, index_of
from aspects.search.results import Result, is_old, title_of
from aspects.store import catalogue
from aspects.templatetags.signs import say
from aspects.views.entry import TOPICS

MAX_DRAWN = 1000  # results whose HTML is kept, since they come with every key press

TOPIC_TITLES = TOPICS | {"unlike": gettext_lazy("How they differ")}


class QueryTooLong(ValueError):
    pass


def find_signs(query: str) -> list[Sign]:
    """Return the signs that match by name, code or appearance, best first."""
    _check_length(query)
    return index_of(catalogue()).search(query)


def find_answers(query: str) -> list[Result]:
    """Return the signs and passages that answer the query, best first."""
    _check_length(query)
    return answers_of(catalogue()).search(query)


def answer_html(source: Catalogue, result: Result) -> SafeString:
    """Return one item of the list of results, in the active language."""
    return _drawn(source, result, get_language())


@lru_cache(maxsize=MAX_DRAWN)
def _drawn(source: Catalogue, result: Result, language: str) -> SafeString:
    context = {"result": result, "place": _place(result), "old": is_old(source, result.owner)}
    return render_to_string("aspects/_answer.html", context)


def _place(result: Result) -> str:
    """Return what the passage stands under, on its page."""
    if result.term:
        return say(title_of(result.owner))
    if result.passage and result.passage.section:
        return say(result.passage.section.heading)
    return str(TOPIC_TITLES.get(result.topic, ""))


def _check_length(query: str) -> None:
    if len(query) > MAX_QUERY:
        message = _("The search text is too long. The limit is %(limit)d characters.")
        raise QueryTooLong(message % {"limit": MAX_QUERY})
