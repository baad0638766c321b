"""What each release wrote must open for good. Never change a released folder; see make.py."""

import json
from pathlib import Path

import pytest

from aspects.interlocking import read_layout
from quizzes.scenarios import runner
from quizzes.scenarios.format import read_scenario
from tests.servers import PASSWORD, Server, Visitor, stored_answers

FOLDERS = sorted(Path(__file__).parent.glob("[0-9]*"))
pytestmark = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)


def test_the_layout_opens(folder):
    assert {"A", "E1"} <= set(read_layout((folder / "layout.yaml").read_bytes()).signals)


def test_the_scenario_opens_and_its_solution_still_passes(folder, catalogue):
    assert not runner.check(read_scenario((folder / "scenario.yaml").read_bytes(), catalogue))


@pytest.mark.slow
def test_the_backup_is_restored_and_its_people_find_their_work(folder, site):
    site.must("restore", folder / "site.backup")
    assert {answer[1:] for answer in stored_answers(site)} == {(n, n, str(n)) for n in (1, 2, 3)}
    with Server(site) as server:
        for username, paths in json.loads((folder / "pages.json").read_text()).items():
            visitor = Visitor(server)
            visitor.post("/account/sign-in/", {"username": username, "password": PASSWORD})
            opened = {path: visitor.get(path, follow=False).status for path in paths}
            assert opened == dict.fromkeys(paths, 200)


_SCHEDULES = """
from quizzes.practice.models import Answer, Card, Learner
from quizzes.practice.schedule import rebuild
def schedule():
    return sorted(Card.objects.values_list("learner", "item", "due", "last_day", "stability"))
restored = schedule()
for learner in Learner.objects.all():
    rebuild(learner, list(learner.cards.values_list("item", flat=True)))
dated = [(a.day, a.at.astimezone(a.learner.zone).date()) for a in Answer.objects.all()]
days = all(stored == local for stored, local in dated)
print(bool(restored), restored == schedule(), days)
"""


@pytest.mark.slow
def test_the_backups_schedules_are_counted_in_days(folder, site):
    site.must("restore", folder / "site.backup")
    assert site.python(_SCHEDULES) == "True True True"
