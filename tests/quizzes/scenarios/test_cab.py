import re
from io import BytesIO

import pytest
from django.urls import reverse
from PIL import Image

from aspects import interlocking as il
from aspects.drawing import cutout, features
from aspects.pictures.addresses import subject_at
from quizzes.scenarios import runner, runs
from quizzes.scenarios.cab.scenery import CENTRE, scenery
from quizzes.scenarios.looks import marker_picture
from quizzes.scenarios.models import Run

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("exams_remembered")]


@pytest.fixture
def drive(client):
    return driver(client, "stop-at-the-entry-signal")


def driver(client, key):
    client.post(f"/scenarios/{key}/")
    path = f"/scenarios/cab/{Run.objects.get().pk}/"

    def decided(move, **fields):
        step = Run.objects.get().steps
        return client.post(path, {"step": step, "move": move} | fields, follow=True)

    return decided


def lamps_in_view(page):
    names = re.findall(r'<image href="/pictures/([^/]+)/', page.text)
    return [features(subject_at(name)[0]).lamps for name in names]


def ahead(station, commands, night=False):
    layout = il.load_station(station)
    state = il.play(layout, commands)
    sights = [one for one in il.ahead(layout, state, state.trains[0], 9000) if one.kind == "signal"]
    return scenery(layout, state, sights, night)


def test_signals_come_up_one_by_one_and_passing_stop_ends_the_run(drive):
    assert lamps_in_view(drive("go")) == [("yellow",)]  # art. 9(1)
    assert lamps_in_view(drive("go")) == [("yellow", "white")]  # art. 12(2)
    assert lamps_in_view(drive("go")) == [("red",)]
    ending = drive("go").text
    assert "Signalni pravilnik 6(2)" in ending
    assert "cab-controls" not in ending
    assert not Run.objects.get().passed


def test_the_page_neither_names_the_aspect_nor_tells_of_signals_out_of_sight(drive):
    page = drive("go").text
    assert "Očekuj Stoj" not in page
    assert "ocekuj-stoj" not in page
    drive("go", expect=0), drive("go"), drive("stop")
    assert "dopušta vožnju" not in drive("stop").text


def answer(client, rightly):
    run = Run.objects.get()
    (key,) = runner.question_of(*runs.situation(run)).keys[0]
    runs.answer(run, run.steps, [key if rightly else str((int(key) + 1) % 3)])
    return client.get(run.get_absolute_url(), follow=True).text


def test_a_preparation_is_shown_until_its_signal_is_in_view(drive):
    assert "cab-prepared" not in drive("go").text
    assert "pripremljen za zaustavljanje" in drive("go", expect=0).text
    assert "cab-prepared" not in drive("go").text  # Go on would now pass the signal


def test_an_aspect_is_no_longer_explained_once_it_has_changed(drive):
    drive("go"), drive("go", expect=0), drive("go")
    assert "Stanite ispred signala B" in drive("stop").text
    assert "Stanite ispred signala B" not in drive("stop").text


@pytest.mark.parametrize(("rightly", "verdict"), [(True, "✓ Točno ·"), (False, "✗ Netočno ·")])
def test_a_lesson_waits_for_the_answer_that_it_would_give_away(client, rightly, verdict):
    drive = driver(client, "dark-signals")
    drive("go")
    assert "cab-lessons" not in drive("go").text
    page = answer(client, rightly)
    assert "cab-lessons" in page
    assert page.index(verdict) < page.index("cab-controls")


def test_a_marker_is_named_only_once_it_is_behind(client):
    drive = driver(client, "slow-section")
    assert "»Lagano«" not in drive("go").text
    assert "»Lagano«" in drive("go", expect=30).text


def test_hard_braking_is_remarked_on_in_the_cab_and_in_the_debrief(client):
    drive = driver(client, "slow-section")
    drive("go")
    assert "cab-remark" in drive("go", speed=30).text
    run = Run.objects.get()
    runs.finish(run)
    debrief = client.get(reverse("scenario-debrief", args=[run.pk]), {"step": 2}).text
    assert "Naša napomena" in debrief
    assert debrief.count(">Napomena<") == 1


def test_the_log_and_the_debrief_name_a_decision_as_its_button_did(client, drive):
    for move, fields in [("go", {}), ("go", {"expect": 0}), ("go", {}), ("stop", {})]:
        page = drive(move, **fields).text
    assert "<b>Zaustavljanje</b>" in page
    assert "Čekaj" in page and "<b>Čekanje</b>" not in page
    drive("stop")
    page = drive("go", speed=40).text
    told = re.findall(r"›</time><b>(\w+)", page)
    assert told[:4] == ["Pokretanje", "Čekanje", "Zaustavljanje", "Vožnja"]
    run = Run.objects.get()
    runs.finish(run)
    debrief = client.get(reverse("scenario-debrief", args=[run.pk]), {"step": 5}).text
    assert "<h2>Čekanje</h2>" in debrief
    assert "<span>Pokretanje, 40 km/h</span>" in debrief


def test_a_signal_close_by_stays_inside_the_windscreen():
    (thing, *_) = ahead("lipa", ["train X T2 east"])
    _, foot, scale = map(float, re.findall(r"[\d.]+", thing.transform))
    image = Image.open(BytesIO(cutout(thing.picture.look)))
    drawn = 1 - image.getchannel("A").getbbox()[1] / image.height
    assert foot - scale * thing.height * drawn >= 60  # the top of the viewBox


def test_a_second_click_decides_nothing(drive):
    drive("go")
    assert drive("go", step=0).status_code == 409
    assert Run.objects.get().steps == 1


def test_a_speed_that_is_not_on_offer_is_refused(drive):
    response = drive("go", speed="9" * 50)
    assert (response.status_code, Run.objects.get().steps) == (400, 0)
    assert "ponuđenih brzina" in response.text


def test_the_pantograph_control_toggles(drive):
    assert "Podigni oduzimač" in drive("go", pantograph="on").text


def test_farther_signals_are_smaller_and_slovenian_ones_stand_left():
    def placed(things):
        return [[float(n) for n in re.findall(r"[\d.]+", thing.transform)] for thing in things]

    croatian = placed(ahead("javor", ["arrive X W"]))
    assert all(x > CENTRE for x, _, _ in croatian)
    assert croatian[0][2] > croatian[1][2]
    assert all(x < CENTRE for x, _, _ in placed(ahead("sezana", ["arrive X W"])))


def test_a_signal_has_its_own_mast_indicator_and_faults():
    things = {one.name: one for one in ahead("javor", ["route A G1", "wait 30", "arrive X W"])}
    assert things["A"].picture.look.speed == 30  # art. 15(5)
    assert things["A"].picture.look.mast == "red-white"
    assert things["E1"].picture.look.mast == "black-white"
    dark = {one.name: one for one in ahead("javor", ["fail A dark", "arrive X W"], night=True)}
    assert (dark["A"].picture.look.lamps, dark["A"].picture.night) == ((), True)


def test_a_board_shows_the_layouts_speed():
    assert marker_picture("pocetak-lagane-voznje", 35).look.speed == 35


@pytest.mark.parametrize("reason", ["sight", "changed"])
def test_with_nothing_in_view_the_cab_says_so_and_says_what_to_do(client, drive, reason):
    run = Run.objects.get()
    run.state["driving"]["reason"] = reason
    run.save()
    page = client.get(reverse("cab-run", args=[run.pk])).text
    assert lamps_in_view(client.get(reverse("cab-run", args=[run.pk]))) == []
    assert "Pred vama je:" not in page
    assert "Još se ne vidi nijedan znak. Vozite dalje" in page
    assert re.search(r"Pred vama je:.*?<li>.*?signal PB", drive("go").text, re.S)


def test_not_getting_ready_for_anything_is_said_in_words(drive):
    options = re.search(r'id="cab-expect">(.*?)</select>', drive("go").text, re.S)[1]
    assert re.findall(r">([^<]+)</option>", options)[:2] == ["Bez pripreme", "Zaustavljanje"]
