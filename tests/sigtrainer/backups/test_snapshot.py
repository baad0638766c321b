"""A backup sees one moment, and keeps no writer waiting."""

from concurrent.futures import ThreadPoolExecutor

from django.db import connection

from quizzes.practice.models import Learner
from sigtrainer.backups import archive, saving, tables


def test_a_write_between_two_tables_goes_through_and_is_left_out(
    transactional_db, django_user_model, monkeypatch, tmp_path
):
    def sign_up(name):
        Learner.objects.create(user=django_user_model.objects.create_user(name))
        connection.close()

    def describe_after_a_write(model, describe=tables.describe):
        if model._meta.db_table == "practice_learner":  # the users are in the file already
            with ThreadPoolExecutor() as another_connection:
                another_connection.submit(sign_up, "kasni").result()
        return describe(model)

    sign_up("rani")
    monkeypatch.setattr(tables, "describe", describe_after_a_write)
    saving.save(tmp_path / "a.backup")
    saved = {}
    for item in archive.read(tmp_path / "a.backup"):
        if isinstance(item, archive.Table):
            rows = saved[item.table] = []
        else:
            rows.append(item)
    assert (len(saved["accounts_user"]), len(saved["practice_learner"])) == (1, 1)
    assert Learner.objects.count() == 2
