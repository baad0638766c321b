"""Fills a database with a long history or a large class, and names the pages that read it."""

import json
from collections.abc import Callable
from datetime import timedelta
from itertools import count
from random import Random
from typing import Any

from django.conf import settings
from django.db import connection, transaction
from django.test import Client
from django.utils import timezone

from aspects.store import catalogue
from quizzes.classes.models import Classroom
from quizzes.practice import rounds
from quizzes.practice.models import Learner, Round
from quizzes.questions.syllabus import draw, syllabus_of
from sigtrainer.accounts.models import User
from tests.quizzes.exams import helpers

Pages = dict[str, Callable[[], tuple[Client, str, dict[str, Any] | None]]]

CHAPTER, KINDS = "stalni-signali", ("picture-name", "name-picture", "picture-meaning")
ROUND, LIVED = 20, 1000  # LIVED answers go through the site's own code; the rest copy them
EXAM_QUESTIONS = 20

_COPIES = (
    """INSERT INTO practice_round (id, learner_id, mode, seed, length, started, finished)
    SELECT :tag || substr(id, 9), learner_id, mode, seed, length,
        datetime(started, :ago), datetime(finished, :ago)
    FROM practice_round WHERE id IN (SELECT value FROM json_each(:rounds))""",
    """INSERT INTO practice_asked (round_id, number, item, chapter, sign_id, content, unshown)
    SELECT :tag || substr(round_id, 9), number, item, chapter, sign_id, content, unshown
    FROM practice_asked WHERE round_id IN (SELECT value FROM json_each(:rounds))""",
    """INSERT INTO practice_answer
        (asked_id, learner_id, response, "right", rating, mistaken_id, at, day, "first")
    SELECT copy.id, learner_id, response, "right", rating, mistaken_id, datetime(at, :ago),
        date(day, :ago), FALSE
    FROM practice_asked asked JOIN practice_answer ON asked_id = asked.id
    JOIN practice_asked copy
        ON copy.round_id = :tag || substr(asked.round_id, 9) AND copy.number = asked.number
    WHERE asked.round_id IN (SELECT value FROM json_each(:rounds))""",
)


def _client(user: User) -> Client:
    client = Client(headers={"Host": "127.0.0.1"})
    client.force_login(user, settings.PASSWORD_BACKEND)
    return client


def _quiz(learner: Learner, random: Random, length: int = ROUND) -> Round:
    items = syllabus_of(catalogue()).select([CHAPTER], KINDS)
    sitting = rounds.start(learner, Round.Mode.QUIZ, lambda _: draw(items, length, KINDS, random))
    assert sitting
    return sitting


def _practise(learner: Learner, random: Random, length: int = ROUND) -> Round:
    """Three answers in four are right."""
    sitting = _quiz(learner, random, length)
    for asked in sitting.asked.all():
        respond = helpers.key if random.random() < 0.75 else helpers.wrong
        rounds.answer(asked, tuple(respond(asked)))
    return sitting


@transaction.atomic
def learner_pages(answers: int) -> Pages:
    """All the answers fall within the month that the progress page charts."""
    user, random = User.objects.create_user(f"learner-{answers}"), Random(0)
    learner = Learner.objects.create(user=user)
    lived = [_practise(learner, random) for _ in range(LIVED // ROUND)]
    ids = json.dumps([sitting.id.hex for sitting in lived])
    for copy in range(1, answers // LIVED):
        values = {"tag": f"{copy:08x}", "ago": f"-{copy % 28 + 1} days", "rounds": ids}
        for statement in _COPIES:
            connection.connection.execute(statement, values)
    assert learner.answers.count() == answers
    client, sitting, numbers = _client(user), _quiz(learner, random), count(1)
    quiz = {"chapters": CHAPTER, "kinds": KINDS, "length": ROUND}
    return {
        "/practice/": lambda: (client, "/practice/", None),
        "Progress": lambda: (client, "/practice/progress/", None),
        "An answer": lambda: (client, f"/practice/{sitting.id}/{next(numbers)}/", {"response": 0}),
        "A round's summary": lambda: (client, f"/practice/{lived[0].id}/summary/", None),
        "Starting a quiz": lambda: (client, "/practice/", quiz),
        "Starting today's study": lambda: (client, "/practice/study/", {}),
        "Starting a drill": lambda: (client, "/practice/drill/", {}),
    }


@transaction.atomic
def class_pages(size: int) -> Pages:
    """Everybody has practised for an assignment and sat an exam."""
    instructor, random = User.objects.create_user(f"i{size}", role="instructor"), Random(0)
    classroom = Classroom.objects.create(name="Dvorana", instructor=instructor)
    due = timezone.localdate() + timedelta(days=7)
    task = classroom.assignments.create(kind="chapter", subject=CHAPTER, goal=3, due=due)
    exam = helpers.make_exam(classroom, helpers.blueprint([helpers.row(EXAM_QUESTIONS, KINDS)]))
    for number in range(size):
        user = User.objects.create_user(f"t{size}-{number}")
        classroom.members.create(user=user)
        _practise(Learner.objects.create(user=user), random, 5)
        helpers.sit(exam, user, lambda a: random.choice([helpers.key] * 3 + [helpers.wrong])(a))
    teacher, trainee = _client(instructor), _client(user)
    room, paper = f"/classes/{classroom.pk}/", f"/exams/{exam.pk}/"
    pages = {
        "The class": (teacher, room),
        "The class, for a trainee": (trainee, room),
        "An assignment": (teacher, f"{room}assignments/{task.pk}/"),
        "The exam": (teacher, paper),
        "Its live view": (teacher, f"{paper}live/"),
        "Its results": (teacher, f"{paper}results/"),
        "Its questions' figures": (teacher, f"{paper}questions/"),
        "Its mix-ups": (teacher, f"{paper}confusions/"),
        "Its workbook": (teacher, f"{paper}results.xlsx"),
    }
    return {title: lambda page=page: (*page, None) for title, page in pages.items()}
