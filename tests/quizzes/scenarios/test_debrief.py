import re

import pytest

from quizzes.practice.models import Learner
from quizzes.scenarios import library, runner, runs
from quizzes.scenarios.templatetags.runs import clock
from tests.quizzes.scenarios.samples import script

pytestmark = pytest.mark.django_db


@pytest.fixture
def ana(make_user, client_of):
    user = make_user("ana")
    client = client_of(user)
    client.learner = Learner.objects.create(user=user)
    return client


def solve(client, key):
    shipped = library.shipped()[key]
    run = runs.start(client.learner, shipped, key=key)
    for _, entry in runner.play(shipped, shipped.file.solution).steps[1:]:
        if asked := runner.question_of(*runs.situation(run)):
            runs.answer(run, run.steps, asked.keys[0])
        else:
            runs.act(run, run.steps, entry.action)
    assert run.passed
    return run


def offered_next(client, run):
    page = client.get(run.get_absolute_url() + "debrief/").text
    return re.findall(r'rel="next" href="/scenarios/(.*?)/"', page)


def test_a_pass_leads_to_the_next_scenario_that_is_still_to_pass(ana):
    first = solve(ana, "plain-entry")
    assert offered_next(ana, first) == ["through-run"]  # for the same job
    solve(ana, "through-run")
    (following,) = offered_next(ana, first)
    assert following != "through-run"
    assert library.shipped()[following].file.seat == "panel"


def test_after_the_last_scenario_comes_the_first_that_was_left_out(ana):
    assert offered_next(ana, solve(ana, "kicking-wagons")) == ["first-hand-signals"]


def test_a_failure_leads_to_no_other_scenario(ana):
    run = runs.start(ana.learner, library.shipped()["plain-entry"], key="plain-entry")
    runs.finish(run)
    assert offered_next(ana, run) == []


def test_a_scenario_that_is_not_in_the_list_has_no_next(ana):
    run = runs.start(ana.learner, script(), key="by-link")
    for action in script().file.solution:
        runs.act(run, run.steps, action)
    assert run.passed
    assert offered_next(ana, run) == []


def test_a_wait_is_listed_by_its_last_event_at_that_events_own_time(ana):
    run = runs.start(ana.learner, script())
    runs.act(run, run.steps, "route A E1")
    wait = runs.act(run, run.steps, "wait 120")
    runs.finish(run)
    first, *_, last = [note for note in wait.notes if note.kind == "event"]
    assert first.at < last.at < 120
    page = ana.get(run.get_absolute_url() + "debrief/").text
    assert f"<time>{clock(last.at)}</time><span><i>{last.text.hr}</i>" in page
