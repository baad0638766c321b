"""The drawing page's request, and how stations are started, stored and shared."""

import json
from itertools import count
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from aspects import interlocking as il
from aspects.interlocking.layouts import document as layout_document
from aspects.pictures.addresses import subject_at
from quizzes.scenarios.lineside import DISTANT_BOARD
from quizzes.scenarios.models import Run, Station
from quizzes.scenarios.stations import saving
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.history import History
from sigtrainer.accounts.deletion import delete_account

pytestmark = pytest.mark.usefixtures("exams_remembered")

HOME = "/scenarios/stations/"
STORED = Path(__file__).parents[2] / "sigtrainer" / "stored"
LINE = {"type": "track", "points": [[0, 0], [60, 0]]}
LOOP = {"type": "track", "points": [[20, 0], [30, 2], [40, 0]]}
KEYS = count()


class Tab:
    """An open drawing page, which knows the version that it shows."""

    def __init__(self, client, station):
        self.client, self.station, self.version = client, station, station.version

    def post(self, **request):
        body = {"version": self.version, "key": f"key-{next(KEYS)}"} | request
        return self.client.post(url("station-edit", self.station), body, "application/json")

    def send(self, status=200, **request):
        response = self.post(**request)
        assert response.status_code == status
        self.version = response.json()["version"]
        self.station.refresh_from_db()
        return response.json()


def url(name, station):
    return reverse(name, args=[station.pk])


def rename(name):
    return {"type": "set", "key": "name", "value": name}


@pytest.fixture
def vesna(make_user):
    return make_user("vesna", "instructor")


@pytest.fixture
def author(vesna, client_of):
    return client_of(vesna)


@pytest.fixture
def colleague(make_user, client_of):
    return client_of(make_user("marko", "instructor"))


@pytest.fixture
def blank(author):
    author.post(HOME, {"blank": 1})
    return Tab(author, Station.objects.get())


@pytest.fixture
def lipa(author):
    author.post(HOME, {"station": "lipa"})
    return Tab(author, Station.objects.get())


def test_each_edit_is_saved_and_a_new_page_can_undo_it_to_the_letter(lipa):
    lipa.send(edit=rename("Grab"))
    assert lipa.station.name == "Grab"
    assert lipa.client.get(url("station", lipa.station)).context["state"]["can_undo"]

    reloaded = Tab(lipa.client, lipa.station)
    answer = reloaded.send(undo=True)
    assert (answer["can_undo"], answer["can_redo"]) == (False, True)
    assert lipa.station.source == il.station_source("lipa")
    assert reloaded.send(redo=True)["view"]["name"] == "Grab"


@pytest.mark.parametrize("again", [{"edit": rename("Treći")}, {"undo": True}])
def test_a_change_sent_twice_is_made_once(blank, again):
    blank.send(edit=rename("Prvi"))
    blank.send(edit=rename("Drugi"))
    first = blank.post(key="same", **again).json()
    second = blank.send(key="same", **again)
    assert (second["refused"], second["view"]) == (None, first["view"])
    assert blank.station.version == first["version"] == 4


@pytest.mark.parametrize("change", [{"edit": rename("Druga")}, {"undo": True}])
def test_a_stale_tab_is_told_and_shown_the_latest_drawing(blank, change):
    stale = Tab(blank.client, blank.station)
    blank.send(edit=rename("Prva"))
    answer = stale.send(409, **change)
    assert "drugoj kartici" in answer["refused"]
    assert answer["view"]["name"] == blank.station.name == "Prva"
    assert stale.send(edit=rename("Druga"))["view"]["name"] == "Druga"


def test_of_two_requests_that_read_one_version_only_the_first_is_saved(blank):
    late = Station.objects.get()
    blank.send(edit=rename("Prva"))
    with pytest.raises(saving.StaleError):
        saving.save(late, Document.blank("Druga"), History(), playable=False)
    assert Station.objects.get().name == "Prva"


def test_only_a_page_that_is_behind_gets_the_view_with_its_panel(blank):
    behind = Tab(blank.client, blank.station)
    blank.send(edit=LINE)
    assert "view" not in blank.send()
    assert behind.send()["view"]["track"]


def test_a_refused_edit_names_its_field_and_changes_nothing(lipa):
    answer = lipa.send(422, edit={"type": "set", "key": "speed", "value": "brzo"})
    assert "od 10 do 160" in answer["refused"]
    assert (lipa.station.version, lipa.station.source) == (1, il.station_source("lipa"))


@pytest.mark.parametrize(
    "body",
    [b"", b"[]", b"\xff", b'{"version": "1"}', b'{"version": 1, "key": "\\u0000"}', b"[" * 5000],
    ids=["empty", "list", "bytes", "text", "nul", "deep"],
)
def test_a_malformed_request_is_refused(blank, body):
    response = blank.client.post(url("station-edit", blank.station), body, "application/json")
    assert response.status_code == 400
    assert "Osvježite" in response.json()["refused"]


def test_a_drawing_cannot_grow_past_what_opens_again(blank, monkeypatch):
    assert "prevelika" in blank.post(edit={"ids": ["x" * 300_000]}).json()["refused"]
    monkeypatch.setattr(layout_document, "MAX_BYTES", len(blank.station.source) + 10)
    assert "MB" in blank.send(422, edit=LINE)["refused"]
    assert blank.station.version == 1


def test_the_panel_follows_a_renamed_element_and_keeps_text_as_text(lipa):
    answer = lipa.send(edit=rename("U") | {"id": "signals/A"}, selected="signals/A")
    assert answer["selected"] == "signals/U"
    assert 'value="U"' in answer["panel"]
    answer = lipa.send(edit=rename('"><b>'), selected="signals/gone")
    assert answer["selected"] is None
    assert 'value="&quot;&gt;&lt;b&gt;"' in answer["panel"]


def test_a_slow_sections_board_is_selected_and_pictured_with_its_own_speed(blank):
    blank.send(edit=LINE)
    stretch = {"type": "stretch", "tool": "slow", "start": [28, 0], "end": [32, 0], "speed": 60}
    answer = blank.send(edit=stretch)
    assert answer["together"]
    assert 'data-key="speed" value="60"' in answer["panel"]
    look, _ = subject_at(answer["pictures"][answer["selected"]].split("/")[2])
    assert look.speed == 60


def test_placing_the_signals_tells_what_it_assumed(blank):
    for edit in (LINE, {"type": "track", "points": [[0, 2], [60, 2]]}):
        blank.send(edit=edit)
    blank.send(edit={"type": "track", "points": [[20, 2], [30, 4], [40, 2]]})
    answer = blank.send(edit={"type": "place-signals"})
    assert answer["notes"]
    assert answer["view"]["routes"]


def test_a_double_line_signalled_anew_for_both_directions_has_four_entry_signals(author):
    author.post(HOME, {"template": "double-track"})
    edit = {"type": "place-signals", "replace": True, "both_ways": True}
    view = Tab(author, Station.objects.get()).send(edit=edit)["view"]
    assert [thing["entry"].get("kind") for thing in view["things"]].count("entry") == 4
    assert view["problems"] == []


def test_an_unfinished_station_is_kept_but_not_played_or_built_on(blank):
    client, station = blank.client, blank.station
    assert "Nedovršen" in client.get(HOME).text
    assert "nije dovršen" in client.post(url("station-play", station), follow=True).text
    assert "nedovršeni: Novi kolodvor." in client.get(reverse("builder")).text
    client.post(reverse("builder"), {"title": "Moj", "station": station.pk, "seat": "panel"})
    assert not Run.objects.exists()
    assert not station.author.scenarios.exists()

    for edit in (LINE, LOOP, {"type": "place-signals"}):
        blank.send(edit=edit)
    client.post(url("station-play", station))
    assert Run.objects.count() == 1


def test_an_unfinished_station_survives_export_and_upload(blank):
    exported = blank.client.get(url("station-download", blank.station)).content
    blank.client.post(HOME, {"file": SimpleUploadedFile("x.yaml", exported), "unfinished": 1})
    assert [station.source for station in Station.objects.all()] == [exported.decode()] * 2


def test_a_file_with_a_board_that_cannot_show_its_value_opens_with_that_marked(author):
    document = Document.read(il.station_source("lipa")).copy()
    board = {"section": "T1", "offset": 50, "direction": "east"}
    document["markers"]["X"] = board | {"entry": DISTANT_BOARD, "shows": {"slope": "left"}}
    document.data["format"] = 2
    upload = SimpleUploadedFile("x.yaml", document.source().encode())
    page = author.post(HOME, {"file": upload, "unfinished": 1}, follow=True)
    assert [problem["id"] for problem in page.context["view"]["problems"]] == ["markers/X"]


def test_the_text_may_be_saved_unfinished_and_the_drawing_undoes_it(lipa):
    broken = il.station_source("lipa").replace("[L1, SA]", "[L1, NEMA]")
    advanced = url("station-advanced", lipa.station)
    refused = lipa.client.post(advanced, {"source": broken, "version": 1, "save": 1})
    assert 'value="unfinished"' in refused.text
    unreadable = {"source": "a: [", "version": 1, "save": "unfinished"}
    assert lipa.client.post(advanced, unreadable).status_code == 400
    page = lipa.client.post(advanced, unreadable | {"source": broken}, follow=True)
    assert not page.context["station"].playable

    Tab(lipa.client, page.context["station"]).send(undo=True)
    station = Station.objects.get()
    assert (station.playable, station.source) == (True, il.station_source("lipa"))


@pytest.mark.parametrize(
    "path",
    [*sorted(STORED.glob("*/layout.yaml")), *sorted(STORED.glob("layout-*/*.yaml"))],
    ids=lambda path: f"{path.parent.name}-{path.stem}",
)
def test_a_stored_layout_opens_in_the_drawing(vesna, author, path):
    source = path.read_text(encoding="utf-8")
    station = Station.objects.create(author=vesna, name="Stari", source=source)
    view = author.get(url("station", station)).context["state"]["view"]
    assert [route["id"] for route in view["routes"]] == list(il.read_layout(source).routes)


def test_new_stations_are_named_apart_and_limited_in_number(lipa, monkeypatch):
    monkeypatch.setattr(saving, "MAX_STATIONS", 3)
    client = lipa.client
    client.post(url("station-copy", lipa.station))
    client.post(HOME, {"template": "junction"})
    assert "najviše 3" in client.post(HOME, {"blank": 1}).text
    assert "najviše 3" in client.post(url("station-copy", lipa.station), follow=True).text
    assert {station.name for station in Station.objects.all()} == {"Lipa", "Lipa 2", "Rasputnica"}


def test_a_shared_station_is_opened_tried_and_copied_but_not_changed(lipa, colleague):
    station = lipa.station
    lipa.client.post(url("station-share", station), {"shared": 1})
    assert url("station", station) in colleague.get(HOME).text
    assert not colleague.get(url("station", station)).context["editable"]
    colleague.post(url("station-play", station))
    assert Run.objects.count() == 1

    Tab(colleague, station).send(403, edit=rename("Tuđi"))
    text = {"source": station.source.replace("Lipa", "Tuđi"), "version": 1, "save": 1}
    for name in ("station", "station-advanced", "station-share", "station-delete"):
        assert colleague.post(url(name, station), text).status_code == 404
    colleague.post(url("station-copy", station))
    copy = Station.objects.get(author__username="marko")
    assert (copy.source, copy.shared) == (il.station_source("lipa"), False)

    lipa.client.post(url("station-share", station), {"shared": ""})
    assert url("station", station) not in colleague.get(HOME).text
    assert colleague.get(url("station", station)).status_code == 404
    assert colleague.get(url("station", copy)).status_code == 200


def test_sharing_reaches_no_trainee(lipa, make_user, client_of):
    Station.objects.update(shared=True)
    trainee = client_of(make_user("ivo"))
    assert trainee.get(url("station", lipa.station)).status_code == 403
    assert trainee.post(url("station-copy", lipa.station)).status_code == 403


def test_the_authors_data_holds_the_history_and_goes_with_the_account(lipa, vesna):
    lipa.send(edit=rename("Grab"))
    data = json.loads(lipa.client.get(reverse("download-data")).getvalue())
    assert "name: Lipa" in json.dumps(data)
    delete_account(vesna)
    assert not Station.objects.exists()
