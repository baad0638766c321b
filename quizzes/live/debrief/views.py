"""The debrief's page. Its address holds where the replay stands, so a reload loses nothing."""

from bisect import bisect_right
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from aspects.store import catalogue
from quizzes.access import instructor_required
from quizzes.live import access, railways
from quizzes.live.debrief.moments import Moment, moments_of, rules_of, shares_of
from quizzes.live.debrief.stage import stage_of
from quizzes.live.railway.seats import seats_of
from quizzes.scenarios import runner

NEARBY = 15  # moments listed on each side of the one shown
PLAY_SECONDS = 4  # of the railway's time in each frame of the replay


class PlaceForm(forms.Form):
    """What is asked for. A value that makes no sense counts as none."""

    at = forms.IntegerField(required=False, min_value=0)
    moment = forms.IntegerField(required=False)  # an entry's number
    person = forms.IntegerField(required=False)
    play = forms.BooleanField(required=False)
    nameless = forms.BooleanField(required=False)


def _place(moments: list[Moment], asked: dict[str, Any], end: int) -> dict[str, Any]:
    """Return the second that is shown, and the moments around it."""
    numbers = [moment.entry.number for moment in moments]
    shown = None
    if asked.get("at") is None and asked.get("moment") in numbers:
        passed = numbers.index(asked["moment"]) + 1
        shown = moments[passed - 1]
        second = shown.entry.at
    elif asked.get("at") is None:
        passed = second = 0
    else:
        second = min(asked["at"], end)
        passed = bisect_right(moments, second, key=lambda moment: moment.entry.at)
    earlier = moments[: passed - 1] if shown else moments[:passed]
    later = moments[passed:]
    return {
        "second": second,
        "shown": shown,
        "latest": moments[passed - 1] if passed else None,
        "previous": earlier[-1] if earlier else None,
        "following": later[0] if later else None,
        "next_mistake": next((moment for moment in later if moment.mistakes), None),
        "nearby": moments[max(passed - NEARBY, 0) : passed + NEARBY],
    }


@require_safe
@never_cache
@instructor_required
def debrief(request: HttpRequest, room_id: UUID, railway_id: UUID) -> HttpResponse:
    room = access.led_room(request, room_id, even_ended=True)
    railway = get_object_or_404(room.railways, pk=railway_id)
    history = railways.history(railway)
    form = PlaceForm(request.GET)
    form.is_valid()
    asked = form.cleaned_data

    names = {} if asked["nameless"] else dict(room.participants.values_list("pk", "name"))
    seats = {seat.key: seat.label for seat in seats_of(history.script, history.world)}
    moments = moments_of(history.entries, seats, names)
    shares = shares_of(history.entries, moments, seats, names)
    chosen = next((share for share in shares if share.person == asked.get("person")), None)

    end = history.world.clock
    place = _place(chosen.moments if chosen else moments, asked, end)
    stage = stage_of(catalogue(), history, place["second"], place["shown"])
    next_second = min(place["second"] + PLAY_SECONDS, end)
    mistake = place["next_mistake"]
    closing = history.script.file.debrief
    context = place | {
        "room": room,
        "railway": railway,
        "end": end,
        "stage": stage,
        "sign": catalogue().entries.get(stage.aspect or "") if stage else None,
        "playing": asked["play"] and place["second"] < end,
        "next_second": next_second,
        "stop": mistake if mistake and mistake.entry.at <= next_second else None,
        "nameless": asked["nameless"],
        "chosen": chosen,
        "shares": shares,
        "rules": rules_of(moments),
        "goals": runner.goals(history.script, history.world.run),
        "closing": closing.text if closing else None,
    }
    return render(request, "live/debrief/page.html", context)
