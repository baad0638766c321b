"""The request by which a browser drives in real time."""

import json
from itertools import count

import pytest
from django.urls import reverse

from quizzes.scenarios import drives
from quizzes.scenarios.models import Run

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def wall_clock(monkeypatch):
    """Each step comes a second after the last, however fast the machine is."""
    seconds = count(1000)
    monkeypatch.setattr(drives, "now", lambda: next(seconds))


class Cab:
    def __init__(self, client, key="stop-at-the-entry-signal"):
        client.post(f"/scenarios/{key}/")
        self.client = client
        self.url = reverse("cab-step", args=[self.run.pk])
        self.last = self.reload()

    @property
    def run(self):
        return Run.objects.get()

    def reload(self):
        return self.client.get(self.url).json()

    def post(self, body):
        text = body if isinstance(body, str) else json.dumps(body)
        english = {"Accept-Language": "en"}
        return self.client.post(self.url, text, "application/json", headers=english)

    def step(self, time, *inputs, **more):
        given = [dict(zip(("at", "control", "value"), row, strict=False)) for row in inputs]
        sent = {"number": self.last["number"] + 1, "time": time, "inputs": given}
        response = self.post(sent | {"known": self.last["scene"]["known"]} | more)
        assert response.status_code == 200, response.text
        self.last = response.json()
        return self.last

    def run_on(self):
        while not (self.last["ending"] or self.last["asks"]):
            self.step(self.last["time"] + drives.MAX_AHEAD)
        return self.last


@pytest.fixture
def cab(client):
    return Cab(client)


def test_looking_at_a_run_does_not_make_it_a_real_time_one(cab):
    assert (cab.last["time"], cab.last["until"], len(cab.last["track"])) == (0, 3, 4)
    assert not drives.is_real_time(cab.run)
    cab.step(0.5)
    assert drives.is_real_time(cab.run)


def test_the_train_runs_where_the_answer_said_it_would(cab):
    promised = cab.step(5.2, (5.1, "lever", -4))["track"]
    assert cab.step(8)["track"][0] == promised[3]
    assert promised[3][1] < promised[0][1]
