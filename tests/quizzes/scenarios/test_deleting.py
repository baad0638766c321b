"""A deleted scenario's text leaves the database once nothing needs it."""

from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from django.db import connection

from quizzes.classes.models import Classroom
from quizzes.exams import attempts
from quizzes.exams.forms import BlueprintForm
from quizzes.exams.models import Exam
from quizzes.practice.models import Learner
from quizzes.scenarios import library, runs
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Run, Scenario, Snapshot
from tests.conftest import PASSWORD
from tests.quizzes.exams.helpers import form_data
from tests.quizzes.scenarios.samples import ENTRY, script

pytestmark = pytest.mark.usefixtures("transactional_db")
SURE = {"sure": "on", "password": PASSWORD}


@pytest.fixture(autouse=True)
def _nothing_remembered():
    library.thaw.cache_clear()


@pytest.fixture
def scenario(make_user):
    made = Scenario.objects.create(author=make_user("iva", "instructor"), draft=ENTRY)
    library.publish(made)
    return made


@pytest.fixture
def author(client_of, scenario):
    return client_of(scenario.author)


@pytest.fixture
def classroom(scenario):
    return Classroom.objects.create(name="Prometnici", instructor=scenario.author)


@pytest.fixture
def exam(author, scenario, classroom):
    author.post(f"/exams/new/{classroom.pk}/", with_scenarios(scenario.key))
    Exam.objects.update(published=True)
    return Exam.objects.get()


def with_scenarios(*keys):
    return form_data(scenarios=keys, **{"row0-count": 1})


def delete(author, scenario):
    assert author.post(f"/scenarios/builder/{scenario.pk}/delete/").status_code == 302


def elsewhere(work):
    """On a connection of its own, as another server would."""
    try:
        return work()
    finally:
        connection.close()


def test_revisions_and_the_builders_runs_go_with_the_scenario(author, scenario):
    library.save_draft(scenario, ENTRY | {"title": "Drugi"}, scenario.version)
    library.publish(scenario)
    author.post(f"/scenarios/builder/{scenario.pk}/play/start/")
    assert (Snapshot.objects.count(), Run.objects.count()) == (3, 1)
    delete(author, scenario)
    assert (Snapshot.objects.count(), Run.objects.count()) == (0, 0)


def test_an_account_takes_its_scenarios_text_with_it(author):
    author.post("/account/delete/", SURE)
    assert not Snapshot.objects.exists()


def test_an_identical_scenario_keeps_the_text(author, scenario, make_user):
    twin = Scenario.objects.create(author=make_user("ivo", "instructor"), draft=ENTRY)
    library.publish(twin)
    delete(author, scenario)
    assert library.find(twin.key).script.file.title.en == "Entry"


def test_a_trainees_run_keeps_the_text_while_it_lasts(author, scenario, make_user, client_of):
    ana = client_of(make_user("ana"))
    run = ana.post(scenario.share_url).url
    delete(author, scenario)
    library.thaw.cache_clear()
    assert ana.get(run).status_code == 200
    ana.post("/account/delete/", SURE)
    assert not Snapshot.objects.exists()


def test_an_exam_keeps_the_text_and_can_be_edited_and_sat(
    author, scenario, exam, make_user, client_of
):
    delete(author, scenario)
    assert author.post(f"/exams/{exam.pk}/edit/", with_scenarios(scenario.key)).status_code == 302
    library.thaw.cache_clear()
    ana = exam.classroom.members.create(user=make_user("ana")).user
    paper = attempts.start(Exam.objects.get(), ana.pk).get_absolute_url()
    assert client_of(ana).post(f"{paper}2/scenario/").url == Run.objects.get().get_absolute_url()


@pytest.mark.parametrize(
    ("path", "data"),
    [
        ("/exams/{exam.pk}/delete/", dict),
        ("/exams/{exam.pk}/edit/", with_scenarios),
        ("/classes/{exam.classroom_id}/delete/", SURE.copy),
    ],
)
def test_the_text_goes_with_the_last_exam_that_has_it(author, scenario, exam, path, data):
    delete(author, scenario)
    assert Snapshot.objects.count() == 1
    author.post(path.format(exam=exam), data())
    assert not Snapshot.objects.exists()


def test_a_sweep_between_checking_and_saving_an_exam_loses_nothing(author, classroom, monkeypatch):
    clean = BlueprintForm.clean
    monkeypatch.setattr(BlueprintForm, "clean", lambda form: clean(form) or library.sweep())
    author.post(f"/exams/new/{classroom.pk}/", with_scenarios("plain-entry"))
    (task,) = Exam.objects.get().blueprint.scenarios
    assert library.thaw(task.snapshot).file.title.en == "A plain entry"


def test_a_scenario_deleted_as_an_exam_is_saved_is_named(author, scenario, classroom, monkeypatch):
    clean = BlueprintForm.clean
    monkeypatch.setattr(
        BlueprintForm, "clean", lambda form: library.delete(scenario) or clean(form)
    )
    page = author.post(f"/exams/new/{classroom.pk}/?lang=en", with_scenarios(scenario.key))
    assert page.status_code == 400
    assert "The scenario “Entry” can no longer be run." in page.text


def test_a_listing_that_outlived_its_scenario_is_refused(scenario):
    listing = library.find(scenario.key)
    library.delete(scenario)
    with pytest.raises(ScenarioError, match="has been deleted"):
        _ = listing.script


def test_a_run_starts_though_its_scenario_was_deleted_a_moment_ago(scenario):
    read = library.find(scenario.key).script
    library.delete(scenario)
    run = runs.start(Learner.objects.create(), read)
    library.thaw.cache_clear()
    assert runs.act(Run.objects.get(pk=run.pk), 0, "route A E1").accepted


def test_a_sweep_spares_the_snapshot_of_a_run_that_is_not_committed_yet(monkeypatch):
    library.freeze(script())
    freeze, sweeps = library.freeze, []
    with ThreadPoolExecutor(1) as pool:

        def freeze_then_sweep(source):
            snapshot, swept = freeze(source), Event()
            sweeps.append(pool.submit(elsewhere, library.sweep))
            sweeps[0].add_done_callback(lambda _: swept.set())
            swept.wait(1)  # on SQLite the sweep waits for the run instead
            return snapshot

        monkeypatch.setattr(library, "freeze", freeze_then_sweep)
        runs.start(Learner.objects.create(), script())
        sweeps[0].result()
    assert Run.objects.get().snapshot.document["title"]["en"] == "Entry"


def test_a_sweep_spares_a_snapshot_that_came_into_use_after_it_looked(monkeypatch):
    library.freeze(script())
    late = [lambda: runs.start(Learner.objects.create(), script())]

    def start_a_run_once():
        if late:
            late.pop()()
        return ()

    monkeypatch.setattr(library, "HOLDERS", [start_a_run_once])
    library.sweep()
    assert Run.objects.get().snapshot == Snapshot.objects.get()
