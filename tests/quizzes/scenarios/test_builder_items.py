"""What follows by itself in a draft: ids, permissions, train numbers and a changed station."""

import html
import re

import pytest

from aspects import interlocking as il
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts, references
from quizzes.scenarios.builder.basics import BasicsForm
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Scenario, Station
from tests.quizzes.scenarios.test_builder import TRAIN, Editor, as_posted

pytestmark = pytest.mark.usefixtures("exams_remembered")

FAULT = {"when": ["time 60"], "do": ["fail A"]}
LIPA = il.station_source("lipa")


@pytest.fixture
def editor(make_user, client_of):
    author = make_user("vesna", "instructor")
    Station.objects.create(author=author, name="Lipa", source=LIPA)
    draft = {"format": 2, "title": {"hr": "Ulaz"}, "layout": LIPA.strip()}
    draft |= {"trains": [{"name": "2101", "line": "L"}], "goals": [{"when": ["stands 2101 T1"]}]}
    draft |= {"solution": ["route A E1", "wait 400"]}
    built = Editor.__new__(Editor)
    built.client, built.key = (
        client_of(author),
        Scenario.objects.create(author=author, draft=draft).key,
    )
    built.page = f"/scenarios/builder/{built.key}/"
    return built


def test_an_event_follows_another_that_is_chosen_by_its_words(editor):
    drafts.add_items(editor.scenario, [("events", FAULT)])
    page = editor.client.get(f"{editor.page}items/events/", {"when": "after @events.1"}).text
    value = re.search(r'value="([^"]*)" selected>Događaj: Kvari se signal A<', page)[1]
    fields = {"when-0": "after", "when-0-ID": value, "when-0-SECONDS": 30}
    editor.save("events", fields | {"do-0": "repair", "do-0-DEVICE": "A"})
    script = library.script_of(editor.scenario.draft)
    state, _ = runner.act(script, runner.begin(script)[0], "wait 100")
    assert (state.done["events.1"], state.done["events.2"]) == (60, 90)


@pytest.mark.parametrize("place", [{"line": "L"}, {"section": "T2"}])
def test_a_train_can_be_followed(editor, place):
    event = FAULT | {"when": [references.after("trains.1", 20)]}
    drafts.save(editor.scenario, {"trains": [{"name": "2101", **place}], "events": [event]})
    script = library.script_of(editor.scenario.draft)
    assert runner.act(script, runner.begin(script)[0], "wait 30")[0].done["events.1"] == 20


def test_a_circle_is_refused_and_a_removed_leader_hands_on_its_time(editor):
    repair = {"when": [references.after("events.1", 30)], "do": ["repair A"]}
    drafts.add_items(editor.scenario, [("events", FAULT), ("events", repair)])
    with pytest.raises(ScenarioError, match="waits for it"):
        drafts.follow(editor.scenario, "events", editor.was("events"), "events.2")
    drafts.save_item(editor.scenario, "events", None, editor.was("events"))
    assert editor.scenario.draft["events"] == [{"when": ["time 90"], "do": ["repair A"]}]


def test_a_goal_brings_its_permission_and_the_page_gives_others(editor):
    drafts.add_items(editor.scenario, [("goals", {"when": ["instructed 2101 1 A"]})])
    assert editor.scenario.draft["allow"] == ["instruct"]
    editor.client.post(f"{editor.page}orders/", {"allow": ["reverse", "switch", "fail"]})
    assert editor.scenario.draft["allow"] == ["reverse", "instruct"]


def test_a_new_train_number_reaches_everything_that_names_it(editor):
    drafts.save(editor.scenario, {"solution": ["authorize 2101", "wait 2101"]})
    editor.save("trains", TRAIN | {"name": "7"}, editor.was("trains"))
    assert editor.scenario.draft["goals"] == [{"when": ["stands 7 T1"]}]
    assert editor.scenario.draft["solution"] == ["authorize 7", "wait 2101"]


def test_a_train_gets_its_equipment_and_timetable(editor):
    extras = {"kind": "freight", "wagons": 4, "traction": "diesel", "tail": "none"}
    fields = TRAIN | extras | {"stop-0-at": "T1", "stop-0-arrives": 200}
    both = editor.save("trains", fields | {"stop-0-passes": 210}, editor.was("trains"))
    assert "ili samo prolazak" in both.text
    editor.save("trains", fields, editor.was("trains"))
    own = {"name": "2101", "line": "L", "length": 150, "timetable": [{"at": "T1", "arrives": 200}]}
    assert editor.scenario.draft["trains"] == [own | extras]


def test_wagons_are_put_into_the_start_from_menus(editor):
    row = {"do-0": "wagons", "do-0-GROUP": "V1", "do-0-SECTION": "T2", "do-0-OFFSET": 100}
    row |= {"save": 1, "was": drafts.digest(None)}
    many = editor.client.post(f"{editor.page}start/", row | {"do-0-COUNT": 61})
    assert "Broj vagona: upišite cijeli broj od 1 do 60." in many.text
    editor.client.post(f"{editor.page}start/", row | {"do-0-COUNT": 3})
    assert editor.scenario.draft["start"] == ["wagons V1 T2 3 100"]
    assert editor.client.post(f"{editor.page}start/", row | {"do-0-COUNT": 4}).status_code == 409


def test_portable_boards_keep_their_names_when_others_go(editor):
    for section in ("L3", "R"):
        editor.save(
            "portable", {"kind": "slow", "section": section, "speed": 40, "direction": "east"}
        )
    editor.client.post(f"{editor.page}items/portable/remove/", {"was": editor.was("portable")})
    draft = editor.scenario.draft
    assert draft["portable"] == [{"kind": "slow", "name": "LV2", "section": "R", "speed": 40}]
    assert draft["layout"] == LIPA.strip()


def test_a_format_1_draft_stays_so_until_asked_and_keeps_its_departures(editor):
    drafts.save(editor.scenario, {"format": 1})
    for ticked, version in (({}, 1), ({"all_duties": "on"}, 2)):
        scenario = editor.scenario
        fields = as_posted(BasicsForm(library.script_of(scenario.draft), scenario.author, None))
        was = drafts.digest(drafts.basics_of(scenario.draft))
        editor.client.post(f"{editor.page}basics/", fields | ticked | {"save": 1, "was": was})
        file = library.script_of(editor.scenario.draft).file
        assert (file.format, file.dispatch) == (version, "assumed")


def notice(editor):
    found = re.search(r'(?s)id="station-changed".*?</form>', editor.client.get(editor.page).text)
    return found and html.unescape(found[0])


def answer(editor, shown, **fields):
    seen = re.search(r'name="seen" value="([^"]*)"', shown)[1]
    editor.client.post(f"{editor.page}station/", {"seen": seen, **fields})


def test_a_changed_station_is_announced_with_what_it_breaks_and_taken_in_one_click(editor):
    drafts.add_items(editor.scenario, [("events", {"when": ["time 5"], "do": ["fail PpB"]})])
    assert notice(editor) is None
    source = LIPA.replace("PpB", "PB2").replace("E1", "E9").replace("Lipa", "Lipik")
    Station.objects.update(source=source, name="Lipik")
    shown = notice(editor)
    assert "Događaj: Kvari se signal PpB" in shown
    assert "Ogledno rješenje" in shown
    answer(editor, shown)
    draft = editor.scenario.draft
    assert (draft["layout"], "events" in draft, len(draft["goals"])) == (source.strip(), False, 1)
    assert notice(editor) is None


def test_a_change_can_be_declined_and_only_what_was_shown_is_taken(editor):
    Scenario.objects.update(station=None)  # as in a draft of an earlier release
    Station.objects.update(source=LIPA.replace("2200", "2300"))
    shown = notice(editor)
    assert "Sve u scenariju odgovara" in shown
    answer(editor, shown, keep=1)
    assert notice(editor) is None
    Station.objects.update(source=LIPA.replace("2200", "2400"), playable=False)
    answer(editor, shown)
    assert "nije dovršen" in notice(editor)
    assert editor.scenario.draft["layout"] == LIPA.strip()
