"""Which requests a worker takes one at a time."""

from contextlib import contextmanager
from uuid import uuid4

import pytest
from django.urls import reverse

from quizzes import writing


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("name", "args", "turns"),
    [
        ("signs", [], 1),
        ("practice-question", [uuid4(), 12], 1),
        ("scenario-run", [uuid4()], 1),
        ("cab-run", [uuid4()], 1),
        ("exam-question", [uuid4(), 12], 0),  # an exam's answer waits for nobody's page
        ("practice-summary", [uuid4()], 0),
        ("scenario-debrief", [uuid4()], 0),
    ],
)
def test_only_the_short_and_busy_ones_take_turns(client, monkeypatch, name, args, turns):
    taken = []

    @contextmanager
    def counted():
        taken.append(name)
        yield

    monkeypatch.setattr(writing, "undisturbed", counted)
    client.get(reverse(name, args=args))
    assert len(taken) == turns
