"""The real-time cab's page and its sheet, and the choice between the two cabs."""

import re
from itertools import count

import pytest
from django.urls import reverse

from aspects import interlocking as il
from quizzes.classes.models import Classroom
from quizzes.exams import attempts, scenarios
from quizzes.scenarios import drives, library, runner, runs
from quizzes.scenarios.cab import desk
from quizzes.scenarios.models import Run
from tests.quizzes.exams.helpers import blueprint, make_exam

pytestmark = pytest.mark.django_db

SHEET = {"X-Sheet": "1"}


@pytest.fixture(autouse=True)
def wall_clock(monkeypatch):
    seconds = count(1000)
    monkeypatch.setattr(drives, "now", lambda: next(seconds))


def latest():
    return Run.objects.latest("started")


def url(name):
    return reverse(name, args=[latest().pk])


def begin(client, key="stop-at-the-entry-signal"):
    return client.post(f"/scenarios/{key}/", follow=True)


def step(client, seconds):
    last = client.get(url("cab-step")).json()
    sent = {"number": last["number"] + 1, "time": last["time"] + seconds, "inputs": []}
    return client.post(url("cab-step"), sent, "application/json").json()


def send(client, **fields):
    return client.post(url("cab-live"), {"step": latest().steps} | fields, headers=SHEET)


def controls(page):
    return re.findall(r'data-control="(\w+)"', page.text)


def test_real_time_is_the_default_and_the_other_cab_is_remembered_once_chosen(client):
    assert begin(client).request["PATH_INFO"] == url("cab-live")
    chosen = client.post(url("cab-choose"), {"cab": "steps"}, follow=True)
    assert "cab-controls" in chosen.text
    assert "Vozi u stvarnom vremenu" in chosen.text
    assert begin(client).request["PATH_INFO"] == url("cab-run")
    page = client.post(url("cab-choose"), {"cab": "live"}, follow=True)
    assert page.request["PATH_INFO"] == url("cab-live")
    assert "data-steps" not in page.text  # A choice outweighs reduced motion.


def test_a_run_stays_in_the_cab_in_which_it_was_first_driven(client):
    begin(client)
    runs.act(latest(), 0, "go")
    page = client.get(url("cab-live"), follow=True)
    assert page.request["PATH_INFO"] == url("cab-run")
    assert "Vozi u stvarnom vremenu" not in page.text
    begin(client)
    step(client, 1)
    client.post(url("cab-choose"), {"cab": "steps"})
    page = client.get(url("cab-run"), follow=True)
    assert page.request["PATH_INFO"] == url("cab-live")
    assert "Vozi korak po korak" not in page.text


@pytest.mark.parametrize(
    ("key", "fitted"),
    [
        ("neutral-section", ["pantograph", "breaker", "horn"]),
        ("local-line", ["horn"]),
        ("shunting-from-the-cab", ["pantograph", "breaker", "way", "sound", "sound", "sound"]),
    ],
)
def test_the_desk_has_the_controls_of_its_train(client, key, fitted):
    assert controls(begin(client, key)) == ["fast", "permitted", *fitted, "emergency"]


def test_a_sound_is_captioned_by_its_beats_and_not_by_its_name(client):
    release, stop, horn = (
        desk.sounds()[desk.sound_key(entry)] for entry in ("popusti-kocnice", "rucni-stoj", "pazi")
    )
    assert release["caption"] == "Čujete sirenu: — • •"  # art. 58(6)
    assert stop["caption"] == "Čujete zviždaljku: • • • • •"  # art. 53(4)
    assert client.get(horn["address"])["Content-Type"].startswith("audio/")


@pytest.mark.parametrize("station", ["lipa", "javor"])
def test_the_dial_does_not_end_at_the_line_speed(station):
    layout = il.load_station(station)
    assert desk.dial(layout)[-1].speed >= layout.top_speed + 20


def test_a_question_is_answered_on_the_sheet_and_reviewed_once(client):
    begin(client, "two-meaning-signals")
    while not (asked := step(client, 20))["asks"]:
        pass
    question = runner.question_of(*runs.situation(latest()))
    sheet = client.get(url("cab-live"), headers=SHEET).text
    assert "<html" not in sheet
    assert 'name="response"' in sheet
    assert 'class="picture' in sheet
    assert "verdict good" in send(client, response=question.keys[0]).text
    assert "verdict" not in client.get(url("cab-live"), headers=SHEET).text
    after = client.get(url("cab-step")).json()
    assert (after["asks"], after["time"]) == (None, asked["time"])


def test_an_instruction_is_read_back_on_the_sheet(client):
    assert "read-back" in begin(client, "over-a-failed-crossing").text
    form = {"train": "2309", "instruction": "8", "at": "Z1"}
    assert "read-back" in send(client, **form, speed="20").text
    sheet = send(client, **form, speed="10").text
    assert "read-back" not in sheet
    assert "cab-paperwork" in sheet
    assert '<p class="notice">Prometnik: »Točno.«' in sheet


def test_a_stale_form_changes_nothing_and_says_so(client):
    begin(client)
    refused = send(client, step=7, action="hint")
    assert (refused.status_code, latest().steps) == (409, 0)
    assert "u međuvremenu odmaknula" in refused.text
    assert "Savjet" in send(client, action="hint").text


def test_a_closed_book_exam_is_driven_in_real_time_without_help(client_of, make_user):
    teacher, ana = make_user("vesna", "instructor"), make_user("ana")
    classroom = Classroom.objects.create(name="Strojovođe", instructor=teacher)
    classroom.members.create(user=ana)
    task = scenarios.frozen(library.find("stop-at-the-entry-signal", teacher))
    exam = make_exam(classroom, blueprint(scenarios=[task]), closed_book=True)
    attempt, client = attempts.start(exam, ana.pk), client_of(ana)
    page = client.post(f"{attempt.get_absolute_url()}1/scenario/", follow=True)
    assert page.request["PATH_INFO"] == url("cab-live")
    assert "permitted" not in controls(page)
    assert 'value="hint"' not in page.text
    assert 'role="timer"' in page.text
    assert "exam-absence" in page.text
    assert client.post(url("cab-choose"), {"cab": "live"}).url == latest().get_absolute_url()
    while not step(client, 20)["ending"]:
        pass
    sheet = client.get(url("cab-live"), headers=SHEET).text
    assert "Natrag na ispit" in sheet
    assert "6(2)" not in sheet
