from itertools import product

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from aspects import interlocking as il
from quizzes.scenarios.models import Scenario, Station
from quizzes.scenarios.stations.forms import PlanForm
from quizzes.scenarios.stations.plan import End, Plan, Track, layout_source

pytestmark = pytest.mark.usefixtures("exams_remembered")

HOME = "/scenarios/stations/"
TRACKS = [
    (Track(1500),),
    (Track(1500, kind="divided"), Track(1500, 50)),
    (Track(1500), Track(1500, 30, "stub"), Track(1500, 60, "divided"), Track(1500, 40)),
]


def built(tracks, west, east, braking=1000):
    return il.read_layout(layout_source(Plan("Grab: #1", 100, braking, tracks, west, east)))


@pytest.mark.parametrize("braking", [700, 1000, 1500])
@pytest.mark.parametrize("tracks", TRACKS)
def test_every_kind_of_station_keeps_the_placement_rules_and_lets_a_train_through(tracks, braking):
    for block, crossing in product((False, True), ("", "station", "line")):
        layout = built(tracks, End(block, crossing), End(not block, crossing), braking)
        assert (layout.name, layout.warnings) == ("Grab: #1", ())
        state = il.play(layout, ["route A R", "wait 30", "arrive X L"])
        state, outcome = il.step(layout, state, "wait 1200")
        assert not state.trains
        assert not [event for event in outcome.events if event.incident]


def test_each_track_has_its_own_speed_and_kind():
    routes = built(TRACKS[2], End(), End()).routes
    assert {name: (routes[name].kind, routes[name].speed) for name in routes if name[0] == "A"} == {
        "A-E1": ("entry", None),
        "A-T2": ("stub-entry", 30),
        "A-G3": ("short-entry", 30),
        "A-E3": ("long-entry", 60),
        "A-E4": ("entry", 40),
    }


@pytest.fixture
def author(make_user, client_of):
    return client_of(make_user("vesna", "instructor"))


@pytest.fixture
def page(author):
    return author.post(HOME, {"station": "lipa"}).url


def test_the_form_previews_then_saves(author):
    fields = {name: value or "" for name, value in PlanForm(None).data.items()}
    fields |= {"name": "Grab", "length1": 300}
    preview = author.post(f"{HOME}new/", fields).text
    assert "A-E2" in preview
    assert "7(7)" in preview
    assert not Station.objects.exists()
    assert author.post(f"{HOME}new/", fields | {"save": 1, "speed2": 100}).status_code == 400
    author.post(f"{HOME}new/", fields | {"save": 1})
    assert Station.objects.get().name == "Grab"


def test_a_bad_file_names_its_line_and_stays_on_the_page(author, page):
    source = il.station_source("lipa").replace("[L1, SA]", "[L1, NEMA]")
    line = source[: source.index("NEMA")].count("\n") + 1
    response = author.post(page, {"source": source, "version": 1, "save": 1})
    assert response.status_code == 400
    assert f"redak {line}, A" in response.text
    assert "[L1, NEMA]" in response.text
    assert Station.objects.get().source == il.station_source("lipa")


def test_the_second_of_two_editors_is_told(author, page):
    def save(name):
        source = il.station_source("lipa").replace("Lipa", name)
        return author.post(page, {"source": source, "version": 1, "save": 1})

    save("Prva")
    second = save("Druga")
    assert (second.status_code, Station.objects.get().name) == (409, "Prva")
    assert "name: Druga" in second.text


def test_an_upload_as_windows_saves_it_and_one_that_is_too_big(author):
    def upload(content):
        return author.post(HOME, {"file": SimpleUploadedFile("x.yaml", content)})

    page = upload(il.station_source("sezana").replace("\n", "\r\n").encode("utf-16")).url
    assert "Sežana" in author.get(f"{page}file/").content.decode()
    assert "1 MB" in upload(b"#" * 2_000_000).context["problems"][0].text.hr
    assert Station.objects.count() == 1


def test_a_scenario_keeps_its_copy_of_the_station(author, page):
    fields = {"title": "Moj", "station": Station.objects.get().pk, "seat": "panel"}
    draft = author.post("/scenarios/builder/", fields).url
    assert author.post(f"{page}play/", {"seat": "cab"}, follow=True).context["train"]
    author.post(f"{page}delete/")
    assert "name: Lipa" in Scenario.objects.get().draft["layout"]
    assert author.get(draft).context["script"].layout.name == "Lipa"
