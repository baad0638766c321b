"""Starts the legs of a learner's drive."""

from django.db.models import QuerySet
from django.urls import reverse

from quizzes.practice.models import Learner
from quizzes.scenarios import library, runs
from quizzes.scenarios.endless.journey import Journey
from quizzes.scenarios.endless.learning import taught_signs, wanted_signs
from quizzes.scenarios.endless.plan import Plan, plan_leg, repertoire
from quizzes.scenarios.endless.traffic import ends_in_loop, script_of
from quizzes.scenarios.models import Run


def legs_of(learner: Learner | None) -> QuerySet[Run]:
    """Return the learner's legs, newest first."""
    own = learner.runs.all() if learner else Run.objects.none()
    return own.filter(purpose=Run.Purpose.ENDLESS).order_by("-started")


def plan_for(learner: Learner | None, journey: Journey) -> Plan:
    known = repertoire() if journey.every_sign else taught_signs(learner)
    return plan_leg(journey, known, wanted_signs(learner))


def start_leg(learner: Learner, journey: Journey) -> Run:
    """Return the learner's unfinished run of this leg, or else a new one."""
    if begun := legs_of(learner).filter(key=journey.key, finished=None).first():
        return begun
    script = script_of(plan_for(learner, journey))
    full = legs_of(learner).count() >= runs.KEPT_UNGRADED
    run = runs.start(learner, script, Run.Purpose.ENDLESS, key=journey.key, back=reverse("drive"))
    if full:  # The oldest leg has gone, and no other run has its line.
        library.sweep()
    return run


def journey_after(run: Run) -> Journey:
    """The next leg begins where this one was meant to end, however it did."""
    return Journey.from_key(run.key).onward(ends_in_loop(run.snapshot.document))
