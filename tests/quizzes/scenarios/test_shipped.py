"""The shipped scenarios: each can be passed in any right way, and failed for the right reason."""

import re
from itertools import pairwise, product
from pathlib import Path

import pytest
import yaml

from aspects import interlocking as il
from aspects.interlocking.systems import LOADER
from quizzes import scenarios
from quizzes.scenarios import runner
from quizzes.scenarios.cab.forms import DecisionForm
from quizzes.scenarios.format import read_scenario
from quizzes.scenarios.runner.order import parse_order
from tests.quizzes.scenarios.samples import notes

FILES = {
    path.stem.partition("-")[2]: path
    for path in sorted((Path(scenarios.__file__).parent / "data").glob("*.yaml"))
}
DOCUMENTS = {key: yaml.load(path.read_text("utf-8"), LOADER) for key, path in FILES.items()}
CAB = [key for key, document in DOCUMENTS.items() if document.get("seat") == "cab"]
PANEL = [key for key, document in DOCUMENTS.items() if document.get("seat", "panel") == "panel"]
# The drives in which going slowly and stopping at each stop signal is all that is asked.
PLAIN_DRIVES = [key for key in CAB if DOCUMENTS[key]["format"] == 1 and key != "departure-order"]

# How each typical mistake ends, and words that its log must hold.
MISTAKES = {
    "plain-entry": ("breach", "track with no platform"),
    "stop-at-the-entry-signal": ("incident", "passed signal B"),
    "through-run": ("breach", "stop at the exit signal"),
    "two-meaning-signals": ("breach", "where 40 km/h is allowed"),
    "slow-section": ("breach", "where 30 km/h is allowed"),
    "neutral-section": ("breach", "breaker was closed"),
    "short-and-long-entry": ("breach", "given the short entry"),
    "long-exit": ("time", "E1"),
    "speed-indicator": ("breach", "40 km/h where 30 km/h is allowed"),
    "departure-order": ("breach", "without the order to depart"),
    "following-trains": ("breach", "ahead of the express"),
    "following-in-fog": ("incident", "passed signal P1"),
    "two-trains-crossing": ("time", "no consent"),
    "call-on": ("breach", "T1 is occupied"),
    "dark-signals": ("incident", "passed signal A"),
    "dark-exit-signal": ("breach", "towards the dark signal"),
    "alternative-route": ("time", "U2 is occupied"),
    "shunting-and-a-train": ("breach", "the express's only way"),
    "failed-lamp": ("time", ""),
    "failed-station-crossing": ("time", "Z1 has failed"),
    "failed-crossing": ("breach", "unsecured crossing"),
    "ilirska-bistrica": ("breach", "where 40 km/h is allowed"),
    "sezana": ("incident", "passed signal E2"),
    "no-exit-signals": ("breach", "before switch 2"),
    "green-without-a-speed": ("breach", "where 30 km/h is allowed"),
    "too-late-at-the-crossing": ("breach", "time had run out"),
    "false-occupation": ("breach", "before anyone had looked"),
    "call-on-at-a-block-signal": ("breach", "where 30 km/h is allowed"),
    "normally-clear": ("breach", "ran past the turnout"),
    "wrong-track": ("time", "no consent"),
    "shared-post": ("incident", "passed signal M2"),
    "stopping-places": ("breach", "holds for a train of 120 m"),
    "banked-uphill": ("breach", "where 60 km/h is allowed"),
    "signal-out-of-use": ("breach", "where 40 km/h is allowed"),
    "switch-signals": ("breach", "fouling point marker"),
    "into-the-depot": ("incident", "passed signal O1"),
    "double-slips": ("breach", "arrow to the left"),
    "limit-of-shunting": ("breach", "beyond the limit of shunting"),
    "where-the-wire-ends": ("incident", "passed signal V2"),
    "semaphores": ("breach", "where 30 km/h is allowed"),
    "local-line": ("incident", "passed signal A"),
    "direction-indicator": ("breach", "for Klen"),
    "rockfall": ("breach", "where 20 km/h is allowed"),
    "change-of-system": ("breach", "under the 3 kV wire"),
    "past-a-dark-signal": ("breach", "for train 2150"),
    "over-a-failed-crossing": ("breach", "where 10 km/h is allowed"),
    "restricted-entry-at-sezana": ("breach", "where 40 km/h is allowed"),
    "keeping-time": ("breach", "481 is more than two minutes late"),
    "head-and-tail": ("breach", "no proper sign on its tail"),
    "instruction-one": ("breach", "read-back does not match"),
    "lorry-on-the-crossing": ("breach", "without an instruction 8"),
    "first-hand-signals": ("incident", "has run into wagons"),
    "leading-a-brake-test": ("completed", "had not asked for"),
    "sorting-wagons-by-night": ("incident", "buffer of track Z"),
    "area-signal-and-weighbridge": ("incident", "passed signal PM1"),
    "kicking-wagons": ("breach", "were to be kicked"),
    "dispatching-a-train": ("completed", "»Polazak« too early"),
    "revoking-the-departure": ("breach", "did not revoke"),
    "passing-without-a-stop": ("breach", "it was to pass"),
    "waiting-for-polazak": ("breach", "without the sign »Polazak«"),
    "shunting-from-the-cab": ("incident", "against the direction"),
    "pushing-over-the-hump": ("completed", "direction that »Natrag« orders"),
    "banked-departure": ("breach", "before the banker"),
}

# What the model solution must bring about for a topic to count as covered: the routes that it
# sets, the signs that it shows or passes, and the faults that it meets.
TOPICS = {
    "plain entry": ("plain-entry", {"route A-E1"}),
    "through run": ("through-run", {"route A-E2", "route E2-R"}),
    "two trains crossing": ("two-trains-crossing", {"route E2-R", "route D1-L"}),
    "following trains": ("following-trains", {"route D2-L", "route D1-L"}),
    "following, from the cab": ("following-in-fog", {"oprezno-ocekuj-stoj", "stoj"}),
    "short and long entry": ("short-and-long-entry", {"route A-G1", "route A-E1"}),
    "long exit": ("long-exit", {"route G1-R"}),
    "alternative route": ("alternative-route", {"route A-G4/U3"}),
    "call-on to an occupied track": ("call-on", {"callon A-E1"}),
    "dark signal": ("dark-signals", {"failed PA", "failed A"}),
    "dark target signal": ("dark-exit-signal", {"failed E2"}),
    "failed lamp": ("failed-lamp", {"failed E2", "callon E2-R"}),
    "failed crossing": ("failed-crossing", {"failed Z2", "prijelaz-neispravan"}),
    "failed crossing in a station": ("failed-station-crossing", {"failed Z1", "callon A-E1"}),
    "shunting": ("shunting-and-a-train", {"route A-E1", "shunt M1~T1b"}),
    "slow section": ("slow-section", {"lopar-lagano", "pocetak-lagane-voznje", "opozivni-signal"}),
    "neutral section": ("neutral-section", {"iskljuci-glavni-prekidac"}),
    "Ilirska Bistrica": ("ilirska-bistrica", {"bistrica-uvozni-previdno"}),
    "Sežana": ("sezana", {"sezana-stoj-rezervna-luc", "sezana-uvozni-prosto"}),
}

OTHER_RIGHT_WAYS = [
    (
        "instruction-one",
        "route B D1, wait 150, instruct 2102 1 at B speed 20, confirm 2102 error, "
        "confirm 2102 correct, wait 300",
    ),
    (
        "over-a-failed-crossing",
        "readback 2309 8 at Z1 speed 10, go 60, go, go expect 0, stop, go 10 horn, go 60, go, go",
    ),
    ("waiting-for-polazak", "stop, stop, stop, stop, stop, stop, go 30"),
    (
        "first-hand-signals",
        "sign M1 naprijed, sign M1 rucni-lagano, watch, watch, watch, couple M1, sign M1 natrag, "
        "sign M1 rucni-stoj",
    ),
    ("plain-entry", "wait 500, route A E1, wait 300"),
    ("through-run", "wait 150, route E2 R, route A E2, wait 300"),
    ("through-run", "route A E2, wait 220, route E2 R, wait 300"),
    ("short-and-long-entry", "wait 600, route A E1, wait 600, route A G1, wait 600"),
    ("long-exit", "route E1 R, wait 300, cancel E1, wait 100, route G1 R, wait 300"),
    ("following-trains", "wait 300, consent L west, route D2 L, wait 600, route D1 L, wait 600"),
    (
        "two-trains-crossing",
        "wait 400, route A E1, wait 400, route B D2, wait 400, "
        "consent L west, route D2 L, wait 400, consent R east, route E1 R, wait 400",
    ),
    (
        "two-trains-crossing",
        "route B D1, wait 300, consent R east, route A R, wait 300, "
        "consent L west, route D1 L, wait 300",
    ),
    ("call-on", "route A E1, wait 600, callon A E1, wait 600"),
    ("dark-exit-signal", "route A E2, wait 400, route A E1, wait 400, route E1 R, wait 400"),
    (
        "alternative-route",
        "route A G4, wait 600, route A G4 via U3, wait 600, route G4 RA, wait 300",
    ),
    ("shunting-and-a-train", "wait 150, route E1 R, route A E1, wait 900, shunt M1 T1b, wait 300"),
    ("shunting-and-a-train", "route A R, shunt M1 T1b, wait 400, shunt M1 T1b, wait 300"),
    ("failed-lamp", "route E2 R, wait 300, cancel E2, wait 100, callon E2 R, wait 300"),
    ("failed-station-crossing", "wait 600, release A, wait 100, callon A E1, wait 600"),
    ("two-meaning-signals", "go 70, go, go 60 expect 30, go 30, go, stop"),
    ("slow-section", "go 60, go expect 0, go horn, go 20 horn, go, go"),
    (
        "neutral-section",
        "go 60, go breaker off, go, go breaker on, go pantograph down breaker off, go, "
        "go pantograph up breaker on",
    ),
    ("slow-section", "go, go 70, go horn, go 30, go, go 80"),
    ("slow-section", "go, go, go expect 30 horn, go 30, go, go 80"),
    ("departure-order", "stop, stop, stop, stop, go 30"),
    ("speed-indicator", "go, go expect 40, go 30, go, go, stop"),
    ("ilirska-bistrica", "go, go 40, go, go, stop"),
]

FIGURE = r"\d+ (?:km/h|m|s)\b|\d+\(\d+\)"  # a speed, a length, a time or an article

DEVICES = {
    "iskljuci-glavni-prekidac": "breaker off",
    "ukljuci-glavni-prekidac": "breaker on",
    "spusti-oduzimac-struje": "pantograph down",
    "podigni-oduzimac-struje": "pantograph up",
}


@pytest.fixture(scope="module")
def scripts(catalogue):
    return {key: read_scenario(path.read_bytes(), catalogue) for key, path in FILES.items()}


@pytest.fixture(scope="module")
def solved(scripts):
    return {key: runner.play(script, script.file.solution) for key, script in scripts.items()}


def drive(script, choose):
    """Play the cab with a driver who decides as things come, and answers every question rightly."""
    state, _ = runner.begin(script)
    while not state.ending:
        if question := runner.question_of(script, state):
            action = " ".join(("answer", *question.keys[0]))
        else:
            action = choose(runner.decision(script, state))
        state, _ = runner.act(script, state, action)
    return runner.grade(script, state)


def timid_driver(speed, dithers):
    """Runs slowly enough to obey each sign on sight. One who dithers also stops at each, once."""
    met = set()

    def choose(due):
        names, entries = {one.name for one in due.sights}, {one.entry for one in due.sights}
        hesitates, moving = dithers and not names <= met, bool(due.train.speed)
        crossing = moving and due.reason == "sight" and "Z2" in names
        met.update(names)
        if hesitates or crossing or any(one.duty == "stop" and one.shown for one in due.sights):
            return "stop horn"
        return " ".join([f"go {speed} horn", *(DEVICES[one] for one in entries & set(DEVICES))])

    return choose


def texts(node):
    if isinstance(node, list):
        for item in node:
            yield from texts(item)
    elif isinstance(node, dict):
        for key, value in node.items():
            if key in ("title", "summary", "briefing", "debrief", "text", "say", "prompt"):
                yield value
            elif key in ("explanation", "right", "wrong"):
                yield from value if isinstance(value, list) else [value]
            else:
                yield from texts(value)


@pytest.mark.parametrize("key", FILES)
def test_the_solution_scores_full_marks_and_meets_every_question(scripts, solved, key):
    result = solved[key].result
    assert (result.passed, result.percent) == (True, 100)
    assert sum(mark.kind == "question" for mark in result.marks) == len(scripts[key].file.questions)
    assert all(entry.accepted for _, entry in solved[key].steps)
    assert not scripts[key].layout.warnings
    assert not notes(solved[key], "remark")


@pytest.mark.parametrize("key", FILES)
def test_the_mistake_fails_for_its_reason(scripts, key):
    played, (ending, words) = runner.play(scripts[key], scripts[key].file.mistake), MISTAKES[key]
    assert (played.result.passed, played.result.ending.code) == (False, ending)
    if key == "failed-lamp":  # The route is accepted, and its signal stays at stop.
        assert played.state.engine.locks
        assert il.show(scripts[key].layout, played.state.engine, "E2").aspect == "stoj"
    else:
        assert any(words in note.text.en for _, entry in played.steps for note in entry.notes)


@pytest.mark.parametrize("key", FILES)
def test_the_lesson_is_whole_in_both_languages(key):
    document = DOCUMENTS[key]
    assert {"summary", "briefing", "hints", "debrief", "mistake"} <= set(document)
    assert all("text" in item for item in document["goals"] + document.get("forbidden", []))
    for text in texts(document):
        assert set(text) == {"hr", "en"}
        assert text["hr"].strip()
        assert text["en"].strip()
        assert set(re.findall(FIGURE, text["en"])) <= set(re.findall(FIGURE, text["hr"]))
    assert all(re.search(r"pravilnik \d|Priloga 6", text) for text in document["debrief"].values())


@pytest.mark.parametrize("key", [key for key in FILES if key != "stop-at-the-entry-signal"])
def test_a_question_has_one_right_answer_that_its_length_does_not_betray(key):
    """The first drive asks nothing: it is for learning the controls."""
    assert 1 <= len(DOCUMENTS[key]["questions"]) <= 3
    for question in DOCUMENTS[key]["questions"]:
        assert "rule" in question or "training assumption" in question["explanation"]["en"]
        for language, right in question["right"].items():
            wrong = [option[language] for option in question["wrong"]]
            assert len({right, *wrong}) == 3
            assert len(right) <= 1.25 * max(map(len, wrong))


@pytest.mark.parametrize("topic", TOPICS)
def test_the_topic_is_covered(solved, topic):
    (key, wanted), seen = TOPICS[topic], set()
    for state, entry in solved[key].steps:
        seen |= {f"{lock.mode} {lock.route}" for lock in state.engine.locks}
        seen |= {f"failed {element}" for element, _ in state.engine.faults}
        seen |= {note.entry for note in entry.notes}
    assert wanted <= seen


def test_every_job_has_each_level_and_the_cab_every_light():
    files = DOCUMENTS.values()
    levels = {(file.get("seat", "panel"), file.get("difficulty", "easy")) for file in files}
    assert levels == set(product(["panel", "cab", "shunter"], ["easy", "medium", "hard"]))
    assert len(CAB) >= 7
    assert {DOCUMENTS[key].get("light", "day") for key in CAB} == {"day", "night", "fog"}


@pytest.mark.django_db
@pytest.mark.parametrize("key", CAB)
def test_the_cab_offers_every_decision_of_the_solution(scripts, solved, key):
    script, steps = scripts[key], solved[key].steps
    for (before, _), (_, entry) in pairwise(steps):
        if entry.verb in ("go", "stop"):
            order = parse_order(entry.action)
            posted = order._asdict() | {"move": entry.verb}
            train = runner.decision(script, before).train
            form = DecisionForm(script.layout, train, posted, script.staffed)
            assert form.is_valid()
            assert form.order() == order


@pytest.mark.parametrize(("key", "actions"), OTHER_RIGHT_WAYS)
def test_another_right_way_passes(scripts, key, actions):
    assert runner.play(scripts[key], actions.split(", ")).result.passed


@pytest.mark.parametrize("key", PLAIN_DRIVES)
@pytest.mark.parametrize(("speed", "dithers"), [(20, False), (30, True)])
def test_a_slow_driver_passes(scripts, key, speed, dithers):
    # Stopping without power strands the train, as that briefing warns.
    result = drive(scripts[key], timid_driver(speed, dithers and key != "neutral-section"))
    assert (result.passed, result.percent) == (True, 100)


@pytest.mark.parametrize("key", CAB)
@pytest.mark.parametrize("action", ["go", "stop"])
def test_pressing_one_button_throughout_fails(scripts, key, action):
    def press(due):  # moving off needs a speed
        way = " forward" if due.train.crew.kind == "shunting" else ""
        return f"go 40{way}" if action == "go" and not due.train.speed else action

    assert not drive(scripts[key], press).passed


def test_a_run_in_fog_without_the_horn_fails(scripts):
    """Signalni pravilnik 59(1) demands »Pazi« in poor visibility."""
    script = scripts["following-in-fog"]
    silent = [action.removesuffix(" horn") for action in script.file.solution]
    result = runner.play(script, silent).result
    assert (result.passed, result.percent) == (False, 75)


@pytest.mark.parametrize("heeding", ["go, go horn", "go expect 30, go 80 horn"])
def test_running_on_at_line_speed_past_the_yellow_disc_fails(scripts, heeding):
    """Signalni pravilnik 54(1): »Lagano« orders a lower speed."""
    played = runner.play(scripts["slow-section"], f"go, {heeding}, go 30, go, go 80".split(", "))
    assert (played.result.completed, played.result.percent) == (True, 75)
    assert [note.rule for note in notes(played, "breach")] == ["Signalni pravilnik 54(1), 57(14)"]


def test_standing_silent_at_the_red_disc_costs_points(scripts):
    """Signalni pravilnik 59(1) demands »Pazi« after a stop at a red disc."""
    script = scripts["past-a-dark-signal"]
    played = runner.play(script, [action.removesuffix(" horn") for action in script.file.solution])
    assert [note.rule for note in notes(played, "breach")] == ["Signalni pravilnik 59(1)"]


def test_the_exit_signal_clears_before_polazak_is_lit(scripts, solved):
    """Signalni pravilnik 52(21)-(22). The driver decides at each of the three."""
    script, steps = scripts["departure-order"], solved["departure-order"].steps
    shown = [runner.decision(script, state).sights[0].shown for state, _ in steps[:3]]
    expected = [("stoj", False), ("slobodno", False), ("slobodno", True)]
    assert [(one.aspect, one.departure) for one in shown] == expected


def test_the_dispatcher_walks_up_to_a_driver_who_does_not_start(scripts):
    """Signalni pravilnik 52(8)."""
    played = runner.play(scripts["departure-order"], ["stop"] * 3)
    assert ["Vlak 4412, polazak" in note.text.hr for note in notes(played, "message")] == [True]


@pytest.mark.parametrize("key", PANEL)
def test_doing_nothing_fails(scripts, key):
    result = runner.play(scripts[key], [f"wait {scripts[key].file.time_limit}"]).result
    assert not result.passed
    assert result.ending.code in ("time", "breach")
