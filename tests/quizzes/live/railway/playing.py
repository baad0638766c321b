"""Two stations on a single track, and a railway to play on them without a database."""

from pathlib import Path

from aspects.interlocking import dump_state
from quizzes.live.railway import play, replay
from quizzes.live.railway.state import INSTRUCTOR, OVERSEER, World, train_of
from quizzes.scenarios.format import parse
from quizzes.scenarios.runner.recording import Input

_FILE = Path(__file__).parents[3] / "aspects/interlocking/cases/layouts/two-stations.yaml"
LAYOUT = _FILE.read_text(encoding="utf-8") + "stations: {G: {name: Gradec}, R: {name: Repinec}}\n"
LAYOUT = LAYOUT.replace("format: 1", "format: 2")
GRADEC, REPINEC, CAB = "station:G", "station:R", "train:101"
PEOPLE = {GRADEC: 1, REPINEC: 2, CAB: 3}
STANDING = {"name": "101", "section": "G2", "length": 100}


def two_stations(catalogue, **fields):
    document = {"format": 2, "title": "Dva", "layout": LAYOUT, "departure": "assumed"}
    return parse(document | {"trains": [STANDING]} | fields, catalogue)


class Table:
    """A running railway with its whole log. Its drivers stay in touch unless told otherwise."""

    def __init__(self, script, people=PEOPLE):
        self.script = script
        self.entries = []
        self.moves = []
        self._keep(play.begin(script))
        self.do(play.assign, people)
        self.do(play.resume)

    def _keep(self, change):
        self.world = change.world
        self.entries += change.entries
        self.moves += change.moves
        return change

    def do(self, function, *arguments):
        return self._keep(function(self.script, self.world, *arguments))

    def act(self, seat, line):
        person = INSTRUCTOR if seat == OVERSEER else self.world.person_at(seat)
        return self.do(play.act, person, seat, line).entries[0]

    def must(self, seat, *lines):
        for line in lines:
            entry = self.act(seat, line)
            assert entry.accepted, entry.notes

    def refusal(self, seat, line):
        """Return why a command is refused, once it is certain that it has changed nothing."""
        before = self.world.engine
        entry = self.act(seat, line)
        assert not entry.accepted
        assert self.world.engine == before
        return entry.notes[0]

    def control(self, control, value=None, seat=CAB):
        given = Input(self.world.clock, control, value)
        self.do(play.drive, self.world.person_at(seat), [given])

    def wait(self, seconds, silent=(), until=lambda: False):
        for _ in range(seconds):
            if until():
                return
            self.do(play.tick)
            for seat, holder in self.world.seats.items():
                if train_of(seat) and seat not in silent:
                    self.do(play.drive, holder.person)

    def train(self, name="101"):
        return self.world.engine.train(name)

    def noted(self, *codes):
        """Return the entries that have a note of one of these codes."""
        return [e for e in self.entries if any(note.code in codes for note in e.notes)]

    def incidents(self):
        notes = ((entry, note) for entry in self.entries for note in entry.notes)
        return [(n.code, e.seat, e.person) for e, n in notes if n.kind == "incident"]

    def reopen(self):
        layout = self.script.layout
        self.world = World.restored(layout, self.world.stored(layout))

    def replayed(self):
        layout = self.script.layout
        start = dump_state(layout, self.script.start)
        chapter = replay.Chapter(last=self.world.clock, engine=start, moves=self.moves)
        return replay.states(layout, [chapter], 0, self.world.clock)
