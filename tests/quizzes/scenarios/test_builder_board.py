"""What a click on a draft's diagram offers and does, and what the page shows of the draft."""

from html import unescape
from itertools import combinations
from urllib.parse import parse_qs, urlsplit

import pytest
from django.utils import translation

from aspects.diagram import diagram_of
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts
from quizzes.scenarios.builder.board import pins, timeline
from quizzes.scenarios.builder.board.picking import picked
from quizzes.scenarios.builder.board.steps import next_step
from quizzes.scenarios.models import Scenario

pytestmark = pytest.mark.usefixtures("exams_remembered")

LIPA = {"format": 2, "title": "Križanje", "station": "lipa"}
EASTBOUND = {"name": "2101", "line": "L"}


@pytest.fixture(autouse=True)
def english(db):
    with translation.override("en"):
        yield


class Board:
    def __init__(self, client, scenario):
        self.client = client
        self.key = scenario.pk
        self.page = f"/scenarios/builder/{scenario.pk}/"

    @property
    def scenario(self):
        return Scenario.objects.get(pk=self.key)

    @property
    def draft(self):
        return self.scenario.draft

    @property
    def script(self):
        return library.script_of(self.draft)

    def item(self, group, index=0):
        return f"{group} {drafts.digest(self.draft[group][index])}"

    def fields(self, pick, label, then=None, part=None):
        """What the buttons with these words send."""
        with translation.override("en"):
            found = picked(self.script, pick)
            offer = next(o for o in found.offers if o.label == label and part in (None, o.part))
            if not offer.timed:
                change = dict(offer.choices)[then] if then else offer.direct
                return {"pick": pick, "choice": change.key}
            change = offer.choices[0][1]
            moments = [moment for _, listed in found.moments(change) for moment in listed]
            moment = next(moment for moment in moments if then in (moment.label, moment.key))
        return {"pick": pick, "choice": change.key, "moment": moment.key}

    def send(self, fields):
        return self.client.post(f"{self.page}choose/", fields)

    def choose(self, *words, part=None, **more):
        response = self.send(self.fields(*words, part=part) | more)
        assert response.status_code == 302, response.context["refusals"]
        return response


@pytest.fixture
def board_of(make_user, client_of):
    user = make_user("vesna", "instructor")

    def made(**keys):
        draft = library.script_of(LIPA | keys).document
        return Board(client_of(user), Scenario.objects.create(author=user, draft=draft))

    return made


def labels(document, pick, part):
    found = picked(library.script_of(LIPA | document), pick)
    return {offer.label: offer for offer in found.offers if offer.part == part}


def test_a_train_that_arrives_against_the_consent_gets_it_and_comes(board_of):
    board = board_of()
    board.choose("line R", "A train arrives at the start")
    board.choose("section L2", "A train arrives later", "The start", seconds=90)
    assert board.draft["start"] == ["consent R west"]
    state = runner.play(board.script, ["wait 100"]).state
    assert (state.done["trains.1"], state.done["trains.2"]) == (0, 90)
    assert {train.name: train.direction for train in state.engine.trains} == {
        "2101": "west",
        "2102": "east",
    }


def test_only_trains_that_meet_a_signal_are_offered_at_it():
    both = {"trains": [EASTBOUND, {"name": "2102", "line": "R"}], "start": ["consent R west"]}
    for signal, train in (("A", "2101"), ("B", "2102"), ("D1", "2102")):
        passing = labels(both, f"signal {signal}", "goals")["A train passes it"]
        assert passing.direct.item == {"when": [f"passed {train} {signal}"]}
    assert "A train passes it" not in labels({}, "signal A", "goals")


def test_one_item_is_put_after_another_and_never_after_its_own_follower(board_of):
    board = board_of(trains=[EASTBOUND])
    board.choose("signal B", "It goes dark", "P1")
    board.choose("signal B", "It is repaired", board.item("events"), seconds=30)
    board.choose("switch 2", "It loses detection", "The start", seconds=5)
    board.choose(board.item("events", 2), "Change when", board.item("events", 1))
    done = runner.play(board.script, ["wait 300"]).state.done
    assert done["events.1"] > 60
    assert done["events.2"] == done["events.3"] == done["events.1"] + 30
    circle = {"pick": board.item("events"), "choice": "move", "moment": board.item("events", 2)}
    before = board.draft
    assert board.send(circle).status_code in (400, 409)
    assert board.draft == before


def test_a_goal_that_counts_only_after_an_event_keeps_its_condition(board_of):
    fault = {"when": "time 400", "do": "fail B"}
    board = board_of(trains=[EASTBOUND], events=[fault], goals=[{"when": "passed 2101 P2"}])
    board.choose(board.item("goals"), "Count it only after", board.item("events"))
    assert "passed 2101 P2" in board.draft["goals"][0]["when"]
    assert runner.play(board.script, ["wait 500"]).state.done["goals.1"] == 400


def test_a_question_goes_to_its_form_with_its_moment(board_of):
    board = board_of(trains=[EASTBOUND])
    address = urlsplit(board.choose("signal A", "Ask a question", "2101 is 200 m before it").url)
    assert address.path == f"{board.page}items/questions/"
    assert parse_qs(address.query) == {"when": ["near 2101 A 200"]}
    assert "questions" not in board.draft


def test_a_cab_scenario_built_by_clicks_catches_a_driver_who_is_too_fast(board_of):
    board = board_of(seat="cab")
    board.choose("line L", "A train arrives at the start")
    board.choose("signal A", "Route to E1", "The start")
    board.choose("section T1", "A train stops here", part="goals")
    board.choose("switch 1", "A train is too fast here", "20 km/h")
    assert board.draft["train"] == "2101"
    slow = runner.play(board.script, ["go 20"] * 3 + ["go 20 expect 0"] + ["stop"] * 5)
    assert slow.result.passed
    assert "forbidden.1" in runner.play(board.script, ["go 40"] * 6).state.done


def test_a_shunter_scenario_built_by_clicks_can_be_solved(board_of):
    example = library.shipped()["first-hand-signals"].document
    board = board_of(seat="shunter", station=None, layout=example["layout"])
    board.choose("section Z", "A shunting locomotive stands here", "Eastbound")
    board.choose("section K1", "Wagons stand here", "2")
    board.choose("train M1", "It has wagons coupled", "2")
    assert board.draft["train"] == "M1"
    slowly = ["sign M1 naprijed", "sign M1 rucni-lagano", "watch", "sign M1 rucni-stoj"]
    assert runner.play(board.script, [*slowly, "sign M1 malo-naprijed", "couple M1"]).result.passed


def test_a_train_is_removed_with_what_names_it_and_nothing_else(board_of):
    board = board_of(
        trains=[EASTBOUND],
        start=["fail PB"],
        events=[
            {"id": "lamp", "when": "time 20", "do": "carry 2101 tail none"},
            {"when": "after lamp 5", "do": "fail B"},
        ],
        goals=[{"when": "left 2101"}, {"when": "route A E1"}],
    )
    card = board.client.get(board.page, {"pick": "train 2101"}, headers={"HX-Target": "board-card"})
    assert [row.key for row in card.context["dependants"]] == ["events.1", "goals.1"]
    board.send({"pick": "train 2101", "choice": "remove"})
    assert "trains" not in board.draft
    assert board.draft["events"] == [{"when": ["time 25"], "do": ["fail B"]}]
    assert board.draft["goals"] == [{"when": ["route A E1"]}]
    assert board.draft["start"] == ["fail PB"]


def test_a_repeated_click_adds_nothing(board_of):
    board = board_of()
    arrival = board.fields("line L", "A train arrives at the start")
    assert [board.send(arrival).status_code for _ in range(2)] == [302, 409]
    for _ in range(2):
        board.choose("train 2101", "It goes out onto line R")
    assert board.draft["trains"] == [EASTBOUND]
    assert board.draft["goals"] == [{"when": ["passed 2101 R"]}]


@pytest.mark.parametrize(
    ("fields", "status", "words"),
    [
        ({"seconds": "7201"}, 400, "cijeli broj sekundi od 0 do 7200"),
        ({"moment": "passed 9 A"}, 409, "odaberite ponovno"),
        ({"pick": "signal \x00"}, 409, "odaberite ponovno"),
    ],
)
def test_a_bad_choice_is_explained_and_changes_nothing(board_of, fields, status, words):
    board = board_of()
    before = board.draft
    response = board.send(board.fields("signal A", "It goes dark", "The start") | fields)
    assert response.status_code == status
    assert words in unescape(response.text)
    assert board.draft == before


STORY = LIPA | {
    "trains": [EASTBOUND],
    "events": [
        {"when": "after dark 10", "do": "repair B"},
        {"when": "passed 2101 E2", "do": "fail 1"},
        {"id": "dark", "when": "passed 2101 P2", "do": "fail B"},
        {"when": "time 500", "say": "<b>Kasni</b>"},
        {"when": "time 5", "do": "fail PB"},
    ],
    "goals": [{"when": "stands 2101 T1"}],
}


def test_the_timeline_goes_by_the_clock_and_keeps_a_follower_behind_its_leader():
    rows = timeline.arranged(library.script_of(STORY))["timeline"]
    assert [(row.key, row.second) for row in rows] == [
        ("trains.1", 0),
        ("events.5", 5),
        ("events.4", 500),
        ("events.2", None),
        ("events.3", None),
        ("events.1", None),
    ]


def test_with_a_solution_the_timeline_has_its_times_and_tells_what_never_happens():
    script = library.script_of(STORY | {"solution": ["route A E1", "wait 400"]})
    rows = timeline.arranged(script)["timeline"]
    assert [row.key for row in rows[:4]] == ["trains.1", "events.5", "events.3", "events.1"]
    assert rows[3].second == rows[2].second + 10
    assert {row.key for row in rows if row.missed} == {"events.2", "events.4"}


def test_an_item_is_pinned_at_what_it_acts_on_and_no_pin_hides_another(catalogue):
    script = library.script_of(STORY)
    diagram = pins.with_margin(diagram_of(catalogue, script.layout, script.start))
    rows = timeline.rows(script)
    board = pins.Pinboard(diagram)
    assert [train.eastbound for train in board.coming(script, rows)] == [True]
    pinned = {pin.row.key: pin for pin in board.pins(rows)}
    assert pinned["events.3"].anchor == next(s.at for s in diagram.signals if s.name == "B")
    assert pinned["events.2"].anchor == next(s.at for s in diagram.switches if s.name == "1")
    for (x1, y1), (x2, y2) in combinations((pin.at for pin in pinned.values()), 2):
        assert abs(x1 - x2) >= pins.WIDTH or abs(y1 - y2) >= pins.HEIGHT


def test_the_page_shows_no_id_and_keeps_text_as_text(board_of):
    page = board_of(**STORY | {"events": [*STORY["events"], {"id": "xq7", "when": "time 1"}]})
    text = page.client.get(page.page).text
    assert "&lt;b&gt;Kasni" in text
    assert "<b>Kasni" not in text
    assert "xq7" not in text


@pytest.mark.parametrize(
    ("keys", "has_problems", "step"),
    [
        ({}, True, ("train", "line L")),
        ({"seat": "shunter"}, True, ("train", "section T1")),
        ({"seat": "cab", "trains": [EASTBOUND]}, True, ("driven", "train 2101")),
        ({"trains": [EASTBOUND]}, True, ("goal", "train 2101")),
        (STORY, True, ("record", "")),
        (STORY | {"solution": ["wait 1"]}, True, ("mend", "")),
        (STORY | {"solution": ["route A E1", "wait 400"]}, False, ("publish", "")),
    ],
)
def test_the_next_step(keys, has_problems, step):
    assert next_step(Scenario(), library.script_of(LIPA | keys), has_problems) == step


@pytest.mark.slow
@pytest.mark.parametrize(
    "example",
    [
        "two-trains-crossing",
        "failed-crossing",
        "into-the-depot",
        "pushing-over-the-hump",
        "sorting-wagons-by-night",
    ],
)
def test_whatever_is_offered_can_be_added(catalogue, example):
    """Each offer's first and last choice, and each moment, on one element of every sort."""
    script = library.shipped()[example]
    elements = diagram_of(catalogue, script.layout, script.start).elements
    sorts = {(e.kind, getattr(e, "role", ""), getattr(e, "sign", "")): e for e in elements}
    picks = [f"{element.kind} {element.name}" for element in sorts.values()]
    tried = 0
    for pick in (*picks, *(f"train {name}" for name in script.names.trains)):
        found = picked(script, pick)
        for offer in found.offers:
            for _, change in (offer.choices[0], offer.choices[-1])[: len(offer.choices)]:
                if change.item and not change.by_form:
                    item = change.item | ({"when": ["time 5"]} if offer.timed else {})
                    start = {"start": [*script.file.start, *change.start]}
                    drafts.with_items(script.document | start, [(change.group, item)])
                    tried += 1
        question = next(offer for offer in found.offers if offer.part == "tell").choices[0][1]
        whens = [m.conditions(3) for _, listed in found.moments(question) for m in listed]
        marks = [("events", {"when": when, "say": "."}) for when in whens[:30]]
        drafts.with_items(script.document, marks)
    assert tried > 20
