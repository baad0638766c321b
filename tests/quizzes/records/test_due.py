import csv
import io
from datetime import date, datetime, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from openpyxl import load_workbook

from quizzes.classes import archive
from quizzes.classes.models import Classroom
from quizzes.exams import retention
from quizzes.exams.models import Exam
from quizzes.records import validity

LONG_AGO = date(2020, 3, 10)


def listed(client, **query):
    rows = client.get("/records/", query).context["page"]
    return [(person.details.username, standing.state) for person, standing in rows]


@pytest.mark.parametrize(
    ("today", "state"),
    [
        (date(2022, 12, 9), "valid"),
        (date(2022, 12, 10), "soon"),  # 21 + 31 + 28 + 10 = 90 days before
        (date(2023, 3, 10), "soon"),
        (date(2023, 3, 11), "expired"),
    ],
)
def test_a_pass_holds_through_its_last_day(
    periodic, sat, ana, as_instructor, monkeypatch, today, state
):
    sat(periodic(), ana, LONG_AGO)
    ((_, standing),) = as_instructor.get("/records/?within=all").context["page"]
    monkeypatch.setattr(validity.timezone, "localdate", _fixed(today, timezone.localdate))
    assert (standing.until, standing.state) == (date(2023, 3, 10), state)


def _fixed(today, localdate):
    return lambda moment=None: localdate(moment) if moment else today


def test_the_most_pressing_come_first_and_the_valid_only_on_request(
    periodic, sat, enrol, as_instructor
):
    exam = periodic()
    sat(exam, enrol("fresh"))
    sat(exam, enrol("near"), timezone.localdate() - timedelta(days=3 * 365 - 60))
    enrol("absent")
    sat(exam, enrol("failed"), passed=False)
    sat(exam, enrol("lapsed"), LONG_AGO)
    now = [("lapsed", "expired"), ("failed", "failed"), ("absent", "not-sat")]
    assert listed(as_instructor, within=30) == now
    assert listed(as_instructor) == [*now, ("near", "soon")]
    assert listed(as_instructor, within="all") == [*now, ("near", "soon"), ("fresh", "valid")]


@pytest.mark.parametrize(
    ("later", "renewed"),
    [
        ({"title": " SIGNALIZACIJA"}, True),
        ({"title": "Periodični ispit", "competence": "Signalizacija"}, True),
        ({"title": "Kočnice"}, False),
        ({"valid_months": None}, False),
    ],
)
def test_only_a_pass_of_the_same_competence_renews(
    periodic, sat, ana, as_instructor, instructor, classroom, later, renewed
):
    sat(periodic(), ana, LONG_AGO)
    archive.archive(classroom)
    this_year = Classroom.objects.create(name="Nova godina", instructor=instructor)
    this_year.members.create(user=ana)
    sat(periodic(this_year, **later), ana)
    assert listed(as_instructor) == ([] if renewed else [("ana", "expired")])


def test_a_written_pass_does_not_hide_an_oral_fail(periodic, sat, ana, as_instructor):
    oral = periodic()
    sat(oral, ana, LONG_AGO, passed=False)
    Exam.objects.filter(pk=oral.pk).update(mode="oral")
    sat(periodic(), ana)
    assert listed(as_instructor) == [("ana", "failed")]


def test_failing_a_later_exam_makes_somebody_due_but_a_worse_attempt_does_not(
    periodic, sat, ana, as_instructor
):
    first = periodic(attempts_allowed=2)
    sat(first, ana, timezone.localdate() - timedelta(days=9))
    sat(first, ana, timezone.localdate() - timedelta(days=8), passed=False)
    assert listed(as_instructor) == []
    sat(periodic(), ana, passed=False)
    assert listed(as_instructor) == [("ana", "failed-since")]


def test_those_who_have_gone_are_counted_and_listed_on_request(
    periodic, sat, ana, enrol, as_instructor
):
    exam, ivo = periodic(), enrol("ivo")
    sat(exam, ana, LONG_AGO)
    sat(exam, ivo, LONG_AGO + timedelta(days=1))
    ana.memberships.all().delete()
    retention.detach_papers(ivo)
    ivo.delete()
    assert listed(as_instructor) == []
    assert "no longer in my classes (2)" in as_instructor.get("/records/").text
    assert listed(as_instructor, left="on") == [("ana", "expired"), ("ivo", "expired")]


def test_filters_and_exports_agree(periodic, enrol, as_instructor, instructor):
    periodic()
    enrol("ivo", last_name="Čolak", post="Manevrist")
    other = Classroom.objects.create(name="Prometnici", instructor=instructor)
    other.members.create(user=enrol("eva", staff_number="0071"))
    for query, name in (({"q": "colak man"}, "ivo"), ({"classroom": other.pk}, "eva")):
        assert listed(as_instructor, **query) == [(name, "not-sat")]
        lines = as_instructor.get("/records/due.csv", query).text.splitlines()
        assert [line.split(";")[4] for line in lines[1:]] == [name]
    assert as_instructor.get("/records/due.csv?within=soon").status_code == 400


def test_exports_keep_users_text_as_text_and_dates_as_dates(periodic, sat, enrol, as_instructor):
    typed = {"last_name": "=1+1", "first_name": "@Ana", "staff_number": "00123", "post": "-2;3"}
    sat(periodic(title="+SUM(A1)"), enrol("ana", **typed), LONG_AGO)
    text = as_instructor.get("/records/due.csv").content.decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text), delimiter=";"))[1] == [
        *("'=1+1", "'@Ana", "00123", "'-2;3", "ana", "'+SUM(A1)", "Written exam", "Expired"),
        *("10.03.2020", "10.03.2023", "", "Strojovođe 1"),
    ]
    cells = load_workbook(io.BytesIO(as_instructor.get("/records/due.xlsx").content)).active[2]
    assert [(cell.value, cell.data_type) for cell in cells[:4]] == [
        (text, "s") for text in typed.values()
    ]
    assert cells[9].value == datetime(2023, 3, 10)


def test_the_list_costs_no_query_a_person(periodic, sat, enrol, as_instructor):
    def queries(*names):
        exam = periodic()
        for name in names:
            sat(exam, enrol(name), LONG_AGO)
        as_instructor.get("/records/")
        with CaptureQueriesContext(connection) as made:
            as_instructor.get("/records/")
        return len([query for query in made if "exams_" in query["sql"] or "user" in query["sql"]])

    assert queries("a") == queries("b", "c", "d")
