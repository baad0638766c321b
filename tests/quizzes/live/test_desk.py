"""The dispatcher's and the instructor's pages of a shared railway."""

import re
from types import SimpleNamespace

import pytest
from django.urls import reverse

from quizzes.live import railways
from quizzes.live.railway.state import INSTRUCTOR
from tests.quizzes.live.helpers import leader, make_room, phone

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("exams_remembered")]

IN_PLACE = {"X-Panel": "1", "Accept-Language": "en"}


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    clock = SimpleNamespace(now=1000.0)
    monkeypatch.setattr(railways, "now", lambda: clock.now)
    return clock


class Table:
    """A room with people in it, who are seated in the order of their names."""

    def __init__(self, *names):
        self.room = make_room()
        self.instructor = leader(self.room)
        self.phones = {name: phone(self.room, name) for name in names}

    def url(self, name):
        return reverse(name, args=[self.room.pk])

    def set_up(self, exercise):
        self.instructor.post(self.url("live-railway-choose"), {"exercise": exercise})
        return self

    def start(self, exercise):
        self.set_up(exercise).do(None, "resume")
        return self

    def _page(self, who):
        if who is None:
            return self.instructor, self.url("live-control")
        return self.phones[who], self.url("live-desk")

    def see(self, who, **query):
        client, url = self._page(who)
        return client.get(url, query | {"lang": "en"}, headers=IN_PLACE)

    def do(self, who, action="", **fields):
        client, url = self._page(who)
        return client.post(f"{url}?lang=en", {"action": action, **fields}, headers=IN_PLACE)

    def run_until(self, clock, condition):
        for _ in range(200):
            clock.now += railways.MAX_CATCH_UP
            if condition(self.world):
                return
        raise AssertionError("It never came to that.")

    @property
    def world(self):
        return railways.advance(self.room.pk).world

    @property
    def seats(self):
        names = dict(self.room.participants.values_list("pk", "name")) | {INSTRUCTOR: None}
        return {seat: names[holder.person] for seat, holder in self.world.seats.items()}


def actions(response):
    return re.findall(r'name="action" value="([^"]*)"', response.text)


def tasks(response):
    return {
        task.key: [button.action for button in task.buttons] for task in response.context["tasks"]
    }


def test_an_exercise_is_set_up_paused_with_everybody_seated_and_sent_to_their_page():
    table = Table("Ana", "Ivo", "Eva").set_up("single-line")
    assert table.seats == {"station:Breza": "Ana", "station:Jela": "Ivo", "train:2202": "Eva"}
    assert not table.world.started
    for name, page in (("Ana", "live-desk"), ("Eva", "live-cab")):
        assert table.phones[name].get(table.room.get_absolute_url()).url == table.url(page)
    assert table.see("Eva")["X-Location"] == table.url("live-cab")
    early = table.do("Ana", "ask L")
    assert early.status_code == 400
    assert "Wait for the instructor" in early.text


def test_a_lone_trainee_drives_and_the_instructor_dispatches():
    assert Table("Ana").set_up("failed-signal").seats == {"train:2105": "Ana", "station:1": None}


def test_a_request_for_consent_waits_for_the_neighbour_and_one_tap_answers_it():
    table = Table("Ana", "Ivo").start("single-line")
    assert tasks(table.see("Ana"))["train-2201-Breza.E2"] == ["ask L"]
    assert tasks(table.do("Ana", "ask L"))["asked-L"] == ["withdraw L"]
    asked = table.see("Ivo")
    assert tasks(asked)["consent-L"] == ["give L", "deny L"]
    assert "Waiting for you: 1" in asked.text
    assert "consent-L" not in tasks(table.do("Ivo", "give L"))
    given = table.see("Ana")
    assert tasks(given)["train-2201-Breza.E2"] == ["route Breza.E2 L"]
    assert "Breza is given the consent for line L." in given.text


@pytest.mark.parametrize("pick", ["signal Jela.A", "switch Jela.1", "line R", "train 2202"])
def test_a_neighbours_element_is_explained_but_has_no_command(pick):
    table = Table("Ana", "Ivo").start("single-line")
    theirs = table.see("Ana", pick=pick)
    assert actions(theirs) == actions(table.see("Ana"))
    assert "It is worked by: <b>Jela</b>" in theirs.text
    assert len(actions(table.see("Ivo", pick=pick))) > len(actions(table.see("Ivo")))


@pytest.mark.parametrize(
    "action", ["route Jela.B Jela.D2", "fail Breza.A dark", "pause", "take station:Jela", "", "\0"]
)
def test_a_dispatcher_cannot_post_what_is_anothers(action):
    table = Table("Ana", "Ivo").start("single-line")
    before = table.world
    answer = table.do("Ana", action)
    assert answer.context["error"] or answer.context["refusal"]
    after = table.world
    assert (after.engine, after.seats, after.paused) == (before.engine, before.seats, False)


def test_an_instruction_to_pass_offers_only_the_stations_own_signals():
    form = Table("Ana").start("single-line").see("Ana", pick="train 2201 1").context
    signals = [name for name, _label in form["instruction_form"].fields["at"].choices]
    assert signals == ["", *(f"Breza.{name}" for name in ("A", "B", "D1", "D2", "E1", "E2"))]


def test_a_poll_with_nothing_new_draws_nothing(clock):
    table = Table("Ana").start("single-line")
    stamp = table.see("Ana").context["stamp"]
    assert table.see("Ana", stamp=stamp).status_code == 204
    clock.now += 1
    assert table.see("Ana", stamp=stamp).status_code == 200


def test_a_wrong_read_back_is_put_before_the_dispatcher_with_no_hint(clock):
    table = Table("Ana").start("failed-signal")
    table.do(None, "empty train:2105")
    table.run_until(clock, lambda world: not world.engine.train("2105").velocity)
    assert "Train 2105 is waiting at signal A." in table.see(None).text
    driver = table.phones["Ana"].participant.pk
    table.do(None, f"seat train:2105 {driver}")
    issued = table.do(None, train="2105", instruction="1", at="A", speed="20")
    assert tasks(issued)["order-2105"] == []
    railways.act(table.room.pk, driver, "train:2105", "readback 2105 1 at A speed 30")
    heard = table.see(None)
    assert tasks(heard)["read-back-2105"] == ["confirm 2105 correct", "confirm 2105 error"]
    assert "no more than 20 km/h" in heard.text
    assert "no more than 30 km/h" in heard.text
    assert heard.context["fresh"] == []


def test_the_instructor_causes_and_repairs_a_fault_that_the_wall_does_not_announce():
    table = Table("Ana", "Ivo").start("single-line")
    offered = actions(table.see(None, pick="signal Jela.A"))
    assert {"fail Jela.A dark", "take station:Jela"} <= set(offered)
    assert not any(action.startswith("route") for action in offered)
    assert "repair Jela.A" in actions(table.do(None, "fail Jela.A dark"))
    wall = table.instructor.get(table.url("live-railway-projector"), {"blind": ""})
    assert {signal.view for signal in wall.context["diagram"].signals} == {"blank"}
    assert not any("Jela.A" in line.action for line in wall.context["lines"])
    table.do(None, "repair Jela.A")
    assert not table.world.engine.faults


def test_the_instructor_adds_a_train_which_gets_a_seat():
    table = Table().start("single-line")
    added = table.do(None, place="section Jela.T1 west", kind="railcar")
    assert table.world.engine.train("101").crew.kind == "railcar"
    assert 'data-pick="seat train:101"' in added.text
    assert table.do(None, place="section nowhere", kind="railcar").status_code == 400


def test_seats_are_swapped_lent_and_moved_on():
    table = Table("Ana", "<b>Ivo").set_up("single-line")
    swapped = table.do(None, f"seat station:Jela {table.phones['Ana'].participant.pk}")
    assert table.seats == {"station:Jela": "Ana", "station:Breza": "<b>Ivo"}
    assert "<b>Ivo" not in swapped.text
    table.do(None, "take station:Jela")
    assert table.seats["station:Jela"] is None
    table.do(None, "give-back")
    table.do(None, "rotate-seats")
    assert table.seats == {"station:Breza": "Ana", "station:Jela": "<b>Ivo"}
    assert table.do(None, "seat station:Jela 0").status_code == 400


def test_whoever_watched_has_a_seat_when_the_exercise_is_run_again():
    table = Table("Ana", "Ivo", "Eva", "Luka", "Maja", "Zoran").start("single-line")
    assert "Zoran" not in table.seats.values()
    assert actions(table.see("Zoran", pick="signal Breza.A")) == []
    assert table.do("Zoran", "route Breza.A Breza.E1").status_code == 400
    table.set_up("three-stations")
    assert railways.advance(table.room.pk).railway.exercise == "single-line"
    assert table.do(None, "finish")["X-Location"] == table.room.lead_url
    table.instructor.post(table.url("live-railway-again"))
    assert table.seats["station:Breza"] == "Zoran"


def test_a_layout_starts_with_the_proposed_trains_and_a_bad_row_is_named():
    table = Table("Ana", "Ivo", "Eva")
    url = table.url("live-railway-trains") + "?lang=en&layout=lipa"
    rows = table.instructor.get(url).context["rows"]
    fields = [field for form in (*rows, rows.management_form) for field in form]
    data = {field.html_name: field.value() or "" for field in fields}
    data |= {"light": "night", "signs": "on"} | {f"{row.prefix}-kind": "freight" for row in rows}
    refused = table.instructor.post(url, data | {"form-0-name": "1 2"})
    assert "Use only letters and digits" in refused.text
    assert table.instructor.post(url, data | {"form-1-name": "101"}).status_code == 400
    assert table.instructor.post(url, data).url == table.url("live-control")
    assert list(table.seats.values()) == ["Ana", "Ivo", "Eva"]
    assert table.world.engine.dispatch == "signs"


def test_the_instructor_is_told_of_a_dispatcher_who_has_gone_away(clock):
    table = Table("Ana", "Ivo").start("single-line")
    assert table.seats == {"station:Breza": "Ana", "station:Jela": "Ivo"}
    for _ in range(7):
        clock.now += 3
        table.see("Ana")
    page = table.see(None)
    assert tasks(page) == {"dropped-station-Jela": ["empty station:Jela", "take station:Jela"]}
    assert "Ivo has lost the connection, so nobody is working Jela." in page.text
    table.see("Ivo")
    assert tasks(table.see(None)) == {}


def test_a_route_from_a_dark_signal_is_shown_as_locked_once_its_switches_lie(clock):
    table = Table("Ana").start("failed-signal")
    table.do(None, "route A E2")
    assert "locked, signal failed" in table.see(None).text
