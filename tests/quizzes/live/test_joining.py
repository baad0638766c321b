"""Coming into a room, and finding one's place again."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connections
from django.test import Client

from quizzes.classes.models import Classroom
from quizzes.live import people, rooms
from quizzes.live.models import Participant
from sigtrainer.web import limits
from tests.quizzes.live.helpers import leader, make_room

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("exams_remembered")]


@pytest.fixture
def room():
    return make_room()


def join(room, name="", client=None, **fields):
    """Return the browser, whose `page` is where it ended."""
    client = client or Client()
    client.get(room.join_url + "&lang=en")
    client.page = client.post(room.join_url, {"name": name, **fields}, follow=True)
    return client


def screen(client, room):
    return client.get(room.get_absolute_url()).text


def lead(room, step, *places, **fields):
    fields["people"] = " ".join(str(place.pk) for place in places)
    return leader(room).post(f"{room.get_absolute_url()}{step}/?lang=en", fields, follow=True)


def statuses(room):
    return dict(room.participants.values_list("name", "status"))


def test_a_name_is_enough_and_the_code_may_be_typed_carelessly(room):
    client = Client()
    typed = f"/live/?code={room.shown_code.lower()}&lang=en"
    assert "Your name" in client.get(typed).text
    assert "You are in" in client.post(typed, {"name": " Ana \u202e  Šarić "}, follow=True).text
    assert statuses(room) == {"Ana Šarić": "present"}
    assert client.cookies["live"].value not in room.participants.get().browser


def test_sending_the_name_twice_takes_one_place(room):
    ana = join(room, "Ana")
    assert "You are in" in join(room, "Ana", ana).page.text
    assert statuses(room) == {"Ana": "present"}


@pytest.mark.parametrize("name", ["", "  ", "\u200b", "…", "\u3164", "a" * 41, "a\0"])
def test_what_is_no_name_is_refused(room, name):
    assert join(room, name).page.status_code == 400
    assert statuses(room) == {}


def test_a_browser_without_cookies_is_told_why(room):
    page = Client().post(room.join_url + "&lang=en", {"name": "Ana"})
    assert "Allow cookies" in page.text
    assert statuses(room) == {}


def test_a_name_stays_text(room):
    name = "<img src=x onerror=alert(1)>"
    pages = [join(room, name).page, join(room, name).page, leader(room).get(room.lead_url)]
    assert all("&lt;img src=x" in page.text and name not in page.text for page in pages)


def test_a_closed_tab_finds_its_way_back_from_the_front_page(room):
    ana = join(room, "Ana")
    for page in ("/", "/live/"):
        assert room.get_absolute_url() in ana.get(page).text
        assert room.get_absolute_url() not in Client().get(page).text
    assert ana.get(room.join_url).url == room.get_absolute_url()


def test_an_account_has_its_place_on_any_device(room, make_user, client_of):
    ana = make_user("ana", first_name="Ana", last_name="Šarić")
    first = join(room, "Somebody else", client_of(ana))
    assert "Ana Šarić" in screen(client_of(ana), room)
    assert statuses(room) == {"Ana Šarić": "present"}
    del first.cookies["sessionid"]  # the phone has closed its browser
    asked = first.get(room.get_absolute_url())
    assert asked.url == f"/account/sign-in/?next={room.get_absolute_url()}"


def test_a_namesake_is_asked_and_then_numbered(room):
    join(room, "Ana Šarić")
    second = join(room, "saric ana")
    assert "has joined already" in second.page.text
    assert len(statuses(room)) == 1
    join(room, "saric ana", second, namesake="another")
    assert statuses(room) == {"Ana Šarić": "present", "saric ana (2)": "present"}


def test_a_lost_place_comes_back_only_by_the_instructors_leave(room):
    first = join(room, "Ana")
    place = room.participants.get()
    lead(room, "door", door="lock")
    second = join(room, "Ana", namesake="me")
    assert "Wait for the instructor to let you in" in second.page.text
    assert "You are in" in screen(first, room)
    lead(room, "admit", room.participants.get(status="waiting"))
    assert list(room.participants.all()) == [place]
    assert "You are in" in screen(second, room)
    assert first.get(room.get_absolute_url()).status_code == 404


def test_a_claim_that_is_turned_away_takes_nothing(room):
    first = join(room, "Ana")
    join(room, "Ana", namesake="me")
    claimant = room.participants.get(status="waiting")
    lead(room, "remove", claimant)
    lead(room, "admit", claimant)
    assert statuses(room) == {"Ana": "present", "Ana (2)": "present"}
    assert "You are in" in screen(first, room)


def test_an_accounts_place_cannot_be_claimed_by_its_name(room, make_user, client_of):
    join(room, client=client_of(make_user("ana", first_name="Ana")))
    assert "That is me: sign in" in join(room, "Ana", namesake="me").page.text
    assert len(statuses(room)) == 1


def test_a_lock_stops_newcomers_and_nobody_else(room):
    ana = join(room, "Ana")
    lead(room, "door", door="lock")
    assert "Ask the instructor to unlock it" in join(room, "Ivo").page.text
    ana.post(f"{room.get_absolute_url()}leave/")
    assert statuses(room) == {"Ana": "left"}
    assert "You are in" in join(room, "Ana Šarić", ana).page.text
    lead(room, "door", door="unlock")
    join(room, "Ivo")
    assert statuses(room) == {"Ana Šarić": "present", "Ivo": "present"}


def test_a_removed_guest_cannot_slip_back_in(room):
    ivo = join(room, "Ivo")
    place = room.participants.get()
    lead(room, "remove", place)
    ivo.post(f"{room.get_absolute_url()}leave/")
    assert "has removed you" in join(room, "Pero", ivo).page.text
    join(room, "Pero")
    ivo.post("/account/delete/", {"sure": "on"})
    join(room, "Marko", ivo)
    assert statuses(room) == {"Pero": "waiting", "Marko": "waiting"}


def test_a_removed_persons_name_and_browser_wait_even_at_an_open_door(room, make_user, client_of):
    ivo = join(room, client=client_of(make_user("ivo", first_name="Ivo")))
    place = room.participants.get()
    lead(room, "remove", place)
    lead(room, "door", door="open")
    assert "has removed you" in join(room, client=client_of(place.user)).page.text
    ivo.post("/account/sign-out/")
    join(room, "Pero", ivo)
    join(room, "IVO", namesake="another")
    join(room, "Ana")
    waiting = {"Pero": "waiting", "IVO (2)": "waiting"}
    assert statuses(room) == {"Ivo": "removed", "Ana": "present"} | waiting
    lead(room, "admit", place)
    assert "Ivo" in room.present.values_list("name", flat=True)


def test_members_find_their_room_and_never_wait(make_user, client_of):
    instructor = make_user("vesna", "instructor")
    classroom = Classroom.objects.create(name="Strojovođe", instructor=instructor)
    member = client_of(classroom.members.create(user=make_user("ana")).user)
    outsider = client_of(make_user("luka"))
    room = make_room(instructor, classroom=classroom, vetting=True)
    for page in ("/", "/classes/", classroom.get_absolute_url()):
        assert room.join_url in member.get(page).text
        assert room.code not in outsider.get(page).text
    join(room, client=member)
    join(room, client=outsider)
    assert statuses(room) == {"ana": "present", "luka": "waiting"}


def test_the_room_takes_two_hundred(room):
    Participant.objects.bulk_create(Participant(room=room, name=str(n)) for n in range(199))
    waiting = room.participants.create(name="Ivo", status="waiting")
    assert "You are in" in join(room, "Ana").page.text
    assert "it takes 200 people" in join(room, "Pero").page.text
    assert "it takes 200 people" in lead(room, "admit", waiting).text
    assert room.present.count() == 200


@pytest.mark.django_db(transaction=True)
def test_people_who_join_at_once_get_different_names_and_no_place_too_many(room, monkeypatch):
    def enter(number):
        try:
            with rooms.locked(room.pk) as current:
                people.join(current, str(number), "Ana")
        finally:
            connections.close_all()

    monkeypatch.setattr(people, "MAX_PEOPLE", 3)
    with ThreadPoolExecutor(5) as pool:
        refused = [job.exception() for job in [pool.submit(enter, n) for n in range(5)]]
    assert set(statuses(room)) == {"Ana", "Ana (2)", "Ana (3)"}
    assert [type(error).__name__ for error in refused if error] == ["ValidationError"] * 2


def test_one_who_guesses_is_stopped_and_the_class_still_gets_in(room):
    guesser = Client()
    guesser.get("/live/")
    assert {guesser.get(f"/live/?code=0{n}").status_code for n in range(15)} == {404}
    refused = guesser.get(room.join_url)
    assert (refused.status_code, "Retry-After" in refused) == (429, True)
    assert "You are in" in join(room, "Ana").page.text


def test_guessing_without_cookies_is_stopped_by_address(room, monkeypatch):
    monkeypatch.setitem(limits.MAX_WRONG_CODES, "address", 3)
    present = [join(room, name) for name in ("Ana", "Ivo", "Luka", "Maja")]
    assert [Client().get("/live/?code=0").status_code for _ in range(4)] == [404, 404, 404, 429]
    assert Client().post(room.join_url, {"name": "Pero"}).status_code == 429
    assert Client(REMOTE_ADDR="192.0.2.7").get(room.join_url).status_code == 200
    assert all("You are in" in screen(client, room) for client in present)
