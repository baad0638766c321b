"""Every address during a closed-book attempt, and while the reference is closed for everybody."""

import re
from datetime import timedelta

import pytest
from django.conf import settings
from django.core.cache import cache
from django.urls import reverse
from django.utils import timezone

from quizzes.exams import attempts
from quizzes.exams.models import Attempt, Exam
from sigtrainer.models import Closure
from tests.quizzes.exams import helpers
from tests.sigtrainer.test_access import Visitor, verdict
from tests.world import build_world, doors

HARMLESS = {
    *("sign-in", "sign-out", "slip", "account", "exams", "exam", "picture"),
    *("manifest", "service-worker", "app-icon"),
    *("exam-question", "exam-flag", "exam-batch", "exam-clock", "exam-hand-in", "exam-scenario"),
    *("exam-absence", "exam-oral-screen"),
}
WAY_IN = {"sign-up", "password", "set-up", "classes", "class", "class-join", "exam-start"}
STOP = "/aspects/stoj/"


@pytest.fixture
def world(db):
    return build_world()


@pytest.fixture
def sitting(make_user, client_of):
    """A candidate's client, and their running closed-book attempt."""
    classroom = make_user("vesna", "instructor").classes_taught.create(name="A")
    ana = classroom.members.create(user=make_user("ana")).user
    attempt = attempts.start(helpers.make_exam(classroom, closed_book=True), ana.pk)
    return client_of(ana), attempt


def is_shut(response):
    text = response.getvalue().decode(errors="replace")
    marks = ("<title>Zatvoreno za vrijeme ispita", "Ovo je zatvoreno za vrijeme ispita.")
    return response.status_code == 403 and any(mark in text for mark in marks)


def faults_of(world, who, stays_open):
    """What stays open must answer as on any other day, and everything else must be shut."""
    visitor, faults = Visitor(getattr(world, who)), []
    for door in doors(world):
        for method in ("get", "post"):
            with visitor.trying(method, door.url) as (response, _):
                got = "shut" if is_shut(response) else verdict(response, method)
            wanted = getattr(door, method)[who] if stays_open(door) else "shut"
            if got != wanted:
                faults.append(f"{method.upper()} {door.url}: {got}, not {wanted}")
    return faults


def of_the_paper(world, door):
    """The running paper with its scenario, and the attempts that show no marks yet."""
    papers = [(world.sitting.pk,), (world.handed_in.pk,), (world.examining.pk,)]
    if door.name == "exam-attempt":
        return door.args in papers
    if door.name == "question-photo":
        return door.args == (world.question.photo_id,)
    return door.args == (world.exam_run.pk,) and door.name != "scenario-again"


def close_for_an_hour():
    Closure.objects.create(until=timezone.now() + timedelta(hours=1))


def test_a_candidate_gets_the_paper_and_nothing_else(world):
    Exam.objects.filter(pk=world.running.pk).update(closed_book=True)

    def stays_open(door):
        again = (door.name, door.args) == ("exam-start", (world.running.pk,))
        return door.name in HARMLESS or again or of_the_paper(world, door)

    assert faults_of(world, "trainee", stays_open) == []
    for who in (world.classmate, world.owner, None):
        assert Visitor(who).client.get(STOP).status_code == 200


@pytest.mark.slow
def test_a_closed_site_leaves_a_trainee_only_the_way_to_the_exam(world):
    close_for_an_hour()

    def stays_open(door):
        return door.name in HARMLESS | WAY_IN or of_the_paper(world, door)

    assert faults_of(world, "trainee", stays_open) == []


@pytest.mark.slow
def test_a_closed_site_teaches_no_guest(world):
    close_for_an_hour()

    def stays_open(door):
        return door.name in HARMLESS | WAY_IN or door.url.startswith("/exams/")

    assert faults_of(world, "guest", stays_open) == []


def test_an_instructor_runs_the_exam_on_a_closed_site_but_gets_no_reference(sitting, client_of):
    close_for_an_hour()
    exam = sitting[1].exam
    instructor = client_of(exam.classroom.instructor)
    for name in ("exam-live", "exam-results", "exam-edit"):
        assert instructor.get(reverse(name, args=[exam.pk])).status_code == 200
    assert is_shut(instructor.get(STOP))


def test_the_paper_links_to_nothing_else_and_its_pictures_and_sounds_load(sitting):
    client, earlier = sitting
    attempts.end(Attempt.objects.all(), Attempt.EndedBy.CANDIDATE)
    design = helpers.blueprint([helpers.row(1, ("sound-sign",), (helpers.STAFF,))])
    exam = helpers.make_exam(earlier.exam.classroom, design, closed_book=True)
    home = client.post(reverse("exam-start", args=[exam.pk])).url
    page = client.get(home).text
    links = re.findall(r'<a [^>]*href="(/[^"]*)"', page)
    assert {link for link in links if not link.startswith((home, "/pictures/"))} == {
        f"/account/sign-in/?next={home}"
    }
    files = set(re.findall(r'"(/pictures/[^" ]+\.(?:wav|webp|png))"', page))
    assert any(file.endswith(".wav") for file in files)
    assert {client.get(file).status_code for file in files} == {200}


def test_a_papers_scenario_has_no_menu_and_reports_absences(world):
    Exam.objects.filter(pk=world.running.pk).update(closed_book=True)
    page = Visitor(world.trainee).client.get(world.exam_run.get_absolute_url()).text
    assert "tabs-main" not in page
    assert reverse("exam-absence", args=[world.sitting.pk]) in page


def test_a_cached_page_is_shut_on_every_device_until_the_hand_in(sitting, client, client_of):
    _, attempt = sitting
    assert client.get(STOP).status_code == 200
    phone = client_of(attempt.user)
    refusal = phone.get(STOP, headers={"HX-Request": "true"})
    assert is_shut(refusal)
    assert attempt.get_absolute_url() in refusal.text
    assert refusal["HX-Refresh"] == "true"
    assert "no-store" in refusal["Cache-Control"]
    phone.post(reverse("exam-hand-in", args=[attempt.pk]))
    assert phone.get(STOP).status_code == 200


def test_it_lasts_through_extra_time_and_ends_with_the_clock(sitting):
    client, attempt = sitting
    Exam.objects.update(closes=timezone.now() - timedelta(minutes=1))
    assert is_shut(client.get(STOP))
    helpers.let_pass(attempt, 31)
    assert client.get(STOP).status_code == 200


def test_an_open_book_exam_shuts_nothing(sitting):
    Exam.objects.update(closed_book=False)
    assert sitting[0].get(STOP).status_code == 200


def test_a_cached_page_costs_no_query(sitting, client, settings, django_assert_num_queries):
    settings.CLOSED_BOOK_RECHECK_SECONDS = 3600
    candidate, _ = sitting
    client.get(STOP)
    with django_assert_num_queries(0):  # a guest's, even during an exam
        client.get(STOP)
    Exam.objects.update(closed_book=False)
    cache.clear()
    candidate.get(STOP)
    with django_assert_num_queries(0):  # anybody's, on an ordinary day
        candidate.get(STOP)


def test_the_administrator_closes_and_opens_it_at_once(client, client_of, make_user, settings):
    settings.CLOSED_BOOK_RECHECK_SECONDS = 3600
    administrator = client_of(make_user("maja", "administrator"))
    assert client.get(STOP).status_code == 200
    until = timezone.localtime() + timedelta(days=1)
    until = until.replace(hour=12, minute=30)
    administrator.post("/account/reference/", {"until": f"{until:%Y-%m-%dT%H:%M}"})
    assert is_shut(client.get(STOP))
    assert "12:30" in client.get(STOP).text
    assert is_shut(administrator.get(STOP))
    administrator.post("/account/reference/", {"open": "1"})
    assert client.get(STOP).status_code == 200


def test_it_opens_by_itself(client, db):
    Closure.objects.create(until=timezone.now())
    assert client.get(STOP).status_code == 200


@pytest.mark.parametrize("days", [-1, 8])
def test_a_time_that_is_past_or_far_off_is_refused(client_of, make_user, days):
    administrator = client_of(make_user("maja", "administrator"))
    administrator.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
    until = f"{timezone.now() + timedelta(days=days):%Y-%m-%d}T12:00"
    assert "seven days" in administrator.post("/account/reference/", {"until": until}).text
    assert not Closure.objects.exists()
