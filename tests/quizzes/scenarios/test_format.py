import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aspects import interlocking as il
from quizzes.scenarios import runner
from quizzes.scenarios.format import ScenarioError, parse, read_scenario, write_scenario
from quizzes.scenarios.format.conditions import NUMBERS, VOCABULARY, parse_condition
from quizzes.scenarios.format.schema import LIMITS
from tests.quizzes.scenarios.samples import ENTRY, QUESTION, script

FILE = """\
format: 1
title: Križanje u Lipi
station: lipa
trains:
  - {name: 2101, line: L}
events:
  - when: time 5
    say: Pozor
  - when: [time 5, stands 2101 T1]
    do: fail A
goals:
  - when: stands 2101 T1
solution: [route A E1, wait 400]
"""
FULL = ENTRY | {
    "briefing": {"hr": "Prvi redak\n\n  treći: #redak", "en": "no"},
    "start": ["fail B", "wait 5"],
    "events": [{"id": "e", "when": "time 5", "do": ["repair B"], "say": "null"}],
    "questions": [QUESTION | {"picture": "stoj"}],
    "forbidden": [{"when": ["after e 5", "not moving X", "in X T2"], "fatal": True}],
    "hints": [{"text": "1.0"}],
    "penalties": {"hint": 5},
}


def problems(data, catalogue):
    with pytest.raises(ScenarioError) as caught:
        (parse if isinstance(data, dict) else read_scenario)(data, catalogue)
    return caught.value.problems


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_is_read_however_it_was_saved(catalogue, encoding):
    read = read_scenario(FILE.replace("\n", "\r\n").encode(encoding), catalogue)
    assert read.file.title.say("en") == "Križanje u Lipi"
    assert runner.check(read) == ()


def test_a_written_scenario_reads_back_the_same(catalogue):
    embedded = script(FULL, station=None, layout=il.station_source("lipa"))
    again = read_scenario(write_scenario(embedded.document), catalogue)
    assert again.file == embedded.file
    assert again.layout.fingerprint == il.load_station("lipa").fingerprint


@pytest.mark.parametrize(
    ("old", "new", "line", "place", "words"),
    [
        ("format: 1", "format: 3", 1, "format", "supported format"),
        ("station: lipa", "station: nigdje", 3, "station", "no built-in station"),
        ("station: lipa", "stanica: lipa", 3, "stanica", "Unknown key"),
        ("line: L}", "line: L, length: 5}", 5, "trains.1.length", "at least 10"),
        ("line: L}", "line: L, section: T1}", 5, "trains.1", "either the line"),
        ("5, stands 2101", "5, stands 2102", 9, "events.2.when.2", "It can be: 2101"),
        ("when: time 5", "when: 1 + 1", 7, "events.1.when.1", "does not fit"),
        ("when: time 5", "when: near 2101 A", 7, "events.1.when.1", "near TRAIN SPOT METRES"),
        ("when: time 5", "when: shows E1 ocekuj-stoj", 7, "events.1.when.1", "stoj, slobodno"),
        ("do: fail A", "do: fail Z9", 10, "events.2.do.1", "There is no"),
        ("do: fail A", "do: wait 5", 10, "events.2.do.1", "cannot wait"),
        ("do: fail A", "do: authorize Y", 10, "events.2.do.1", "no train ‘Y’"),
        ("goals:", "start: [route A E1, route B D1]\ngoals:", 11, "start.2", "is refused"),
        ("say: Pozor", "say: &a Pozor", 8, None, "aliases"),
        ("goals:", "title: Opet\ngoals:", 11, None, "already given on line 2"),
    ],
)
def test_a_message_names_the_place(catalogue, old, new, line, place, words):
    (problem,) = problems(FILE.replace(old, new, 1), catalogue)
    assert (problem.line, problem.element) == (line, place)
    assert words in problem.text.en
    assert problem.message.hr.startswith(f"redak {line}")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"wrong": ["Stoj na izlazu"]}, "are the same"),
        ({"right": ["a", "b"], "wrong": list("cdefghi")}, "at most 8 options"),
        ({"picture": "nema"}, "no entry ‘nema’"),
        ({"prompt": "a\x00b"}, "control character"),
        ({"prompt": "\ud800"}, "character"),
    ],
)
def test_a_bad_question_is_refused(catalogue, change, words):
    (problem,) = problems(ENTRY | {"questions": [QUESTION | change]}, catalogue)
    assert problem.element.startswith("questions.1")
    assert words in problem.text.en


@pytest.mark.parametrize(
    ("group", "item"),
    [
        ("start", "wait 1"),
        ("events", {"when": "time 1", "say": "a"}),
        ("questions", QUESTION),
        ("goals", {"when": "time 1"}),
        ("forbidden", {"when": "time 1"}),
        ("hints", {"text": "a"}),
        ("solution", "wait 1"),
    ],
)
def test_a_list_past_its_limit_is_refused(catalogue, group, item):
    assert len(getattr(script(**{group: [item] * LIMITS[group]}).file, group)) == LIMITS[group]
    (problem,) = problems(ENTRY | {group: [item] * (LIMITS[group] + 1)}, catalogue)
    assert (problem.element, str(LIMITS[group]) in problem.text.en) == (group, True)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (FILE + "#" * 1_000_000, "larger than 1 MB"),
        (FILE + "time_limit: 7201", "at most 7200"),
        (FILE + "start: [wait 3000, wait 601]", "3600 s in all"),
        (FILE + "hints: " + "[" * 20 + "]" * 20, "nested too deeply"),
    ],
    ids=["size", "run", "start", "depth"],
)
def test_other_limits(catalogue, data, words):
    assert words in problems(data, catalogue)[0].text.en


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("shows A stoj", "Signal A pokazuje »Stoj«."),
        ("shows A dark", "Signal A je neosvijetljen."),
        ("command horn", "Polaznik daje naredbu: sirena."),
        ("incident collision", "Dogodila se nezgoda (sudar)."),
    ],
)
def test_a_goal_without_a_text_is_said_in_words_and_not_in_ids(line, said):
    assert script(FULL, goals=[{"when": line}]).wording("goals.1").hr == said


@pytest.mark.parametrize("term", VOCABULARY)
def test_a_form_can_offer_every_condition(term):
    names = script(FULL).names
    slots = VOCABULARY[term].slots
    words = ["5" if slot in NUMBERS else names.choices(slot)[0] for slot in slots]
    condition = parse_condition(names, " ".join(["not", term, *words]))
    assert parse_condition(names, str(condition)) == condition
    assert condition.text.hr != condition.text.en
    state, _ = runner.begin(script(FULL, hints=[{"text": "a", "when": str(condition)}]))
    assert state.clock == 0


def _places(value, place=()):
    yield place
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from _places(value[key], (*place, key))


def _with(value, place, new):
    if not place:
        return new
    copy = value.copy()
    copy[place[0]] = _with(value[place[0]], place[1:], new)
    return copy


WORDS = [*VOCABULARY, *il.USAGE, "not", "X", "A", "E1", "T1", "L", "e", "5", "via", "9" * 30, "²"]
JUNK = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | st.text(st.characters(), max_size=20)
    | st.lists(st.sampled_from(WORDS), max_size=4).map(" ".join),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=2)
    ),
    max_leaves=5,
)


def _accepted_or_explained(read):
    try:
        found = runner.check(read())
    except ScenarioError as error:
        found = error.problems
        assert found
    assert all(problem.message.hr.encode() and problem.message.en.encode() for problem in found)


@settings(max_examples=250, derandomize=True, deadline=None)
@given(place=st.sampled_from(list(_places(FULL))), junk=JUNK)
def test_any_value_anywhere_is_accepted_or_explained(catalogue, place, junk):
    _accepted_or_explained(lambda: parse(_with(FULL, place, junk), catalogue))


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    at=st.integers(0, len(FILE)),
    cut=st.integers(0, 12),
    junk=st.binary(max_size=8) | st.text("[]{}:,-&*!|>'\"\n #?", max_size=4).map(str.encode),
)
def test_any_damage_to_a_file_is_accepted_or_explained(catalogue, at, cut, junk):
    data = FILE.encode()
    _accepted_or_explained(lambda: read_scenario(data[:at] + junk + data[at + cut :], catalogue))
