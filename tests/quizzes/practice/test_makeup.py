"""What a mock exam is made of, and a new exam by default."""

from collections import Counter
from random import Random

import pytest

from aspects.catalogue.rulebooks import article_of
from quizzes.course.weights import weight_of
from quizzes.exams.blueprint import Blueprint, Row, Slot, Weighted, lay_out
from quizzes.exams.forms import MAX_WEIGHTED
from quizzes.exams.papers import draw_paper
from quizzes.practice.makeup import draw_mock, expected_quotas, grouped, quotas
from quizzes.practice.models import Learner
from quizzes.practice.study import course
from quizzes.questions.items import ROLES
from quizzes.questions.syllabus import NEVER_EXAMINED, syllabus_of

pytestmark = pytest.mark.django_db


@pytest.fixture
def syllabus(catalogue):
    return syllabus_of(catalogue)


def check_drivers_paper(syllabus, questions, length):
    """Articles 4 to 13 give today's main signals, distant signals and repeaters."""
    items = [syllabus.items[question.item] for question in questions]
    lights = [item for item in items if any(4 <= article_of(ref) <= 13 for ref in item.refs)]
    old = [
        item
        for item in items
        if item.chapter in ("stari-signali", "prijelazne-odredbe")
        or any(article_of(ref) >= 78 for ref in item.refs)
    ]
    assert len({item.id for item in items}) == length
    assert len(lights) >= length // 4
    assert len(old) <= length // 20
    assert sum(weight_of(item.id) == "core" for item in items) >= 0.7 * length
    assert all("driver" in item.roles and item.id not in NEVER_EXAMINED for item in items)
    assert not any("assumption" in question.prompt.en for question in questions)
    assert "oral" not in {question.mode for question in questions}


@pytest.mark.parametrize("length", [20, 40, 60])
def test_a_drivers_mock_exam_keeps_its_bounds(syllabus, length):
    items = course(Learner())
    for seed in range(100):
        check_drivers_paper(syllabus, draw_mock(items, "driver", length, Random(seed)), length)


@pytest.mark.parametrize("role", ROLES)
def test_the_quotas_add_up_and_average_to_what_readiness_expects(role):
    groups = grouped(course(Learner(track=role, slovenian=True, codes=True)))
    total = Counter()
    for step in range(200):
        drawn = quotas(groups, role, 40, step / 200)
        assert drawn.total() == 40
        total += drawn
    for group, share in expected_quotas(groups, role, 40).items():
        assert total[group] / 200 == pytest.approx(share, abs=0.011)


@pytest.mark.parametrize("chapters", [[], ["signali-na-vlaku"], ["prijelazne-odredbe"]])
def test_chosen_chapters_fill_the_exam_as_far_as_they_can(chapters):
    items = course(Learner(track="chapters", chapters=chapters, old=not chapters))
    assert len(draw_mock(items, "chapters", 60, Random(0))) == min(60, len(items))


def test_the_brake_tests_order_exists_and_is_in_no_exam(syllabus):
    assert syllabus.items.keys() >= NEVER_EXAMINED
    rows = [Row(chapters=["signali-osoblja"], kinds=["order"], count=1)]
    design = Blueprint(slots=lay_out(syllabus, rows, 0, assumed=True), assumed=True)
    papers = [draw_paper(syllabus, design, Random(seed)) for seed in range(40)]
    assert NEVER_EXAMINED.isdisjoint(paper[0].question.item for paper in papers)


@pytest.mark.parametrize("length", [20, 40, 60])
def test_an_exam_by_weight_has_the_same_make_up(syllabus, length):
    slots = lay_out(syllabus, [], 0, Weighted(role="driver", count=length), assumed=True)
    design = Blueprint.model_validate(Blueprint(slots=slots, assumed=True).stored())
    for seed in range(20):
        paper = draw_paper(syllabus, design, Random(seed), printed=seed == 0)
        check_drivers_paper(syllabus, [drawn.question for drawn in paper], length)


@pytest.mark.parametrize("role", ROLES)
def test_an_exam_by_weight_has_the_mock_exams_kinds_of_question(syllabus, role):
    items = course(Learner(track=role))
    mocks = [draw_mock(items, role, 40, Random(seed)) for seed in range(50)]
    usual = Counter(question.kind for mock in mocks for question in mock)
    fixed = Counter(slot.kind for slot in lay_out(syllabus, [], 0, Weighted(role=role, count=40)))
    assert all(abs(fixed[kind] - count / 50) < 3 for kind, count in usual.items())


@pytest.mark.parametrize("role", ROLES)
def test_the_longest_exam_by_weight_can_be_drawn(syllabus, role):
    slots = lay_out(syllabus, [], 0, Weighted(role=role, count=MAX_WEIGHTED))
    assert len(draw_paper(syllabus, Blueprint(slots=slots), Random(0))) == MAX_WEIGHTED


@pytest.mark.parametrize("assumed", [False, True])
def test_an_exam_asks_assumptions_only_if_the_instructor_wants(syllabus, assumed):
    rows = [Row(chapters=["vozni-putovi"], kinds=["lamp-failure"], count=3)]
    design = Blueprint(slots=lay_out(syllabus, rows, 0, assumed=assumed), assumed=assumed)
    drawn = [one for seed in range(10) for one in draw_paper(syllabus, design, Random(seed))]
    assert any("assumption" in one.question.prompt.en for one in drawn) == assumed


def test_stored_designs_still_fill_their_papers(syllabus):
    stored = Blueprint.model_validate({"slots": [["vozni-putovi", "lamp-failure", False]] * 9})
    paper = draw_paper(syllabus, stored, Random(0))
    assert len(paper) == 9
    assert not any(drawn.question.assumed for drawn in paper)

    whole = [Slot(item.chapter, *item.makers) for item in syllabus.select(["vozni-putovi"])]
    assert len(draw_paper(syllabus, Blueprint(slots=whole), Random(0))) == len(whole)
