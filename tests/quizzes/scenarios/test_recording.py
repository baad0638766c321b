import random

import pytest

from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts, idling
from quizzes.scenarios.builder.proposals import proposals
from quizzes.scenarios.models import Run, Scenario
from tests.quizzes.scenarios.test_loopholes import LATE_START, LEAVING, asked

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("exams_remembered")]

HOME = "/scenarios/builder/"


class Recording:
    def __init__(self, client, url):
        self.client = client
        self.url = url

    @property
    def run(self):
        return Run.objects.get(pk=self.url.split("/")[-2])

    @property
    def log(self):
        return [step.entry.action for step in self.run.log.order_by("number")][1:]

    def act(self, *actions):
        for action in actions:
            self.client.post(self.url, {"step": self.run.steps, "action": action})

    def press(self, **fields):
        fields = {"step": self.run.steps} | fields
        return self.client.post(f"{HOME}recordings/{self.run.pk}/", fields)

    def keep(self, **fields):
        page = self.client.get(self.run.back).context
        ticked = [proposal.name for proposal in page["take"].proposals if proposal.advised]
        return self.client.post(self.run.back, {"was": page["was"], "proposal": ticked} | fields)


@pytest.fixture
def author(make_user):
    return make_user("vesna", "instructor")


@pytest.fixture
def record(author, client_of):
    def begin(document, part="solution"):
        scenario = Scenario.objects.create(author=author, draft=drafts.completed(document))
        client = client_of(author)
        return Recording(client, client.post(f"{HOME}{scenario.pk}/play/{part}/").url)

    return begin


def test_undo_takes_back_one_move_and_even_the_end(record):
    recording = record(LEAVING)
    recording.act("switch 1 reverse", "route E2 R", "wait 5", "wait 200")
    assert recording.run.passed
    recording.press(undo=1)
    assert (recording.log, recording.run.over) == (["switch 1 reverse", "route E2 R"], False)
    recording.press(undo=1, step=4)  # the second half of a double click
    recording.press(undo=1)
    recording.client.get(recording.url)
    recording.press(undo=1)
    recording.act("consent L west")
    page = recording.client.get(recording.url).text
    assert recording.log == ["consent L west"]
    assert "Privola L" in page
    assert "Skretnica 1 u" not in page


def test_only_a_recording_can_be_undone(record):
    preview = record(LEAVING, "preview")
    preview.act("route E2 R")
    assert preview.press(undo=1).status_code == 404
    assert preview.log == ["route E2 R"]


def test_one_click_dispatches_a_train_and_one_runs_on_to_the_end(record):
    """Signalni pravilnik 52(4)-(7) gives the order of the signs."""
    recording = record(LEAVING | {"departure": "signs", "solution": []})
    recording.act("route E2 R")
    recording.press(dispatch="1")
    signs = [action.split()[-1] for action in recording.log if action.startswith("sign")]
    assert signs == ["na-mjesta", "priprema-za-polazak", "polazak"]
    recording.press()
    recording.keep(publish=1)
    assert Scenario.objects.get().published


def test_a_mistake_keeps_its_wrong_answer(record):
    recording = record(LEAVING | asked("time 0"), "mistake")
    question = recording.client.get(recording.url).context["question"]
    recording.act(f"answer {1 - int(question.keys[0][0])}", "route E2 R", "wait 200")
    recording.keep()
    assert Scenario.objects.get().draft["mistake"][0] == "answer wrong"


def test_what_is_played_first_becomes_a_scenario(author, client_of):
    client = client_of(author)
    new = {"station": "lipa", "seat": "panel", "pattern": "sketch"}
    recording = Recording(client, client.post(HOME, new).url)
    recording.act("consent R west", "arrive 7 R length 90", "wait 20", "fail B dark")
    recording.act("route B D1", "wait 300", "authorize 7", "wait 600")
    recording.keep()
    script = library.script_of(Scenario.objects.get().draft)
    file = script.file
    assert file.start == ["consent R west"]
    assert [(train.name, train.line, train.length) for train in file.trains] == [("7", "R", 90)]
    assert [(event.when, event.do) for event in file.events] == [(["time 20"], ["fail B dark"])]
    assert [goal.when for goal in file.goals] == [["stands 7 T1"]]
    assert file.allow == ["authorize"]
    assert idling.seconds_in(file.solution) < 400
    assert runner.check(script) == ()


def test_publishing_warns_and_mends(record):
    recording = record(LEAVING | asked("time 900"))
    recording.act("route E2 R", "wait 200")
    review = recording.keep(publish=1).url
    scenario = Scenario.objects.get()
    client = recording.client
    assert "tek nakon posljednjeg cilja" in client.get(review).text
    assert not scenario.published
    client.post(review, {"version": scenario.version - 1, "mend": "questions.1"})
    assert Scenario.objects.get().version == scenario.version
    client.post(review, {"version": scenario.version, "mend": "questions.1"})
    client.post(review, {"version": scenario.version + 1})
    assert Scenario.objects.get().published


def test_a_station_that_does_not_suit_is_explained(author, client_of):
    new = {"station": "jasen", "seat": "panel", "pattern": "crossing"}
    page = client_of(author).post(HOME, new)
    assert "samo u jednom smjeru" in page.text
    assert not Scenario.objects.exists()


def test_idle_waiting_is_dropped_unless_something_hangs_on_it():
    actions = LATE_START["solution"]
    assert idling.without_idling(library.script_of(LEAVING), actions)[0] == "route E2 R"
    too_early = {"forbidden": [{"when": ["moving 1", "not time 100"]}]}
    assert idling.without_idling(library.script_of(LEAVING | too_early), actions)[0] == "wait 100"
    # A mistake that is only a delay stays one.
    deadline = {"goals": [{"when": "passed 1 R", "by": 120}]}
    script = library.script_of(LEAVING | deadline)
    assert not runner.play(script, idling.without_idling(script, actions)).result.passed


def test_an_arranged_start_waits_only_while_something_moves():
    script = library.script_of(LEAVING)
    played = ["wait 50", "switch 1 reverse", "wait 600"]
    kept = idling.start_without_idling(script, played)
    assert kept == ["switch 1 reverse", f"wait {script.layout.times.switch}"]


def _verdict(script, actions):
    result = runner.play(script, actions).result
    return result.percent, result.passed, result.ending.code, result.marks


@pytest.mark.slow
@pytest.mark.parametrize(
    "key", ["following-trains", "failed-station-crossing", "revoking-the-departure", "keeping-time"]
)
def test_dropping_idle_waiting_never_changes_the_outcome(key):
    script = library.shipped()[key]
    lot = random.Random(key)
    actions = []
    for action in script.file.solution:
        actions += [f"wait {lot.randint(1, 200)}"] * (lot.random() < 0.4) + [action]
    assert _verdict(script, idling.without_idling(script, actions)) == _verdict(script, actions)


@pytest.mark.slow
@pytest.mark.parametrize(
    "key", ["long-exit", "instruction-one", "slow-section", "first-hand-signals", "kicking-wagons"]
)
def test_a_run_meets_the_goals_and_keeps_the_bans_proposed_from_it(key):
    unwritten = {group: [] for group in ("goals", "forbidden", "hints", "mistake")}
    script = library.script_of(library.shipped()[key].document | unwritten)
    items = [(p.group, p.item) for p in proposals(script, script.file.solution)]
    assert "goals" in dict(items)
    assert runner.check(library.script_of(drafts.with_items(script.document, items))) == ()
