"""A short railway with one driver, on a clock that moves only when it is told to."""

from django.urls import reverse

from quizzes.live import railways
from quizzes.live.railway.seats import seats_of
from quizzes.live.railway.state import INSTRUCTOR, OVERSEER
from quizzes.scenarios import library
from tests.quizzes.live.helpers import make_room, phone

# A, a štitni signal, is seen from 200 m (Signalni pravilnik 84(5)).
LAYOUT = """
format: 2
name: Breza
speed: 40
sections:
  W: {length: 200, points: [[0, 0], [3, 0]]}
  L: {length: 120, points: [[3, 0], [5, 0]]}
  T: {length: 200, points: [[5, 0], [9, 0]]}
  U: {length: 100, points: [[9, 0], [10, 0]]}
  R: {length: 100, points: [[10, 0], [12, 0]]}
lines:
  W: {sections: [W, L], local: true}
  R: {sections: [R], local: true, consent: east}
signals:
  A: {kind: entry, system: shield, between: [L, T]}
  E: {kind: exit, system: one-meaning, between: [T, U]}
"""
AT_THE_SIGNAL = {"name": "101", "section": "L", "direction": "east", "length": 50}
FROM_THE_EDGE = {"name": "101", "line": "W", "length": 50}
SEAT = "train:101"


class Line:
    """The instructor holds the station, so nothing is cleared unless a test does it."""

    def __init__(self, monkeypatch, placed=AT_THE_SIGNAL, **document):
        self.now = 1000.0
        monkeypatch.setattr(railways, "now", lambda: self.now)
        self.room = make_room()
        file = {"format": 2, "title": "Breza", "layout": LAYOUT, "trains": [placed]}
        situation = railways.start(self.room, library.script_of(file | document))
        self.station = seats_of(situation.script, situation.world)[0].key
        self.phone = phone(self.room, "Ana")
        self.person = self.phone.participant.pk
        railways.assign(self.room.pk, {SEAT: self.person, self.station: INSTRUCTOR})
        self.url = reverse("live-cab", args=[self.room.pk])
        self.step_url = reverse("live-cab-step", args=[self.room.pk])
        self.last = {"number": 0, "now": 0, "heard": 0}

    def start(self):
        railways.resume(self.room.pk)
        return self

    @property
    def world(self):
        return railways.advance(self.room.pk).world

    def command(self, line, seat=None):
        entry = railways.act(self.room.pk, INSTRUCTOR, seat or self.station, line)[1]
        assert entry.accepted, entry.notes

    def oversee(self, line):
        self.command(line, OVERSEER)

    def post(self, **fields):
        last = self.last
        body = {"number": last["number"] + 1, "time": last["now"], "heard": last["heard"]}
        return self.phone.post(self.step_url, body | fields, content_type="application/json")

    def step(self, seconds=0, lever=None, **fields):
        """Return the cab's answer after so many seconds, at the end of which the lever moves."""
        self.now += seconds
        if lever is not None:
            at = self.last["now"] + seconds
            fields |= {"time": at, "inputs": [{"at": at, "control": "lever", "value": lever}]}
        self.last = self.post(**fields).json()
        return self.last

    def until(self, condition, most=120):
        for _ in range(most):
            if condition(self.step(1)):
                return self.last
        raise AssertionError(f"It never came about: {self.last}")

    def leave_alone(self, seconds):
        """Let the railway run with no word from the cab."""
        for _ in range(seconds):
            self.now += 1
            railways.advance(self.room.pk)


def with_message(monkeypatch, words):
    """Return a running line whose scenario tells the driver something in its first second."""
    events = [{"when": ["time 1"], "say": words}]
    line = Line(monkeypatch, FROM_THE_EDGE, seat="cab", train="101", events=events)
    railways.assign(line.room.pk, {line.station: None})  # or the scenario would leave it to them
    return line.start()
