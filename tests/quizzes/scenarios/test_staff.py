"""The signs of the staff in a run: the shunter's seat, the panel and the cab."""

import re
from datetime import timedelta

import pytest
from django.utils import timezone

from aspects.pictures.addresses import subject_at
from quizzes.scenarios import library, runner
from quizzes.scenarios.models import Run
from tests.quizzes.scenarios.samples import ENTRY, after, script

pytestmark = pytest.mark.django_db

LEAVING = ENTRY | {
    "trains": [{"name": "X", "section": "T2"}],
    "goals": [{"when": "passed X R"}],
    "solution": ["route E2 R", "wait 200"],
}


def start(client, key):
    client.post(f"/scenarios/{key}/")
    return client.get(Run.objects.get().get_absolute_url(), follow=True)


def post(client, page, **fields):
    data = {"step": Run.objects.get().steps} | fields
    return client.post(page.request["PATH_INFO"], data, follow=True)


def offered(page):
    """Each sign's button: what it posts, and the look of its picture."""
    found = re.findall(r'(?s)name="sign" value="(\d+)">.*?src="/pictures/([^/]+)/', page.text)
    return {place: subject_at(name)[0] for place, name in found}


def place_of(page, **look):
    (place,) = (
        place
        for place, seen in offered(page).items()
        if all(getattr(seen, field, None) == value for field, value in look.items())
    )
    return place


@pytest.mark.parametrize(
    ("changes", "leaves"),
    [
        ({"format": 1}, True),
        ({"format": 2}, False),
        ({"format": 2, "departure": "automatic"}, True),
        ({"format": 2, "departure": "assumed"}, True),
    ],
)
def test_only_format_1_lets_a_train_leave_on_the_signal_unless_told(changes, leaves):
    scenario = script(LEAVING, **changes)
    assert runner.play(scenario, scenario.file.solution).result.passed == leaves


def test_each_seat_gives_only_its_own_signs():
    with pytest.raises(runner.ActionError, match="not a dispatcher's sign"):
        after(script(LEAVING, format=2), "sign X naprijed")
    yard = library.shipped()["first-hand-signals"]
    with pytest.raises(runner.ActionError, match="not a shunter's sign"):
        after(yard, "sign M1 polazak")
    with pytest.raises(runner.ActionError, match="You lead only M1"):
        after(yard, "sign V1 naprijed")


def test_the_shunter_picks_a_sign_by_its_picture(client):
    page = start(client, "first-hand-signals")
    assert "100&nbsp;m" in page.text
    page = post(client, page, sign=place_of(page, pose="up-down-long", tool="flag"))  # 53(5)
    assert Run.objects.get().log.get(number=1).entry.action == "sign M1 naprijed"
    assert "100&nbsp;m" not in page.text


def test_by_night_the_signs_are_lamps_and_by_ear_whistles(client):
    page = start(client, "sorting-wagons-by-night")
    assert all("lamp" in look.tool for look in offered(page).values() if look.type == "gesture")
    page = client.get(page.request["PATH_INFO"], {"by": "sound"})
    post(client, page, sign=place_of(page, beats=("long", "long")))  # 53(6)
    assert Run.objects.get().log.get(number=1).entry.action == "sign M1 natrag"


@pytest.mark.parametrize("sign", ["", "11", "-1", "naprijed"])
def test_a_sign_that_is_not_on_offer_is_refused_and_not_logged(client, sign):
    page = post(client, start(client, "first-hand-signals"), sign=sign)
    assert (page.status_code, Run.objects.get().steps) == (400, 0)
    assert "Odaberite jedan od ponuđenih znakova" in page.text


def test_an_exam_names_no_sign_on_its_buttons(client):
    def buttons(page):
        return re.search(r'(?s)class="yard-signs".*?</form>', page.text)[0]

    assert "Malo natrag" in buttons(start(client, "first-hand-signals"))
    Run.objects.update(purpose="exam", deadline=timezone.now() + timedelta(hours=1))
    sealed = buttons(client.get(Run.objects.get().get_absolute_url(), follow=True))
    assert not re.search("(?i)malo.natrag|naprijed", sealed)


def test_the_debrief_shows_the_sign_that_was_given_and_replays_the_solution(client):
    page = start(client, "first-hand-signals")
    post(client, page, action="sign M1 naprijed")
    for _ in range(3):
        post(client, page, action="watch")
    debrief = f"/scenarios/runs/{Run.objects.get().pk}/debrief/"
    assert 'href="/aspects/naprijed/"' in client.get(debrief, {"step": 1}).text
    assert "Za M1 znak »Malo naprijed«" in client.get(debrief, {"show": "solution"}).text


def test_the_panel_offers_the_dispatchers_signs_for_a_picked_train(client):
    path = start(client, "dispatching-a-train").request["PATH_INFO"]
    page = client.get(path, {"pick": "train 2204"}).text
    signs = re.findall(r'value="sign 2204 ([\w-]+)"', page)
    assert signs == [
        "na-mjesta",
        "polazak",
        "priprema-za-polazak",
        "prolazak-slobodan",
        "rucni-stoj",
    ]
    assert "čeka otpremu" in page


def test_the_cab_shows_a_sign_and_names_it_only_afterwards(client):
    start(client, "pushing-over-the-hump")
    page = client.get(f"/scenarios/cab/{Run.objects.get().pk}/")
    page = post(client, page, move="stop")
    assert "cab-signs" in page.text
    assert "Gurati lagano" not in page.text
    page = post(client, page, move="go", speed=5, way="back")
    assert "To je bio znak »Gurati lagano«" in page.text


def test_a_standing_movement_needs_a_direction_and_a_moving_one_keeps_it():
    cab = library.shipped()["shunting-from-the-cab"]
    with pytest.raises(runner.ActionError, match="choose a direction"):
        after(cab, "go 15")
    with pytest.raises(runner.ActionError, match="Stop before"):
        after(cab, "go 15 forward", "go 5 back")


@pytest.mark.parametrize("seat", ["cab", "panel", "shunter"])
def test_the_list_gives_a_jobs_scenarios_from_easy_to_hard(client, seat):
    context = client.get("/scenarios/", {"seat": seat}).context
    assert [level for level, _ in context["levels"]] == ["easy", "medium", "hard"]
    assert {listing.seat for _, rows in context["levels"] for listing, _ in rows} == {seat}
    assert context["following"] == context["levels"][0][1][0][0]
