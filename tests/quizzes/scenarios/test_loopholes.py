import pytest

from quizzes.scenarios import library, runner
from quizzes.scenarios.builder.loopholes.mends import mend_for
from quizzes.scenarios.builder.loopholes.search import search

pytestmark = pytest.mark.django_db

# A train stands on T2 at Lipa, 10 m before exit signal E2, and is out within a minute.
LEAVING = {
    "format": 2,
    "title": "Izlaz",
    "station": "lipa",
    "departure": "assumed",
    "trains": [{"name": "1", "section": "T2", "length": 50}],
    "goals": [{"when": "passed 1 R"}],
    "solution": ["route E2 R", "wait 200"],
}
# At Sežana a train may run through on T1 or on T2.
THROUGH = LEAVING | {
    "station": "sezana",
    "trains": [{"name": "1", "line": "W", "length": 50}],
    "solution": ["route A E2", "route E2 R", "wait 300"],
}
DRIVEN = LEAVING | {"seat": "cab", "train": "1", "start": ["route E2 R"]}
LATE_START = {"solution": ["wait 100", "route E2 R", "wait 200"]}
CALLED_ON = {"solution": ["wait 100", "callon E2 R", "wait 200"]}


def asked(*conditions):
    return {
        "questions": [{"when": w, "prompt": "?", "right": "a", "wrong": "b"} for w in conditions]
    }


def failing(when, fault):
    return {"events": [{"when": when, "do": f"fail {fault}"}]}


def found(document):
    script = library.script_of(document)
    assert runner.check(script) == ()
    return {hole.subject.key: hole.cause for hole in search(script, 1500).loopholes}


@pytest.mark.parametrize(
    ("document", "cause"),
    [
        (LEAVING | LATE_START | asked("time 90"), "faster"),
        (LEAVING | CALLED_ON | failing("time 90", "E2 green"), "faster"),
        (LEAVING | asked(["moving 1", "not time 30"]), "slower"),
        (THROUGH | asked("in 1 T2"), "rerouted"),
        (LEAVING | {"solution": ["switch 1 reverse", *LEAVING["solution"]]}
         | asked("switch 1 reverse"), "simpler"),
        (LEAVING | asked("time 900"), "late"),
        (LEAVING | failing("left 1", "E2"), "late"),
        (LEAVING | asked("in 1 T1"), "never"),
        (LEAVING | asked(["moving 1", "not moving 1"]), "never"),
        (LEAVING | failing("time 1", "D1"), "harmless"),
        (LEAVING | failing("passed 1 S2", "E2 green"), "harmless"),
        (LEAVING | {"start": ["fail A"]}, "harmless"),
        (DRIVEN | {"solution": ["go 10"] + ["go"] * 4} | asked("time 80"), "faster"),
        (DRIVEN | {"solution": ["go 90"] + ["go"] * 4} | asked("faster 1 50"), "slower"),
    ],
)  # fmt: skip
def test_each_kind_of_loophole_is_found(document, cause):
    assert list(found(document).values()) == [cause]


@pytest.mark.parametrize(
    "document",
    [
        LEAVING | asked("passed 1 E2"),
        LEAVING | asked("passed 1 R"),  # together with the last goal
        LEAVING | asked("refused route"),  # only for those who go wrong
        LEAVING | CALLED_ON | failing("time 0", "E2 green"),
        THROUGH | asked("in 1 T1", "in 1 T2"),  # one for each way
    ],
)
def test_a_sound_scenario_is_not_warned_of(document):
    assert found(document) == {}


@pytest.mark.slow
@pytest.mark.parametrize(
    "document",
    [
        LEAVING | asked("time 900"),
        THROUGH | asked("in 1 T2"),
        THROUGH
        | {"station": "lipa", "trains": [{"name": "1", "line": "L"}]}
        | {"solution": ["route A E2", "wait 400", "callon E2 R", "wait 300"]}
        | failing("time 380", "E2 green"),
    ],
)
def test_the_proposed_change_closes_the_loophole(document):
    script = library.script_of(document)
    findings = search(script, 3000)
    (loophole,) = findings.loopholes
    mend = mend_for(script, loophole, findings.model)
    assert not mend.outdates_solution
    assert found(script.document | mend.changes(script.document, loophole.subject.key)) == {}


@pytest.mark.slow
def test_a_fault_behind_the_train_is_moved_in_front_of_it():
    arriving = {"station": "lipa", "trains": [{"name": "1", "line": "R"}]}
    arriving |= {"start": ["consent R west"], "goals": [{"when": "stands 1 T2"}]}
    arriving |= {"solution": ["route B D2", "wait 300"]}
    script = library.script_of(LEAVING | arriving | failing("passed 1 S2", "B"))
    findings = search(script, 1)
    mend = mend_for(script, findings.loopholes[0], findings.model)
    assert mend is None  # any section that it enters is beyond the signal

    longer = {"trains": [{"name": "1", "line": "L"}], "start": []}
    longer |= {"solution": ["route A E2", "wait 300"]} | failing("passed 1 S1", "A")
    script = library.script_of(LEAVING | arriving | longer)
    findings = search(script, 1)
    mend = mend_for(script, findings.loopholes[0], findings.model)
    assert (mend.when, mend.outdates_solution) == ("passed 1 L1", True)


@pytest.mark.slow
@pytest.mark.parametrize(
    "key",
    ["through-run", "shunting-and-a-train", "dark-exit-signal", "failed-lamp", "rockfall"],
)
def test_a_shipped_scenario_is_not_warned_of(key):
    assert search(library.shipped()[key], 1500).loopholes == ()
