"""Every shipped cab scenario in real time: a careful driver passes, and a careless one fails."""

import pytest

from aspects.catalogue.loader import load_catalogue
from quizzes.scenarios import runner
from quizzes.scenarios.format import read_scenario
from tests.quizzes.scenarios.drivers import Careful, Careless, drive
from tests.quizzes.scenarios.test_shipped import CAB, FILES

# What a briefing or a message asks beyond the signs.
BRIEFED = {
    "departure-order": {"waits": {"here": "after order"}},
    "switch-signals": {"waits": {"ME": "switch 3 reverse"}},
    "double-slips": {"waits": {"4a": "switch 4b reverse"}},
    "direction-indicator": {"waits": {"A": "route A V"}},
    "change-of-system": {"waits": {"pantograph": "left 210"}},
    "banked-departure": {
        "waits": {"here": "after answered, not after danger"},
        "does": {
            "given 4440 polazak": ("sound", "popusti-kocnice"),
            "after danger": ("sound", "opasnost-koci"),
        },
    },
}
# The first thing that a driver who heeds nothing does wrong, and where.
FIRST_FAULTS = {
    "stop-at-the-entry-signal": ("passed-at-stop", "B"),
    "two-meaning-signals": ("overspeed", "A"),
    "slow-section": ("no-horn", "MR1"),
    "neutral-section": ("breaker-on", "NS2"),
    "speed-indicator": ("overspeed", "A"),
    "departure-order": ("forbidden.1", None),
    "following-in-fog": ("passed-at-stop", "P1"),
    "dark-signals": ("passed-at-stop", "A"),
    "failed-crossing": ("unsecured-crossing", "Z2"),
    "ilirska-bistrica": ("overspeed", "A"),
    "sezana": ("passed-at-stop", "A"),
    "green-without-a-speed": ("overspeed", "OB2"),
    "too-late-at-the-crossing": ("unsecured-crossing", "Z1"),
    "call-on-at-a-block-signal": ("overspeed", "P1"),
    "stopping-places": ("missed-stop", "H1"),
    "banked-uphill": ("overspeed", "OB2"),
    "signal-out-of-use": ("overspeed", "A"),
    "switch-signals": ("forbidden.1", None),
    "into-the-depot": ("derailed", "I1"),
    "double-slips": ("forbidden.1", None),
    "limit-of-shunting": ("passed-at-stop", "M1"),
    "where-the-wire-ends": ("passed-at-stop", "V2"),
    "semaphores": ("passed-at-stop", "A"),
    "local-line": ("missed-stop", "H"),
    "direction-indicator": ("forbidden.1", None),
    "rockfall": ("passed-at-stop", "O1"),
    "change-of-system": ("breaker-on", "NS2"),
    "past-a-dark-signal": ("passed-at-stop", "LS"),
    "over-a-failed-crossing": ("overspeed", "Z1"),
    "restricted-entry-at-sezana": ("overspeed", "A"),
    "waiting-for-polazak": ("passed-at-stop", "E2"),
    "shunting-from-the-cab": ("sign-ignored", "M1"),
    "pushing-over-the-hump": ("moved-without-sign", "M1"),
    "banked-departure": ("forbidden.1", None),
}


def shipped(key):
    return read_scenario(FILES[key].read_text("utf-8"), load_catalogue())


def faults(entries):
    notes = (note for entry in entries for note in entry.notes)
    return [(n.code, n.element) for n in notes if n.kind in ("incident", "breach", "remark")]


@pytest.mark.slow
@pytest.mark.parametrize("key", CAB)
def test_a_careful_driver_passes_with_full_marks_on_what_can_be_seen(key):
    script = shipped(key)
    state, entries = drive(script, Careful(script, **BRIEFED.get(key, {})))
    assert faults(entries) == []
    assert (runner.grade(script, state).passed, runner.grade(script, state).percent) == (True, 100)


@pytest.mark.slow
@pytest.mark.parametrize("key", CAB)
def test_a_careless_driver_fails_at_the_first_sign_that_asks_something(key):
    script = shipped(key)
    state, entries = drive(script, Careless(script))
    assert faults(entries)[0] == FIRST_FAULTS[key]
    assert runner.grade(script, state).fatal
