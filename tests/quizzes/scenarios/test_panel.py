import re

import pytest
from django.test import Client
from django.utils import timezone

from aspects import interlocking as il
from quizzes.practice.models import Learner
from quizzes.scenarios import library, runner, runs
from quizzes.scenarios.models import Run, Scenario, Snapshot
from quizzes.scenarios.templatetags.runs import told
from tests.conftest import PASSWORD
from tests.quizzes.scenarios.samples import CAB, ENTRY, QUESTION, script

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("exams_remembered")]
ASKING = {"questions": [QUESTION], "hints": [{"text": "Tajni savjet"}], "debrief": "Pouka"}


@pytest.fixture
def ana(make_user, client_of):
    client = client_of(make_user("ana"))
    client.learner = Learner.objects.create(user_id=client.session["_auth_user_id"])
    return client


def text(client, url, status=200, **query):
    response = client.get(url, query)
    assert response.status_code == status
    return response.text


def give(client, run, action=None, **data):
    run.refresh_from_db()
    data = {"step": run.steps} | data | ({} if action is None else {"action": action})
    return client.post(run.get_absolute_url(), data, headers={"X-Panel": "1"})


def offered(client, run, pick):
    page = text(client, run.get_absolute_url(), pick=pick)
    return set(re.findall(r'form="desk-form" name="action" value="(.*?)"', page))


def marked(page, mark):
    tags = re.findall(r"<g [^>]*>", page)
    return {re.search('data-element="(.*?)"', g)[1] for g in tags if f'data-mark="{mark}"' in g}


def free(client, station):
    client.post(f"/scenarios/free/{station}/")
    return Run.objects.latest("started")


def wrong_answer(run):
    run.refresh_from_db()
    return str((int(runner.question_of(*runs.situation(run)).keys[0][0]) + 1) % 3)


@pytest.mark.parametrize("station", il.station_names())
def test_a_guest_can_pick_everything_on_every_station(client, station):
    run, layout = free(client, station), il.load_station(station)
    groups = {"signal": layout.signals, "switch": layout.switches, "crossing": layout.crossings}
    for kind, names in groups.items():
        for name in names:
            actions = offered(client, run, f"{kind} {name}")
            assert any(action.startswith(f"fail {name}") for action in actions)
            assert all(il.parse_command(layout, action) for action in actions)


def test_every_command_of_the_engine_has_a_button_in_free_play(client):
    run = free(client, "lipa")
    for action in ("route A E1", "occupy T2", "fail B"):
        give(client, run, action)
    picks = ["signal A", "signal A callon", "signal B", "signal E2", "switch 1", "line R"]
    actions = set().union(*(offered(client, run, p) for p in [*picks, "section T1", "section T2"]))
    assert actions >= {
        *("route A R via T1", "callon A E2", "cancel A", "release A", "switch 1 normal"),
        *("consent R west", "depart E2", "occupy T1", "clear T2", "fail A green", "repair B"),
        *("arrive 101 L", "train 101 T1 west"),
    }
    assert "shunt M1 T1b" in offered(client, free(client, "javor"), "signal M1")


def test_a_graded_panel_neither_offers_nor_takes_a_fault(ana):
    run = runs.start(ana.learner, script())
    assert {action.split()[0] for action in offered(ana, run, "signal A")} == {"route"}
    assert offered(ana, run, "section T1") == offered(ana, run, "train X") == set()
    assert give(ana, run, "fail A").status_code == 400
    assert run.log.count() == 1


def test_a_refusal_marks_the_obstacle_and_gives_the_rule_until_the_next_command(ana):
    run = runs.start(ana.learner, script())
    give(ana, run, "route A E1")
    for action in ("route B D1", "wait 30"):
        page = give(ana, run, action).text
        assert "T1" in marked(page, "obstacle")
        assert "Tehnički pravilnik 25(1)" in page
        assert "pretpostavka za vježbu" in page
    assert marked(give(ana, run, "route E1 R").text, "obstacle") == set()


@pytest.mark.parametrize("station", ["lipa", "sezana", "ilirska-bistrica"])
def test_a_refusal_in_slovenia_says_that_its_croatian_rule_is_borrowed(client, station):
    run = free(client, station)
    give(client, run, "occupy T1")
    page = give(client, run, "route A E1").text
    assert "Tehnički pravilnik" in page
    assert ("uzimamo hrvatska pravila" in page) == (station != "lipa")


def test_a_signal_shows_its_targets_its_entry_and_why(ana):
    run = runs.start(ana.learner, script(start=["route A E1", "wait 30"]))
    page = text(ana, run.get_absolute_url(), pick="signal A")
    assert marked(page, "target") == {"E1", "E2", "R"}
    assert 'href="/aspects/ogranicena-brzina-ocekuj-stoj/"' in page
    assert "Signalni pravilnik 6(17)" in page


@pytest.mark.parametrize(
    "action", ["", "\x00", "route A \ufffe", "wait " + "9" * 99, "x" * 5000, "<b>x"]
)
def test_bad_input_gets_a_message(ana, action):
    response = give(ana, runs.start(ana.learner, script()), action)
    assert (response.status_code, 'role="alert"' in response.text) == (400, True)
    assert "<b>x" not in response.text


@pytest.mark.parametrize("step", ["0", "", "-1", "²", "9" * 5000])
def test_a_stale_step_changes_nothing(ana, step):
    run = runs.start(ana.learner, script())
    give(ana, run, "wait 10")
    assert give(ana, run, "wait 10", step=step).status_code == 409
    assert run.log.count() == 2


def test_the_command_line_works_without_scripts(ana):
    run = runs.start(ana.learner, script())
    response = ana.post(run.get_absolute_url(), {"step": 0, "action": "route A E1"}, follow=True)
    assert "Vozni put A → E1" in response.text


def test_a_question_hides_its_key_until_it_is_answered(ana):
    run = runs.start(ana.learner, script(**ASKING))
    give(ana, run, "route A E1")
    give(ana, run, "wait 60")
    page = text(ana, run.get_absolute_url(), pick="signal A")
    assert "Što slijedi?" in page
    for hidden in ("Objašnjenje ključa", "očekuj Stoj"):
        assert hidden not in page + text(ana, "/account/data/")
    assert "Objašnjenje ključa" in give(ana, run, response=wrong_answer(run)).text


def test_a_run_is_its_learners_alone(ana, make_user, client_of):
    run = runs.start(ana.learner, script())
    guest = Client()
    free(guest, "lipa")
    url = run.get_absolute_url()
    for other in (Client(), guest, client_of(make_user("iva", "instructor"))):
        assert {other.get(url + page).status_code for page in ("", "debrief/")} == {404}
        data = {"step": 0, "action": "finish"}
        assert {other.post(url + p, data).status_code for p in ("", "finish/", "again/")} == {404}


def test_a_guests_runs_follow_them_into_their_account(ana, client):
    run = free(client, "lipa")
    client.post("/account/sign-in/", {"username": "ana", "password": PASSWORD})
    assert Run.objects.get().learner == ana.learner
    assert text(client, run.get_absolute_url())


def test_who_sees_a_scenario(ana, make_user, client_of):
    author = make_user("iva", "instructor")
    scenario = Scenario.objects.create(author=author, draft=ENTRY | {"title": "<i>Moj"})
    urls = (f"/scenarios/{scenario.key}/", scenario.share_url)

    def reach(client):
        listed = "&lt;i&gt;Moj" in text(client, "/scenarios/")
        return listed, *(client.get(url).status_code for url in urls)

    assert reach(ana) == (False, 404, 404)
    library.publish(scenario)
    expected = {"private": (False, 404, 404), "link": (False, 404, 200), "public": (True, 200, 200)}
    for visibility, seen in expected.items():
        Scenario.objects.update(visibility=visibility)
        assert reach(ana) == reach(Client()) == seen
        assert reach(client_of(author))[:2] == (True, 200)
    assert not Run.objects.exists()


def test_the_list_shows_the_best_result(client):
    key, shipped = next((k, s) for k, s in library.shipped().items() if s.file.seat == "panel")
    client.post(f"/scenarios/{key}/")
    run = Run.objects.get()
    assert (run.key, run.title) == (key, shipped.file.title.text)
    client.post(run.get_absolute_url() + "finish/")
    assert "Nije položeno" in text(client, "/scenarios/")
    assert "Nije položeno" not in text(client, "/scenarios/", seat="cab")
    client.post(run.get_absolute_url() + "again/")
    assert Run.objects.filter(key=key, finished=None).count() == 1


def test_an_exams_run_tells_nothing_until_it_is_revealed(ana):
    source = script(**ASKING, forbidden=[{"when": "command route", "text": "Zabranjeno"}])
    run = runs.start(ana.learner, source, "exam", back="/exams/")
    url = run.get_absolute_url()
    assert give(ana, run, " HINT").status_code == 400
    pages = [give(ana, run, "route A E1").text, give(ana, run, "wait 60").text]
    pages += [give(ana, run, response=wrong_answer(run)).text, text(ana, url, pick="signal A")]
    pages += [give(ana, run, "wait 400").text, text(ana, url + "debrief/", show="solution")]
    pages.append(text(ana, "/account/data/"))
    secrets = (
        "Tajni savjet",
        "Objašnjenje",
        "Zabranjeno",
        "Pouka",
        "oloženo",
        "očekuj Stoj",
        'class="met"',
        '"percent"',
    )
    assert [secret for secret in secrets if secret in "".join(pages)] == []
    assert ana.post(url + "again/").status_code == 404
    Run.objects.update(revealed_at=timezone.now())
    assert "Nije položeno · 50" in text(ana, url + "debrief/")
    assert "Zabranjeno" in text(ana, "/account/data/")


def test_the_debrief_waits_for_the_end_and_then_replays_every_step(ana):
    run = runs.start(ana.learner, script(**ASKING))
    url = run.get_absolute_url() + "debrief/"
    for action in ("route A E1", "route B D1", "wait 1", "wait 60"):
        give(ana, run, action)
    assert ana.get(url, {"show": "solution"}).url == run.get_absolute_url()
    give(ana, run, response=wrong_answer(run))
    give(ana, run, "wait 400")
    assert "Tehnički pravilnik 25(1)" in text(ana, url, step=2)
    assert "Tehnički pravilnik 24(1)" in text(ana, url, step=3)
    assert "Objašnjenje ključa" in text(ana, url, step=4)
    assert "Bodovi</b>: 3 / 4" in text(ana, url, step=5)
    text(ana, url, 404, step=6)
    assert "Odbijeno" not in text(ana, url, show="solution", step=2)


def test_a_cab_run_is_replayed_with_the_meaning_of_its_signals(ana):
    run = runs.start(ana.learner, script(CAB))
    while not run.over:
        runs.act(run, run.steps, "go")
    url = run.get_absolute_url() + "debrief/"
    assert "Signalni pravilnik 9(2)" in text(ana, url, step=2)
    diagram = ana.get(url, {"step": 3}).context["diagram"]
    assert [one.name for one in diagram.elements if one.mark == "obstacle"] == ["A"]


def test_a_driver_is_not_told_that_a_signal_out_of_sight_has_cleared(ana):
    run = runs.start(ana.learner, script(CAB, start=["route A E1"]))
    entry = runs.act(run, 0, "go")
    assert "signal-cleared" in [note.code for note in entry.notes]
    assert "signal-cleared" not in [note.code for note in told(entry, run)]


def test_a_past_run_replays_as_it_happened_when_the_engine_no_longer_reads_it(ana):
    done, unfinished = (runs.start(ana.learner, script()) for _ in range(2))
    for action in ENTRY["solution"]:
        runs.act(done, done.steps, action)
    url = done.get_absolute_url() + "debrief/"

    def replay():
        page = text(ana, url, step=2)
        return page[page.index('id="replay"') :]

    before = replay()
    Snapshot.objects.update(layout="format: 0")
    library.thaw.cache_clear()
    assert replay() == before
    assert "Vozni put A → E1" in text(ana, url, show="solution")
    assert "u starijoj inačici" in ana.get(unfinished.get_absolute_url(), follow=True).text
