from datetime import date, timedelta

import pytest
from django.utils import timezone

from quizzes.classes.models import Classroom
from quizzes.course.models import Visit
from quizzes.course.tracks import lessons_of
from quizzes.exams import attempts, retention
from quizzes.practice.models import Learner

DETAILS = {"first": "Ana", "last": "Horvat", "staff_number": "0412", "post": "Strojovođa"}


def test_a_record_has_exams_and_assigned_lessons_by_year(
    periodic, sat, ana, classroom, as_instructor
):
    sat(periodic(title="Stari ispit"), ana, date(2020, 2, 29), passed=False)
    sat(periodic(title="Popravak"), ana, date(2021, 5, 4))
    assigned, private = lessons_of("driver")[:2]
    classroom.assignments.create(kind="lesson", subject=assigned.id, due=date(2021, 1, 1))
    learner = Learner.objects.create(user=ana)
    for lesson in (assigned, private):
        Visit.objects.create(learner=learner, lesson=lesson.id, finished=timezone.now())
    page = as_instructor.get(f"/records/people/{ana.pk}/")
    assert [
        (number, [score.attempt.exam.title for score in year.scores], len(year.work))
        for number, year in page.context["years"]
    ] == [(2021, ["Popravak"], 1), (2020, ["Stari ispit"], 0)]
    assert page.context["years"][0][1].work[0].standing.done
    assert page.text.count("/records/confirmations/") == 1


def test_an_instructor_sees_only_what_their_own_classes_hold(
    periodic, sat, ana, colleague, client_of, as_instructor, as_ana
):
    theirs = Classroom.objects.create(name="Tuđi razred", instructor=colleague)
    theirs.members.create(user=ana)
    theirs.assignments.create(kind="scenario", subject="plain-entry", due=timezone.localdate())
    passed = sat(periodic(theirs, title="Tuđi ispit"), ana)
    sat(periodic(title="Naš ispit"), ana)
    for address in (f"people/{ana.pk}/", "people/", "?within=all", "due.csv?within=all"):
        assert "Tuđi" not in as_instructor.get(f"/records/{address}").text
        assert "Tuđi" in client_of(colleague).get(f"/records/{address}").text
    assert as_instructor.get(f"/records/confirmations/{passed.pk}/").status_code == 404
    own = as_ana.get("/records/mine/").text
    assert "Tuđi ispit" in own
    assert "Naš ispit" in own


def test_a_trainee_learns_nothing_before_the_release(periodic, sat, ana, as_ana, as_instructor):
    exam = periodic(release="manual")
    address = f"/records/confirmations/{sat(exam, ana).pk}/"
    own = as_ana.get("/records/mine/")
    assert (own.context["years"], own.context["validities"], own.context["awaited"]) == ([], [], 1)
    assert (as_ana.get(address).status_code, as_instructor.get(address).status_code) == (404, 200)
    attempts.release(exam)
    assert address in as_ana.get("/records/mine/").text
    assert address in as_ana.get(exam.get_absolute_url()).text
    assert "This is not an official document." in as_ana.get(address).text


def test_an_old_confirmation_says_that_it_has_expired(periodic, sat, ana, as_ana):
    for days, expired in ((1000, False), (1100, True)):
        attempt = sat(periodic(), ana, timezone.localdate() - timedelta(days=days))
        assert ("Expired" in as_ana.get(f"/records/confirmations/{attempt.pk}/").text) is expired


def test_a_new_account_points_to_the_record_of_its_deleted_namesake(
    periodic, sat, ana, enrol, as_instructor
):
    exam = periodic()
    sat(exam, ana, passed=False)
    retention.detach_papers(ana)
    ana.delete()
    again = enrol("ana", first_name="Ana", last_name="Šarić")
    sat(exam, again)
    page = as_instructor.get(f"/records/people/{again.pk}/")
    (former,) = page.context["namesakes"]
    assert former.label != page.context["person"].label
    assert "Not passed" not in page.text
    assert "Not passed" in as_instructor.get(former.get_absolute_url()).text


def test_a_correction_is_saved_once_with_its_author(ana, as_instructor, as_ana):
    for _repeat in range(2):
        as_instructor.post(f"/records/people/{ana.pk}/edit/", DETAILS)
    ana.refresh_from_db()
    assert (ana.last_name, ana.staff_number, ana.post) == ("Horvat", "0412", "Strojovođa")
    assert list(ana.details_changes.values_list("before", "after", "by")) == [
        ("Ana Šarić", "Ana Horvat · 0412 · Strojovođa", "Vesna Kovač (vesna)")
    ]
    data = as_ana.get("/account/data/").json()
    assert data["account"]["staff_number"] == "0412"
    assert data["classes"]["corrections"][0]["before"] == "Ana Šarić"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"staff_number": "a7"}, "ivo already has this staff number."),
        ({"last": " "}, "required"),
        ({"staff_number": "1" * 31}, "at most 30 characters"),
    ],
)
def test_a_bad_correction_changes_nothing(ana, enrol, as_instructor, change, message):
    enrol("ivo", staff_number="A7")
    page = as_instructor.post(f"/records/people/{ana.pk}/edit/", DETAILS | change)
    ana.refresh_from_db()
    assert (page.status_code, ana.last_name, ana.post) == (400, "Šarić", "")
    assert message in page.text


def test_an_instructor_cannot_rename_a_colleague_in_the_class(colleague, classroom, as_instructor):
    classroom.members.create(user=colleague)
    assert as_instructor.post(f"/records/people/{colleague.pk}/edit/", DETAILS).status_code == 404
