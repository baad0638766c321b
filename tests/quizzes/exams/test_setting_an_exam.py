"""The exam form: what it takes, what it refuses, and what stays editable."""

from datetime import timedelta

import pytest
from django.utils import timezone

from quizzes.exams import attempts
from quizzes.exams.models import Attempt, Exam
from tests.quizzes.exams.helpers import FIXED, STAFF, form_data, make_exam, own_questions, paper

OLD = "prijelazne-odredbe"  # two signs


@pytest.fixture
def create(as_instructor, classroom):
    return lambda **changes: as_instructor.post(f"/exams/new/{classroom.pk}/", form_data(**changes))


def test_a_new_exam_is_a_draft_until_it_is_published(create, as_instructor, as_ana, instructor):
    own = [one.pk for one in own_questions(instructor, 3)]
    second = {"row1-chapters": [STAFF], "row1-kinds": ["rule"], "row1-count": 2}
    assert create(safety=2, own=own, own_count=2, **second).status_code == 302
    exam = Exam.objects.get()
    assert (exam.blueprint.length, exam.blueprint.must_pass) == (5 + 2 + 2 + 2, 2)
    assert as_ana.get(f"/exams/{exam.pk}/").status_code == 404
    assert as_ana.post(f"/exams/{exam.pk}/start/").status_code == 404
    assert "Kolokvij" not in as_ana.get("/exams/").text
    as_instructor.post(f"/exams/{exam.pk}/change/", {"action": "publish"})
    assert "Kolokvij" in as_ana.get("/exams/").text
    assert "Start the exam" in as_ana.get(f"/exams/{exam.pk}/").text


def names(row, count):
    return {
        f"row{row}-chapters": [OLD],
        f"row{row}-kinds": ["picture-name"],
        f"row{row}-count": count,
    }


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        (names(1, 3), "Row 2 asks for 3, but its chapters and kinds leave only 2."),
        (names(0, 1) | names(1, 2), "Row 2 asks for 2, but its chapters and kinds leave only 1."),
        (names(0, 2) | {"safety": 1}, "Safety questions wanted: 1."),
        ({"row0-kinds": ["oral"]}, "An exam cannot grade the kind oral."),
        ({"row0-chapters": []}, "Row 1 (Chapters): Choose at least one chapter."),
        ({"row0-chapters": ["a\0"]}, "Row 1 (Chapters): Select a valid choice."),
        ({"row0-count": "9" * 40}, "Row 1 (Number of questions): Ensure"),
        ({"row0-chapters": [], "row0-count": ""}, "This one has 0."),
        ({"row0-count": 200, "safety": 1}, "This one has 201."),
        ({k: v for n in range(21) for k, v in names(n, 1).items()}, "at most 20 rows"),
        ({"own_count": 1}, "You have ticked only 0."),
        ({"opens": "2099-01-02T10:00", "closes": "2099-01-01T10:00"}, "must close after it opens"),
        ({"opens": "2001-01-01T10:00", "closes": "2001-01-02T10:00"}, "That time has passed."),
        ({"opens": "0001-01-01T00:00"}, "The year must be"),
        ({"title": "a\0b"}, "Null characters"),
        ({"pass_mark": 101}, "less than or equal to 100"),
    ],
)
def test_a_refusal_names_the_cause_and_saves_nothing(create, changes, complaint):
    response = create(**changes)
    assert response.status_code == 400
    assert complaint in response.text
    assert not Exam.objects.exists()


def test_another_instructors_questions_cannot_be_taken(create, make_user):
    (theirs,) = own_questions(make_user("drugi", "instructor"), 1)
    assert create(own=[theirs.pk]).status_code == 400


def test_the_preview_shows_a_key_and_saves_nothing(as_instructor, exam):
    assert as_instructor.get(f"/exams/{exam.pk}/preview/").text.count("Right answer:") == 4
    exam.refresh_from_db()
    assert not exam.begun
    assert not Attempt.objects.exists()


def test_a_new_exam_can_start_from_another(as_instructor, exam):
    page = as_instructor.get(f"/exams/new/{exam.classroom_id}/?like={exam.pk}")
    assert page.context["form"].initial["pass_mark"] == 75
    assert page.context["design"].rows[0].initial["chapters"] == (FIXED,)


def test_own_questions_follow_corrections_until_somebody_starts(create, instructor, ana, enrol):
    corrected, deleted = own_questions(instructor, 2)
    create(own=[corrected.pk, deleted.pk], **{"row0-chapters": [], "row0-count": ""})
    Exam.objects.update(published=True)
    deleted.delete()
    for user, prompt in ((ana, "Ispravljeno?"), (enrol("ivo"), "Prekasno?")):
        corrected.prompt = prompt
        corrected.save()
        asked = paper(attempts.start(Exam.objects.get(), user.pk))
        assert {one.question.prompt.hr for one in asked} == {"Ispravljeno?", "Pitanje 2?"}


def test_once_begun_the_terms_are_fixed_but_the_rest_is_not(as_instructor, exam, attempt):
    data = form_data(attempts_allowed=3, pass_mark=1)
    del data["minutes"]  # the browser does not send a disabled field
    assert as_instructor.post(f"/exams/{exam.pk}/edit/", data).status_code == 302
    exam = Exam.objects.get()
    assert (exam.title, exam.attempts_allowed) == ("Kolokvij", 3)
    assert (exam.minutes, exam.pass_mark, exam.blueprint.length) == (30, 75, 4)


def test_a_form_opened_before_the_first_start_is_not_half_saved(as_instructor, exam, attempt):
    response = as_instructor.post(f"/exams/{exam.pk}/edit/", form_data())
    assert "Somebody has started meanwhile" in response.text
    assert Exam.objects.get().title == exam.title


def test_a_later_closing_gives_back_the_time_that_was_cut(as_instructor, classroom, ana):
    exam = make_exam(classroom, closes=timezone.now() + timedelta(minutes=10))
    attempt = attempts.start(exam, ana.pk)
    assert attempt.deadline == exam.closes
    data = form_data()
    del data["minutes"]
    as_instructor.post(f"/exams/{exam.pk}/edit/", data)
    attempt.refresh_from_db()
    assert attempt.deadline == attempt.started + timedelta(minutes=30)


def test_an_exam_is_not_deleted_or_hidden_under_a_candidate(as_instructor, exam, attempt):
    assert as_instructor.post(f"/exams/{exam.pk}/delete/").status_code == 409
    as_instructor.post(f"/exams/{exam.pk}/change/", {"action": "unpublish"})
    assert Exam.objects.get().published
    as_instructor.post(f"/exams/{exam.pk}/change/", {"action": "close"})
    as_instructor.post(f"/exams/{exam.pk}/delete/")
    assert Exam.objects.get().archived


def test_the_list_serves_a_guest_and_an_instructor(client, as_instructor, exam):
    assert 'action="/practice/mock/"' in client.get("/exams/").text
    assert exam.title not in client.get("/exams/").text
    assert exam.title in as_instructor.get("/exams/").text


def test_an_exam_published_to_an_empty_class_says_so(as_instructor, exam, enrol):
    assert "Nobody is in this class yet." in as_instructor.get(exam.get_absolute_url()).text
    enrol("ivo")
    assert "Nobody is in this class yet." not in as_instructor.get(exam.get_absolute_url()).text


def test_a_new_exam_offers_the_mock_exams_make_up(create, as_instructor, classroom):
    design = as_instructor.get(f"/exams/new/{classroom.pk}/").context["design"]
    offered = {name: design[name].value() for name in ("role", "weighted_count", "assumed")}
    assert offered == {"role": "driver", "weighted_count": 40, "assumed": False}
    assert [row.initial for row in design.rows] == [{}]

    no_rows = {"row0-chapters": [], "row0-count": ""}
    page = as_instructor.get(create(role="shunter", weighted_count=40, safety=3, **no_rows).url)
    exam = Exam.objects.get()
    assert (exam.blueprint.length, exam.blueprint.must_pass) == (43, 3)
    assert "Hand signs for shunting" in page.text
    edited = as_instructor.get(f"/exams/{exam.pk}/edit/").context["design"]
    assert edited["role"].value() == "shunter"
