"""A class is shared, handed over and archived, and its instructors see the tries."""

from datetime import timedelta

import pytest
from django.db.models import Q
from django.utils import timezone

from quizzes.classes import slips, study_sets
from quizzes.classes.models import Classroom
from quizzes.exams import attempts
from quizzes.exams.models import Exam
from quizzes.practice.models import Learner
from quizzes.scenarios import library, runs
from quizzes.scenarios.models import Run, Scenario
from sigtrainer.accounts.deletion import delete_account
from tests.quizzes.exams import helpers
from tests.quizzes.scenarios.test_live_page import begin, step

PANEL = "plain-entry"


@pytest.fixture
def at(classroom):
    return lambda page="": f"/classes/{classroom.pk}/{page}"


@pytest.fixture
def as_colleague(client_of, colleague):
    return client_of(colleague)


def private_scenario(author):
    draft = library.shipped()[PANEL].document | {"title": {"hr": "Moj ulaz"}}
    scenario = Scenario.objects.create(author=author, draft=draft, visibility="private")
    library.publish(scenario)
    return scenario


def assigned(classroom, key=PANEL):
    return classroom.assignments.create(kind="scenario", subject=key, due=timezone.localdate())


def try_once(client, address):
    run = Run.objects.get(pk=client.post(address).url.split("/")[-2])
    runs.finish(run)
    return run


def test_a_co_instructor_does_the_daily_work_with_their_own_material(
    at, classroom, instructor, colleague, as_instructor, as_colleague, ana, as_ana
):
    as_instructor.post(at("instructors/add/"), {"instructor": colleague.pk})
    (leads,), (theirs,) = helpers.own_questions(instructor, 1), helpers.own_questions(colleague, 1)
    exam = helpers.make_exam(classroom, helpers.blueprint(own=[leads]), published=False)
    edit = f"/exams/{exam.pk}/edit/"
    assert as_colleague.post(edit, helpers.form_data(own=[leads.pk, theirs.pk])).status_code == 302
    as_colleague.post(f"/exams/{exam.pk}/change/", {"action": "publish"})
    attempt = helpers.sit(exam, ana, lambda asked: None)
    items = {asked.item: asked.pk for asked in helpers.paper(attempt)}
    assert {f"own:{leads.pk}", f"own:{theirs.pk}"} <= items.keys()
    ruling = {"void": "True", "reason": "Nejasno"}
    as_colleague.post(f"/exams/{exam.pk}/questions/{items[f'own:{leads.pk}']}/", ruling)
    assert "Đuro Perić" in exam.rulings.get().by
    task = {"subject": private_scenario(colleague).key, "due": timezone.localdate() + timedelta(1)}
    as_colleague.post(at("assign/scenario/"), task)
    assert "Moj ulaz" in as_ana.get(classroom.assignments.get().get_absolute_url() + "run/").text


def test_a_handed_over_class_outlasts_its_makers_account(
    at, classroom, instructor, colleague, as_instructor, as_colleague, ana, as_ana
):
    (question,) = helpers.own_questions(instructor, 1)
    exam = helpers.make_exam(classroom, helpers.blueprint(own=[question]))
    task = assigned(classroom, private_scenario(instructor).key)
    earlier = try_once(as_ana, f"{task.get_absolute_url()}run/")
    question.prompt = "Ispravljeno?"
    question.save()
    as_instructor.post(at("hand-over/"), {"instructor": colleague.pk})
    assert as_instructor.get(at()).status_code == 404
    question.prompt = "Prekasno?"
    question.save()
    assert attempts.current_blueprint(Exam.objects.get()).own[0].prompt.hr == "Ispravljeno?"
    instructor.delete()
    assert as_colleague.get(f"{task.get_absolute_url()}tries/{earlier.pk}/").status_code == 200
    earlier.delete()
    library.sweep()
    library.thaw.cache_clear()
    assert try_once(as_ana, f"{task.get_absolute_url()}run/").title.hr == "Moj ulaz"
    assert "Moj ulaz" in as_colleague.get(at()).text
    as_colleague.post(f"/exams/{exam.pk}/edit/", helpers.form_data(own=[question.pk]))
    paper = helpers.paper(helpers.sit(exam, ana, lambda asked: None))
    assert "Ispravljeno?" in [asked.question.prompt.hr for asked in paper]


def test_what_a_co_instructor_gave_the_class_outlasts_their_account(
    classroom, instructor, colleague, ana, as_ana
):
    classroom.co_instructors.add(colleague)
    given, _kept_back = helpers.own_questions(colleague, 2)
    study_set = classroom.study_sets.create(title="Kočnice")
    study_set.questions.add(given)
    now = timezone.now()
    Learner.objects.create(user=ana).cards.create(item=given.item, streak=1, due=now, reviewed=now)
    task = assigned(classroom, private_scenario(colleague).key)
    delete_account(colleague)
    assert list(study_set.questions.values_list("prompt", "author")) == [
        (given.prompt, instructor.pk)
    ]
    assert instructor.own_questions.count() == 1
    assert study_sets.known_by(study_set, Q()) == {ana.pk: 1}
    assert "Moj ulaz" in as_ana.get(f"{task.get_absolute_url()}run/").text


def test_slips_work_while_their_issuer_teaches_the_class(
    at, classroom, instructor, colleague, as_instructor, enrol
):
    classroom.co_instructors.add(colleague)
    old = slips.issue(classroom, [enrol("ana").pk])
    theirs = slips.issue(classroom, [enrol("ivo").pk], colleague.pk)

    def working():
        return [slip.username for key in (old, theirs) for slip in slips.printed(classroom, key)]

    as_instructor.post(at("hand-over/"), {"instructor": colleague.pk, "stay": "on"})
    assert working() == ["ana", "ivo"]
    assert as_instructor.post(at("hand-over/"), {"instructor": instructor.pk}).status_code == 403
    as_instructor.post(at(f"instructors/{instructor.pk}/remove/"))
    assert working() == ["ivo"]
    colleague.role = "trainee"
    colleague.save()
    assert working() == []


def test_neither_a_trainee_nor_a_member_can_be_made_an_instructor_of_the_class(
    at, classroom, colleague, make_user, as_instructor
):
    classroom.members.create(user=colleague)
    for user in (colleague, make_user("luka")):
        for page in ("instructors/add/", "hand-over/"):
            assert as_instructor.post(at(page), {"instructor": user.pk}).status_code == 400


def test_the_administrator_hands_over_a_class_whose_lead_is_gone(
    at, instructor, colleague, make_user, client_of, as_colleague
):
    administrator = client_of(make_user("maja", "administrator"))
    instructor.role = "trainee"
    instructor.save()
    assert at("new-lead/") in administrator.get("/classes/").text
    assert as_colleague.post(at("new-lead/"), {"instructor": colleague.pk}).status_code == 403
    administrator.post(at("new-lead/"), {"instructor": colleague.pk})
    assert as_colleague.get(at("hand-over/")).status_code == 200
    assert administrator.get(at()).status_code == 404


def test_deleting_a_class_with_results_archives_it(
    at, classroom, periodic, sat, ana, as_ana, as_instructor, as_colleague
):
    exam = periodic(attempts_allowed=2)
    coming = periodic(opens=timezone.now() + timedelta(hours=1))
    task = assigned(classroom)
    sat(exam, ana)
    assert "cannot be deleted" in as_instructor.get(at("delete/")).text
    as_instructor.post(at("delete/"), {"sure": "on"})
    assert Classroom.objects.get().archived
    assert "Ana Šarić" in as_instructor.get(f"/exams/{exam.pk}/results/").text
    assert as_ana.get("/classes/").context["due"] == []
    as_ana.post(f"/exams/{exam.pk}/start/")
    assert (exam.attempts.count(), Exam.objects.get(pk=coming.pk).published) == (1, False)
    assert as_colleague.post("/classes/join/", {"code": classroom.join_code}).status_code == 400
    for address in (at("code/"), f"/exams/{exam.pk}/edit/", task.get_absolute_url()):
        refusal = as_instructor.post(address)
        assert (refusal.status_code, "is archived" in refusal.text) == (403, True)
    as_instructor.post(at("restore/"))
    assert as_instructor.post(at("code/")).status_code == 302


def test_a_class_is_not_archived_while_somebody_writes(at, periodic, ana, as_instructor):
    writing, other = periodic(), periodic()
    attempts.start(writing, ana.pk)
    assert "still writing" in as_instructor.post(at("archive/"), follow=True).text
    assert (Classroom.objects.get().archived, Exam.objects.get(pk=other.pk).phase) == (None, "open")


def test_the_instructor_sees_just_the_tries_that_the_trainee_was_told_of(
    at, classroom, as_ana, as_instructor
):
    briefing, told = f"/scenarios/{PANEL}/", "see each of your tries"
    assert told not in as_ana.get(briefing).text
    before = try_once(as_ana, briefing)
    page = assigned(classroom).get_absolute_url()
    assert all(told in as_ana.get(address).text for address in (briefing, page, f"{page}run/"))
    seen = [try_once(as_ana, briefing), try_once(as_ana, f"{page}run/")]
    as_instructor.post(at("archive/"))
    assert told not in as_ana.get(briefing).text
    after = try_once(as_ana, briefing)
    listed = as_instructor.get(page)
    assert listed.context["rows"][0][3] == seen
    assert listed.text.count("Not passed · 0&nbsp;%") == 2
    replays = [as_instructor.get(f"{page}tries/{run.pk}/") for run in (before, *seen, after)]
    assert [replay.status_code for replay in replays] == [404, 200, 200, 404]
    assert "Ana Šarić (ana)" in replays[1].text


def test_a_drive_in_real_time_is_replayed_for_the_instructor(classroom, as_ana, as_instructor):
    task = assigned(classroom, "stop-at-the-entry-signal")
    begin(as_ana, task.subject)
    step(as_ana, 1)
    run = Run.objects.get()
    address = f"{task.get_absolute_url()}tries/{run.pk}/"
    assert as_instructor.get(address).context["review"]
    runs.finish(run)
    assert as_instructor.get(address).context["review"]
