import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizzes.scenarios import runner
from quizzes.scenarios.runner import ActionError, RunState, actions
from tests.quizzes.scenarios.samples import CAB, QUESTION, after, notes, script


@pytest.mark.parametrize(
    "action",
    [
        "occupy T1",
        "clear L3",
        "repair A",
        "fail A",
        "remove X",
        "train Y T1 east",
        "arrive Y L",
        "drive X 20",
        "stop X",
        "authorize X",
        "go 40",
        "answer wrong",
        "",
        "wait 601",
        "wait 0",
    ],
)
def test_a_graded_panel_has_no_way_to_cheat(action):
    with pytest.raises(ActionError):
        after(script(), action)


def test_free_play_has_every_command_and_a_scenario_may_allow_an_order():
    assert after(script(), "occupy T1", "fail A", free=True)[0].engine.faults == {("A", "dark")}
    assert after(script(allow=["authorize"]), "authorize X")[0].engine.train("X").authorized


def test_a_refusal_is_logged_with_its_obstacle_and_rule():
    before, _ = after(script(), "route A E1")
    state, entry = runner.act(script(), before, "route B D1")
    assert (entry.accepted, state.engine, state.steps) == (False, before.engine, 2)
    assert ("T1", "Tehnički pravilnik 25(1)") in [(n.element, n.rule) for n in entry.notes]
    assert "training assumption" in [note.basis.en for note in entry.notes]


def test_events_are_timed_triggered_and_delayed():
    events = [
        {"id": "first", "when": "time 20", "do": "fail B"},
        {"when": "after first 15", "do": "repair B", "say": "Popravljeno"},
        {"when": "command route A", "do": "fail PB"},
    ]
    scenario = script(events=events)
    assert after(scenario, "wait 19")[0].engine.faults == set()
    assert after(scenario, "wait 20")[0].engine.faults == {("B", "dark")}
    state, entry = after(scenario, "wait 100")
    assert (entry.action, state.engine.faults) == ("wait 35", set())
    assert entry.notes[-1].text.en == "Popravljeno"
    assert after(scenario, "route A E1")[0].engine.faults == {("PB", "dark")}


def test_an_event_with_only_an_id_marks_a_moment():
    events = [{"id": "halt", "when": "time 7"}]
    state, _ = after(script(events=events, goals=[{"when": "after halt 5"}]), "wait 60")
    assert (state.clock, state.ending.code) == (12, "completed")


def test_a_train_waits_outside_until_its_block_is_free():
    scenario = script(trains=[{"name": "X", "line": "L"}, {"name": "Y", "line": "L"}])
    assert after(scenario, "wait 30")[0].engine.train("Y") is None
    assert after(scenario, "wait 120")[0].engine.train("Y") is not None


@pytest.mark.parametrize(
    ("condition", "before", "then"),
    [
        ("route A R", ["route A E2"], "route E2 R"),
        ("route A R via T1", ["route A E1"], "route E1 R"),
        ("callon A E1", ["route A E1", "cancel A"], "callon A E1"),
        ("shows A ogranicena-brzina-ocekuj-stoj", ["route A E1"], "wait 30"),
        ("proceed A", ["route A E1"], "wait 30"),
        ("departure E2", ["route E2 R", "wait 30"], "depart E2"),
        ("switch 1 reverse", ["switch 1 reverse"], "wait 30"),
        ("consent R west", [], "consent R west"),
        ("refused consent", ["consent R west"], "consent L west"),
        ("passed X P2", ["wait 10"], "wait 60"),
        ("near X A 50", ["wait 100"], "wait 200"),
        ("not moving X", ["wait 100"], "wait 200"),
        ("not faster X 50", ["wait 10"], "wait 200"),
        ("occupied L1", ["wait 10"], "wait 200"),
        ("in X SA", ["wait 300", "route A E2"], "wait 60"),
        ("left X", ["route A R", "wait 100"], "wait 400"),
    ],
)
def test_a_condition_comes_true_when_it_should(condition, before, then):
    scenario = script(goals=[{"when": condition}])
    assert after(scenario, *before)[0].ending is None
    assert after(scenario, *before, then)[0].ending.code == "completed"


def test_a_question_stops_the_clock_until_it_is_answered():
    scenario = script(questions=[QUESTION])
    state, entry = after(scenario, "route A E1", "wait 300")
    assert entry.clock <= 30
    with pytest.raises(ActionError, match="Answer the question first"):
        runner.act(scenario, state, "wait 1")
    with pytest.raises(ActionError, match="Choose one"):
        runner.act(scenario, state, "answer 0 1")
    question = runner.question_of(scenario, state)
    assert question.options[int(question.keys[0][0])].text.hr == "Stoj na izlazu"
    state, entry = runner.act(scenario, state, f"answer {question.keys[0][0]}")
    assert (entry.question, state.asking, state.wrong) == (question, None, ())


def test_the_right_option_has_no_fixed_place():
    scenario = script(questions=[QUESTION | {"when": "time 0"}])
    keys = {runner.question_of(scenario, runner.begin(scenario, s)[0]).keys for s in range(30)}
    assert len(keys) == 3


def test_hints_come_in_order_when_they_fit():
    scenario = script(hints=[{"text": "kasnije", "when": "route A E1"}, {"text": "sada"}])
    assert after(scenario, "hint")[1].notes[0].text.hr == "sada"
    assert after(scenario, "hint", "route A E1", "hint")[1].notes[0].text.hr == "kasnije"
    with pytest.raises(ActionError, match="no hint"):
        after(scenario, "hint", "hint")


def test_skipping_stops_at_the_next_event():
    _, entry = after(script(), "route A E1", "skip")
    assert entry.verb == "wait"
    assert entry.notes[0].code == "signal-cleared"


def test_a_run_ends_at_its_time_limit_and_at_the_step_limit(monkeypatch):
    state, _ = after(script(time_limit=50), "wait 600")
    assert (state.clock, state.ending.code) == (50, "time")
    with pytest.raises(ActionError, match="over"):
        runner.act(script(), state, "wait 1")
    monkeypatch.setattr(actions, "MAX_STEPS", 3)
    assert after(script(), "wait 1", "wait 1", "wait 1")[0].ending.code == "steps"


def test_putting_a_signal_back_in_front_of_a_train_ends_a_graded_run_only():
    steps = ["route A R", "wait 138", "cancel A", "wait 60"]
    played = runner.play(script(), steps)
    assert [note.code for note in notes(played, "incident")] == ["passed-at-stop"]
    assert (played.result.ending.rule, played.result.percent) == ("Signalni pravilnik 6(2)", 0)
    assert after(script(), *steps, free=True)[0].ending is None


def test_a_recorded_log_plays_to_the_same_end():
    scenario = script(questions=[QUESTION])
    played = runner.play(
        scenario, ["route A E1", "route B D1", "answer wrong", "wait 9", "wait 400"]
    )
    entries = [entry for _, entry in played.steps]
    solution = runner.solution_from(entries)
    assert solution == ["route A E1", f"wait {played.state.clock}"]
    assert runner.play(scenario, solution).result.percent == 100
    mistake = runner.solution_from(entries, refusals=True, wrong_answers=True)
    assert runner.play(scenario, mistake).result == played.result


PANEL = [
    "route A E1",
    "route A R",
    "callon A E2",
    "cancel A",
    "release A",
    "wait 45",
    "skip",
    "hint",
    "answer 1",
    "switch 2 reverse",
    "fail A",
    "remove X",
    "arrive Y L",
]
DRIVER = [
    "go",
    "go 5",
    "go 160",
    "go 40 expect 0",
    "go expect 30 horn",
    "stop",
    "stop breaker off",
    "go breaker on",
    "go 20 pantograph down",
    "answer 1",
    "route A K",
    "authorize X",
]
ASKING = {"questions": [QUESTION], "hints": [{"text": "a"}]}
SEATS = [(script(**ASKING), PANEL), (script(CAB, start=["route A E1"], **ASKING), DRIVER)]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(data=st.data(), free=st.booleans())
def test_a_stored_state_goes_on_as_the_live_one_does(data, free):
    scenario, menu = data.draw(st.sampled_from(SEATS))
    state, _ = runner.begin(scenario, free=free)
    for action in data.draw(st.lists(st.sampled_from(menu) | st.text(max_size=8), max_size=20)):
        try:
            state, entry = runner.act(scenario, state, action)
        except ActionError:
            continue
        assert runner.Entry.model_validate(json.loads(json.dumps(entry.stored()))) == entry
        stored = json.loads(json.dumps(state.stored(scenario.layout)))
        assert RunState.restored(scenario.layout, stored) == state
