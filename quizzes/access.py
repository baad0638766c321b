"""How long a sign-in lasts, and who may open the pages that instructors work on."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase

View = Callable[..., HttpResponseBase]


def limit_sign_in(request: HttpRequest) -> None:
    """Call it after `login`. The sign-in ends with the browser, unless its form asked otherwise."""
    request.session.set_expiry(None if request.POST.get("keep") else 0)


class Forbidden(PermissionDenied):
    """A refusal whose page says why."""

    def __init__(self, title: str, advice: str) -> None:
        super().__init__(advice)
        self.title = title
        self.advice = advice


def instructor_required(view: View) -> View:
    """A guest is sent to sign in, and a trainee is refused."""

    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not request.user.is_authenticated:
            return redirect_to_login(request.get_full_path())
        if not request.user.is_instructor:
            raise PermissionDenied
        return view(request, *args, **kwargs)

    return guarded
