"""The live view, the grid, and the figures for each question."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from quizzes.classes.members import alphabetical
from quizzes.exams import attempts
from quizzes.exams.analysis import ItemResult
from quizzes.exams.results import Results, progress
from tests.quizzes.exams.helpers import (
    FIXED,
    STAFF,
    blueprint,
    key,
    let_pass,
    make_exam,
    option,
    own_questions,
    paper,
    row,
    send,
    sit,
    wrong,
)

# A row a candidate, a column a question. T is right, 1 and 2 are the wrong options, - is blank.
MATRIX = ["TTT1", "TTT1", "TT1T", "1T1T", "11-T", "2T1T"]


@pytest.fixture
def analysed(classroom, instructor, enrol):
    own = own_questions(instructor, 4)
    items = [f"own:{one.pk}" for one in own]
    exam = make_exam(classroom, blueprint(own=own), attempts_allowed=2)
    texts = {"T": "točno", "1": "krivo 1", "2": "krivo 2"}
    for number, line in enumerate(MATRIX):
        user, chosen = enrol(f"u{number}"), dict(zip(items, map(texts.get, line), strict=True))
        sit(exam, user, lambda asked, c=chosen: c[asked.item] and option(asked, c[asked.item]))
    sit(exam, user)  # a second attempt, which the figures leave out
    found = {one.item: one for one in Results(exam).analysis.items}
    return [found[item] for item in items]


def test_difficulty_is_the_share_of_right_answers(analysed):
    assert [(one.right, one.asked) for one in analysed] == [(3, 6), (5, 6), (2, 6), (4, 6)]
    assert analysed[0].difficulty == 50
    assert analysed[2].blank == 1


def test_discrimination_is_the_point_biserial_with_the_rest(analysed):
    """r = (M1 - M0) / s * sqrt(p * q), with s the population deviation of the rest scores.

    Question 1: rests 2 2 2 | 2 1 2, so (2 - 5/3) / sqrt(5/36) * 1/2 = 1 / sqrt(5).
    Question 4: rests 2 1 0 1 | 3 3, so (1 - 3) / sqrt(11/9) * sqrt(2/9) = -2 sqrt(2/11).
    """
    assert analysed[0].discrimination == pytest.approx(0.44721, abs=1e-5)
    assert analysed[3].discrimination == pytest.approx(-0.85280, abs=1e-5)


def test_there_is_no_discrimination_without_enough_answers_or_spread():
    four = ItemResult("x", pairs=[(True, 0.9), (True, 0.8), (False, 0.2), (False, 0.1)])
    assert (four.too_few, four.discrimination) == (True, None)
    assert ItemResult("x", pairs=[(True, n / 10) for n in range(6)]).discrimination is None
    assert ItemResult("x", pairs=[(n < 3, 0.1) for n in range(6)]).discrimination is None


def test_the_most_chosen_wrong_answer_is_found_across_shuffled_papers(analysed):
    assert [(text.hr, n) for text, n in analysed[0].wrong_answers] == [
        ("krivo 1", 2),
        ("krivo 2", 1),
    ]


def test_confused_signs_are_those_taken_for_each_other(as_instructor, classroom, ana, catalogue):
    exam = make_exam(classroom, blueprint([row(2)]))
    attempt = sit(exam, ana, lambda asked: wrong(asked) if asked.number == 1 else key(asked))
    asked = paper(attempt)[0]
    chosen = asked.question.options[int(wrong(asked)[0])].sign
    (pair,) = Results(exam).analysis.confused
    assert ({pair.one.id, pair.other.id}, pair.people) == ({asked.question.sign, chosen}, 1)
    assert f"/aspects/{chosen}/" in as_instructor.get(f"/exams/{exam.pk}/confusions/").text


def test_the_grid_has_trainees_by_chapter(classroom, ana, enrol):
    exam = make_exam(classroom, blueprint([row(3), row(2, chapters=(STAFF,))]))
    sit(exam, ana, lambda asked: key(asked) if asked.chapter == FIXED else wrong(asked))
    enrol("ivo", last_name="Babić")
    classroom.members.filter(user=ana).delete()  # her result stays
    results = Results(exam)
    assert list(results.areas) == [FIXED, STAFF]
    grid = [(one.user.username, [str(cell) for cell in one.cells]) for one in results.standings]
    assert grid == [("ivo", []), ("ana", ["3/3", "▾ 0/2"])]


def test_names_follow_the_croatian_alphabet():
    names = "Cvitan Čolak Ćosić Dujmov Džaja Đurić Lukić Ljubić Sušić Šarić Zubak Žužić"
    assert " ".join(sorted(set(names.split()), key=alphabetical)) == names


def test_the_live_view_counts_questions_and_not_changes(
    as_instructor, as_ana, exam, attempt, enrol
):
    first, second, third, _ = paper(attempt)
    for asked, response in ((first, "0"), (first, "1"), (second, "0"), (third, "0"), (third, [])):
        send(as_ana, asked, response)
    enrol("ivo", last_name="Babić")
    assert [(one.user.username, one.answered) for one in progress(exam)] == [("ivo", 0), ("ana", 2)]
    page = as_instructor.get(f"/exams/{exam.pk}/live/", headers={"HX-Request": "true"}).text
    assert "2/4" in page
    assert "Not started" in page


def test_ten_times_the_class_takes_the_same_queries(as_instructor, as_ana, exam, ana, enrol):
    sample = paper(sit(exam, ana, wrong))[0]
    pages = ["", "live/", "results/", "results/sheet/", "questions/", f"questions/{sample.pk}/"]
    pages += ["confusions/", "results.xlsx", "results.csv", "questions.csv"]

    def queries(numbers):
        for number in numbers:
            if number % 2:
                sit(exam, enrol(f"u{number}"), wrong)
            else:
                let_pass(attempts.start(exam, enrol(f"u{number}").pk), 40 * (number % 4 == 0))
        with CaptureQueriesContext(connection) as captured:
            for page in pages:
                assert as_instructor.get(f"/exams/{exam.pk}/{page}").status_code == 200
            as_instructor.get("/exams/")
            as_ana.get("/exams/")
        return len(captured)

    assert queries(range(4)) == queries(range(4, 49))


def test_the_live_view_shows_extra_time_only_where_it_can_be_used(
    as_instructor, as_ana, exam, attempt
):
    live, polling = f"/exams/{exam.pk}/live/", {"HX-Request": "true"}
    as_instructor.post(live, {"minutes": 5})
    assert "+5 min" in as_instructor.get(live, headers=polling).text
    as_ana.post(f"{attempt.get_absolute_url()}hand-in/")
    assert "+5 min" not in as_instructor.get(live, headers=polling).text


def test_only_the_candidate_is_told_that_an_answer_is_theirs(
    classroom, instructor, ana, as_ana, as_instructor
):
    exam = make_exam(classroom, blueprint(own=own_questions(instructor, 1)), release="at-once")
    address = sit(exam, ana, wrong).get_absolute_url()
    for client, mark in ((as_ana, "your answer"), (as_instructor, "answer given")):
        page = client.get(address, follow=True).text
        assert [one for one in ("your answer", "answer given") if f"✗ {one}" in page] == [mark]
