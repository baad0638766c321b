"""A small site with one of everything, and the table of who ought to reach each address of it."""

from dataclasses import dataclass, field
from datetime import timedelta
from random import Random
from types import SimpleNamespace
from uuid import uuid4

from django.contrib.auth import get_user_model
from django.urls import reverse
from django.utils import timezone

from aspects import interlocking as il
from aspects.pictures.addresses import address
from aspects.store import catalogue
from quizzes.classes import team
from quizzes.classes.models import Classroom, OwnQuestion
from quizzes.course import unit_tests, visits
from quizzes.course.loader import load_course
from quizzes.course.tracks import lessons_of
from quizzes.exams import attempts, oral, retention, scenarios, sheets, transcripts
from quizzes.exams.answers import Entered
from quizzes.exams.models import Attempt
from quizzes.exams.record_models import FormerCandidate
from quizzes.live import railways
from quizzes.live.questions import decks, progress, replies
from quizzes.practice import rounds
from quizzes.practice.models import Learner
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios import library, runs
from quizzes.scenarios.endless import legs
from quizzes.scenarios.endless.journey import Journey
from quizzes.scenarios.models import Scenario, Station
from sigtrainer.accounts.deletion import delete_account
from sigtrainer.accounts.models import SetupLink
from sigtrainer.offline.edition import edition
from tests.conftest import PASSWORD
from tests.quizzes.classes.photos import make_photo
from tests.quizzes.exams import helpers
from tests.quizzes.scenarios.legs import Scripted, drive_run

PANEL, CAB = "plain-entry", "stop-at-the-entry-signal"
PEOPLE = {
    "trainee": ("Ana", "Šarić", "trainee"),
    "classmate": ("Ivo", "Čolak", "trainee"),
    "outsider": ("Luka", "Babić", "trainee"),
    "owner": ("Vesna", "Kovač", "instructor"),
    "colleague": ("Đuro", "Perić", "instructor"),
    "administrator": ("Maja", "Horvat", "administrator"),
    "co_instructor": ("Iva", "Jurić", "instructor"),
    "former": ("Pero", "Marić", "instructor"),  # made the class, and handed it to the owner
}
VISITORS = ("guest", *PEOPLE)
# Between them these kinds give every mode of question, a sound and a diagram.
KINDS = (
    *("picture-name", "name-picture", "sound-sign", "all-that-apply", "order"),
    *("typed-name", "distance", "lamps", "aspect", "oral"),
)


def build_world():
    world = SimpleNamespace(guest=None)
    for name, (first, last, role) in PEOPLE.items():
        fields = {"first_name": first, "last_name": last, "role": role}
        setattr(world, name, get_user_model().objects.create_user(name, None, PASSWORD, **fields))
    world.learner = Learner.objects.create(user=world.trainee)
    world.set_up_key = "the-key"
    SetupLink.objects.create(digest=SetupLink.digest_of(world.set_up_key))
    for step in (_add_scenarios, _add_class, _add_exams, _add_records, _add_rounds, _add_course):
        step(world)
    _add_room(world)
    _add_room_questions(world)
    return world


def _add_scenarios(world):
    def written(title, visibility=None):
        draft = library.shipped()[PANEL].document | {"title": {"hr": title}}
        scenario = Scenario.objects.create(author=world.owner, draft=draft)
        if visibility:
            Scenario.objects.filter(pk=scenario.pk).update(visibility=visibility)
            library.publish(scenario)
        return scenario

    def played(learner, key, *actions, purpose="practice", under=None):
        run = runs.start(learner, library.shipped()[key], purpose, key=under or key)
        for action in actions:
            runs.act(run, run.steps, action)
        return run

    world.draft = written("Nedovršeni ulaz")
    world.private = written("Ulaz za moj razred", "private")
    world.linked = written("Ulaz s poveznicom", "link")
    world.public = written("Ulaz za sve", "public")
    source = il.station_source("lipa").replace("Lipa", "Vesnin Gaj")
    world.station = Station.objects.create(author=world.owner, name="Vesnin Gaj", source=source)
    world.station.safety_checks.create(
        source=source + "routes: [{start: A, target: E1, speed: 100}]\n",
        seconds=120,
        status="finished",
        report={
            "verdict": "unsafe",
            "finished": True,
            "violation": ["speed", "A", [40]],
            "steps": [{"command": "route A E1"}, {"command": "wait 6"}],
        },
    )
    world.panel_run, world.cab_run = played(world.learner, PANEL), played(world.learner, CAB)
    world.leg = legs.start_leg(world.learner, Journey(1))
    drive_run(world.leg, Scripted({0: 4}), seconds=10)
    world.shunter_run = played(world.learner, "first-hand-signals")
    world.ended_run = played(world.learner, PANEL, "route A E2", "finish")
    author = Learner.objects.create(user=world.owner)
    world.recording = played(author, PANEL, "route A E2", purpose="record", under=world.draft.key)


def _add_class(world):
    world.classroom = room = Classroom.objects.create(name="Strojovođe 7", instructor=world.former)
    team.hand_over(room, world.owner, stay=False)
    room.co_instructors.add(world.co_instructor)
    world.member = room.members.create(user=world.trainee)
    room.members.create(user=world.classmate)
    world.other_class = Classroom.objects.create(name="Manevristi", instructor=world.colleague)
    world.other_class.members.create(user=world.outsider)
    due = timezone.localdate() + timedelta(days=7)
    world.reading = room.assignments.create(kind="chapter", subject=helpers.FIXED, goal=5, due=due)
    world.playing = room.assignments.create(kind="scenario", subject=world.private.key, due=due)
    world.tried = runs.start(
        world.learner, library.find(world.private.key).script, key=world.private.key
    )
    runs.finish(world.tried)
    world.question = OwnQuestion.objects.create(
        author=world.owner, prompt="Tko čuva ključ?", options=["Prometnik", "Vozač"], right=[0]
    )
    world.question.photo = make_photo("red")
    world.question.save()
    studied = OwnQuestion.objects.create(
        author=world.owner,
        prompt="Koja je ovo kočnica?",
        options=["Ručna", "Zračna"],
        right=[1],
        photo=make_photo("blue"),
    )
    world.studied_photo = studied.photo_id
    world.study_set = room.study_sets.create(title="Kočnice")
    world.study_set.questions.add(studied)


def _add_exams(world):
    """Papers of two questions from the catalogue, an own question and, fourth, a scenario."""
    task = scenarios.frozen(library.find(PANEL))
    design = helpers.blueprint([helpers.row(2)], own=[world.question], scenarios=[task])

    def sat(title, hand_in):
        exam = helpers.make_exam(world.classroom, design, title=title)
        attempt = attempts.start(exam, world.trainee.pk)
        first, second, _, last = helpers.paper(attempt)
        for asked, response in ((first, helpers.key(first)), (second, helpers.wrong(second))):
            helpers.answers.append(asked, helpers.answers.entered(asked.question, response))
        run = scenarios.open_run(last, world.learner)
        if hand_in:
            attempts.end(Attempt.objects.filter(pk=attempt.pk), Attempt.EndedBy.CANDIDATE)
        exam.refresh_from_db()
        return exam, attempt, run

    world.running, world.sitting, world.exam_run = sat("Kolokvij u tijeku", hand_in=False)
    world.withheld, world.handed_in, world.sealed_run = sat("Predani kolokvij", hand_in=True)
    world.released, world.marked, _ = sat("Završni ispit", hand_in=True)
    attempts.release(world.released)
    sheets.prepare(world.released)
    sheet = world.released.sheets.get(group="A")
    blank = transcripts.Transcript(timezone.localdate(), [Entered((), False)] * 3, "Vesna Kovač")
    gone = get_user_model().objects.create_user("gone", first_name="Iva", last_name="Rukavina")
    world.typed_in = transcripts.enter(sheet, gone, blank, uuid4())
    world.oral = helpers.oral_exam(world.classroom)
    world.examined = helpers.examine(world.oral, world.classmate)
    world.examining = oral.begin(world.oral, world.trainee, "Vesna Kovač")
    delete_account(gone)
    world.departed = FormerCandidate.objects.get()
    world.unpublished = helpers.make_exam(world.classroom, title="Skriveni ispit", published=False)


def _add_records(world):
    """A pass that will expire, and the same of somebody who has deleted the account."""
    design = helpers.blueprint([helpers.row(1)])
    exam = helpers.make_exam(world.classroom, design, title="Periodični ispit", valid_months=2)
    leaver = get_user_model().objects.create(username="marko", last_name="Vidović")
    for candidate in (leaver, world.trainee):
        world.passed = attempts.start(exam, candidate.pk)
        (asked,) = helpers.paper(world.passed)
        helpers.answers.append(asked, helpers.answers.entered(asked.question, helpers.key(asked)))
    attempts.close(exam)
    attempts.release(exam)
    retention.detach_papers(leaver)
    leaver.delete()
    world.deleted = exam.attempts.get(user=None).former


def _add_rounds(world):
    items = syllabus_of(catalogue()).items.values()
    questions = [
        next(item for item in items if kind in item.makers).ask(Random(1), [kind]) for kind in KINDS
    ]
    world.quiz = rounds.start(world.learner, "quiz", lambda random: questions)
    world.mock = rounds.start(world.learner, "mock", lambda random: questions[:3])
    world.answered = rounds.start(world.learner, "quiz", lambda random: questions[:-1])
    for asked in world.answered.asked.order_by("number"):
        question = asked.question
        if asked.number % 2 == 0:
            response = question.keys[0]
        else:
            response = helpers.wrong(asked) if question.mode == "choice" else ()
        rounds.answer(asked, tuple(response))


def _add_course(world):
    world.lesson = lesson = lessons_of("driver")[0]
    visit = visits.begin(world.learner, lesson)
    world.question_screen = lesson.screens.index(lesson.askings[0]) + 1
    for number in range(1, world.question_screen):
        visits.advance(visit, lesson, number)
    world.unit_test = unit_tests.start(world.learner, lesson.unit)
    due = timezone.localdate() + timedelta(days=7)
    world.learning = world.classroom.assignments.create(kind="lesson", subject=lesson.id, due=due)


def _add_room(world):
    world.room = world.classroom.rooms.create(instructor=world.owner)
    world.place = world.room.participants.create(user=world.trainee, name="Ana Šarić")
    world.room.participants.create(name="Zvonko", browser="1", status="waiting")
    world.room.participants.create(name="Darko", browser="2", status="removed")
    world.open_room = world.colleague.rooms.create()
    world.ended_room = world.classroom.rooms.create(instructor=world.owner, ends=timezone.now())
    world.railway_room = world.owner.rooms.create()
    dispatcher = world.railway_room.participants.create(user=world.trainee, name="Ana Šarić")
    world.debriefed = railways.start(world.railway_room, library.shipped()[PANEL]).railway
    railways.start(world.railway_room, library.shipped()[PANEL])
    railways.assign(world.railway_room.pk, {"station:1": dispatcher.pk})


def _add_room_questions(world):
    """One room has revealed a question with a photo, and another has one open."""

    def asking():
        room = world.classroom.rooms.create(instructor=world.owner)
        place = room.participants.create(user=world.trainee, name="Ana Šarić")
        deck = decks.own_deck([world.question], Random(1))
        quiz = progress.start(room, deck, names=True, leaderboard=True)
        return room, place, quiz.slides.get()

    world.asking_room, _, _ = asking()
    world.revealed_room, place, world.slide = asking()
    replies.take(world.slide, place, ())
    progress.move(world.revealed_room, 1, "reveal")


def _verdicts(line):
    """The class's co-instructor fares as its owner does, and its former one as any colleague."""
    given = dict(zip(VISITORS[:-2], line.split(), strict=True))
    return given | {"co_instructor": given["owner"], "former": given["colleague"]}


# "in" is a redirect to the sign-in page. What is somebody else's is not there (404), and an
# administrator sees no more of a class than any other instructor does.
# fmt: off
#                           guest trainee classmate outsider owner colleague administrator
ANYBODY =        _verdicts("ok    ok      ok        ok       ok    ok        ok")
SIGNED_IN =      _verdicts("in    ok      ok        ok       ok    ok        ok")
INSTRUCTORS =    _verdicts("in    403     403       403      ok    ok        ok")
ADMINISTRATOR =  _verdicts("in    403     403       403      403   403       ok")
OWNER =          _verdicts("in    403     403       403      ok    404       404")
CLASS =          _verdicts("in    ok      ok        404      ok    404       404")
MEMBERS =        _verdicts("in    ok      ok        404      404   404       404")
CANDIDATE =      _verdicts("in    ok      404       404      404   404       404")
AND_EXAMINER =   _verdicts("in    ok      404       404      ok    404       404")
EXAMINER =       _verdicts("in    404     404       404      ok    404       404")
CLASS_OWNER =    _verdicts("in    403     403       404      ok    404       404")
NO_MEMBER =      _verdicts("in    404     404       404      404   404       404")
NO_INSTRUCTOR =  _verdicts("in    403     403       403      404   404       404")
LEARNER =        _verdicts("404   ok      404       404      404   404       404")
AUTHOR =         _verdicts("404   404     404       404      ok    404       404")
NOBODY =         _verdicts("404   404     404       404      404   404       404")
NO_SUCH_METHOD = _verdicts("405   405     405       405      405   405       405")
# fmt: on
AUTHOR["co_instructor"] = "404"
MAKER = OWNER | {"co_instructor": "404"}  # own questions, scenarios and stations are not shared
LEAD = OWNER | {"co_instructor": "403"}


@dataclass(frozen=True)
class Door:
    """An address, and what each visitor ought to get from it."""

    name: str
    args: tuple = ()
    get: dict = field(default_factory=NO_SUCH_METHOD.copy)
    post: dict = field(default_factory=NO_SUCH_METHOD.copy)
    query: str = ""

    @property
    def url(self):
        return reverse(self.name, args=self.args) + self.query

    def rightful(self, method):
        """Whom the address is for, if anybody."""
        allowed = [who for who, verdict in getattr(self, method).items() if verdict == "ok"]
        return next((who for who in ("trainee", "owner", "administrator") if who in allowed), None)


def reads(names, who, *args, query=""):
    return [Door(name, args, get=who, query=query) for name in names.split()]


def writes(names, who, *args):
    return [Door(name, args, post=who) for name in names.split()]


def both(names, who, *args, query=""):
    return [Door(name, args, who, who, query) for name in names.split()]


def doors(world):
    areas = (
        _reference,
        _accounts,
        _course,
        _practice,
        _scenarios,
        _building,
        _classes,
        _exams,
        _records,
        _live,
        _live_questions,
    )
    return [door for area in areas for group in area(world) for door in group]


def _reference(world):
    source = catalogue()
    picture = address(source.entries["stoj"].forms[0].look).rpartition("/")[2]
    yield reads("home signs api-aspects api-search seen rules", ANYBODY)
    yield reads("offline flashcards manifest service-worker", ANYBODY)
    yield reads("offline-study offline-reviews offline-pack", ANYBODY)
    yield reads("offline-lesson", ANYBODY, next(iter(load_course().lessons)))
    yield writes("offline-outbox", ANYBODY)
    yield reads("sign", ANYBODY, "stoj")
    yield reads("main-aspects", ANYBODY)
    yield reads("kind", ANYBODY, "glavni-signal")
    yield reads("chapter-sheet", ANYBODY, "stalni-signali")
    yield reads("rule", ANYBODY, next(iter(source.pages)))
    yield reads("picture", ANYBODY, picture, "480.png")
    yield reads("figure", ANYBODY, next(iter(source.figures)))
    yield reads("flashcard-deck", ANYBODY, helpers.STAFF)
    yield reads("bundle", NOBODY, f"before-{edition()}")  # the present one takes long to pack
    yield reads("app-icon", ANYBODY, 192)


def _accounts(world):
    yield reads("account download-data", ANYBODY)
    yield both("sign-in sign-up delete-data", ANYBODY)
    yield writes("sign-out", ANYBODY)
    yield both("password", SIGNED_IN)
    yield both("set-up", ANYBODY, query=f"?key={world.set_up_key}")
    yield both("set-up", NOBODY, query="?key=a-guess")
    yield reads("people", ADMINISTRATOR)
    yield both("close-reference", ADMINISTRATOR)
    yield reads("former-candidates", ADMINISTRATOR)
    yield both("erase-records", ADMINISTRATOR, world.trainee.pk)
    yield both("erase-former", ADMINISTRATOR, world.departed.pk)
    yield writes("appoint", ADMINISTRATOR, world.trainee.pk)
    yield both("reset-password", ADMINISTRATOR, world.trainee.pk)


def _course(world):
    lesson, room = world.lesson, world.classroom.pk
    yield both("course", ANYBODY)
    yield reads("api-course projector", ANYBODY)
    yield reads("projector-signs", ANYBODY, query="?sign=stoj")
    yield both("lesson", ANYBODY, lesson.id)
    yield reads("lesson-end lesson-projector", ANYBODY, lesson.id)
    yield both("lesson-screen", ANYBODY, lesson.id, world.question_screen)  # each their own
    yield both("lesson", NOBODY, "no-such-lesson")
    yield writes("unit-test-start", ANYBODY, lesson.unit.id)
    yield both("unit-test", LEARNER, world.unit_test.pk)
    yield both("unit-test", NOBODY, world.quiz.pk)
    yield both("assign-lesson", OWNER, room)
    yield [Door("assignment", (room, world.learning.pk), CLASS, CLASS_OWNER)]


def _practice(world):
    yield both("practice practice-start practice-settings practice-anki", ANYBODY)
    yield reads("practice-progress", ANYBODY)
    yield writes("practice-study practice-drill practice-oral practice-mock", ANYBODY)
    for sitting in (world.quiz, world.mock, world.answered):
        yield reads("practice-round practice-summary", LEARNER, sitting.pk)
        yield both("practice-question", LEARNER, sitting.pk, 1)
        yield writes("practice-hand-in practice-retry", LEARNER, sitting.pk)


def _scenarios(world):
    yield reads("scenarios", ANYBODY)
    yield writes("scenario-free", ANYBODY, "lipa")
    yield both("drive", ANYBODY)
    yield writes("drive-on", LEARNER, world.leg.pk)
    yield writes("drive-on", NOBODY, world.ended_run.pk)
    yield reads("scenario-debrief", LEARNER, world.leg.pk)
    for key in (PANEL, CAB, world.public.key):
        yield both("scenario", ANYBODY, key)
    for scenario in (world.private, world.linked):
        yield both("scenario", AUTHOR, scenario.key)
    yield both("scenario", NOBODY, world.draft.key)
    yield both("scenario-shared", ANYBODY, world.linked.token)
    for scenario in (world.private, world.draft):
        yield both("scenario-shared", NOBODY, scenario.token)
    yield both("cab-run cab-live cab-step", LEARNER, world.cab_run.pk)
    yield writes("cab-choose", LEARNER, world.cab_run.pk)
    yield both("shunter-run", LEARNER, world.shunter_run.pk)
    for run in (world.panel_run, world.ended_run, world.exam_run, world.sealed_run):
        yield both("scenario-run", LEARNER, run.pk)
        yield reads("scenario-debrief", LEARNER, run.pk)
        yield writes("scenario-finish", LEARNER, run.pk)
        yield writes("scenario-again", NOBODY if run.purpose == "exam" else LEARNER, run.pk)


def _building(world):
    draft, station = world.draft.pk, world.station.pk
    yield both("builder stations station-new", INSTRUCTORS)
    yield writes("builder-example", INSTRUCTORS)
    for scenario in (draft, world.linked.pk):
        yield reads("builder-scenario builder-export", MAKER, scenario)
        yield writes("builder-publish builder-share", MAKER, scenario)
        yield writes("builder-duplicate builder-delete", MAKER, scenario)
    yield both("builder-review", MAKER, draft)
    yield writes("builder-recorder", MAKER, world.recording.pk)
    yield writes("builder-choose builder-undo", MAKER, draft)
    yield both("builder-basics builder-start", MAKER, draft)
    yield writes("builder-orders builder-station", MAKER, draft)
    for group in ("trains", "events", "goals", "forbidden", "questions", "hints", "portable"):
        yield both("builder-item", MAKER, draft, group)
    yield writes("builder-remove", MAKER, draft, "goals")
    yield writes("builder-play builder-clear", MAKER, draft, "solution")
    yield both("builder-take", MAKER, draft, "solution", query=f"?run={world.recording.pk}")
    yield both("station station-advanced", MAKER, station)
    yield reads("station-download station-sketch", MAKER, station)
    yield writes("station-play station-edit station-share station-copy", MAKER, station)
    yield reads("station-routes station-table station-safety station-safety-replay", MAKER, station)
    yield writes("station-safety-start station-safety-stop", MAKER, station)
    yield writes("station-delete", MAKER, station)


def _classes(world):
    room, reading, playing = world.classroom.pk, world.reading.pk, world.playing.pk
    yield reads("classes", ANYBODY)
    yield both("slip", ANYBODY)
    yield both("class-join", SIGNED_IN)
    yield both("class-new own-question-new own-questions-import", INSTRUCTORS)
    yield reads("own-questions own-question-pictures own-questions-export", INSTRUCTORS)
    yield reads("import-template", INSTRUCTORS, "roster", "csv")
    yield writes("own-questions-delete", INSTRUCTORS)
    yield reads("own-question", MAKER, world.question.pk)
    yield both("own-question-edit", MAKER, world.question.pk)
    yield writes("own-question-delete", MAKER, world.question.pk)
    yield reads("question-photo", AND_EXAMINER, world.question.photo_id)
    yield reads("question-photo", CLASS, world.studied_photo)
    yield both("study-set-new", OWNER, room)
    yield both("study-set-new", OWNER, room, query="?topic=")
    yield both("study-set", CLASS, room, world.study_set.pk)
    yield both("study-set-edit", OWNER, room, world.study_set.pk)
    yield writes("study-set-delete", OWNER, room, world.study_set.pk)
    yield both("study-set", NO_MEMBER, world.other_class.pk, world.study_set.pk)
    yield reads("class", CLASS, room)
    yield both("class-settings class-roster class-slips", OWNER, room)
    yield both("class-delete class-archive class-hand-over", LEAD, room)
    yield writes("class-restore", LEAD, room)
    yield both("class-instructor-add", LEAD, room)
    yield reads("class-instructors", OWNER, room)
    yield writes("class-instructor-remove", OWNER, room, world.co_instructor.pk)
    yield writes("class-instructor-remove", LEAD | {"owner": "404"}, room, world.owner.pk)
    yield both("class-new-lead", ADMINISTRATOR | {"administrator": "404"}, room)
    yield reads("assignment-try", OWNER, room, playing, world.tried.pk)
    for unassigned in (world.ended_run, world.sealed_run):
        yield reads("assignment-try", NO_INSTRUCTOR, room, playing, unassigned.pk)
    yield both("assign-chapter assign-scenario", OWNER, room)
    yield writes("class-code", OWNER, room)
    yield both("member-new", OWNER, room)
    yield writes("class-leave", MEMBERS, room)
    yield writes("member-remove member-reset", OWNER, room, world.member.pk)
    yield [Door("assignment", (room, one), CLASS, CLASS_OWNER) for one in (reading, playing)]
    yield writes("assignment-start", CLASS, room, reading)
    yield both("assignment-run", CLASS, room, playing)
    yield writes("assignment-delete", OWNER, room, reading)
    # One's own class in the address must not open what belongs to another.
    other = world.other_class.pk
    yield writes("member-remove member-reset", NO_INSTRUCTOR, other, world.member.pk)
    yield writes("assignment-delete", NO_INSTRUCTOR, other, reading)
    yield reads("assignment-try", NO_INSTRUCTOR, other, playing, world.tried.pk)
    yield writes("assignment-start", NO_MEMBER, other, reading)
    yield both("assignment assignment-run", NO_MEMBER, other, playing)


def _live(world):
    room = world.room.pk
    yield both("live", ANYBODY)
    yield both("live", ANYBODY, query=f"?code={world.open_room.code}")
    yield both("live", NOBODY, query=f"?code={world.ended_room.code}")
    yield writes("live-open", INSTRUCTORS)
    yield reads("live-room", LEARNER, room)
    yield writes("live-leave", LEARNER, room)
    yield both("live-cab", LEARNER, room)
    yield writes("live-cab-step", LEARNER, room)
    yield both("live-lead-cab", OWNER, room)
    yield writes("live-lead-cab-step", OWNER, room)
    yield reads("live-lead live-projector live-people", OWNER, room)
    yield reads("live-lead live-projector", OWNER, world.ended_room.pk)
    yield writes("live-door live-admit live-remove live-lobby live-end", OWNER, room)
    yield writes("live-admit live-lobby", NO_INSTRUCTOR, world.ended_room.pk)
    running = world.railway_room.pk
    yield both("live-desk", LEARNER, running)
    yield both("live-control live-railway-choose", MAKER, running)
    yield both("live-railway-trains", MAKER, running, query="?layout=lipa")
    yield reads("live-railway-projector", MAKER, running)
    yield writes("live-railway-again", MAKER, running)
    yield reads("live-debrief", MAKER, running, world.debriefed.pk)


def _live_questions(world):
    room = world.asking_room.pk
    for shown in (room, world.revealed_room.pk):
        yield reads("live-room", LEARNER, shown)
        yield reads("live-lead live-projector", OWNER, shown)
    for source in ("lesson", "topic", "own", "confused"):
        yield both("live-ask", OWNER, room, source)
    yield writes("live-move live-names live-again", OWNER, room)
    yield writes("live-answer", LEARNER, room)
    yield reads("live-lesson", INSTRUCTORS, "stoj-i-slobodno")
    yield reads("live-photo", LEARNER | {"owner": "ok", "co_instructor": "ok"}, world.slide.pk)
    yield reads("live-summaries", INSTRUCTORS)
    yield reads("live-summary", OWNER, world.slide.quiz_id)
    yield writes("live-summary-delete", OWNER, world.slide.quiz_id)


def _records(world):
    yield reads("records-due records-due-csv records-due-xlsx records-people", INSTRUCTORS)
    yield reads("record-own", SIGNED_IN)
    yield reads("record", OWNER, world.trainee.pk)
    yield reads("record", NO_INSTRUCTOR, world.colleague.pk)
    yield reads("record-former", OWNER, world.deleted.pk)
    yield both("record-edit", OWNER | {"administrator": "ok"}, world.trainee.pk)
    yield reads("record-confirmation", AND_EXAMINER, world.passed.pk)
    yield reads("record-confirmation", NO_MEMBER, world.marked.pk)  # a fail


def _exams(world):
    running, released, sitting = world.running.pk, world.released.pk, world.sitting.pk
    yield reads("exams", ANYBODY)
    yield both("exam-new exam-new-oral", OWNER, world.classroom.pk)
    for exam in (running, released):
        yield reads("exam", CLASS, exam)
        yield both("exam-start", MEMBERS, exam)
        yield both("exam-edit exam-live exam-print", OWNER, exam)
        yield reads("exam-results exam-items", OWNER, exam)
        yield writes("exam-change", OWNER, exam)
    yield reads("exam", EXAMINER, world.unpublished.pk)
    yield both("exam-start", NO_MEMBER, world.unpublished.pk)
    yield both("exam-delete", OWNER, released)
    yield reads("exam-preview exam-record exam-confusions exam-xlsx", OWNER, released)
    yield reads("exam-csv", OWNER, released, "results")
    yield both("exam-enter", OWNER, released, "A")
    yield both("exam-oral", OWNER, world.oral.pk)
    yield both("exam-oral", NO_INSTRUCTOR, released)
    yield reads("exam exam-oral-screen", CLASS, world.oral.pk)
    yield both("exam-examine exam-annul", OWNER, world.examining.pk)
    yield reads("exam-attempt", AND_EXAMINER, world.examining.pk)
    yield both("exam-question", NO_MEMBER, world.examining.pk, 1)
    yield both("exam-hand-in", NO_MEMBER, world.examining.pk)
    yield reads("exam-batch", NO_MEMBER, world.examining.pk, 1)
    for recorded in (world.typed_in, world.examined):
        yield both("exam-correct", OWNER, recorded.pk)
    yield both("exam-examine exam-correct exam-annul", NO_INSTRUCTOR, world.marked.pk)
    yield reads("exam-sheet exam-key", OWNER, released, "A")
    asked = helpers.paper(world.marked)[1].pk
    yield both("exam-item", OWNER, released, asked)
    yield both("exam-item", NO_INSTRUCTOR, running, asked)
    for attempt in (sitting, world.handed_in.pk, world.marked.pk):
        yield reads("exam-attempt", AND_EXAMINER, attempt)
    yield both("exam-question", CANDIDATE, sitting, 1)
    yield both("exam-hand-in", CANDIDATE, sitting)
    yield reads("exam-clock", CANDIDATE, sitting)
    yield reads("exam-batch", CANDIDATE, sitting, 1)
    yield writes("exam-absence", CANDIDATE, sitting)
    yield writes("exam-flag", CANDIDATE, sitting, 1)
    yield writes("exam-scenario", CANDIDATE, sitting, 4)
    yield reads("exam-replay", NO_MEMBER, sitting, 4)
    yield reads("exam-replay", EXAMINER, world.handed_in.pk, 4)
    yield reads("exam-replay", AND_EXAMINER, world.marked.pk, 4)
