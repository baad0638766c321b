"""A scenario of format 1 is judged by the duties that it was written for."""

import pytest

from aspects import interlocking as il
from quizzes.scenarios import runner
from tests.quizzes.scenarios.samples import CAB, ENTRY, notes, script


def lipa_with(entry, direction="east"):
    marker = f"{{entry: {entry}, section: T1, offset: 100, direction: {direction}}}"
    return f"{il.station_source('lipa')}\nmarkers:\n  Z: {marker}\n"


def incidents(version, entry, direction="east"):
    """Of a train that is driven past the marker, with no horn and its pantograph raised."""
    scenario = script(
        CAB,
        format=version,
        station=None,
        layout=lipa_with(entry, direction),
        trains=[{"name": "X", "line": "L"}],
        start=["route A E1"],
        goals=[{"when": "near X E1 50"}],
    )
    played = runner.play(scenario, ["go 40"] * 12)
    found = [note.code for note in notes(played, "incident")]
    assert played.result.passed or found
    return found


@pytest.mark.parametrize(
    ("entry", "incident"),
    [
        ("prilazni-signal", "no-horn"),
        ("rucni-stoj", "passed-at-stop"),
        ("stoj-za-podignuti-oduzimac", "passed-at-stop"),
    ],
)
def test_what_was_scenery_binds_only_from_format_2(entry, incident):
    assert incidents(1, entry) == []
    assert incidents(2, entry) == [incident]


@pytest.mark.parametrize(
    ("entry", "incident"),
    [
        ("mjesto-rada-na-pruzi", "no-horn"),
        ("pazi-zeljeznicko-cestovni-prijelaz", "no-horn"),
        ("lopar-stoj", "passed-at-stop"),
        ("spusti-oduzimac-struje", "pantograph-up"),
        ("iskljuci-glavni-prekidac", "breaker-on"),
    ],
)
def test_the_first_duties_still_hold(entry, incident):
    assert incidents(1, entry) == [incident]


@pytest.mark.parametrize(("version", "seen"), [(1, False), (2, True)])
def test_a_sign_for_both_ways_asks_no_new_decision(version, seen):
    layout = lipa_with("stoj-odron-na-pruzi", "west")
    start = ["arrive X L", "route A E1"]
    scenario = script(ENTRY, format=version, station=None, layout=layout, trains=[], start=start)
    sights = il.ahead(scenario.layout, scenario.start, scenario.start.train("X"), 9000)
    assert ("Z" in [sight.name for sight in sights]) == seen


@pytest.mark.parametrize(("version", "breached"), [(1, False), (2, True)])
def test_the_start_of_the_line_limits_shunting_only_from_format_2(version, breached):
    scenario = script(ENTRY, format=version, trains=[], start=["train X T2 east length 50"])
    train = scenario.start.train("X")._replace(shunting=True, wanted=20)
    _, outcome = il.step(
        scenario.layout,
        scenario.start.with_train(train),
        il.parse_command(scenario.layout, "wait 120"),
    )
    assert ("shunting-limit" in [event.kind for event in outcome.events]) == breached
