"""A photo on an own question: uploading it, who sees it, and how long it is kept."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from quizzes.classes.models import OwnQuestion, Photo
from quizzes.exams import attempts, sheets
from quizzes.exams.models import Attempt
from tests.quizzes.classes.photos import make_photo, photo_file
from tests.quizzes.exams import helpers

NEW = "/classes/questions/new/"
SENT = {"mode": "choice", "prompt": "Što je ovo?", "A": "kočnica", "B": "kvačilo", "ticked": "A"}
MEGABYTE = 2**20


@pytest.fixture
def question(teacher):
    teacher.post(NEW, SENT | {"photo": photo_file("red"), "photo_description": 'Ručica <"A">'})
    return OwnQuestion.objects.get()


@pytest.fixture
def address(question):
    return reverse("question-photo", args=[question.photo_id])


@pytest.fixture
def exam(classroom, question):
    return helpers.make_exam(classroom, helpers.blueprint(own=[question]), closed_book=True)


def edit(teacher, question, **fields):
    return teacher.post(reverse("own-question-edit", args=[question.pk]), SENT | fields)


def test_its_author_sees_it_as_a_jpeg_that_no_shared_cache_keeps(teacher, question, address):
    page = teacher.get(question.get_absolute_url()).text
    assert f'src="{address}" alt="Ručica &lt;&quot;A&quot;&gt;"' in page
    photo = teacher.get(address)
    assert (photo["Content-Type"], photo.content[:2]) == ("image/jpeg", b"\xff\xd8")
    assert set(photo["Cache-Control"].split(", ")) == {"private", "no-cache"}
    assert teacher.get(address, headers={"If-None-Match": photo["ETag"]}).status_code == 304


def test_an_edit_keeps_replaces_or_removes_it_and_nothing_is_left_behind(teacher, question):
    edit(teacher, question, prompt="A ovo?")
    assert OwnQuestion.objects.get().photo_id == question.photo_id
    edit(teacher, question, photo=photo_file("blue"))
    assert Photo.objects.get().pk == OwnQuestion.objects.get().photo_id != question.photo_id
    edit(teacher, question, remove_photo="on", photo_description="Ručica")
    assert OwnQuestion.objects.get().shown_photo is None
    assert not Photo.objects.exists()


def test_a_bad_file_saves_nothing_and_keeps_what_was_typed(teacher):
    page = teacher.post(NEW, SENT | {"photo": SimpleUploadedFile("a.jpg", b"%PDF-1.7")})
    assert page.status_code == 400
    assert "PDF format" in page.text
    assert "kvačilo" in page.text
    page = teacher.post(NEW, SENT | {"photo": photo_file("red"), "ticked": []})
    assert "choose the photo again" in page.text
    assert (OwnQuestion.objects.count(), Photo.objects.count()) == (0, 0)


def test_only_this_form_takes_up_to_ten_megabytes(teacher):
    def send(address, size):
        padding = size - photo_file("red").size
        return teacher.post(address, SENT | {"photo": photo_file("red", padding)})

    assert send(NEW, 10 * MEGABYTE).status_code == 302
    assert "at most 10 MB" in send(NEW, 10 * MEGABYTE + 1).text
    refusal = send(NEW, 11 * MEGABYTE)
    assert (refusal.status_code, "is 10 MB" in refusal.text) == (413, True)
    assert send("/classes/new/", 6 * MEGABYTE).status_code == 413


def test_a_candidate_sees_it_exactly_when_they_see_the_question(pupil, trainee, exam, address):
    assert pupil.get(address).status_code == 404
    attempt = attempts.start(exam, trainee.pk)
    assert address in pupil.get(attempt.get_absolute_url()).text
    assert pupil.get(address).status_code == 200
    attempts.end(Attempt.objects.all(), Attempt.EndedBy.CANDIDATE)
    assert pupil.get(address).status_code == 404
    attempts.release(exam)
    assert address in pupil.get(attempt.get_absolute_url()).text
    assert pupil.get(address).status_code == 200


def test_papers_keep_it_when_the_question_is_deleted(teacher, trainee, question, exam, address):
    sheets.prepare(exam)
    attempts.start(exam, trainee.pk)
    teacher.post(reverse("own-question-delete", args=[question.pk]))
    assert address in teacher.get(reverse("exam-sheet", args=[exam.pk, "A"])).text
    assert teacher.get(address).status_code == 200


def test_a_colleague_sees_it_once_they_share_the_exam(make_user, client_of, exam, question):
    colleague = make_user("duro", "instructor")
    question.photo = make_photo("blue")  # a correction, which the exam has not stored yet
    question.save()
    address = reverse("question-photo", args=[question.photo_id])
    assert client_of(colleague).get(address).status_code == 404
    exam.classroom.co_instructors.add(colleague)
    assert client_of(colleague).get(address).status_code == 200
