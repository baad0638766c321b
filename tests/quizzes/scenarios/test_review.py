"""The debrief of a drive in real time, and what a drive shows of each sign."""

import json
import re
from dataclasses import dataclass
from itertools import combinations

import pytest

from quizzes.practice.models import Learner
from quizzes.scenarios import library, runs, traces
from quizzes.scenarios.endless.verdicts import verdicts
from quizzes.scenarios.review.chart import Chart
from quizzes.scenarios.review.meetings import Meeting, meetings_of
from quizzes.scenarios.runner import real_time
from quizzes.scenarios.runner.recording import Sample
from tests.quizzes.scenarios.drivers import Careful
from tests.quizzes.scenarios.legs import Scripted, drive_run

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("exams_remembered")]

# Level. The train starts at 10 m before the end of section O, and is placed by metres from there.
TRACK = """
format: 2
name: Proba
speed: 80
braking_distance: 700
sections:
  O: {length: 200, points: [[0, 2], [1, 2]]}
  W: {length: 1590, points: [[1, 2], [5, 2]]}
  S: {length: 700, points: [[5, 2], [8, 2]], buffer: east}
lines:
  W: {sections: [O, W]}
"""
RED = """
signals:
  PA: {kind: distant, for: A, section: W, offset: 890}
  A: {kind: entry, between: [W, S], speed_indicator: true}
"""
SLOW = """
markers:
  L1: {entry: lopar-lagano, section: W, offset: 290, direction: east}
  L2: {entry: pocetak-lagane-voznje, section: W, offset: 990, direction: east, speed: 30}
  L3: {entry: opozivni-signal, section: W, offset: 1190, direction: east}
"""
HALT = """
markers:
  A: {entry: mjesto-zaustavljanja, section: W, offset: 1580, direction: east}
"""
FULL_POWER = {0: 4, 230: 0}  # then about 60 km/h


@pytest.fixture
def ana(make_user, client_of):
    user = make_user("ana")
    client = client_of(user)
    client.learner = Learner.objects.create(user=user)
    return client


def driven(client, signs, levers, goal="near X A 200", blasts=(), driver=None, start=()):
    document = {
        "format": 2,
        "title": "Proba",
        "seat": "cab",
        "train": "X",
        "layout": TRACK + signs,
        "trains": [{"name": "X", "section": "O", "length": 100}],
        "start": list(start),
        "goals": [{"when": ["stands X W", goal]}],
    }
    run = runs.start(client.learner, library.script_of(document))
    return drive_run(run, driver or Scripted(FULL_POWER | levers, blasts), seconds=170)


def met(run):
    trace = traces.trace(run)
    meetings = meetings_of(library.thaw(run.snapshot_id), trace)
    return {meeting.name: meeting for meeting in meetings}, verdicts(meetings, trace.samples)


def debrief(client, run, query=""):
    return client.get(f"{run.get_absolute_url()}debrief/?lang=en&{query}", follow=True)


@pytest.mark.parametrize(
    ("blasts", "verdict"),
    [([], False), ([250], None), ([250, 750], None), ([250, 400, 600], True)],
)
def test_the_horn_counts_as_right_only_if_it_is_repeated_up_to_the_crossing(ana, blasts, verdict):
    """Signalni pravilnik 67(4); by 67(8) the road is 400 m beyond the marker, here at 700 m."""
    entry = "pazi-zeljeznicko-cestovni-prijelaz"
    marker = f"markers:\n  M: {{entry: {entry}, section: W, offset: 290, direction: east}}"
    run = driven(ana, marker, {800: -4}, goal="passed X M", blasts=blasts)
    assert met(run)[1].get(entry) is verdict
    assert ("It must be repeated" in debrief(ana, run).text) == (verdict is None)


@dataclass
class Impatient:
    """Stops well short of the place, and then drives on past it."""

    stood: bool = False

    def inputs(self, state, train):
        braking = real_time.place_of(train) > 1290
        self.stood |= braking and not train.velocity
        return [("lever", -4 if braking and not self.stood else 4 * (train.speed < 60))]


@pytest.mark.parametrize(
    ("signs", "start", "entry"),
    [(RED, [], "stoj"), (HALT, ["call X W"], "mjesto-zaustavljanja")],
)
def test_standing_short_of_a_stop_and_then_running_past_it_is_a_miss(ana, signs, start, entry):
    run = driven(ana, signs, {}, "time 999", driver=Impatient(), start=start)
    meetings, found = met(run)
    assert found[entry] is False
    assert meetings["A"].second == meetings["A"].faults[0].at


def test_the_last_point_to_brake_is_where_full_braking_just_does(ana):
    latest = met(driven(ana, RED, {}))[0]["A"].braking.latest
    in_time = driven(ana, RED, {latest - 25: -4})
    assert in_time.passed
    meetings, found = met(in_time)
    assert not meetings["A"].braking.late
    assert meetings["A"].place == pytest.approx(1600, abs=1)
    assert 0 <= meetings["A"].braking.began - (latest - 25) < 17  # a second's run
    assert [warning.entry for warning in meetings["A"].warnings] == ["ocekuj-stoj"]
    assert found == {"stoj": True, "ocekuj-stoj": True}
    late = driven(ana, RED, {latest + 20: -4})
    assert late.outcome.ending.code == "incident"
    assert met(late)[0]["A"].braking.late


@pytest.mark.parametrize(
    ("levers", "expected"),
    [
        ({}, {"stoj": False, "ocekuj-stoj": False}),  # no braking at all
        ({1550: -4}, {"ocekuj-stoj": False}),  # only at the sight of the red
        ({1350: -1, 1420: 0}, {}),  # for the distant signal, but too little
    ],
)
def test_a_red_that_is_passed_is_blamed_on_the_sign_that_was_not_heeded(ana, levers, expected):
    meetings, found = met(driven(ana, RED, levers))
    assert [fault.code for fault in meetings["A"].faults] == ["passed-at-stop"]
    assert found == expected


def test_speeding_up_before_the_tail_is_out_is_blamed_on_the_green_disc(ana):
    levers = {700: -4, 845: 0, 1200: 4, 1350: -4}
    meetings, found = met(driven(ana, SLOW, levers, "passed X L3"))
    assert meetings["L2"].braking.target.speed == 30
    assert [fault.code for fault in meetings["L3"].faults] == ["overspeed"]
    assert found == {"lopar-lagano": True, "pocetak-lagane-voznje": True, "opozivni-signal": False}


def test_the_debrief_opens_at_the_fault_with_its_rule_and_its_replay(ana):
    run = driven(ana, RED, {})
    page = debrief(ana, run).text
    moment = page[page.index('<section id="moment"') : page.index("review-list")]
    assert "»Stoj«" in moment
    assert "Signalni pravilnik 6(2)" in moment
    assert "You did not brake." in moment
    assert "»Očekuj Stoj«" in moment  # as what announced it
    replay = json.loads(re.search(r'application/json">(.*?)</script>', moment)[1])
    places = [frame["place"] for frame in replay["frames"]]
    assert places[0] < 1400 and places[-1] > 1600  # from before its sighting distance, 7(9)
    assert replay["frames"][0]["scene"]["ground"]
    signs = replay["frames"][replay["still"]]["scene"]["signs"]
    assert "A" in [sign.get("name") for sign in signs]
    assert len(re.findall(r'class="pin', page)) == 2
    assert 'class="latest"' in page[page.index("review-plot") : page.index("review-legend")]
    assert 'id="moment" class="card review-moment" tabindex="-1" data-moment="0"' in (
        debrief(ana, run, "moment=0").text
    )
    for nonsense in ("2", "-1", "x", "٠"):
        assert debrief(ana, run, f"moment={nonsense}").status_code == 404


def test_the_chart_keeps_decimal_points_in_croatian(ana):
    page = ana.get(driven(ana, RED, {1400: -4}).get_absolute_url() + "debrief/").text
    assert "0,90&nbsp;km" in page
    assert not re.findall(r' c?[xy][12]?="\d+,\d', page)


def test_signs_at_one_place_each_get_room_for_a_thumb():
    samples = [Sample(0, 0, 80, 0), Sample(9000, 80, 80, 0)]
    chart = Chart(samples, [Meeting("staff", "X", "polazak", 0, 0, 0) for _ in range(7)])
    assert [pin.number for pin in chart.pins] == list(range(7))
    for first, second in combinations(chart.pins, 2):
        assert first.y != second.y or abs(first.x - second.x) * chart.width / 100 > 43.5


def test_a_drive_that_never_moved_has_a_debrief(ana):
    for seconds in (0, 5):
        run = runs.start(ana.learner, library.shipped()["slow-section"])
        assert debrief(ana, drive_run(run, Scripted({0: -4}), seconds)).status_code == 200


def test_a_pass_in_real_time_leads_on_to_the_next_scenario(ana):
    key = "stop-at-the-entry-signal"
    script = library.shipped()[key]
    run = drive_run(runs.start(ana.learner, script, key=key), Careful(script))
    page = debrief(ana, run).text
    assert run.passed
    assert 'rel="next"' in page
    assert "review-plot" in page
