"""The railway in the database: its clock, its lock and its log."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from quizzes.live import railway_logs, railways, rooms
from quizzes.live.models import Railway, Room
from quizzes.live.railway import replay
from quizzes.live.railway.state import INSTRUCTOR, OVERSEER
from quizzes.scenarios import library
from quizzes.scenarios.models import Snapshot
from quizzes.scenarios.runner import ActionError
from quizzes.scenarios.runner.recording import Input
from tests.quizzes.live.helpers import make_room
from tests.quizzes.live.railway.playing import CAB, GRADEC, REPINEC


class Clock:
    seconds = 1_000_000.0

    def __call__(self):
        return self.seconds


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(railways, "now", clock := Clock())
    return clock


def running(script):
    room = make_room()
    room.people = {seat: room.participants.create(name=seat).pk for seat in (GRADEC, REPINEC, CAB)}
    railways.start(room, script)
    railways.assign(room.pk, room.people)
    railways.resume(room.pk)
    return room


@pytest.fixture
def room(db, script, clock):
    return running(script)


def act(room, seat, line, token=""):
    return railways.act(room.pk, room.people.get(seat, INSTRUCTOR), seat, line, token)[1]


def after(room, clock, seconds):
    clock.seconds += seconds
    return railways.advance(room.pk)


def test_it_keeps_the_servers_time(room, clock):
    times = [after(room, clock, seconds).time for seconds in (0.5, 0.75, 0.75, 2.25)]
    assert times == [0.5, 1.25, 2, 4.25]


def test_nothing_new_is_one_query(room, clock, django_assert_num_queries):
    after(room, clock, 1.5)
    with django_assert_num_queries(2):
        railways.advance(room.pk)
        railways.drive(room.pk, room.people[CAB])


@pytest.mark.parametrize(("silence", "passed"), [(3600, railways.MAX_CATCH_UP), (-3600, 1)])
def test_time_does_not_leap_after_a_restart(room, clock, silence, passed):
    library.thaw.cache_clear()
    situation = after(room, clock, silence)
    assert (situation.time, situation.world.seats[CAB].dropped) == (passed, False)
    assert after(room, clock, 1).time == passed + 1


def test_a_pause_costs_no_time(room, clock):
    after(room, clock, 2)
    railways.pause(room.pk)
    assert after(room, clock, 600).time == 2
    railways.resume(room.pk)
    assert after(room, clock, 1).time == 3


def test_a_repeated_command_acts_once(room):
    first = act(room, GRADEC, "route G.D2 L", "a")
    act(room, GRADEC, "cancel G.D2", "b")
    assert act(room, GRADEC, "route G.D2 L", "a") == first
    assert act(room, REPINEC, "route G.D2 L", "a").person == room.people[REPINEC]
    entries = railways.history(Railway.objects.get()).entries
    assert [entry.action for entry in entries if entry.accepted][-2:] == [
        "route G.D2 L",
        "cancel G.D2",
    ]


def test_a_flood_of_commands_is_refused(room, clock):
    for _ in range(railways.MAX_COMMANDS):
        act(room, GRADEC, "cancel G.A")
    with pytest.raises(ActionError, match="too fast"):
        act(room, GRADEC, "cancel G.A")
    clock.seconds += 1
    assert act(room, GRADEC, "route G.D2 L").accepted


def test_an_input_counts_from_its_own_second_unless_that_is_over(room, clock):
    clock.seconds += 2.2
    railways.drive(room.pk, room.people[CAB], 1, [Input(1.9, "lever", -1)])
    railways.drive(room.pk, room.people[CAB], 2, [Input(0.5, "emergency")])
    railways.drive(room.pk, room.people[CAB], 3, [Input(900, "lever", -2)])
    chapters = railways.history(Railway.objects.get()).chapters
    assert replay.levers(chapters, "101") == [(1, -1), (2, -5), (2, -2)]


def test_a_busy_neighbour_does_not_push_out_a_seats_news(room):
    act(room, GRADEC, "instruct 101 3")
    for _ in range(railway_logs.MAX_NEWS + 5):
        act(room, OVERSEER, "cancel R.A")
    situation = railways.advance(room.pk)
    heard = situation.news(CAB)[-1]
    assert (heard.action, situation.news(CAB, after=heard.number)) == ("instruct 101 3", [])
    assert situation.news(REPINEC) == []
    assert len(situation.railway.news) < railway_logs.MAX_NEWS + 5


def test_the_log_replays_every_second_and_stays_small(room, clock):
    railways.assign(room.pk, dict.fromkeys(room.people))
    states = {}
    for _ in range(43):
        world = after(room, clock, 3).world
        states[world.clock] = world.engine
    history = railways.history(railways.finish(room.pk).railway)
    replayed = replay.states(history.script.layout, history.chapters, 0, 129)
    assert states[129].train("101").sections != ("G2",)
    assert {second: replayed[second] for second in states} == states
    assert [entry.number for entry in history.entries] == list(range(1, history.world.entries + 1))
    sizes = [len(chapter.content) for chapter in Railway.objects.get().chapters.all()]
    assert len(sizes) == 2
    assert max(sizes) < 2000


def test_a_persons_data_holds_their_own_actions_alone(room):
    act(room, GRADEC, "route G.D2 L")
    act(room, REPINEC, "ask L")
    (railway,) = railway_logs.actions_of(room.participants.get(name=REPINEC))
    assert [entry["action"] for entry in railway["log"]] == ["sit", "ask L"]


def test_only_those_in_the_room_get_seats(room):
    stranger = make_room().participants.create(name="Iva")
    with pytest.raises(ActionError, match="no longer in the room"):
        railways.assign(room.pk, {CAB: stranger.pk})
    with rooms.locked(room.pk) as locked:
        railways.on_removal(locked, room.participants.get(name=CAB))
    assert railways.advance(room.pk).world.person_at(CAB) is None


def test_deleting_a_persons_data_frees_their_seat(room, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        room.participants.filter(name=GRADEC).delete()
    assert set(railways.advance(room.pk).world.seats) == {REPINEC, CAB}
    with django_capture_on_commit_callbacks(execute=True):
        room.delete()
    assert not Railway.objects.exists()


def test_the_screens_are_drawn_again_for_seats_and_not_for_seconds(room, clock):
    version = Room.objects.get().version
    after(room, clock, 1)
    assert Room.objects.get().version == version
    railways.take(room.pk, CAB)
    assert Room.objects.get().version == version + 1


def test_a_new_railway_ends_the_one_before_and_both_keep_their_scenario(room, script):
    second = railways.start(room, script).railway
    assert railways.advance(room.pk).railway == second
    assert [bool(railway.finished) for railway in room.railways.all()] == [False, True]
    library.sweep()
    assert Snapshot.objects.count() == 1


def test_simultaneous_requests_lose_nothing_and_repeat_nothing(transactional_db, script, clock):
    room = running(script)
    clock.seconds += 2
    requests = [
        lambda: act(room, GRADEC, "route G.D2 L", "once"),
        lambda: act(room, REPINEC, "route R.A R.D1", "once"),
        lambda: railways.drive(room.pk, room.people[CAB], 1, [Input(2, "lever", 1)]),
        lambda: railways.advance(room.pk),
    ]

    def send(request):
        try:
            request()
        finally:
            connection.close()

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(send, requests * 2))
    history = railways.history(Railway.objects.get())
    routes = sorted(entry.action for entry in history.entries if entry.action.startswith("route"))
    assert routes == ["route G.D2 L", "route R.A R.D1"]
    assert (history.world.clock, len(history.world.engine.locks)) == (2, 2)
    assert replay.levers(history.chapters, "101") == [(2, 1)]
