"""A start waits for the pictures, but never at the candidate's cost."""

from datetime import timedelta
from random import Random
from unittest.mock import Mock

import pytest
from django.utils import timezone

from aspects.pictures.addresses import key_of
from aspects.pictures.files import undrawn
from quizzes.questions.syllabus import syllabus_of
from sigtrainer.models import Tally
from sigtrainer.server import picture_cache
from tests.quizzes.exams.helpers import make_exam


@pytest.fixture(autouse=True)
def drawing(settings, tmp_path, monkeypatch):
    """An empty cache, and stand-ins for the process that fills it and for its watcher."""
    settings.DRAW_AHEAD, settings.CACHE_FOLDER = True, tmp_path
    start = Mock(return_value=Mock(poll=Mock(return_value=None)))
    monkeypatch.setattr(picture_cache, "start_drawing", start)
    monkeypatch.setattr(picture_cache, "Thread", Mock())
    monkeypatch.setattr(picture_cache, "urgent_drawing", picture_cache.UrgentDrawing())
    return start


def start(client, exam, **headers):
    return client.post(f"{exam.get_absolute_url()}start/", headers=headers)


def test_the_clock_does_not_run_while_pictures_are_drawn(as_ana, exam, drawing):
    for _ in range(2):
        page = start(as_ana, exam)
        assert page.status_code == 202
        assert "Your time is not running yet" in page.text
    assert not exam.attempts.exists()
    drawing.assert_called_once()


def test_the_other_language_leads_back_to_the_exam_and_starts_nothing(as_ana, exam, settings):
    assert 'href="?lang=hr"' in start(as_ana, exam).text
    settings.DRAW_AHEAD = False
    page = as_ana.get(f"{exam.get_absolute_url()}start/?lang=hr", follow=True)
    assert "Započni ispit" in page.text
    assert not exam.attempts.exists()


def test_the_page_goes_on_when_drawing_ends_even_in_failure(as_ana, exam, drawing):
    start(as_ana, exam)
    drawing.return_value.poll.return_value = 1
    Tally.objects.all().delete()
    reply = start(as_ana, exam, hx_request="true")
    assert reply["HX-Redirect"] == exam.attempts.get().get_absolute_url()
    drawing.assert_called_once()


def test_nobody_waits_for_overdue_drawing(as_ana, exam):
    start(as_ana, exam)
    Tally.objects.update(until=timezone.now())
    assert start(as_ana, exam).url == exam.attempts.get().get_absolute_url()


def test_a_ready_server_waits_for_its_sibling(as_ana, exam, monkeypatch):
    start(as_ana, exam)
    monkeypatch.setattr(picture_cache, "urgent_drawing", picture_cache.UrgentDrawing())
    monkeypatch.setattr(picture_cache, "pictures_missing", lambda: False)
    assert start(as_ana, exam).status_code == 202


def test_an_attempt_under_way_goes_on(as_ana, exam, attempt):
    assert start(as_ana, exam).url == attempt.get_absolute_url()


def test_nobody_waits_if_the_closing_would_cut_their_time(as_ana, classroom):
    exam = make_exam(classroom, closes=timezone.now() + timedelta(minutes=31))
    assert start(as_ana, exam).url == exam.attempts.get().get_absolute_url()


@pytest.mark.slow
def test_the_pictures_that_questions_show_are_drawn_ahead(catalogue):
    planned = {path.name.partition("-")[0] for path, _draw in undrawn(catalogue)}
    for item in syllabus_of(catalogue).items.values():
        for kind in item.makers:
            question = item.ask(Random(0), [kind])
            pictures = [question.picture, *(option.picture for option in question.options)]
            assert {key_of(shown.look, shown.night) for shown in pictures if shown} <= planned
