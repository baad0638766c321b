"""Own questions that a class is given to study, and those that stay for exams."""

from datetime import timedelta

import pytest
from django.db.models import F
from django.urls import reverse
from django.utils import timezone

from quizzes.classes import study_sets
from quizzes.classes.models import OwnQuestion, StudySet
from quizzes.practice.models import Card, Learner, Round
from quizzes.practice.study import plan
from tests.quizzes.classes.photos import make_photo
from tests.quizzes.exams import helpers
from tests.quizzes.practice.conftest import Sitter

SECRET = "Tajno pitanje?"


@pytest.fixture
def brakes(instructor):
    return helpers.own_questions(instructor, 3, topic="Kočnice")


@pytest.fixture
def secret(instructor):
    fields = {"options": ["da", "ne"], "right": [0], "topic": "Kočnice"}
    return OwnQuestion.objects.create(author=instructor, prompt=SECRET, **fields)


@pytest.fixture
def new(classroom):
    return reverse("study-set-new", args=[classroom.pk]) + "?topic=Kočnice"


@pytest.fixture
def given(teacher, new, brakes, secret):
    teacher.post(new, {"title": "Kočnice 1", "questions": [question.pk for question in brakes]})
    return StudySet.objects.get()


@pytest.fixture
def learner(trainee):
    return Learner.objects.create(user=trainee)


def own(items):
    return [item.id for item in items if item.id.startswith("own:")]


def let_a_month_pass():
    month = timedelta(days=30)
    Card.objects.update(due=F("due") - month, introduced=F("introduced") - month)


def test_a_set_goes_through_the_same_schedule(given, pupil, learner, brakes):
    assert own(plan(learner).new) == [question.item for question in brakes]
    sitter = Sitter(pupil)
    first = sitter.start(given.get_absolute_url())
    sitter.finish(first, missing=[2])
    assert (own(plan(learner).new), own(plan(learner).due)) == ([], [brakes[1].item])
    assert "2 of 3 known" in pupil.get("/").text
    again = sitter.start(reverse("practice-retry", args=[first.pk]))
    assert [asked.item for asked in again.asked.all()] == [brakes[1].item]
    let_a_month_pass()
    review = sitter.start("/practice/study/")
    assert {asked.item for asked in review.asked.all()} == {question.item for question in brakes}
    assert "Your instructor&#x27;s questions" in pupil.get("/practice/progress/").text


def test_the_instructor_sees_how_far_each_trainee_has_got(given, pupil, teacher):
    sitter = Sitter(pupil)
    sitter.finish(sitter.start(given.get_absolute_url()), missing=[1, 2])
    assert teacher.get(given.get_absolute_url()).context["rows"] == [("Iva Ivić", 1)]


def test_own_questions_take_half_of_the_day_and_more_before_an_exam(given, learner, instructor):
    given.questions.add(*helpers.own_questions(instructor, 57))
    today = plan(learner)
    assert (len(own(today.new)), len(today.new)) == (10, 20)
    learner.exam_date = learner.today() + timedelta(days=10)  # three days, and a spare week
    assert len(own(plan(learner).new)) == 20
    learner.exam_date, learner.daily_new = None, 0
    assert plan(learner).new == []


def test_a_question_that_was_not_ticked_never_reaches_a_trainee(given, pupil, instructor, secret):
    (later,) = helpers.own_questions(instructor, 1, topic="Kočnice", explanation=SECRET)
    sitter = Sitter(pupil)
    for address in (given.get_absolute_url(), "/practice/study/", given.get_absolute_url()):
        sitter.finish(sitter.start(address))
    let_a_month_pass()
    asked = set(Round.objects.values_list("asked__item", flat=True))
    assert asked.isdisjoint({secret.item, later.item})
    for address in (given.get_absolute_url(), "/offline/pack.json", "/account/data/"):
        page = pupil.get(address).text
        assert "Pitanje 2?" in page
        assert SECRET not in page


def test_a_question_of_a_coming_exam_is_offered_unticked(teacher, new, classroom, brakes, secret):
    helpers.make_exam(classroom, helpers.blueprint(own=[secret]))
    rows = teacher.get(new).context["form"].rows()
    assert rows == [*((question, True, False) for question in brakes), (secret, False, True)]


def test_nobody_gives_away_another_authors_question(make_user, client_of, given, secret, brakes):
    colleague = make_user("duro", "instructor")
    given.classroom.co_instructors.add(colleague)
    client, edit = (
        client_of(colleague),
        reverse("study-set-edit", args=[given.classroom_id, given.pk]),
    )
    assert SECRET not in client.get(edit).text
    assert client.post(edit, {"title": "A", "questions": [secret.pk]}).status_code == 400
    client.post(edit, {"title": "A", "questions": [brakes[0].pk]})
    assert list(given.questions.all()) == [brakes[0]]


@pytest.mark.parametrize("ending", ["taken back", "left", "archived", "deleted"])
def test_it_leaves_the_plan_and_the_offline_pack(given, pupil, teacher, learner, ending):
    sitter, classroom = Sitter(pupil), given.classroom
    sitter.finish(sitter.start(given.get_absolute_url()))
    let_a_month_pass()
    held = {"If-None-Match": pupil.get("/offline/pack.json")["ETag"]}
    if ending == "taken back":
        teacher.post(reverse("study-set-delete", args=[classroom.pk, given.pk]))
    elif ending == "left":
        classroom.members.all().delete()
    elif ending == "archived":
        classroom.archived = timezone.now()
        classroom.save()
    else:
        OwnQuestion.objects.all().delete()
    assert plan(learner).due == []
    assert "Pitanje" not in pupil.get("/offline/pack.json", headers=held).json()["steps"]
    assert pupil.get("/practice/progress/").status_code == 200


def test_a_photo_is_shown_in_practice_but_kept_on_no_device(given, pupil, brakes):
    OwnQuestion.objects.filter(pk=brakes[0].pk).update(photo=make_photo("red"))
    sitter = Sitter(pupil)
    sitting = sitter.start(given.get_absolute_url())
    assert "/classes/photos/" in pupil.get(f"/practice/{sitting.pk}/1/").text
    sitter.finish(sitting)
    let_a_month_pass()
    steps = pupil.get("/offline/pack.json").json()["steps"]
    assert ("Pitanje 1?" in steps, "Pitanje 2?" in steps) == (False, True)


def test_a_topic_too_large_for_one_set_goes_on_in_the_next(teacher, new, brakes, monkeypatch):
    monkeypatch.setattr(study_sets, "MAX_QUESTIONS", 2)
    assert "Give the other 1 in another set" in teacher.get(new).text
    teacher.post(new, {"title": "A", "questions": [question.pk for question in brakes[:2]]})
    assert teacher.get(new).context["form"].offer.questions == brakes[2:]
