"""People who do what their briefing says: dispatchers from a list of steps, and careful drivers."""

from aspects.interlocking.staff.departure import is_due
from aspects.interlocking.trains.radio import being_read
from quizzes.live.railway import play
from quizzes.live.railway.cabs import cab_view
from quizzes.live.railway.state import station_seat, train_seat
from quizzes.scenarios.runner.recording import Input
from tests.quizzes.live.railway.playing import Table
from tests.quizzes.scenarios.drivers import Careful

PACE = 4  # seconds between two things that a dispatcher does
SIGNS = {"": "na-mjesta", "held": "na-mjesta", "placed": "priprema-za-polazak", "ready": "polazak"}


class Class:
    """`duties` gives each station a list of steps for each train, done in order.

    A step is a command, `dispatch TRAIN` for the three signs, or `when` and a scenario's
    conditions. A command that is refused is tried again.
    """

    def __init__(self, script, duties, drivers):
        seats = [*map(station_seat, duties), *map(train_seat, drivers)]
        self.table = Table(script, {seat: person for person, seat in enumerate(seats, 1)})
        self.duties = {key: [list(steps) for steps in lists] for key, lists in duties.items()}
        self.drivers = {
            name: Careful(cab_view(script, self.table.world, name)[0]) for name in drivers
        }
        self.reader = Careful(script)

    def _is_done(self, seat, step):
        verb, _, rest = step.partition(" ")
        if verb == "when":
            return self.reader.holds(self.table.world.run, rest)
        if verb != "dispatch":
            return self.table.act(seat, step).accepted
        train = self.table.train(rest)
        stage = train.crew.stage
        if stage in SIGNS and is_due(train, stage):
            self.table.act(seat, f"sign {rest} {SIGNS[stage]}")
        return stage == "ordered"

    def _drive(self, name, driver):
        table, seat = self.table, train_seat(name)
        train, inputs = table.train(name), []
        if train:
            issued = being_read(train)
            if issued and not table.world.orders[name].read_back:
                told = issued.sent
                table.must(seat, f"readback {name} {told.number} at {told.at} speed {told.speed}")
            state = cab_view(table.script, table.world, name)[1]
            given = driver.inputs(state, table.train(name))
            if any(order.heard.number == 8 for order in train.instructions) and train.velocity:
                given += [("horn", None)] * (state.clock % 10 == 0)
            inputs = [Input(state.clock, *pair) for pair in given]
            inputs = [row for row in inputs if row[1:] != ("lever", train.controls.lever)]
        table.do(play.drive, table.world.person_at(seat), inputs)

    def play(self, seconds):
        table = self.table
        while not table.world.completed and table.world.clock < seconds:
            for key, lists in self.duties.items() if table.world.clock % PACE == 0 else ():
                for steps in lists:
                    if steps and self._is_done(station_seat(key), steps[0]):
                        del steps[0]
            for name, driver in self.drivers.items():
                self._drive(name, driver)
            table.do(play.tick)
        return table
