"""Namesakes are told apart wherever people are listed."""

import io
import re
from types import SimpleNamespace

import pytest
from django.utils import timezone
from openpyxl import load_workbook

from quizzes.classes.names import labels
from quizzes.exams import attempts
from tests.quizzes.exams import helpers

NUMBERS = ("01234", "05521", "")
MARKS = ("01234", "05521", "ivan2")


@pytest.mark.parametrize(
    ("people", "expected"),
    [
        ("Ana Šarić,1,a; Ivo Čolak,2,b", "Ana Šarić; Ivo Čolak"),
        ("Ana Šarić,1,a; Ana Šarić,,b", "Ana Šarić (1); Ana Šarić (b)"),
        ("Ana Šarić,1,a; Ana Šarić,1,b", "Ana Šarić (a); Ana Šarić (b)"),
        ("Ana Šarić,1,a; SARIC Ana,2,b", "Ana Šarić (1); SARIC Ana (2)"),
        ("Ana Šarić,,a; Ana Šarić,,a", "Ana Šarić (a); Ana Šarić (a) (2)"),
    ],
)
def test_labels_add_just_what_tells_people_apart(people, expected):
    fields = ("display_name", "staff_number", "username")
    rows = [dict(zip(fields, row.split(","), strict=True)) for row in people.split("; ")]
    assert labels(SimpleNamespace(**row) for row in rows) == expected.split("; ")


@pytest.fixture
def namesakes(enrol):
    return [
        enrol(f"ivan{place}", first_name="Ivan", last_name="Horvat", staff_number=number)
        for place, number in enumerate(NUMBERS)
    ]


def named(page):
    """Return what follows each mention of the name: a mark in brackets, or nothing."""
    assert page.status_code == 200
    return set(re.findall(r"Ivan Horvat(?: \((\w+)\))?", page.text))


def test_no_page_names_one_of_them_without_a_mark(namesakes, classroom, as_instructor):
    exam = helpers.make_exam(classroom, helpers.blueprint([helpers.row(2)]), valid_months=12)
    oral = helpers.oral_exam(classroom, count=2)
    task = classroom.assignments.create(
        kind="scenario", subject="plain-entry", due=timezone.localdate()
    )
    papers = []
    for user in namesakes:
        attempts.grant(exam, user.pk, 5)
        papers.append(helpers.sit(exam, user))
        helpers.examine(oral, user)
    as_instructor.post(f"/exams/{exam.pk}/print/")
    lists = [classroom.get_absolute_url(), task.get_absolute_url()]
    lists += ["/records/?within=all", "/records/people/"]
    lists += [f"/exams/{exam.pk}/{page}/" for page in ("live", "results", "results/sheet")]
    lists += [f"/exams/{oral.pk}/{page}/" for page in ("oral", "results", "results/sheet")]
    lists += [f"/exams/{exam.pk}/print/A/answers/"]
    for address in lists:
        assert named(as_instructor.get(address)) == set(MARKS), address
    for user, paper, mark in zip(namesakes, papers, MARKS, strict=True):
        assert named(as_instructor.get(paper.get_absolute_url())) == {mark}
        reset = f"/classes/{classroom.pk}/members/{user.memberships.get().pk}/reset/"
        assert named(as_instructor.post(reset, follow=True)) == {mark}


def test_a_regrade_lists_them_apart(namesakes, instructor, classroom, as_instructor):
    exam = helpers.make_exam(classroom, helpers.blueprint(own=helpers.own_questions(instructor, 2)))
    papers = [helpers.sit(exam, user) for user in namesakes]
    asked = helpers.paper(papers[0])[0]
    ruling = {"void": "True", "reason": "Nejasno"}
    page = as_instructor.post(f"/exams/{exam.pk}/questions/{asked.pk}/", ruling, follow=True)
    assert named(page) == set(MARKS)


def test_every_export_has_the_user_name(namesakes, periodic, sat, as_instructor):
    exam = periodic()
    for user in namesakes:
        sat(exam, user)
    tables = []
    for address in (f"/exams/{exam.pk}/results", "/records/due"):
        content = as_instructor.get(f"{address}.xlsx?within=all").content
        tables += [list(sheet.values) for sheet in load_workbook(io.BytesIO(content))]
    for address in (f"/exams/{exam.pk}/results", f"/exams/{exam.pk}/attempts", "/records/due"):
        lines = as_instructor.get(f"{address}.csv?within=all").text.splitlines()
        tables.append([line.split(";") for line in lines])
    of_people = [rows for table in tables if (rows := [row for row in table if "Horvat" in row])]
    assert len(of_people) == 6
    for rows in of_people:
        for user, row in zip(namesakes, rows, strict=True):
            assert user.username in row
    assert [row[2] for row in of_people[-1]] == list(NUMBERS)
