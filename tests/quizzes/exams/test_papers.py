"""Papers differ, and have the same make-up."""

from collections import Counter
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizzes.exams.blueprint import Blueprint, Unfillable, lay_out, pools
from quizzes.exams.papers import draw_paper
from quizzes.questions.syllabus import syllabus_of
from tests.quizzes.exams.helpers import FIXED, STAFF, blueprint, own_questions, row


@pytest.fixture(scope="module")
def syllabus(catalogue):
    return syllabus_of(catalogue)


def make_up(paper):
    return Counter((one.question.chapter, one.question.kind, one.must_pass) for one in paper)


def test_papers_differ_but_share_chapters_kinds_and_safety_questions(syllabus):
    rows = [row(12, (), (FIXED, STAFF)), row(3, ("distance",))]
    design = Blueprint(slots=lay_out(syllabus, rows, 4))
    papers = [draw_paper(syllabus, design, Random(seed)) for seed in range(20)]
    assert len({frozenset(one.question.item for one in paper) for paper in papers}) == 20
    for paper in papers:
        assert make_up(paper) == make_up(papers[0])
        assert len({one.question.item for one in paper}) == 19
        assert [one.question.safety for one in paper if one.must_pass] == [True] * 4
        assert {one.question.chapter for one in paper} == {FIXED, STAFF}
        assert "oral" not in {one.question.kind for one in paper}


def test_a_wide_row_leaves_room_for_a_narrow_one(syllabus):
    small = ("prijelazne-odredbe",)  # two signs, each with a look and a meaning
    rows = [row(2, (), small), row(2, ("typed-name",), small)]
    kinds = Counter(slot.kind for slot in lay_out(syllabus, rows, 0))
    assert kinds == {"picture-meaning": 2, "typed-name": 2}


@settings(max_examples=40, derandomize=True, deadline=None)
@given(data=st.data())
def test_whatever_blueprint_is_accepted_can_be_drawn(syllabus, data):
    chapters = ["ilirska-bistrica", "signali-na-vlaku", "prijelazne-odredbe"]
    kinds = sorted({slot.kind for slot in pools(syllabus) if slot.chapter in chapters})
    one_row = st.builds(
        row,
        st.integers(1, 9),
        st.lists(st.sampled_from(kinds), unique=True, max_size=4),
        st.lists(st.sampled_from(chapters), unique=True, min_size=1),
    )
    rows, safety = (
        data.draw(st.lists(one_row, min_size=1, max_size=3)),
        data.draw(st.integers(0, 3)),
    )
    try:
        slots = lay_out(syllabus, rows, safety)
    except Unfillable:
        return
    paper = draw_paper(syllabus, Blueprint(slots=slots), Random(1))
    assert make_up(paper) == Counter(slot[:3] for slot in slots)
    assert len({one.question.item for one in paper}) == sum(one.count for one in rows) + safety


def test_own_questions_keep_their_key_when_shuffled_again(syllabus, instructor):
    own = own_questions(instructor, 1, mode="multi", options=list("abcde"), right=[1, 3])
    own += own_questions(instructor, 1, mode="order", options=list("abc"), safety=True)
    orders = set()
    for seed in range(20):
        paper = draw_paper(syllabus, blueprint(own=own), Random(seed))
        multi, steps = sorted(paper, key=lambda one: one.question.mode)
        texts = [option.text.hr for option in multi.question.options]
        assert {texts[int(place)] for place in multi.question.keys[0]} == {"b", "d"}
        ranked = zip(steps.question.keys[0], steps.question.options, strict=True)
        assert {rank: option.text.hr for rank, option in ranked} == {"1": "a", "2": "b", "3": "c"}
        assert steps.question.keys[0] != ("1", "2", "3")
        assert (multi.must_pass, steps.must_pass) == (False, True)
        orders.add(tuple(texts))
    assert len(orders) > 10
