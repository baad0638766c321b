import pytest

from aspects import interlocking as il
from aspects.interlocking.layouts import boards
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder.loopholes.search import search
from quizzes.scenarios.builder.patterns import PATTERNS, fitted
from quizzes.scenarios.builder.patterns.fitting import UnsuitableError
from quizzes.scenarios.stations.editor.templates import TEMPLATES, from_template

pytestmark = pytest.mark.django_db

UNSUITABLE = {
    ("crossing", "ilirska-bistrica"): "one direction only",
    ("crossing", "jasen"): "one direction only",
    ("crossing", "javor"): "one direction only",
    ("crossing", "sezana"): "one direction only",
    ("crossing", "klen"): "no two tracks with exit signals",
    ("crossing", "junction"): "no two tracks with exit signals",
    ("slow", "ilirska-bistrica"): "Slovenian",
    ("slow", "sezana"): "Slovenian",
    ("shunting", "junction"): "neither a shunting signal",
}
BARE_TRACK = """
format: 2
name: Pruga
speed: 80
sections:
  W: {length: 900, points: [[0, 0], [4, 0]]}
lines:
  W: {sections: [W]}
"""


@pytest.mark.slow
@pytest.mark.parametrize("station", [*il.station_names(), *TEMPLATES])
def test_every_pattern_can_be_published_on_a_station_or_says_why_not(station):
    drawn = station in TEMPLATES
    blank = {"layout": from_template(station, "hr").source()} if drawn else {"station": station}
    for name in PATTERNS:
        if why := UNSUITABLE.get((name, station)):
            with pytest.raises(UnsuitableError, match=why):
                fitted(name, blank)
            continue
        script = library.script_of(fitted(name, blank))
        assert runner.check(script) == ()
        assert station != "lipa" or search(script, 1).loopholes == ()
        assert all(question.rule for question in script.file.questions)


@pytest.mark.parametrize("name", PATTERNS)
def test_a_bare_track_suits_no_pattern(name):
    with pytest.raises(UnsuitableError, match=r"No train can get|neither a shunting signal"):
        fitted(name, {"layout": BARE_TRACK})


def test_the_yellow_disc_stands_a_braking_distance_before_the_slow_section():
    """Signalni pravilnik 57(15). Jasen's braking distance is 700 m."""
    script = library.script_of(fitted("slow", {"station": "jasen"}))
    state, _ = runner.begin(script)
    sights = il.ahead(script.layout, state.engine, state.engine.trains[0])
    metres = {sight.entry: sight.distance for sight in sights}
    assert metres[boards.SLOW] - metres[boards.YELLOW] == 700
    assert script.file.station == "jasen"
