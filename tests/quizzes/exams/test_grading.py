"""Pass marks, safety questions, the attempt that counts, and voiding."""

import pytest

from quizzes.exams import attempts
from quizzes.exams.models import Asked, Ruling
from quizzes.exams.results import Results
from tests.quizzes.exams.helpers import (
    blueprint,
    key,
    make_exam,
    own_questions,
    paper,
    row,
    sit,
    wrong,
)


def outcome(exam, user):
    (score,) = [one.best for one in Results(exam).standings if one.user == user]
    return score.points, score.out_of, score.passed


def missing(*items):
    return lambda asked: wrong(asked) if asked.item in items else key(asked)


@pytest.mark.parametrize(("mark", "passed"), [(66, True), (67, False)])
def test_two_of_three_is_not_rounded_up_to_the_pass_mark(classroom, ana, mark, passed):
    exam = make_exam(classroom, blueprint([row(3)]), pass_mark=mark)
    sit(exam, ana, lambda asked: None if asked.number == 1 else key(asked))
    assert outcome(exam, ana) == (2, 3, passed)
    assert Results(exam).scores[0].percent == 66.6


@pytest.mark.parametrize("miss", [wrong, lambda asked: None], ids=["wrong", "skipped"])
def test_a_missed_safety_question_fails_a_high_score(classroom, ana, miss):
    exam = make_exam(classroom, blueprint([row(9)], safety=1))
    sit(exam, ana, lambda asked: miss(asked) if asked.must_pass else key(asked))
    assert outcome(exam, ana) == (9, 10, False)


def test_the_best_attempt_counts(classroom, ana):
    exam = make_exam(classroom, attempts_allowed=3)
    for respond in (wrong, key, wrong):
        sit(exam, ana, respond)
    assert outcome(exam, ana) == (4, 4, True)


@pytest.fixture
def rule(as_instructor):
    def ruled(exam, item, **data):
        asked = Asked.objects.filter(item=item).first()
        return as_instructor.post(f"/exams/{exam.pk}/questions/{asked.pk}/", data, follow=True)

    return ruled


def test_voiding_regrades_everyone_and_leaves_a_record(
    rule, classroom, instructor, ana, as_ana, enrol
):
    own = own_questions(instructor, 3) + own_questions(instructor, 1, safety=True)
    first, *_, unfair = (f"own:{one.pk}" for one in own)
    exam = make_exam(classroom, blueprint(own=own), release="at-once")
    ivo, eva = enrol("ivo"), enrol("eva")
    attempt = sit(exam, ana, missing(unfair))
    sit(exam, ivo, missing(first))
    assert (outcome(exam, ana), outcome(exam, ivo)) == ((3, 4, False), (3, 4, True))
    contents = [asked.content for asked in paper(attempt)]

    page = rule(exam, unfair, void="true", reason="Dva točna odgovora").text
    assert (outcome(exam, ana), outcome(exam, ivo)) == ((3, 3, True), (2, 3, False))
    assert all(words in page for words in ("Papers regraded: 2.", "3/4 → 3/3", "3/4 → 2/3"))
    assert "Vesna Kovač. Reason: Dva točna odgovora" in page
    assert "Dva točna odgovora" in as_ana.get(attempt.get_absolute_url()).text
    assert [asked.content for asked in paper(attempt)] == contents
    sit(exam, eva, missing(unfair))
    assert outcome(exam, eva) == (3, 3, True)

    rule(exam, unfair, reason="Ipak je dobro")
    assert outcome(exam, ana) == (3, 4, False)
    assert list(Ruling.objects.values_list("void", flat=True)) == [True, False]


def test_voiding_needs_a_reason_and_happens_once(rule, exam, ana):
    item = paper(sit(exam, ana))[0].item
    assert rule(exam, item, void="true", reason=" ").status_code == 400
    rule(exam, item, void="true", reason="Nejasno")
    assert "done already" in rule(exam, item, void="true", reason="Nejasno").text
    assert Ruling.objects.count() == 1


def test_later_papers_avoid_a_void_question(rule, classroom, instructor, ana, enrol):
    exam = make_exam(classroom, blueprint(own=own_questions(instructor, 2), own_count=1))
    item = paper(sit(exam, ana))[0].item
    rule(exam, item, void="true", reason="Nejasno")
    assert outcome(exam, ana) == (0, 0, False)
    assert item not in {paper(attempts.start(exam, enrol(f"u{n}").pk))[0].item for n in range(8)}
