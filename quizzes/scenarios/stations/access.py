"""Who may change a station, and who may look at it."""

from uuid import UUID

from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from quizzes.scenarios.models import Station

_SHARED = Q(shared=True, author__is_active=True)


def own_station(request: HttpRequest, station_id: UUID) -> Station:
    """Return a station that the user may change, or raise Http404."""
    return get_object_or_404(Station, pk=station_id, author=request.user.pk)


def readable_station(request: HttpRequest, station_id: UUID) -> Station:
    """Return the user's own station or a shared one, or raise Http404. For instructors only."""
    return get_object_or_404(Station, Q(author=request.user.pk) | _SHARED, pk=station_id)


def shared_with(request: HttpRequest) -> QuerySet[Station]:
    """Return the stations that the user's colleagues share."""
    return Station.objects.filter(_SHARED).exclude(author=request.user.pk)
