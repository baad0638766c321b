"""Two servers that share only a database and a key take turns at every request."""

import pytest

from tests.servers import Hall, Server, Site, Visitor, empty_database, stored_answers

pytestmark = [pytest.mark.slow, pytest.mark.database]

KEYS = """
from quizzes.exams.models import Asked
print(*(one.question.keys[0][0] for one in Asked.objects.order_by("number")))
"""
SCORE = """
from quizzes.exams.models import Exam
from quizzes.exams.results import Results
[score] = Results(Exam.objects.get()).scores
print(score.points, score.out_of)
"""
RUN = """
from quizzes.scenarios.models import Run
run = Run.objects.get()
print(run.passed, run.percent, run.over, run.log.count() - 1)
"""


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pair")
    with empty_database() as url:
        shared = url or f"sqlite:///{folder}/shared.sqlite3"
        first, second = (
            Site(folder / name, shared, SIGTRAINER_SECRET_KEY="zajednicki-kljuc-" * 3)
            for name in ("first", "second")
        )
        with Server(first) as one, Server(second) as other:
            yield first, (one, other)
        assert "ERROR" not in one.output + other.output


def test_an_exam(pair):
    site, servers = pair
    hall = Hall(site, 1)
    [candidate] = hall.candidates(*servers)
    page = candidate.start(hall.publish_exam(servers[0], questions=6))
    picture = page.find(r'src="(/pictures/[^"]+)"')[0]
    here, there = candidate.get(picture), candidate.get(picture)
    assert (here.status, there.status, here.body) == (200, 200, there.body)
    keys = [int(key) for key in site.python(KEYS).split()]
    for number, key in enumerate(keys, 1):
        candidate.answer(number, key)
    candidate.answer(6, (keys[5] + 1) % 4)  # the other server hears the change of mind
    candidate.hand_in()
    assert [candidate.answer(6, keys[5]).status for _ in servers] == [409, 409]
    assert len(candidate.acknowledged) == 7
    assert stored_answers(site) == set(candidate.acknowledged)
    assert site.python(SCORE) == "5 6"


def test_a_guests_scenario(pair):
    site, servers = pair
    guest = Visitor(*servers)
    run = guest.post("/scenarios/plain-entry/").path

    def act(step, **fields):
        return guest.post(run, {"step": step, **fields}, False, {"X-Panel": "1"})

    page = act(0, action="route A E1")
    assert act(0, action="route A E2").status == 409  # the other server knows that it moved on
    steps = 1
    while "run-ending" not in page.text and steps < 100:
        right = page.find(r'(?s)name="response" value="(\d)"(?:(?!</button>).)*Da pokazuje »Stoj«')
        page = act(steps, response=right[0]) if right else act(steps, action="wait 20")
        assert page.status == 200
        steps += 1
    assert steps > 4
    assert site.python(RUN) == f"True 100 True {steps}"
    assert [guest.get(f"{run}debrief/").status for _ in servers] == [200, 200]
