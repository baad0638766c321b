"""No key, verdict or score reaches a candidate before the results are released."""

import re
from datetime import timedelta

from django.utils import timezone

from aspects import store
from aspects.catalogue.catalogue import Catalogue
from quizzes.exams import attempts
from quizzes.exams.models import Answer, Asked, Exam
from tests.quizzes.exams.helpers import (
    blueprint,
    key,
    let_pass,
    make_exam,
    paper,
    row,
    send,
    sit,
    wrong,
)


def everything_seen(client, attempt):
    """What the candidate can fetch, less the tokens and clocks that differ anyway."""
    home = attempt.get_absolute_url()
    paths = [home, f"{home}1/", f"{home}1/batch/", f"{home}hand-in/", f"{home}clock/", "/"]
    paths += ["/exams/", f"/exams/{attempt.exam_id}/", "/classes/", "/account/data/"]
    pages = [client.get(path, follow=True) for path in paths]
    assert {page.status_code for page in pages} <= {200, 409}
    return re.sub(r'\w{64}|"(left|now)": [\d.]+', "", "\n".join(page.text for page in pages))


def test_what_a_candidate_sees_does_not_depend_on_the_key(as_ana, classroom, ana):
    kinds = ("picture-name", "name-picture", "typed-name", "lamps", "order", "all-that-apply")
    exam = make_exam(classroom, blueprint([row(1, (kind,)) for kind in kinds]))
    attempt = attempts.start(exam, ana.pk)
    for asked in paper(attempt):
        send(as_ana, asked, key(asked))

    def rekey(text, right):
        for asked in paper(attempt):
            asked.content |= {"keys": [[text]], "explanation": {"hr": text, "en": text}}
            Asked.objects.filter(pk=asked.pk).update(content=asked.content)
        Answer.objects.update(right=right)
        return everything_seen(as_ana, attempt)

    assert rekey("0", True) == rekey("1", False)
    as_ana.post(f"{attempt.get_absolute_url()}hand-in/")
    assert rekey("0", True) == rekey("1", False)


def test_a_right_and_a_wrong_answer_get_the_same_reply(as_ana, attempt):
    asked = paper(attempt)[0]
    replies = [send(as_ana, asked, one).json() for one in (key(asked), wrong(asked))]
    assert len({str(reply | {"left": 0, "now": 0}) for reply in replies}) == 1


def test_release_shows_the_marked_paper_and_closes_the_exam(
    as_instructor, as_ana, exam, ana, enrol, client_of
):
    attempt = sit(exam, ana, lambda asked: wrong(asked) if asked.number == 1 else key(asked))
    as_instructor.post(f"/exams/{exam.pk}/change/", {"action": "release"})
    page = as_ana.get(attempt.get_absolute_url()).text
    assert "<b>3/4</b>" in page
    assert "right answer" in page
    (exported,) = as_ana.get("/account/data/").json()["exams"]["attempts"]
    assert exported["score"] == {"points": 3, "out_of": 4, "passed": True}
    assert exported["questions"][0]["question"]["keys"] == [key(paper(attempt)[0])]
    assert "is closed" in client_of(enrol("ivo")).post(f"/exams/{exam.pk}/start/", follow=True).text
    as_instructor.post(f"/exams/{exam.pk}/change/", {"action": "withhold"})
    assert "3/4" not in as_ana.get(attempt.get_absolute_url()).text


def test_results_are_not_released_while_somebody_writes(as_instructor, exam, attempt):
    page = as_instructor.post(f"/exams/{exam.pk}/change/", {"action": "release"}, follow=True)
    assert "Somebody is still writing" in page.text
    assert Exam.objects.get().released is None


def test_release_on_closing_waits_for_those_with_extra_time(as_ana, classroom, ana, enrol):
    exam = make_exam(classroom, release="closing")
    home = sit(exam, ana).get_absolute_url()
    assert "4/4" not in as_ana.get(home).text
    slow = attempts.start(exam, enrol("ivo").pk)
    Exam.objects.update(closes=timezone.now() - timedelta(seconds=1))
    assert "4/4" not in as_ana.get(home).text
    let_pass(slow, 30)
    assert "4/4" in as_ana.get(home).text


def test_release_at_once_still_hides_a_running_attempt(as_ana, classroom, ana):
    exam = make_exam(classroom, release="at-once", attempts_allowed=2)
    assert "4/4" in as_ana.get(sit(exam, ana).get_absolute_url()).text
    attempts.start(exam, ana.pk)
    running = as_ana.get("/account/data/").json()["exams"]["attempts"][1]
    assert running["score"] is None
    assert "keys" not in str(running)


def test_a_submitted_paper_outlives_the_catalogue(as_instructor, exam, ana, catalogue):
    attempt = sit(exam, ana)
    questions = [asked.question for asked in paper(attempt)]
    renamed = tuple(sign.model_copy(update={"name": "Novo ime"}) for sign in catalogue.signs)
    store.sync(Catalogue(catalogue.frame, renamed))
    page = as_instructor.get(attempt.get_absolute_url() + "?lang=hr").text
    assert "<b>4/4</b>" in page
    assert all(option.text.hr in page for question in questions for option in question.options)
