from datetime import UTC, datetime, timedelta

import pytest
from django.utils import timezone

from quizzes.practice.models import Round


class Sitter:
    """Sits rounds through the pages, as a learner's browser would."""

    def __init__(self, client):
        self.client = client

    def start(self, path="/practice/", **fields):
        response = self.client.post(path, fields)
        assert response.status_code == 302
        return Round.objects.get(pk=response.url.split("/")[2])

    def quiz(self, kinds=("picture-name",), chapters=("stalni-signali",), length=5):
        return self.start(chapters=chapters, kinds=kinds, length=length)

    def answer(self, sitting, number, right=True, **options):
        question = sitting.asked.get(number=number).question
        key = question.keys[0] if question.keys else ("good",)
        if right:
            fields = {"response": key}
        elif question.mode == "choice":
            fields = {"response": (int(key[0]) + 1) % len(question.options)}
        else:
            fields = {"pass": "1"}
        return self.client.post(f"/practice/{sitting.id}/{number}/", fields, **options)

    def finish(self, sitting, missing=()):
        for number in range(1, sitting.length + 1):
            self.answer(sitting, number, right=number not in missing)


@pytest.fixture
def sitter(client, db):
    return Sitter(client)


@pytest.fixture
def clock(monkeypatch):
    class Clock:
        now = datetime(2027, 2, 1, 9, tzinfo=UTC)

        def advance(self, **span):
            self.now += timedelta(**span)

    held = Clock()
    monkeypatch.setattr(timezone, "now", lambda: held.now)
    return held
