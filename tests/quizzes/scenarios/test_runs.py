import json
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from quizzes.practice.models import Learner
from quizzes.scenarios import library, runs
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Run, Scenario
from quizzes.scenarios.runner import ActionError
from tests.quizzes.scenarios.samples import ENTRY, script


@pytest.fixture
def learner(make_user):
    return Learner.objects.create(user=make_user("ana"))


@pytest.fixture
def scenario(make_user):
    return Scenario.objects.create(author=make_user("iva", "instructor"), draft=ENTRY)


def played(learner, *actions, source=None, **options):
    run = runs.start(learner, source or script(), **options)
    for action in actions:
        runs.act(run, run.steps, action)
    return run


def test_a_run_goes_on_after_a_restart(learner):
    started = played(learner, "route A E1", "wait 100")
    library.thaw.cache_clear()
    run = Run.objects.get(pk=started.pk)
    runs.act(run, 2, "wait 300")
    assert Run.objects.filter(passed=True, percent=100, finished__isnull=False).count() == 1
    assert [step.number for step in run.log.order_by("number")] == [0, 1, 2, 3]


def test_a_step_is_taken_once(learner):
    run = played(learner)
    other_tab = Run.objects.get(pk=run.pk)
    runs.act(run, 0, "wait 10")
    for copy in (run, other_tab):
        with pytest.raises(runs.StaleStep):
            runs.act(copy, 0, "wait 10")
    assert (run.log.count(), Run.objects.get().state["clock"]) == (2, 10)


def test_of_simultaneous_steps_one_is_taken(transactional_db):
    run = played(Learner.objects.create())

    def act(copy):
        try:
            return runs.act(copy, 0, "wait 10").accepted
        except runs.StaleStep:
            return False
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        taken = list(pool.map(act, [Run.objects.get(pk=run.pk) for _ in range(4)]))
    assert (sum(taken), run.log.count()) == (1, 2)


def test_a_late_step_takes_the_queries_and_the_state_of_an_early_one(client_of, learner):
    run, client = played(learner, "wait 300"), client_of(learner.user)

    def cost():
        data = {"step": run.steps, "action": "consent L west"}
        with CaptureQueriesContext(connection) as queries:
            assert (
                client.post(run.get_absolute_url(), data, headers={"X-Panel": "1"}).status_code
                == 200
            )
        count = len(queries)
        run.refresh_from_db()
        return count, len(json.dumps(run.state))

    early = cost()
    for _ in range(60):
        runs.act(run, run.steps, "wait 1")
        runs.act(run, run.steps, "consent L west")
    late = cost()
    assert late[0] == early[0]
    assert late[1] <= early[1] + 4  # its counters have gained digits


def test_the_deadline_closes_a_run_and_extra_time_reopens_it(learner):
    run = played(learner, purpose="exam", deadline=timezone.now() + timedelta(hours=1))
    Run.objects.update(deadline=timezone.now())
    with pytest.raises(runs.StaleStep):
        runs.act(run, 0, "route A E1")
    run.refresh_from_db()
    with pytest.raises(ActionError, match="over"):
        runs.act(run, 0, "route A E1")
    Run.objects.update(deadline=timezone.now() + timedelta(minutes=5))
    assert runs.act(Run.objects.get(), 0, "route A E1").accepted


def test_the_best_result_is_a_pass_if_there_is_one(learner):
    goals = [{"when": "route A E1", "points": 99}, {"when": "stands X T1"}]
    source = script(goals=goals, forbidden=[{"when": "command cancel", "penalty": 10}])
    played(learner, "route A E1", "finish", source=source, key="k")
    assert runs.best_results(learner) == {"k": (99, False, 1)}
    played(learner, "route A E2", "cancel A", *ENTRY["solution"], source=source, key="k")
    played(learner, *ENTRY["solution"], source=source, key="k", purpose="exam")
    played(learner, "route A E1", source=source, key="k")
    assert runs.best_results_of([learner.user], ["k"]) == {(learner.user.pk, "k"): (90, True, 2)}


def test_only_the_newest_free_runs_are_kept(learner, monkeypatch):
    monkeypatch.setattr(runs, "KEPT_UNGRADED", 2)
    graded = [played(learner) for _ in range(3)]
    free = [played(learner, purpose="free") for _ in range(3)]
    assert set(Run.objects.all()) == {*graded, *free[1:]}


def test_a_recording_keeps_a_refusal_only_where_it_matters(learner):
    actions = ["consent L west", "route A E1", "wait 5", "wait 5"]
    assert runs.actions_of(played(learner, *actions)) == ["route A E1", "wait 10"]
    assert runs.actions_of(played(learner, *actions), mistake=True)[0] == "consent L west"
    answering = script(goals=[{"when": "refused consent"}, *ENTRY["goals"]])
    assert runs.actions_of(played(learner, *actions, source=answering))[0] == "consent L west"


def test_the_second_of_two_editors_is_told(scenario):
    second = Scenario.objects.get()
    library.save_draft(scenario, ENTRY | {"title": "Prvi"}, 1)
    with pytest.raises(library.EditConflict):
        library.save_draft(second, ENTRY | {"title": "Drugi"}, 1)
    with pytest.raises(library.EditConflict):
        library.publish(second)
    assert Scenario.objects.get().title.en == "Prvi"


def test_only_a_scenario_that_its_solution_passes_is_published(scenario):
    library.save_draft(scenario, ENTRY | {"solution": ["route A E2", "wait 400"]}, 1)
    with pytest.raises(ScenarioError):
        library.publish(scenario)
    assert library.find(scenario.key) is None


def test_editing_and_deleting_a_scenario_leave_its_runs_alone(scenario, learner):
    library.publish(scenario)
    run = played(learner, "route A E1", source=library.find(scenario.key).script)
    changes = {"goals": [{"when": "stands X T2"}], "solution": ["route A E2", "wait 400"]}
    library.save_draft(scenario, ENTRY | changes, 1)
    assert library.publish(scenario).number == 2
    scenario.author.delete()
    library.thaw.cache_clear()
    runs.act(run, 1, "wait 400")
    assert run.passed
