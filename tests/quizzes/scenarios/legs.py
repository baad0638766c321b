"""Drives stored runs in real time, for the tests of the endless drive and of the debrief."""

from dataclasses import dataclass

from quizzes.scenarios import drives, runner, runs
from quizzes.scenarios.runner import real_time
from quizzes.scenarios.runner.recording import Input
from tests.quizzes.scenarios.drivers import answer_what_is_asked


@dataclass
class Scripted:
    """Sets the lever by the metres run: `levers` gives the notch from each place on."""

    levers: dict
    blasts: tuple = ()  # the places at which to sound the horn

    def inputs(self, state, train):
        place = real_time.place_of(train)
        horns = [("horn", None) for start in self.blasts if start <= place]
        self.blasts = [start for start in self.blasts if start > place]
        lever = self.levers[max(start for start in self.levers if start <= place)]
        return [*horns, ("lever", lever)]


def drive_run(run, driver, seconds=3600):
    """Drive until the run ends, or else end it after so many seconds."""
    script, state = drives.situation(run)
    state, entry = real_time.next_entry(script, state)
    entries = [(state, entry)]
    while not state.ending and state.clock < seconds:
        if action := answer_what_is_asked(script, state):
            state, entry = runner.act(script, state, action)
            entries.append((state, entry))
            continue
        train = real_time.own_train(script, state)
        given = [Input(state.clock, *pair) for pair in driver.inputs(state, train)]
        given = [row for row in given if row[1:] != ("lever", train.controls.lever)]
        state, _ = real_time.drive(script, state, state.clock + 1, given)
        if real_time.is_due_for_the_log(state):
            state, entry = real_time.next_entry(script, state)
            entries.append((state, entry))
    runs.store(run, script, state, entries)
    runs.finish(run)
    return run
