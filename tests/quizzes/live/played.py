"""A short exercise on lipa that has been played to its end, with a refusal and a mistake."""

from unittest.mock import patch

from aspects import interlocking as il
from quizzes.live import railway_sources, railways
from quizzes.live.railway.seats import seats_of
from quizzes.scenarios.runner.recording import Input
from tests.quizzes.live.helpers import make_room, phone


def played_railway(dispatcher="Ana", driver="Boris", instructor=None):
    """The dispatcher lets the train in, and its driver runs on past the exit signal at stop."""
    room = make_room(instructor)
    first = phone(room, dispatcher).participant.pk
    second = phone(room, driver).participant.pk
    trains = [railway_sources.TrainChoice("101", line="L")]
    script = railway_sources.of_layout(il.station_source("lipa"), trains)
    with patch.object(railways, "now", return_value=1000.0) as now:
        situation = railways.start(room, script)
        station, train = (seat.key for seat in seats_of(script, situation.world))
        railways.assign(room.pk, {station: second})  # given out wrongly at first
        railways.assign(room.pk, {station: first, train: second})
        railways.resume(room.pk)
        railways.act(room.pk, first, station, "route A E1")
        railways.act(room.pk, first, station, "route B D2")
        railways.drive(room.pk, second, 1, [Input(0, "lever", 1)])
        while not situation.world.overrun:
            assert situation.world.clock < 600
            now.return_value += 3
            situation = railways.drive(room.pk, second)
        now.return_value += 3
        return railways.finish(room.pk).railway
