"""The search, as the list page and the API share it."""

from django.utils.translation import gettext as _

from aspects.search.citations import Found
from aspects.search.index import MAX_QUERY, index_of
from aspects.store import catalogue


class QueryTooLong(ValueError):
    pass


def search(query: str) -> Found:
    if len(query) > MAX_QUERY:
        message = _("The search text is too long. The limit is %(limit)d characters.")
        raise QueryTooLong(message % {"limit": MAX_QUERY})
    return index_of(catalogue()).search(query)
