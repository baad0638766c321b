"""A room's address and code, and the ways into open rooms."""

from typing import Any

from django import template
from django.utils.safestring import SafeString, mark_safe

from quizzes.live import address
from quizzes.live.models import Room
from quizzes.live.ways_in import ways_in

register = template.Library()


@register.simple_tag(takes_context=True)
def phone_address(context: template.RequestContext, room: Room) -> address.Address:
    return address.phone_address(context.request, room)


@register.simple_tag
def qr_code(place: address.Address, room: Room) -> SafeString:
    return mark_safe(address.qr_code(place.site + room.join_url))


@register.inclusion_tag("live/_join_line.html", takes_context=True)
def join_line(context: template.RequestContext, room: Room) -> dict[str, Any]:
    """One line on the projector, for whoever comes late."""
    return {"room": room, "address": address.phone_address(context.request, room)}


@register.inclusion_tag("live/_ways_in.html", takes_context=True)
def open_rooms(context: template.RequestContext) -> dict[str, Any]:
    return {"ways": [] if context.get("offline_copy") else ways_in(context.request)}
