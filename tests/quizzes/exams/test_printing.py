"""Papers A and B, their keys, and the result sheet."""

import re
from collections import Counter

from quizzes.exams.models import Sheet
from quizzes.exams.papers import needs_sound
from quizzes.exams.sheets import paper_of
from tests.quizzes.exams.helpers import (
    STAFF,
    blueprint,
    form_data,
    make_exam,
    own_questions,
    row,
    sit,
)


def prepared(client, exam):
    client.post(f"/exams/{exam.pk}/print/")
    return [[one.question for one in paper_of(sheet)] for sheet in exam.sheets.all()]


def test_the_groups_share_their_make_up_and_no_question(as_instructor, classroom):
    a, b = prepared(as_instructor, make_exam(classroom, blueprint([row(15, ())], safety=2)))
    assert Counter(one.kind for one in a) == Counter(one.kind for one in b)
    assert not {one.item for one in a} & {one.item for one in b}


def test_a_paper_prints_the_same_again(as_instructor, exam):
    assert as_instructor.get(f"/exams/{exam.pk}/print/A/").status_code == 404
    first = prepared(as_instructor, exam)
    page = as_instructor.get(f"/exams/{exam.pk}/print/A/").text
    assert prepared(as_instructor, exam) == first
    assert as_instructor.get(f"/exams/{exam.pk}/print/A/").text == page
    assert "Right answer" not in page
    assert "keyed" not in page


def test_sounds_give_way_to_other_questions_from_their_chapter(as_instructor, classroom):
    exam = make_exam(
        classroom, blueprint([row(6, ("sound-sign",), (STAFF,)), row(20, (), (STAFF,))])
    )
    for paper in prepared(as_instructor, exam):
        assert [one.chapter for one in paper] == [STAFF] * 26
        assert not any(map(needs_sound, paper))


def test_the_key_names_the_letters_of_the_printed_paper(as_instructor, classroom, instructor):
    exam = make_exam(classroom, blueprint(own=own_questions(instructor, 6)))
    prepared(as_instructor, exam)
    for group in "AB":
        paper = as_instructor.get(f"/exams/{exam.pk}/print/{group}/").text
        key = as_instructor.get(f"/exams/{exam.pk}/print/{group}/key/").text
        letters = re.findall(r"<b>(\w)\)</b><span>točno", paper)
        assert len(letters) == 6
        assert re.findall(r"<td><b>(\w)</b>", key) == letters
        assert "Points needed to pass: 5 of 6." in key


def test_only_a_change_of_questions_replaces_the_papers(as_instructor, exam):
    prepared(as_instructor, exam)
    same = {"row0-kinds": ["picture-name"], "row0-count": 4}
    assert as_instructor.post(f"/exams/{exam.pk}/edit/", form_data(**same)).status_code == 302
    assert Sheet.objects.filter(replaced=False).count() == 2
    as_instructor.post(f"/exams/{exam.pk}/edit/", form_data())
    assert not Sheet.objects.filter(replaced=False).exists()
    prepared(as_instructor, exam)
    held = dict(Sheet.objects.values_list("group", "replaced"))
    assert held == {"A": True, "B": True, "A2": False, "B2": False}


def test_drawing_again_has_a_limit(as_instructor, exam, monkeypatch):
    monkeypatch.setattr("quizzes.exams.sheets.MAX_DRAWINGS", 1)
    prepared(as_instructor, exam)
    page = as_instructor.post(f"/exams/{exam.pk}/print/", {"afresh": 1}, follow=True).text
    assert "can be drawn at most 1 times" in page
    assert dict(Sheet.objects.values_list("group", "replaced")) == {"A": False, "B": False}


def test_the_result_sheet_lists_absentees_too(as_instructor, exam, ana, enrol):
    sit(exam, ana)
    enrol("ivo")
    page = as_instructor.get(f"/exams/{exam.pk}/results/sheet/").text
    assert re.search(r"ivo.*Did not sit.*Ana Šarić.*4/4.*Passed.*signature", page, re.DOTALL)


def test_deleting_warns_of_papers_that_are_not_entered(as_instructor, exam):
    prepared(as_instructor, exam)
    for address in (f"/exams/{exam.pk}/delete/", f"/classes/{exam.classroom_id}/delete/"):
        assert "enter their answers first" in as_instructor.get(address).text
