"""A write is saved whole or not at all, and SQLite has it on disk when it is acknowledged."""

import pytest
from django.db.utils import ConnectionHandler

from quizzes.practice import rounds, schedule
from quizzes.practice.models import Answer, Asked, Round
from sigtrainer.config.database import database_settings

FULL = 2


@pytest.mark.django_db
def test_sqlite_syncs_each_commit(tmp_path, monkeypatch):
    monkeypatch.delenv("DATABASE_URL", raising=False)
    database = ConnectionHandler({"default": database_settings(tmp_path)})["default"]
    with database.cursor() as cursor:
        level = cursor.execute("PRAGMA synchronous").fetchone()[0]
    database.close()
    assert level == FULL


@pytest.mark.django_db
def test_an_answer_whose_card_cannot_be_saved_is_not_logged(client, monkeypatch):
    def fail(answer, asked, card):
        raise OSError("The disk is gone.")

    client.post("/practice/", {"chapters": "stalni-signali", "kinds": "picture-name", "length": 10})
    monkeypatch.setattr(schedule, "review", fail)
    with pytest.raises(OSError, match="disk is gone"):
        rounds.answer(Asked.objects.get(number=1), ("0",))
    assert not Answer.objects.exists()
    assert Round.objects.get().finished is None
