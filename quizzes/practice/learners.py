"""Finds the learner behind a request. Only a POST ever creates one."""

from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser
from django.db import transaction
from django.db.models import Q
from django.dispatch import Signal
from django.http import HttpRequest

from quizzes.practice.models import Learner
from quizzes.practice.schedule import rebuild

SESSION_KEY = "learner"

# Sent with `guest` and `learner` just before the guest is deleted, so that other apps move
# their rows across.
merged = Signal()


def known_learner(request: HttpRequest) -> Learner | None:
    if request.user.is_authenticated:
        return Learner.objects.filter(user=request.user.pk).first()
    return _guest(request)


def owned_by_visitor(request: HttpRequest) -> Q:
    """A filter for the rows whose `learner` is the one behind this request."""
    if request.user.is_authenticated:
        return Q(learner__user=request.user.pk)
    if held := request.session.get(SESSION_KEY):
        return Q(learner=held, learner__user=None)
    return Q(pk__in=[])


def learner_for(request: HttpRequest) -> Learner:
    if request.user.is_authenticated:
        return Learner.objects.get_or_create(user=request.user)[0]
    learner = _guest(request) or Learner.objects.create()
    request.session[SESSION_KEY] = learner.pk
    return learner


def _guest(request: HttpRequest) -> Learner | None:
    held = request.session.get(SESSION_KEY)
    return Learner.objects.filter(pk=held, user=None).first() if held else None


@transaction.atomic
def adopt_guest(request: HttpRequest, user: AbstractBaseUser, **details: Any) -> None:
    """On signing up or in, what the guest did becomes the account's."""
    guest = _guest(request)
    request.session.pop(SESSION_KEY, None)
    if guest is None:
        return
    own = Learner.objects.select_for_update().filter(user=user.pk).first()
    if own is None:
        Learner.objects.filter(pk=guest.pk).update(user=user.pk)
        return
    guest.rounds.update(learner=own)
    guest.answers.update(learner=own)
    touched = list(guest.cards.values_list("item", flat=True))
    merged.send(Learner, guest=guest, learner=own)
    guest.delete()
    rebuild(own, touched)
