"""Builds exams and sits them, the way a browser would."""

from datetime import timedelta
from random import Random

from django.db.models import F
from django.utils import timezone

from aspects.store import catalogue
from quizzes.classes.models import OwnQuestion
from quizzes.exams import answers, attempts, oral
from quizzes.exams.blueprint import Blueprint, Row, lay_out
from quizzes.exams.models import Attempt, Exam
from quizzes.questions.syllabus import syllabus_of

JSON = {"Accept": "application/json"}
FIXED = "stalni-signali"
STAFF = "signali-osoblja"


def row(count, kinds=("picture-name",), chapters=(FIXED,)):
    return Row(chapters=chapters, kinds=kinds, count=count)


def blueprint(rows=(), safety=0, own=(), own_count=None, scenarios=()):
    return Blueprint(
        rows=rows,
        safety=safety,
        own=[question.ask(Random(0)) for question in own],
        own_count=own_count or len(own),
        scenarios=scenarios,
        slots=lay_out(syllabus_of(catalogue()), rows, safety),
    )


def make_exam(classroom, design=None, **fields):
    now = timezone.now()
    defaults = {
        "title": "Završni ispit",
        "opens": now - timedelta(hours=5),
        "closes": now + timedelta(hours=5),
        "minutes": 30,
        "pass_mark": 75,
        "published": True,
    }
    design = design or blueprint([row(4)])
    return Exam.objects.create(classroom=classroom, design=design.stored(), **(defaults | fields))


def own_questions(author, count, **fields):
    defaults = {"options": ["točno", "krivo 1", "krivo 2"], "right": [0]}
    return [
        OwnQuestion.objects.create(author=author, prompt=f"Pitanje {n}?", **(defaults | fields))
        for n in range(1, count + 1)
    ]


def key(asked):
    return list(asked.question.keys[0])


def wrong(asked):
    """For a choice."""
    return [str((int(key(asked)[0]) + 1) % len(asked.question.options))]


def option(asked, text):
    return [str([one.text.hr for one in asked.question.options].index(text))]


def send(client, asked, response, seq=None):
    data = {"response": response} | ({"seq": seq} if seq is not None else {})
    return client.post(f"/exams/attempts/{asked.attempt_id}/{asked.number}/", data, headers=JSON)


def paper(attempt):
    return list(attempt.asked.order_by("number"))


def sit(exam, user, respond=key):
    """A whole attempt. `respond` gives a question's response, or None to skip it."""
    attempt = attempts.start(Exam.objects.get(pk=exam.pk), user.pk)
    for asked in paper(attempt):
        if not asked.is_scenario and (response := respond(asked)) is not None:
            assert answers.append(asked, answers.entered(asked.question, response))
    attempts.end(Attempt.objects.filter(pk=attempt.pk), Attempt.EndedBy.CANDIDATE)
    attempt.refresh_from_db()
    return attempt


def let_pass(attempt, minutes):
    gone = timedelta(minutes=minutes)
    rows = Attempt.objects.filter(pk=attempt.pk)
    rows.update(started=F("started") - gone, deadline=F("deadline") - gone)
    attempt.refresh_from_db()


def form_data(**changes):
    now = timezone.localtime()
    return {
        "title": "Kolokvij",
        "opens": f"{now - timedelta(hours=5):%Y-%m-%dT%H:%M}",
        "closes": f"{now + timedelta(hours=5):%Y-%m-%dT%H:%M}",
        "minutes": 20,
        "attempts_allowed": 1,
        "pass_mark": 70,
        "release": "manual",
        "row0-chapters": [FIXED],
        "row0-count": 5,
    } | changes


def oral_exam(classroom, count=2, safety=0, **fields):
    design = oral.design("driver", (), count, safety)
    return make_exam(classroom, design, **({"title": "Usmeni ispit", "mode": "oral"} | fields))


def examine(exam, user, known=True):
    """A whole oral examination, with the same mark for every sign."""
    attempt = oral.begin(Exam.objects.get(pk=exam.pk), user, "Vesna Kovač")
    for asked in paper(attempt):
        oral.mark(asked, ["0", "1"], known, "Vesna Kovač")
    oral.finish(attempt, "")
    attempt.refresh_from_db()
    return attempt
