"""The oral exam."""

from random import Random

import pytest
from django.conf import settings
from django.utils.html import escape

from aspects.store import catalogue
from quizzes.exams import attempts, oral
from quizzes.exams.models import Attempt, Exam
from quizzes.exams.results import Results
from quizzes.exams.scores import score_of
from quizzes.questions.signs import oral_cards
from tests.quizzes.exams.helpers import STAFF, examine, form_data, oral_exam, paper


@pytest.fixture
def exam(classroom):
    return oral_exam(classroom, count=3, pass_mark=60)


@pytest.fixture
def attempt(as_instructor, exam, ana):
    as_instructor.post(f"/exams/{exam.pk}/oral/", {"user": ana.pk})
    return Attempt.objects.get()


@pytest.fixture
def press(as_instructor, attempt):
    return lambda **data: as_instructor.post(
        f"{attempt.get_absolute_url()}oral/", data, follow=True
    )


def test_every_point_of_every_checklist_cites_its_article(db):
    source = catalogue()
    for sign in source.signs:
        for card in oral_cards(source, sign):
            assert all(any(map(str.isdigit, point.citation.hr)) for point in card.points), sign.id
    name, _look, meaning, *rest = oral_cards(source, source.entries["stoj"])[0].points
    cited = {point.citation.hr.split()[-1] for point in rest}
    assert {"6(38)", "6(39)"} <= cited
    assert "Stoj" in name.text.hr
    assert meaning.citation.hr.startswith("Signalni pravilnik, čl.")


@pytest.mark.parametrize("role", ["driver", "dispatcher", "shunter"])
def test_a_deal_has_different_signs_and_avoids_earlier_ones(db, role):
    design = oral.design(role, (), oral.MAX_SIGNS, 2)
    dealt = oral.deal(design, Random(1))
    seen = {drawn.question.item for drawn in dealt}
    assert len(seen) == oral.MAX_SIGNS + 2
    assert [drawn.question.safety for drawn in dealt if drawn.must_pass] == [True, True]
    again = oral.deal(oral.design(role, (), 5, 0), Random(1), avoid=seen)
    assert seen.isdisjoint(drawn.question.item for drawn in again)


def test_setting_one_up(as_instructor, as_ana, classroom):
    address = f"/exams/new/{classroom.pk}/oral/"
    data = form_data(role="driver", count=4, chapters=[STAFF])
    assert "Your choice leaves only" in as_instructor.post(address, data | {"safety": 30}).text
    as_instructor.post(address, data)
    exam = Exam.objects.get()
    assert {drawn.question.chapter for drawn in oral.deal(exam.blueprint, Random(1))} == {STAFF}
    as_instructor.post(f"/exams/{exam.pk}/edit/", data | {"count": 2})
    assert as_instructor.get(f"/exams/{exam.pk}/preview/").text.count('class="exam-line"') == 2
    assert "Number of signs" in as_instructor.get(f"/exams/new/{classroom.pk}/?like={exam.pk}").text
    as_ana.post(f"/exams/{exam.pk}/start/")
    assert not Attempt.objects.exists()


def test_examiners_of_one_name_are_told_apart(as_instructor, instructor, exam, ana, enrol):
    namesake = enrol("vesna2")
    namesake.memberships.all().delete()
    namesake.first_name, namesake.last_name = instructor.first_name, instructor.last_name
    namesake.role = instructor.role
    namesake.save()
    exam.classroom.co_instructors.add(namesake)
    as_instructor.post(f"/exams/{exam.pk}/oral/", {"user": ana.pk})
    as_instructor.force_login(namesake, settings.PASSWORD_BACKEND)
    as_instructor.post(f"/exams/{exam.pk}/oral/", {"user": enrol("ivo").pk})
    assert dict(Attempt.objects.values_list("user__username", "examiner")) == {
        "ana": f"Vesna Kovač ({instructor.username})",
        "ivo": "Vesna Kovač (vesna2)",
    }


def test_the_marks_are_recorded(press, attempt, as_instructor, as_ana, exam):
    press(sign=1, known="yes", said=["0", "2", "99"])
    press(sign=2, known="no", said=["1"])
    assert "These signs have no mark yet: 3." in press(finish=1).text
    press(sign=3, known="yes")
    assert "2/3, passed." in press(finish=1, remark="Nesiguran kod predsignala").text
    assert [card.answer.response for card in oral.cards(attempt)] == [["0", "2"], ["1"], []]
    assert "This examination is over." in press(sign=2, known="yes").text
    missed = Results(exam).analysis.items[0]
    assert "Not said: Name" in [words.en for words in missed.wrong]
    assert as_instructor.get(f"/exams/{exam.pk}/questions/{missed.sample}/").status_code == 200
    assert "Nesiguran" not in as_ana.get(attempt.get_absolute_url()).text
    assert '"response"' not in as_ana.get("/account/data/").text
    attempts.release(exam)
    marked = as_ana.get(attempt.get_absolute_url()).text
    assert "Nesiguran kod predsignala" in marked
    assert "Examiner: Vesna Kovač" in marked


def test_the_candidate_gets_only_the_picture(press, attempt, as_ana, as_instructor, exam):
    address = f"/exams/{exam.pk}/oral/screen/"
    first, second, _third = paper(attempt)
    meaning = escape(first.question.points[2].text.en)
    assert meaning in press(show=1).text
    for client in (as_ana, as_instructor):
        page = client.get(address).text
        assert 'class="picture hero"' in page
        assert meaning not in page
        assert "»" not in page
        assert client.get(address, {"shown": first.disguise}).status_code == 204
    assert meaning not in as_ana.get(attempt.get_absolute_url()).text
    press(sign=1, known="no")
    assert as_ana.get(address, {"shown": second.disguise}).status_code == 204
    press(show="end")
    assert 'class="picture' not in as_ana.get(address).text


def test_a_classmate_does_not_see_the_signs(attempt, exam, enrol, client_of):
    page = client_of(enrol("ivo")).get(f"/exams/{exam.pk}/oral/screen/").text
    assert 'class="picture' not in page


def test_an_examiner_has_one_candidate_at_a_time(attempt, exam, ana, enrol, as_instructor):
    address = f"/exams/{exam.pk}/oral/"
    assert str(attempt.pk) in as_instructor.post(address, {"user": ana.pk}).url
    ivo = {"user": enrol("ivo").pk}
    assert "Finish the examination" in as_instructor.post(address, ivo, follow=True).text
    as_instructor.post(f"{attempt.get_absolute_url()}annul/", {"reason": "Kriva osoba"})
    as_instructor.post(address, ivo)
    assert exam.running().get().user.username == "ivo"
    assert not Results(exam).scores


def test_one_unknown_safety_sign_fails_and_a_correction_is_on_record(classroom, ana, as_instructor):
    attempt = examine(oral_exam(classroom, count=3, safety=1, pass_mark=50), ana)
    known = [asked.number for asked in paper(attempt) if not asked.must_pass]
    data = {"known": known, "reason": "Krivi gumb"}
    page = as_instructor.post(f"{attempt.get_absolute_url()}correct/", data, follow=True).text
    assert "4 of 4, passed → 3 of 4, not passed" in page
    assert score_of(attempt).safety_missed == 1
