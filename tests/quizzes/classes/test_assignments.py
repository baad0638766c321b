from datetime import timedelta
from random import Random

import pytest
from django.utils import timezone

from quizzes.classes import registry
from quizzes.classes.assignments import GRADED, chapter_items
from quizzes.classes.models import Assignment
from quizzes.practice import rounds
from quizzes.practice.models import Answer, Learner, Round
from quizzes.scenarios import library, runner, runs
from quizzes.scenarios.models import Run, Scenario

CHAPTER = "stalni-signali"


@pytest.fixture
def assign(teacher, classroom):
    def post(kind="chapter", subject=CHAPTER, **more):
        sent = {"subject": subject, "goal": 2, "due": timezone.localdate()} | more
        teacher.post(f"/classes/{classroom.pk}/assign/{kind}/", sent)
        return Assignment.objects.order_by("pk").last()

    return post


def answer(user, item, right=True, kinds=GRADED):
    question = item.ask(Random(1), kinds)
    learner = Learner.objects.get_or_create(user=user)[0]
    sitting = rounds.start(learner, Round.Mode.QUIZ, lambda random: [question])
    rounds.answer(sitting.asked.get(), (question.keys or [("good",)])[0] if right else ())


def standing(teacher, task):
    return teacher.get(task.get_absolute_url()).context["rows"][0][1]


def test_a_chapter_counts_different_right_answers_since_it_was_assigned(
    assign, teacher, trainee, pupil
):
    first, second, third, *rest = chapter_items(CHAPTER)
    answer(trainee, first)
    task = assign()
    answer(trainee, second)
    answer(trainee, second)
    answer(trainee, third, right=False)
    answer(trainee, next(item for item in rest if "oral" in item.makers), kinds=["oral"])
    answer(trainee, chapter_items("signalne-oznake")[0])
    assert "Right: 1 of 2" in pupil.get("/").text
    assert not standing(teacher, task).done
    answer(trainee, third)
    assert standing(teacher, task).done
    assert "Done: 1/1" in teacher.get(task.classroom.get_absolute_url()).text
    assert "What is due" not in pupil.get("/").text
    assert "✓ Done" in pupil.get("/classes/").text


def test_the_due_day_lasts_until_midnight(assign, teacher, trainee, pupil):
    task = assign(goal=1)
    assert "Overdue" not in pupil.get("/").text
    task.due -= timedelta(days=1)
    task.created -= timedelta(days=5)
    task.save()
    assert "Overdue" in pupil.get("/").text
    answer(trainee, chapter_items(CHAPTER)[0])
    assert "Done late" in teacher.get(task.get_absolute_url()).text
    Answer.objects.update(at=task.deadline - timedelta(seconds=1))
    assert not standing(teacher, task).late


def test_a_small_chapter_can_be_finished_from_the_assignments_own_quiz(assign, trainee, pupil):
    items = chapter_items("prijelazne-odredbe")
    task = assign(subject="prijelazne-odredbe", goal=500)
    assert task.goal == len(items)
    assert "/practice/?chapter=prijelazne-odredbe" in pupil.get(task.get_absolute_url()).text
    answer(trainee, items[0])
    pupil.post(f"{task.get_absolute_url()}start/")
    asked = Round.objects.get(finished=None).asked.values_list("item", flat=True)
    assert set(asked) == {item.id for item in items[1:]}


def test_only_the_instructor_changes_or_deletes_it(assign, teacher, pupil):
    assert assign(due=timezone.localdate() - timedelta(days=1)) is None
    task = assign()
    later = {"goal": 5, "due": task.due + timedelta(days=3)}
    assert pupil.post(task.get_absolute_url(), later).status_code == 403
    teacher.post(task.get_absolute_url(), later)
    assert Assignment.objects.values("goal", "due").get() == later
    teacher.post(f"{task.get_absolute_url()}delete/")
    assert not Assignment.objects.exists()


def test_a_private_scenario_opens_for_members_and_is_done_when_passed(
    assign, teacher, instructor, pupil, client_of, make_user
):
    script = library.shipped()["plain-entry"]
    own = Scenario.objects.create(author=instructor, draft=script.document, visibility="private")
    library.publish(own)
    task = assign("scenario", own.key)
    address = f"{task.get_absolute_url()}run/"
    assert address in pupil.get(task.get_absolute_url()).text
    assert client_of(make_user("stranac")).post(address).status_code == 404
    pupil.post(address)
    runs.finish(Run.objects.get())
    assert not standing(teacher, task).done
    pupil.post(address)
    run = Run.objects.get(finished=None)
    solution = iter(runner.play(script, script.file.solution).steps[1:])
    while not run.over:  # the instructor's solution, and the right answer to each question
        step = next(solution)[1]
        question = runner.question_of(*runs.situation(run))
        action = f"answer {' '.join(question.keys[0])}" if question else step.action
        runs.act(run, run.steps, action)
    assert standing(teacher, task).done
    own.delete()
    assert "has withdrawn" in pupil.get(task.get_absolute_url()).text


def test_another_instructors_private_scenario_cannot_be_assigned(assign, make_user):
    draft = library.shipped()["plain-entry"].document
    theirs = Scenario.objects.create(author=make_user("drugi", "instructor"), draft=draft)
    library.publish(theirs)
    assert assign("scenario", theirs.key) is None
    assert assign("scenario", "plain-entry").goal == 1


def test_other_apps_add_to_what_is_due_in_order_of_urgency(assign, pupil, classroom, monkeypatch):
    assign(due=timezone.localdate() + timedelta(days=2))
    soon = timezone.now() + timedelta(hours=1)
    entries = [
        registry.Due(classroom, "Exam", "Missed", "/", timezone.now(), closed=True),
        registry.Due(classroom, "Exam", "Soon", "/", soon),
    ]
    monkeypatch.setattr(registry, "DUE_SOURCES", [lambda user, classrooms: entries])
    titles = [entry.title for entry in pupil.get("/classes/").context["due"]]
    assert titles == ["Soon", "Fixed signals", "Missed"]
    assert "Missed" not in pupil.get("/").text


def test_the_home_page_makes_no_query_for_a_guest(client, db, settings, django_assert_num_queries):
    settings.CLOSED_BOOK_RECHECK_SECONDS = 3600
    client.get("/rules/")  # the worker now knows that the site is open
    with django_assert_num_queries(0):
        client.get("/")
