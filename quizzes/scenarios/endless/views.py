"""The page that starts an endless drive, and the way on to its next leg."""

import secrets
from uuid import UUID

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from aspects.store import catalogue
from quizzes.practice.learners import known_learner, learner_for
from quizzes.scenarios.endless import legs
from quizzes.scenarios.endless.journey import MAX_SEED, Journey
from quizzes.scenarios.endless.learning import taught_signs, wanted_signs
from quizzes.scenarios.endless.plan import DARK, repertoire
from quizzes.scenarios.models import Run
from quizzes.scenarios.views.common import own_run

LEGS_SHOWN = 6


class DriveForm(forms.Form):
    stock = forms.ChoiceField(
        label=_("Your train"),
        choices=[
            ("railcar", _("A railcar: short, and quick to stop")),
            ("passenger", _("A passenger train: the fastest")),
            ("freight", _("A freight train: long, with slow brakes")),
        ],
        initial="railcar",
        required=False,
        widget=forms.RadioSelect,
    )
    every_sign = forms.BooleanField(
        label=_("Also signs that I have not been taught yet"), required=False
    )
    seed = forms.IntegerField(
        label=_("Line number"),
        help_text=_(
            "Leave it empty for a new line. A number gives the same line again, as long as the "
            "signs that you know and need stay the same."
        ),
        min_value=0,
        max_value=MAX_SEED,
        required=False,
    )

    def journey(self) -> Journey:
        chosen = self.cleaned_data
        seed = secrets.randbelow(MAX_SEED) if chosen["seed"] is None else chosen["seed"]
        return Journey(seed, chosen["stock"] or "railcar", chosen["every_sign"])


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def drive(request: HttpRequest) -> HttpResponse:
    form = DriveForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        return redirect(legs.start_leg(learner_for(request), form.journey()))
    learner = known_learner(request)
    past = list(legs.legs_of(learner).defer("state", "result")[:LEGS_SHOWN])
    taught, wanted = taught_signs(learner), wanted_signs(learner)
    signs = [sign for sign in catalogue().signs if sign.id in taught]
    context = {
        "form": form,
        "past": [(run, Journey.from_key(run.key).seed) for run in past],
        "latest": past[0] if past else None,
        "wanted": sorted((s for s in signs if s.id in wanted), key=lambda sign: -wanted[sign.id]),
        "others": [sign for sign in signs if sign.id not in wanted],
        "untaught": len(repertoire() - taught - {DARK}),
    }
    status = 400 if form.errors else 200
    return render(request, "scenarios/endless/start.html", context, status=status)


@require_POST
def onward(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = own_run(request, run_id)
    if run.purpose != Run.Purpose.ENDLESS:
        raise Http404
    return redirect(legs.start_leg(run.learner, legs.journey_after(run)) if run.over else run)
