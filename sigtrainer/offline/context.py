"""Tells templates whether their page is meant for the offline copy."""

from django.http import HttpRequest


def offline_copy(request: HttpRequest) -> dict[str, bool]:
    # A template could ask the request itself, but a missing attribute costs Django a dir().
    return {"offline_copy": hasattr(request, "for_offline_copy")}
