"""A scenario that is on a paper gives no model solution or hint through practice."""

import pytest
from django.test import Client
from django.urls import reverse

from quizzes.exams import attempts, scenarios
from quizzes.exams.models import Attempt
from quizzes.scenarios import library
from quizzes.scenarios.models import Run
from tests.quizzes.exams.helpers import blueprint, make_exam

KEY = "plain-entry"


@pytest.fixture
def exam(classroom):
    """An open-book one, since a closed-book exam shuts practice altogether."""
    return make_exam(classroom, blueprint(scenarios=[scenarios.frozen(library.find(KEY))]))


def gets_help(client, key=KEY):
    """Practise it, and return whether a hint and whether the model solution were given."""
    address = client.post(reverse("scenario", args=[key])).url
    run = Run.objects.get(pk=address.split("/")[-2])
    hinted = client.post(address, {"step": 0, "action": "HINT"}).status_code != 400
    debrief = client.post(reverse("scenario-finish", args=[run.pk])).url
    context = client.get(debrief, {"show": "solution"}).context
    return hinted, bool(context["model"] or context["solution"])


def test_nobody_but_an_instructor_gets_it_while_a_paper_is_written(as_ana, attempt, as_instructor):
    assert gets_help(as_ana) == (False, False)
    assert gets_help(Client()) == (False, False)
    assert gets_help(as_instructor) == (True, True)


def test_the_class_waits_until_the_exam_closes(as_ana, exam, ana):
    assert gets_help(as_ana) == (True, True)  # or its absence would tell what is on the paper
    attempts.start(exam, ana.pk)
    attempts.end(Attempt.objects.all(), Attempt.EndedBy.CANDIDATE)
    assert gets_help(as_ana) == (False, False)
    assert gets_help(Client()) == (True, True)
    attempts.close(exam)
    assert gets_help(as_ana) == (True, True)


def test_other_scenarios_keep_theirs(as_ana, attempt):
    other = next(
        key
        for key, script in library.shipped().items()
        if key != KEY and script.file.seat == "panel"
    )
    assert gets_help(as_ana, other)[1]
