"""No begun paper vanishes or changes without a trace, and no fail looks like a success."""

from datetime import date, timedelta

import pytest
from django.core.management import call_command
from django.db.models import ProtectedError
from django.utils import timezone

from quizzes.classes import members
from quizzes.exams import answers, attempts, retention, scenarios
from quizzes.exams.models import Attempt, Exam
from quizzes.exams.record_models import FormerCandidate
from quizzes.exams.results import Results
from quizzes.exams.scores import marked_results, score_of
from quizzes.practice.models import Learner
from quizzes.scenarios import library
from quizzes.scenarios.models import Run
from sigtrainer.accounts.deletion import delete_account
from tests.conftest import PASSWORD
from tests.quizzes.exams.helpers import (
    blueprint,
    form_data,
    key,
    make_exam,
    own_questions,
    paper,
    row,
    sit,
    wrong,
)

SURE = {"sure": "on", "password": PASSWORD}


def first(count):
    return lambda asked: key(asked) if asked.number <= count else wrong(asked)


def answer_one(attempt):
    asked = paper(attempt)[0]
    answers.append(asked, answers.entered(asked.question, key(asked)))


@pytest.fixture
def sheet(as_instructor):
    return lambda exam: as_instructor.get(f"/exams/{exam.pk}/results/sheet/").text


@pytest.fixture
def as_administrator(client_of, make_user):
    return client_of(make_user("maja", "administrator", first_name="Maja", last_name="Horvat"))


def test_a_fail_outlives_the_account_and_a_new_one_of_that_name(as_ana, exam, ana, enrol, sheet):
    type(ana).objects.filter(pk=ana.pk).update(staff_number="4711", post="strojovođa")
    failed = sit(exam, ana, first(1))
    warning = as_ana.get("/account/delete/").text
    assert "Your exam papers are not deleted." in warning
    assert exam.title in warning
    assert (
        "stay with the training centre" in as_ana.post("/account/delete/", SURE, follow=True).text
    )
    again = enrol("ana", first_name="Ana", last_name="Šarić")
    sit(exam, again)
    page = sheet(exam)
    for words in ("Ana Šarić (4711)", "strojovođa", "Account deleted", "1/4", "Not passed", "4/4"):
        assert words in page
    assert marked_results(Attempt.objects.all())[0].attempt == failed
    assert Results(exam).mean == 62.5


def test_deleted_accounts_are_not_taken_for_one_person(as_instructor, exam, enrol):
    for name in ("ivo", "eva"):
        sit(exam, user := enrol(name), first(2))
        delete_account(user)
    results = Results(exam)
    assert [len(standing.scores) for standing in results.standings] == [1, 1]
    assert sum(item.asked for item in results.analysis.items) == 8
    assert "Results (2)" in as_instructor.get("/exams/").text
    for page in ("", "live/", "results/", "results.xlsx"):
        assert as_instructor.get(f"/exams/{exam.pk}/{page}").status_code == 200


def test_a_passed_scenario_survives_the_account_and_the_clean_up(classroom, ana):
    task = scenarios.frozen(library.find("plain-entry"))
    attempt = attempts.start(make_exam(classroom, blueprint(scenarios=[task])), ana.pk)
    scenarios.open_run(paper(attempt)[0], Learner.objects.create(user=ana))
    Run.objects.update(passed=True, finished=timezone.now())
    delete_account(ana)
    Learner.objects.update(created=timezone.now() - timedelta(days=900))
    call_command("tidy")
    assert score_of(attempt).points == 1
    assert Run.objects.get().log.exists()


@pytest.mark.parametrize(
    ("go", "ended_by"),
    [
        (lambda user: members.remove(user.memberships.get()), "removal"),
        (lambda user: members.leave(user.memberships.get()), "removal"),
        (delete_account, "deletion"),
    ],
)
def test_whoever_goes_in_mid_exam_is_handed_in_and_marked(attempt, ana, go, ended_by):
    answer_one(attempt)
    go(ana)
    (score,) = Results(attempt.exam).scores
    assert (score.attempt.ended_by, score.points, score.passed) == (ended_by, 1, False)


def test_removal_spares_an_examined_account_that_never_signed_in(exam, ana):
    ana.set_unusable_password()
    ana.save()
    sit(exam, ana)
    members.remove(ana.memberships.get())
    assert Attempt.objects.get().user == ana


def test_nothing_that_holds_a_paper_can_simply_be_deleted(attempt, instructor, ana):
    for holder in (ana, attempt.exam, attempt.exam.classroom, instructor):
        with pytest.raises(ProtectedError):
            holder.delete()


def test_deleting_an_own_question_leaves_its_papers(classroom, instructor, ana, as_instructor):
    (question,) = own_questions(instructor, 1)
    attempt = sit(make_exam(classroom, blueprint(own=[question])), ana)
    question.delete()
    assert score_of(attempt).passed
    assert "Pitanje 1?" in as_instructor.get(attempt.get_absolute_url()).text


def test_a_begun_exam_is_archived_and_an_untouched_one_deleted(as_instructor, classroom, exam, ana):
    sit(exam, ana)
    for doomed in (exam, make_exam(classroom)):
        as_instructor.post(f"/exams/{doomed.pk}/delete/")
    assert Exam.objects.get().phase == "closed"
    assert "Archived exams (1)" in as_instructor.get("/exams/").text
    assert len(marked_results(Attempt.objects.all())) == 1
    as_instructor.post(f"/exams/{exam.pk}/edit/", form_data())
    assert Exam.objects.get().title == exam.title
    as_instructor.post(f"/exams/{exam.pk}/change/", {"action": "restore"})
    assert not Exam.objects.get().archived


@pytest.mark.parametrize("deleted", [False, True])
def test_an_erasure_leaves_a_row_without_the_name(as_administrator, exam, ana, sheet, deleted):
    sit(exam, ana, wrong)
    address = f"/account/people/{ana.pk}/erase/"
    if deleted:
        delete_account(ana)
        assert "Ana Šarić" in as_administrator.get("/account/people/former/?q=saric").text
        address = f"/account/people/former/{FormerCandidate.objects.get().pk}/"
    data = SURE | {"reason": "Istekao rok čuvanja", "account": "on"}
    assert as_administrator.post(address, data | {"password": "x"}).status_code == 400
    assert Attempt.objects.exists()
    as_administrator.post(address, data)
    page = sheet(exam)
    assert "Šarić" not in page
    for words in ("Erased by the administrator", "Maja Horvat", "Istekao rok čuvanja"):
        assert words in page
    assert not Attempt.objects.exists()
    assert not FormerCandidate.objects.exists()


def test_an_erased_member_is_not_said_to_have_stayed_away(as_instructor, exam, ana):
    sit(exam, ana, wrong)
    retention.erase(ana, "Zahtjev", "Maja Horvat")
    for page in ("results/", "results/sheet/", "results.csv"):
        text = as_instructor.get(f"/exams/{exam.pk}/{page}").text
        assert "No paper on record" in text
        assert "Did not sit" not in text


def test_the_sheet_lists_every_attempt_the_commission_and_later_changes(
    as_instructor, classroom, ana, sheet
):
    exam = make_exam(classroom, attempts_allowed=2, valid_months=12, commission="Ivo Ilić")
    sit(exam, ana, wrong)
    sit(exam, ana)
    data = form_data(valid_months=36, commission=" Eva Erceg \r\n\r\nIvo Ilić", attempts_allowed=2)
    del data["minutes"]
    as_instructor.post(f"/exams/{exam.pk}/edit/", data)
    page = sheet(exam)
    for words in ("0/4", "4/4", "<b>Eva Erceg</b><small>chair", "12 → 36", "Ivo Ilić → Eva Erceg;"):
        assert words in page
    assert "Završni ispit;Kolokvij" in as_instructor.get(f"/exams/{exam.pk}/changes.csv").text


@pytest.mark.parametrize(
    ("passed", "months", "until"),
    [
        (date(2026, 3, 15), 36, date(2029, 3, 15)),
        (date(2028, 2, 29), 12, date(2029, 2, 28)),
        (date(2026, 8, 31), 4, date(2026, 12, 31)),
        (date(2026, 12, 31), 2, date(2027, 2, 28)),
        (date(2026, 1, 1), None, None),
    ],
)
def test_a_pass_holds_for_whole_months(passed, months, until):
    assert Exam(valid_months=months).valid_until(passed) == until


def test_the_mean_is_of_exact_shares(classroom, ana, enrol, as_instructor):
    exam = make_exam(classroom, blueprint([row(12)]))
    sit(exam, ana, first(4))
    sit(exam, enrol("ivo"), first(11))
    page = as_instructor.get(f"/exams/{exam.pk}/results/?lang=hr").text
    assert page.count("62,5&nbsp;%") == 3  # the mean, twice, and the one chapter
    assert "62,4" not in page


@pytest.mark.parametrize(
    ("release", "respond", "badge"),
    [
        ("at-once", key, "✓ Položeno"),
        ("at-once", wrong, "✗ Nije položeno"),
        ("manual", key, "Čeka se rezultat"),
        ("manual", wrong, "Čeka se rezultat"),
    ],
)
def test_lists_give_the_outcome_and_never_done(as_ana, classroom, ana, release, respond, badge):
    sit(make_exam(classroom, release=release), ana, respond)
    for address in ("/classes/", "/exams/"):
        page = as_ana.get(f"{address}?lang=hr").text
        assert badge in page
        assert "Riješeno" not in page


def test_a_fail_with_an_attempt_left_is_still_due(as_ana, classroom, ana):
    sit(make_exam(classroom, release="at-once", attempts_allowed=2), ana, wrong)
    assert "You can try again" in as_ana.get("/").text
