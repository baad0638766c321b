"""Stores what this version writes, for every later one to open. Run it once for a release:

python -m tests.sigtrainer.stored.make
"""

import json
import secrets
import shutil
import tempfile
from importlib.metadata import version
from pathlib import Path

from tests.servers import PASSWORD, Hall, Server, Site

ROOT = Path(__file__).parents[3]

AUTHOR = """
from pathlib import Path
from aspects.store import catalogue
from quizzes.classes.models import OwnQuestion
from quizzes.scenarios import library
from quizzes.scenarios.format import read_scenario
from quizzes.scenarios.models import Scenario, Station
from sigtrainer.accounts.models import User

folder, author = Path({folder!r}), User.objects.get(role="instructor")
OwnQuestion.objects.create(author=author, prompt="Što čuva?", options=["Ovo", "Ono"], right=[0])
Station.objects.create(author=author, name="Lipa", source=(folder / "layout.yaml").read_text())
station = Station.objects.order_by("updated").first()
station.safety_checks.create(source=station.source, seconds=120, status="cancelled")
script = read_scenario((folder / "scenario.yaml").read_bytes(), catalogue())
scenario = Scenario.objects.create(author=author, draft=script.document, station=station)
library.publish(scenario)
print(scenario.share_url)
"""
DRAWING = """
from quizzes.scenarios.stations import saving
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.history import History
from sigtrainer.accounts.models import User

drawn = apply(Document.blank("Breza"), {"type": "track", "points": [[0, 0], [60, 0]]})
emptied = apply(drawn, {"type": "delete", "ids": ["sections/L1"]})
assert not saving.loads(emptied)
station = saving.create(User.objects.get(role="instructor").pk, drawn)
saving.save(station, emptied, History().recording(drawn, emptied), playable=False, key="first")
station.shared = True
station.save()
print(f"/scenarios/stations/{station.pk}/")
"""
RECORDS = """
from quizzes.exams import amendments, attempts, retention
from quizzes.exams.models import Exam
from sigtrainer.accounts.deletion import delete_account
from sigtrainer.accounts.models import User

exam = Exam.objects.get()
deleted, erased = (User.objects.create_user(name, last_name=name) for name in ("Perić", "Jurić"))
for user in (deleted, erased):
    attempts.start(exam, user.pk)
retention.erase(erased, "Na zahtjev", "Administrator")
for user in (deleted, erased):
    delete_account(user)
held, exam = Exam.objects.get(), Exam.objects.get()
exam.valid_months = 36
exam.save()
amendments.record_settings(held, exam, "Instruktor")
"""
MATERIAL = """
from datetime import timedelta
from io import BytesIO
from PIL import Image
from quizzes.classes.models import Classroom, OwnQuestion
from quizzes.classes.photos import cleaned_photo, save_photos
from quizzes.exams.models import Attempt
from sigtrainer.models import Closure

file = BytesIO()
Image.new("RGB", (40, 30), "red").save(file, "PNG")
question = OwnQuestion.objects.earliest("pk")
question.photo = cleaned_photo(file.getvalue())
save_photos([question.photo])
question.save()
Classroom.objects.earliest("pk").study_sets.create(title="Kočnice").questions.add(question)
attempt = Attempt.objects.earliest("started")
left = attempt.started
attempt.absences.create(token=1, left=left, back=left + timedelta(seconds=5))
Closure.objects.create(until=left)
trainee = Classroom.objects.earliest("pk").members.get().user
trainee.details_changes.create(before="Ana Šaric", after="Ana Šarić", by="Instruktor")
"""
LIVE = """
from quizzes.classes.models import Classroom
from quizzes.live import people, rooms

classroom = Classroom.objects.earliest("pk")
trainee = classroom.members.get().user
room = rooms.open_room(classroom.instructor, classroom)
member = people.join(room, "1", trainee.display_name, trainee)
guest = people.join(room, "2", "Đuro")
people.claim(room, "3", guest)

from quizzes.live import railway_sources, railways

railways.start(room, railway_sources.of_exercise("failed-signal"), "failed-signal")
railways.assign(room.pk, dict([("station:1", member.pk)]))
railways.resume(room.pk)
railways.act(room.pk, member.pk, "station:1", "route A E2", "1")
while not room.railways.get().chapters.exists():
    room.railways.update(ticked=0)
    railways.advance(room.pk)
"""
LIVE_QUESTIONS = """
from random import Random
from quizzes.live import rooms
from quizzes.live.models import Room
from quizzes.live.questions import decks, progress, replies, schedule

with rooms.locked(Room.objects.earliest("created").pk) as room:
    quiz = progress.start(room, decks.topic_deck("glavni-signali", "driver", 2, False, Random(1)))
    for place in room.present:
        replies.take(quiz.slides.first(), place, ())
    progress.move(room, 1, "reveal")
schedule.feed(room)
"""
NAME = """
from django.contrib.sessions.models import Session
from quizzes.classes.models import Classroom
from sigtrainer.accounts.models import User

Session.objects.all().delete()
for user in User.objects.all():
    user.username = user.role
    user.set_password({password!r})
    user.save()
colleague = User.objects.create_user("colleague", role="instructor")
Classroom.objects.earliest("pk").co_instructors.add(colleague)
"""


def use(site, server, folder):
    """Leaves some of everything in the database, and returns the pages that show it."""
    hall = Hall(site, 1)
    shared = site.python(AUTHOR.format(folder=str(folder)))
    drawing = site.python(DRAWING)
    exam, [trainee] = hall.publish_exam(server, 3, release="at-once"), hall.candidates(server)
    trainee.start(exam)
    for number in (1, 2, 3):
        trainee.answer(number, number)
    trainee.hand_in()
    site.python(RECORDS)
    site.python(MATERIAL)
    site.python(LIVE)
    site.python(LIVE_QUESTIONS)
    run = trainee.post(shared).path
    trainee.post(run, {"step": 0, "action": "route A E1"})
    trainee.post(f"{run}finish/")
    quiz = {"chapters": "stalni-signali", "kinds": "picture-name", "length": 10}
    question = trainee.post("/practice/", quiz).path
    assert trainee.post(question, {"response": 0}).status == 200
    lesson = trainee.post("/course/lessons/stoj-i-slobodno/").path
    learnt = [question, "/practice/progress/", "/course/", lesson, "/records/mine/"]
    learnt.append(trainee.post("/scenarios/drive/").path)
    taught = [f"/classes/{hall.class_id}/", "/classes/questions/", f"{exam}results/"]
    taught += [f"{exam}results/sheet/", "/records/", "/records/people/", "/live/", drawing]
    return {
        "trainee": [trainee.attempt, shared, f"{run}debrief/", *learnt],
        "instructor": [*taught, f"{exam}questions/", trainee.attempt, "/account/data/"],
    }


def main():
    folder = Path(__file__).parent / version("sigtrainer")
    folder.mkdir()
    shutil.copy(ROOT / "aspects/data/stations/lipa.yaml", folder / "layout.yaml")
    [scenario] = ROOT.glob("quizzes/scenarios/data/*-plain-entry.yaml")
    shutil.copy(scenario, folder / "scenario.yaml")
    with tempfile.TemporaryDirectory() as scratch:
        site = Site(Path(scratch, "data"), SIGTRAINER_SECRET_KEY=secrets.token_urlsafe(50))
        with Server(site) as server:
            pages = use(site, server, folder)
        site.python(NAME.format(password=PASSWORD))
        site.must("backup", folder / "site.backup")
    (folder / "pages.json").write_text(json.dumps(pages, indent=2) + "\n")


if __name__ == "__main__":
    main()
