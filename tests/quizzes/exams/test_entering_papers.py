"""Typing in a printed paper's answers."""

from datetime import timedelta
from random import Random
from uuid import uuid4

import pytest
from django.utils import timezone

from aspects.store import catalogue
from quizzes.exams import attempts, sheets
from quizzes.exams.answers import Entered
from quizzes.exams.models import Answer, Attempt, Exam
from quizzes.exams.results import Results
from quizzes.exams.scores import score_of
from quizzes.exams.transcripts import BadCode, decoded, encoded
from quizzes.questions.items import GRADED
from quizzes.questions.question import Option, Question, worded
from quizzes.questions.syllabus import syllabus_of
from tests.quizzes.exams.helpers import form_data, make_exam, sit


def question(mode, key):
    options = [Option(text=worded(text)) for text in "xyz"] if mode[0] in "cmo" else []
    return Question(mode=mode, prompt=worded("?"), options=options, keys=[key])


CHOICE, MULTI = question("choice", ["1"]), question("multi", ["0", "2"])
ORDER, NUMBER = question("order", ["2", "3", "1"]), question("number", ["1500"])
LAMPS, TYPED = question("lamps", ["green-flashing", "yellow"]), question("typed", ["Stoj"])


@pytest.mark.parametrize(
    ("asked", "codes"),
    [
        (CHOICE, ["b", " B ", "2"]),
        (MULTI, ["ac", "C, a", "13"]),
        (ORDER, ["231", "2 3 1"]),
        (NUMBER, ["1500", "1.500"]),
        (LAMPS, ["63", "+"]),
        (TYPED, ["Stoj", "+"]),
    ],
)
def test_codes_for_the_right_answer(asked, codes):
    assert {decoded(asked, code) for code in codes} == {Entered(asked.keys[0], complete=True)}


@pytest.mark.parametrize(
    ("asked", "codes"),
    [
        (CHOICE, ["d", "ab", "0", "4", "+", "č"]),
        (MULTI, ["ad", ","]),
        (ORDER, ["23", "221", "abc", "2314"]),
        (NUMBER, ["a", "1,5", "²"]),
        (LAMPS, ["631", "x"]),
        (TYPED, ["a\0b", "a" * 201]),
    ],
)
def test_a_code_that_does_not_fit_is_refused(asked, codes):
    for code in codes:
        with pytest.raises(BadCode):
            decoded(asked, code)


def test_every_kind_of_question_can_be_typed_in(db):
    items = syllabus_of(catalogue()).items.values()
    for kind in GRADED:
        for item in [item for item in items if kind in item.makers][:1]:
            asked = item.ask(Random(1), [kind])
            for given in (Entered(asked.keys[0], True), Entered((), True), Entered((), False)):
                assert decoded(asked, encoded(asked, given)) == given


@pytest.fixture
def enter(as_instructor, ana):
    def entered(exam, **changes):
        sheets.prepare(exam)
        sheet = exam.sheets.get(group="B")
        data = {"user": ana.pk, "sat_on": timezone.localdate(), "sheet": sheet.pk}
        data |= {f"q{line.number}": line.key for line in sheets.lines(sheets.paper_of(sheet))}
        data |= {"attempt": uuid4()} | changes
        entered.data = data
        return as_instructor.post(f"/exams/{exam.pk}/print/B/answers/", data, follow=True)

    return entered


def test_a_paper_counts_like_the_others(exam, enter, enrol, as_instructor):
    sit(exam, enrol("ivo"))
    assert "Ana Šarić (ana): 2/4, not passed." in enter(exam, q1="-", q2="?").text
    results = Results(exam)
    assert (results.mean, results.passed) == (75, 1)
    assert sum(item.asked for item in results.analysis.items) == 8
    assert sum(item.blank for item in results.analysis.items) == 1
    sheet = as_instructor.get(f"/exams/{exam.pk}/results/sheet/").text
    assert "On paper, group B · Vesna Kovač" in sheet
    assert "On paper;Vesna Kovač" in as_instructor.get(f"/exams/{exam.pk}/attempts.csv").text
    marked = as_instructor.get(Attempt.objects.get(mode="paper").get_absolute_url()).text
    assert "wrong or illegible" in marked


@pytest.mark.parametrize("page", ["print", "edit"])
def test_a_written_paper_outlasts_new_papers_and_new_questions(exam, enter, as_instructor, page):
    sheets.prepare(exam)
    address = f"/exams/{exam.pk}"
    key = as_instructor.get(f"{address}/print/B/key/").context["lines"]
    as_instructor.post(f"{address}/{page}/", form_data() | {"afresh": 1})
    assert f"{address}/print/B/answers/" in as_instructor.get(f"{address}/print/").text
    assert as_instructor.get(f"{address}/print/B/key/").context["lines"] == key
    assert "Ana Šarić (ana): 3/4" in enter(Exam.objects.get(), q1="-").text
    assert "3/4" in as_instructor.get(f"{address}/results/").text
    assert as_instructor.get(f"{address}/results.xlsx").status_code == 200
    newer = as_instructor.get(f"{address}/print/A2/answers/").text
    assert "only those marked “Group A2”" in newer
    assert f"{address}/print/B2/answers/" in newer


def test_an_archived_class_says_so_before_a_paper_is_typed_in(exam, as_instructor):
    sheets.prepare(exam)
    address = f"/exams/{exam.pk}/print/A/answers/"
    assert "can only be read" not in as_instructor.get(address).text
    as_instructor.post(f"/classes/{exam.classroom_id}/archive/")
    assert "can only be read" in as_instructor.get(address).text


def test_a_draft_becomes_an_exam_on_paper(classroom, enter, as_ana):
    exam = make_exam(classroom, published=False, attempts_allowed=2)
    enter(exam)
    as_ana.post(f"/exams/{exam.pk}/start/")
    attempts.release(exam)
    assert "4/4" in as_ana.get(Attempt.objects.get().get_absolute_url()).text


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"q3": ""}, "Type the answer, or - if there is none."),
        ({"q3": "z"}, "Expected: one letter, a–"),
        ({"sat_on": "2999-01-01"}, "to today."),
        ({"sat_on": "2016-01-01"}, "to today."),
        ({"sheet": "0"}, "New papers were drawn meanwhile"),
        ({"user": "0"}, "Select a valid choice"),
    ],
)
def test_a_faulty_form_saves_nothing(exam, enter, changes, message):
    assert message in enter(exam, **changes).text
    assert not Exam.objects.get().begun


def test_a_paper_is_not_entered_twice_or_beyond_the_attempts(classroom, enter):
    exam, form = make_exam(classroom, attempts_allowed=2), uuid4()
    enter(exam, attempt=form)
    assert "saved once already" in enter(exam, attempt=form).text
    enter(exam)
    assert "has used all attempts" in enter(exam).text
    assert Attempt.objects.count() == 2


def test_no_paper_is_entered_beside_a_running_attempt(attempt, enter):
    assert "is sitting the exam now" in enter(attempt.exam).text


def test_a_correction_is_added_to_the_log_and_the_sheet(exam, enter, as_instructor):
    enter(exam)
    right = enter.data
    attempt = Attempt.objects.get()
    address = f"{attempt.get_absolute_url()}correct/"
    assert "Nothing was changed." in as_instructor.post(address, right | {"reason": "x"}).text
    day = timezone.localdate() - timedelta(days=3)
    changed = right | {"q2": "-", "q4": "?", "sat_on": day}
    assert as_instructor.post(address, changed).status_code == 400
    as_instructor.post(address, changed | {"reason": "Pogreška pri unosu"})
    assert (score_of(attempt).points, Answer.objects.count()) == (2, 6)
    assert Attempt.objects.get().sat_on == day
    sheet = as_instructor.get(f"/exams/{exam.pk}/results/sheet/").text
    assert "4 of 4, passed → 2 of 4, not passed (questions: 2, 4)" in sheet
    assert "Pogreška pri unosu" in sheet


def test_an_annulled_entry_is_listed_but_frees_the_attempt(exam, ana, enter, as_instructor):
    enter(exam, q1="-", q2="-")
    address = Attempt.objects.get().get_absolute_url()
    as_instructor.post(f"{address}annul/", {"reason": "Tuđi test"})
    assert not Results(exam).scores
    assert "has been annulled" in as_instructor.post(f"{address}annul/", {"reason": "x"}).text
    sit(exam, ana)
    assert sum(item.asked for item in Results(exam).analysis.items) == 4
    sheet = as_instructor.get(f"/exams/{exam.pk}/results/sheet/").text
    for words in ("Entry annulled", "2 of 4, not passed", "Tuđi test"):
        assert words in sheet
