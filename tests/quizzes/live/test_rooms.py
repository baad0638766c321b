"""A room's life, its frame, its address and what is kept of its people."""

from dataclasses import replace
from datetime import timedelta
from types import SimpleNamespace

import pytest
import segno
from django.core.management import call_command
from django.template.loader import render_to_string
from django.test import Client
from django.utils import timezone

from quizzes.classes import archive
from quizzes.classes.models import Classroom
from quizzes.live import address, lobby, rooms
from quizzes.live.activities import Elsewhere
from quizzes.live.models import Participant, Room
from sigtrainer.accounts.deletion import delete_account
from sigtrainer.models import Closure
from tests.quizzes.live.helpers import leader, make_room, phone

pytestmark = pytest.mark.django_db


@pytest.fixture
def room():
    return make_room()


def test_opening_twice_gives_one_room_for_a_class_and_one_for_anybody(make_user, client_of):
    vesna, iva = make_user("vesna", "instructor"), make_user("iva", "instructor")
    classroom = Classroom.objects.create(name="Strojovođe", instructor=vesna)
    assert client_of(iva).post("/live/rooms/", {"classroom": classroom.pk}).url == "/live/"
    classroom.co_instructors.add(iva)
    opened = [
        client_of(user).post("/live/rooms/", {"classroom": chosen}).url
        for chosen in (classroom.pk, "")
        for user in (vesna, vesna, iva)
    ]
    assert [opened.index(url) for url in opened] == [0, 0, 0, 3, 3, 5]
    archive.archive(classroom)
    assert classroom.rooms.get().ended


def test_nothing_new_costs_one_query(room, make_user, exams_remembered, django_assert_num_queries):
    screens = [(phone(room, "Ana", make_user("ana")), room.get_absolute_url())]
    screens += [(leader(room), url) for url in (room.lead_url, room.projector_url)]
    for client, url in screens:
        assert 'data-version="1"' in client.get(url).text
        with django_assert_num_queries(1):
            assert client.get(url, {"since": 1}).status_code == 204


def test_a_count_redraws_the_instructors_screens_and_no_phone(room):
    ana, vesna = phone(room, "Ana"), leader(room)
    rooms.bump(room, phones=False)
    assert ana.get(room.get_absolute_url(), {"since": 1}).status_code == 204
    assert vesna.get(room.projector_url, {"since": 1}).text.startswith('<div id="room"')
    rooms.bump(room)
    assert 'data-version="2"' in ana.get(room.get_absolute_url(), {"since": 1}).text
    assert Client().get(room.get_absolute_url(), {"since": 1}).status_code == 404


def test_a_moving_activity_is_always_asked_and_may_send_a_phone_elsewhere(room, monkeypatch):
    cab = replace(lobby.ACTIVITY, phone=lambda *asking: Elsewhere("/cab/"), moving=True)
    monkeypatch.setattr(lobby, "ACTIVITY", cab)
    ana = phone(room, "Ana")
    assert ana.get(room.get_absolute_url(), {"since": 1})["Live-Location"] == "/cab/"
    assert ana.get(room.get_absolute_url()).url == "/cab/"


def test_the_activity_hears_of_whoever_goes_out(room, make_user, monkeypatch):
    gone = []
    hearing = replace(lobby.ACTIVITY, on_removal=lambda room, place: gone.append(place.name))
    monkeypatch.setattr(lobby, "ACTIVITY", hearing)
    phone(room, "Ana").post(f"{room.get_absolute_url()}leave/")
    removed = {"people": phone(room, "Ivo").participant.pk}
    leader(room).post(f"{room.get_absolute_url()}remove/", removed)
    delete_account(phone(room, "Luka", make_user("luka")).participant.user)
    assert gone == ["Ana", "Ivo", "Luka"]


def test_the_projector_shows_a_count_and_no_name_and_hides_a_locked_rooms_code(room):
    phone(room, "Zvonko")
    room.participants.create(name="Darko", status="waiting")
    shown = leader(room).get(room.projector_url + "?lang=en").text
    assert "In the room: <b>1</b>" in shown
    assert "Waiting to be let in: 1" in shown
    assert room.shown_code in shown
    assert not [secret for secret in ("Zvonko", "Darko", room.lead_url) if secret in shown]
    Room.objects.update(locked=True)
    assert room.shown_code not in leader(room).get(room.projector_url).text


@pytest.mark.parametrize("reachable", [True, False])
def test_a_latecomer_finds_the_code_wherever_the_server_thinks_it_is(room, reachable):
    place = address.Address("http://localhost:8000", reachable)
    line = render_to_string("live/_join_line.html", {"room": room, "address": place})
    assert room.shown_code in line
    assert (place.shown in line) == reachable


def test_an_idle_room_ends_and_nothing_revives_it(room):
    ana = phone(room, "Ana")
    Room.objects.update(ends=timezone.now())
    rooms.bump(room)
    shown = ana.get(room.get_absolute_url(), {"since": 1, "lang": "en"}).text
    assert "The room has ended" in shown
    assert Client().get(room.join_url).status_code == 404


def test_tidying_deletes_a_room_thirty_days_after_its_end(room):
    for days in (29, 31):
        old = make_room(ends=timezone.now() - timedelta(days=days))
        old.participants.create(name=str(days))
    call_command("tidy")
    assert Room.objects.count() == 2
    assert Participant.objects.get().name == "29"


def test_a_person_downloads_and_deletes_only_their_own_places(room, make_user):
    guest, member = phone(room, "Ana"), phone(room, "Ivo", make_user("ivo"))
    for client in (guest, member):
        joined = client.get("/account/data/").json()["live"]["joined"]
        assert [place["name"] for place in joined] == [client.participant.name]
    assert "/account/delete/" in guest.get("/account/").text
    guest.post("/account/delete/", {"sure": "on"})
    assert list(room.participants.all()) == [member.participant]


def test_a_closed_reference_shuts_the_room(room):
    ana = phone(room, "Ana")
    Closure.objects.create(until=timezone.now() + timedelta(hours=1))
    for url in (room.join_url, room.get_absolute_url() + "?since=1"):
        assert ana.get(url).status_code == 403


@pytest.fixture
def network(settings, monkeypatch):
    hosts = ("127.0.0.1", "172.17.0.1", "169.254.3.3", "10.0.0.5", "192.168.1.20")
    adapter = SimpleNamespace(ips=[SimpleNamespace(ip=host, is_IPv4=True) for host in hosts])
    monkeypatch.setattr(address.ifaddr, "get_adapters", lambda: [adapter])
    settings.ALLOWED_HOSTS = ["*"]


@pytest.mark.parametrize(
    ("host", "listening", "public", "site"),
    [
        (
            "localhost:8000",
            "127.0.0.1",
            "https://signali.example.org",
            "https://signali.example.org",
        ),
        ("ucionica:8000", "0.0.0.0", "", "http://ucionica:8000"),
        ("ucionica", "", "", "http://ucionica"),
        ("localhost:8000", "0.0.0.0", "", "http://192.168.1.20:8000"),
        ("localhost:8000", "127.0.0.1", "", None),
        ("[::1]:8000", "", "", None),
        ("ucionica:8000", "127.0.1.1", "", None),
    ],
)
def test_the_qr_code_leads_where_phones_can_go_or_the_page_says_that_they_cannot(
    room, network, settings, host, listening, public, site
):
    settings.LISTEN_ADDRESS, settings.PUBLIC_URL = listening, public
    for url in (room.lead_url, room.projector_url):
        shown = leader(room).get(url + "?lang=en", headers={"Host": host}).text
        assert ("Phones cannot reach this address" in shown) == (site is None)
    assert ("room-qr" in shown) == (site is not None)
    if site:
        code = segno.make_qr(f"{site}/live/?code={room.code}", error="m")
        assert code.svg_inline().rpartition(' d="')[2] in shown


def test_the_instructor_chooses_among_this_computers_addresses(room, network, settings):
    settings.LISTEN_ADDRESS = "0.0.0.0"
    assert address.network_hosts() == ("192.168.1.20", "10.0.0.5", "172.17.0.1")
    vesna, door = leader(room), f"{room.get_absolute_url()}door/"
    assert vesna.post(door, {"host": "example.org"}).status_code == 400
    vesna.post(door, {"host": "10.0.0.5"})
    shown = vesna.get(room.projector_url, headers={"Host": "localhost:8000"}).text
    assert "http://10.0.0.5:8000/live" in shown
    settings.ALLOWED_HOSTS = ["10.0.0.5"]
    assert address.network_hosts() == ("10.0.0.5",)
