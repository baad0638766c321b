"""A station's route table, and the check of its safety from the button to the played diagram."""

import re
from datetime import timedelta
from html import unescape
from itertools import pairwise

import pytest
from django.urls import reverse
from django.utils import timezone
from django.utils.html import strip_tags

from aspects import interlocking as il
from aspects.interlocking.verification.stages import Step
from quizzes.scenarios.models import SafetyCheck, Station
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.view import view
from quizzes.scenarios.stations.safety import checks, counterexample, table

LIPA = il.station_source("lipa")
TOO_FAST = LIPA + "routes: [{start: A, target: E1, speed: 100}]\n"
SAFE = "Safe in every situation"
HALF_DONE = {"stages": [{"name": "routes", "total": 8, "done": 3}], "states": 40}


class Instructor:
    """Their requests start no thread: a test's transaction is never committed."""

    def __init__(self, client, user, source):
        self.client = client
        self.station = Station.objects.create(author=user, name="Lipa", source=source)

    def ask(self, name, method="get", station=None, **data):
        url = reverse(f"station-{name}", args=[(station or self.station).pk])
        return getattr(self.client, method)(url, data, headers={"Accept-Language": "en"})

    def reads(self, name="safety", method="get", **data):
        html = self.ask(name, method, **data).content.decode()
        return " ".join(unescape(strip_tags(html)).split())

    def start(self, **data):
        return self.reads("safety-start", "post", **data)

    def has_checked(self, status, **report):
        self.station.safety_checks.create(
            source=self.station.source, seconds=120, status=status, report=report
        )

    def redraw(self, source):
        Station.objects.filter(pk=self.station.pk).update(source=source)

    @property
    def check(self):
        return checks.latest(self.station)


@pytest.fixture
def instructor(make_user, client_of, monkeypatch):
    monkeypatch.setattr(checks, "MAX_SILENCE", timedelta(hours=1))

    def made(source=LIPA, name="vesna"):
        user = make_user(name, role="instructor")
        client = client_of(user)
        client.get("/", {"lang": "en"})
        return Instructor(client, user, source)

    return made


def test_a_faulty_project_table_is_found_by_the_real_process_and_played(instructor):
    vesna = instructor(TOO_FAST)
    assert "Checking…" in vesna.start(depth="long")
    checks.supervise(vesna.check)
    assert (vesna.check.status, vesna.check.slot) == ("finished", None)
    reason = "Signal A is clear, but for more than the 40 km/h that the route allows."
    told = vesna.reads()
    assert f"Not safe {reason} Signalni pravilnik 4(14)" in told
    assert "Delete the row for A → E1" in told
    assert 'data-culprits="signals/A"' in vesna.ask("safety").content.decode()
    assert "The dispatcher sets the route from A to E1." in vesna.reads("safety-replay")
    assert reason not in vesna.reads("safety-replay", step="nonsense")
    assert reason in vesna.reads("safety-replay", step=2)
    vesna.redraw(LIPA)
    assert "as it was then" in vesna.reads("safety-replay", step=2)


def test_safe_holds_only_for_the_drawing_that_was_checked(instructor):
    vesna = instructor()
    vesna.has_checked("finished", verdict="safe", finished=True)
    assert SAFE in vesna.reads()
    vesna.redraw(TOO_FAST)
    assert SAFE not in vesna.reads()
    assert "The drawing has changed" in vesna.reads()
    vesna.redraw(LIPA)
    assert SAFE in vesna.reads()


@pytest.mark.parametrize(
    ("status", "report", "words"),
    [
        ("out-of-time", HALF_DONE, "Checked in part.*time.*may still be unsafe.*15 min.*3 / 8"),
        ("out-of-memory", HALF_DONE, "Checked in part.*all the memory"),
        ("cancelled", HALF_DONE, "Checked in part.*was stopped"),
        ("interrupted", {}, "Not checked.*interrupted"),
        ("out-of-time", HALF_DONE | {"verdict": "undecided"}, "Undecided.*time"),
        ("finished", HALF_DONE | {"finished": True}, "Checked in part.*all the memory"),
        (
            "finished",
            {"stages": [{"name": "routes", "total": 8, "done": 8}], "finished": True},
            "Checked in part.*too large for all its routes",
        ),
    ],
)
def test_a_check_that_was_cut_short_says_why_and_never_safe(instructor, status, report, words):
    vesna = instructor()
    vesna.has_checked(status, **report)
    told = vesna.reads()
    assert re.search(words, told)
    assert SAFE not in told


def test_a_change_to_the_drawing_stops_the_check(instructor):
    vesna = instructor()
    vesna.start()
    vesna.redraw(TOO_FAST)
    assert "The drawing has changed" in vesna.reads()
    assert vesna.check.status == "cancelled"


def test_pressing_twice_starts_one_check(instructor):
    vesna = instructor()
    vesna.start()
    vesna.start()
    assert SafetyCheck.objects.get().status == "running"


def test_a_third_check_waits_until_a_stopped_ones_process_has_ended(instructor):
    first, second, third = (instructor(name=name) for name in ("ana", "ivo", "maja"))
    assert "Checking…" in first.start()
    assert "Checking…" in second.start()
    assert "Waiting for its turn" in third.start()
    assert "The check was stopped." in first.reads("safety-stop", "post")
    assert "Waiting for its turn" in third.reads()
    checks.supervise(first.check)
    assert first.check.status == "cancelled"
    assert "Checking…" in third.reads()


def test_an_instructor_has_one_check_running_at_a_time(instructor):
    vesna = instructor()
    other = Station.objects.create(author=vesna.station.author, name="Druga", source=LIPA)
    vesna.start()
    assert "Waiting for its turn" in vesna.start(station=other)


def test_a_check_whose_server_has_stopped_gives_up_its_slot(instructor):
    vesna = instructor()
    vesna.start()
    SafetyCheck.objects.update(heard=timezone.now() - 2 * checks.MAX_SILENCE)
    assert "interrupted on the server" in vesna.reads()
    assert vesna.check.slot is None


def test_the_process_is_ended_when_its_time_is_up(instructor, monkeypatch):
    monkeypatch.setitem(checks.MAX_SECONDS, "quick", 0)
    vesna = instructor()
    vesna.start()
    checks.supervise(vesna.check)
    assert (vesna.check.status, vesna.check.slot) == ("out-of-time", None)


def test_an_unfinished_drawing_has_nothing_to_check_or_to_list(instructor):
    vesna = instructor(Document.blank("Prazno").source())
    assert vesna.ask("safety-start", "post").status_code == 409
    assert not SafetyCheck.objects.exists()
    for page in ("safety", "routes", "table"):
        assert "has no routes until" in vesna.reads(page)
    assert vesna.ask("safety-replay").status_code == 302


def test_a_colleague_reads_a_shared_stations_verdict_but_starts_nothing(instructor):
    vesna, ivo = instructor(), instructor(name="ivo")
    vesna.has_checked("out-of-time", **HALF_DONE)
    Station.objects.update(shared=True)
    assert re.search("Checked in part.*your own copy", ivo.reads(station=vesna.station))
    assert ivo.ask("safety-start", "post", station=vesna.station).status_code == 404


def test_each_kind_of_step_is_told_in_words():
    commands = ["switch 1 reverse", "wait 6", "fail A red", "repair A", "callon A E1", "cancel A"]
    steps = [Step(command=command) for command in commands]
    steps.append(Step(remark=("nailazi vlak", "a train arrives")))
    frames = counterexample.frames(il.load_station("lipa"), steps)
    assert [frame.text.en for frame in frames[1:]] == [
        "The dispatcher throws switch 1 to reverse.",
        "Time passes: 6 s.",
        "Fault at A, red lamp.",
        "The fault at A is repaired.",
        "The dispatcher gives a call-on from A to E1.",
        "The dispatcher cancels the route from signal A.",
        "A train arrives.",
    ]


def test_the_printed_table_has_what_a_route_needs_and_excludes(instructor, monkeypatch):
    vesna = instructor(il.station_source("javor"))
    row = "1 A → E1 long entry, regular speed SA, S1, T1a, S2, T1b 1+ 2+ SB I1+ M1 Z1"
    assert f"{row} 2-3, 5-7" in vesna.reads("table")
    monkeypatch.setattr(table, "MAX_COMPARED", 3)
    assert re.search(f"too many routes.*{re.escape(row)} 2 A", vesna.reads("table"))


@pytest.mark.parametrize("station", ["javor", "grab"])
def test_an_overlap_is_lit_as_one_line_on_from_its_route(station):
    for route in view(Document.read(il.station_source(station)))["routes"]:
        paths = [route["paths"][-1], *route["overlap_paths"]]
        assert len(paths) == len(route["overlap"]) + 1
        assert all(set(near) & set(far) for near, far in pairwise(paths))
