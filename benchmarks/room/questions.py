"""A class answers a topic's questions, each within 5 s of its being put.

All have accounts, so each reveal feeds their schedules. Every phone, the instructor's page and
the projector poll once a second, and at once after a click. A question counts as seen when its
pictures have come too, and is timed from the instructor's click.
"""

import re
from collections import Counter
from random import Random
from time import perf_counter
from uuid import UUID

from benchmarks.exam import response_to
from benchmarks.load import Failure, Load, Script
from benchmarks.rig import Rig, verdict
from benchmarks.room.browsers import HTMX, Browser, next_poll, open_room, report

ANSWER_SECONDS = 5
REVEAL_SECONDS = 3
MAX_WAIT = 30  # for the last answer
GOAL_MS = 2000
TOPIC = {"topic": "glavni-signali", "job": "driver"}


class Lesson:
    def __init__(self, load: Load, path: str) -> None:
        self.load = load
        self.path = path
        self.random = Random(0)
        self.running = True
        self.put_at = 0.0  # when the instructor asked for the present question
        self.sightings: list[float] = []
        self.answers: list[float] = []  # seconds from the tap to the server's word
        self.acknowledged: Counter[str] = Counter()  # by the question

    def _see(self, phone: Browser, files: list[str], put_at: float | None) -> Script:
        yield from phone.load(files)
        if put_at is not None:
            self.sightings.append(perf_counter() - put_at)

    def watch(self, browser: Browser, answers: bool) -> Script:
        yield from browser.open()
        due = perf_counter() + self.random.random()
        slide = ""
        tap = None
        while self.running:
            yield min(due, tap or due)
            tapped = tap is not None and tap <= perf_counter()
            if tap is not None and tapped:
                form = response_to(browser.html, self.random) | {"slide": slide}
                yield from browser.ask(f"{self.path}questions/answer/", form, HTMX)
                self.answers.append(perf_counter() - tap)
                self.acknowledged[UUID(slide).hex] += 1
                tap = None
            began = perf_counter()
            yield from browser.poll(anew=tapped)
            due = next_poll(began)
            shown = re.findall(r'name="slide" value="([^"]+)"', browser.html) if answers else []
            fresh = bool(shown) and shown[0] != slide
            if fresh:
                slide = shown[0]
                now = perf_counter()
                tap = self.random.uniform(now, max(now, self.put_at + ANSWER_SECONDS))
            if (files := browser.new_files()) or fresh:
                self.load.add(self._see(browser, files, self.put_at if fresh else None))

    def lead(self, instructor: Browser, people: int, count: int) -> Script:
        """Reveal once everybody has answered."""
        move = f"{self.path}questions/move/"
        for number in range(1, count + 1):
            while self.acknowledged.total() < number * people:
                if perf_counter() > self.put_at + MAX_WAIT:
                    raise Failure(f"Question {number} was not answered within {MAX_WAIT} s.")
                yield perf_counter() + 0.05
            yield from instructor.ask(move, {"number": number, "move": "reveal"}, HTMX)
            yield from instructor.poll(anew=True)
            yield perf_counter() + REVEAL_SECONDS
            if number == 1:
                self.sightings.clear()
                self.answers.clear()
            self.put_at = perf_counter()
            yield from instructor.ask(move, {"number": number, "move": "next"}, HTMX)
            yield from instructor.poll(anew=True)
        self.running = False


def measure(rig: Rig, people: int, count: int) -> bool:
    """One more question than `count` is put. The first comes with the page, and is not timed."""
    session, path, phones = open_room(rig, people)
    instructor = rig.hall.instructor(rig.server)
    instructor.post(f"{path}questions/ask/topic/", TOPIC | {"count": count + 1})
    load = Load(rig.port)
    lesson = Lesson(load, path)
    lesson.put_at = perf_counter()
    for phone in phones:
        load.add(lesson.watch(phone, answers=True))
    lead = Browser(session, f"{path}lead/")
    for screen in (lead, Browser(session, f"{path}projector/")):
        load.add(lesson.watch(screen, answers=False))
    load.add(lesson.lead(lead, people, count + 1))
    cpu = rig.cpu_seconds()
    load.run()
    cpu = rig.cpu_seconds() - cpu
    instructor.post(f"{path}end/")

    rows = rig.rows("SELECT slide_id, COUNT(*) FROM live_reply WHERE NOT late GROUP BY slide_id")
    lost = (lesson.acknowledged - Counter(dict(rows))).total()
    print(f"{people} people answer {count} questions, each within {ANSWER_SECONDS} s")
    print(f"{'Answers lost':34}{lost} of {lesson.acknowledged.total()}", end="   ")
    print(f"goal none  {verdict(not lost)}")
    report("An answer is taken", lesson.answers)
    met = report("The next question is seen", lesson.sightings, GOAL_MS)
    print(f"The workers used {cpu:.1f} s of CPU")
    return met and not lost
