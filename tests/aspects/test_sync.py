from functools import partial

import pytest

from aspects import store
from aspects.catalogue.catalogue import Catalogue
from aspects.models import Entry
from quizzes.practice import rounds
from quizzes.practice.models import Learner
from quizzes.questions.syllabus import draw, syllabus_of

pytestmark = pytest.mark.django_db


def test_the_database_gives_back_what_the_files_hold(catalogue, monkeypatch):
    monkeypatch.setattr(store, "_held", None)  # as in a process that did not sync
    assert store.catalogue() is not catalogue
    assert store.catalogue().signs == catalogue.signs
    assert store.catalogue().frame == catalogue.frame


def test_a_second_sync_changes_nothing(catalogue):
    assert store.sync(catalogue) == store.Changes(added=0, changed=0, retired=0)


def test_a_corrected_entry_is_updated(catalogue):
    first, *rest = catalogue.signs
    corrected = Catalogue(catalogue.frame, (first.model_copy(update={"gloss": "Halt"}), *rest))
    assert store.sync(corrected) == store.Changes(added=0, changed=1, retired=0)
    assert store.catalogue().entries["stoj"].gloss == "Halt"


def test_a_dropped_entry_is_kept_for_the_history_that_points_to_it(catalogue, client):
    item = syllabus_of(catalogue).items["look:mednik"]
    sitting = rounds.start(Learner.objects.create(), "quiz", partial(draw, [item], 1, item.makers))
    rounds.answer(sitting.asked.get(), ())
    frame = catalogue.frame.model_copy(
        update={
            "confusions": tuple(c for c in catalogue.frame.confusions if "mednik" not in c.pair)
        }
    )
    without = Catalogue(frame, tuple(sign for sign in catalogue.signs if sign.id != "mednik"))

    assert store.sync(without).retired == 1
    assert "mednik" not in store.catalogue().entries
    assert sitting.asked.get().sign == Entry.objects.get(id="mednik", retired=True)
    assert "više nije u katalogu" in client.get("/aspects/mednik/").text

    store.sync(catalogue)
    assert "mednik" in store.catalogue().entries
