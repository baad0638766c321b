"""An exam under load, and the worst that can happen to its server."""

import http.client
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event

import pytest

from tests.servers import PATIENCE, Hall, Server, Site, empty_database, stored_answers

pytestmark = pytest.mark.slow

CANDIDATES, QUESTIONS = 20, 10
MAX_ANSWERS = 3000  # from one candidate


@contextmanager
def answering(candidates, pause=0):
    """All of them answer over and over. Yields a list of those who lost their connection."""
    stop, cut_off = Event(), []

    def sit(candidate):
        for count in range(MAX_ANSWERS):
            try:
                assert candidate.answer(count % QUESTIONS + 1, count % 4).status == 200
            except (OSError, http.client.HTTPException):
                cut_off.append(candidate)
                return
            if stop.wait(pause):
                return

    with ThreadPoolExecutor(len(candidates)) as pool:
        sittings = [pool.submit(sit, candidate) for candidate in candidates]
        try:
            yield cut_off
        finally:
            stop.set()
        for sitting in sittings:
            sitting.result()


def acknowledged(candidates):
    return {answer for candidate in candidates for answer in candidate.acknowledged[:]}


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def seated(site, server):
    hall = Hall(site, CANDIDATES)
    exam, candidates = hall.publish_exam(server, QUESTIONS), hall.candidates(server)
    for candidate in candidates:
        candidate.start(exam)
    return exam, candidates


def carry_on(candidates, exam):
    for candidate in candidates:
        attempt = candidate.attempt
        candidate.start(exam)
        assert (candidate.attempt, candidate.answer(1, 0).status) == (attempt, 200)


def test_every_acknowledged_answer_survives_sigkill(site, migrated):
    with Server(migrated(site), workers=2) as server:
        exam, candidates = seated(site, server)
        with answering(candidates) as cut_off:
            wait_until(lambda: len(acknowledged(candidates)) >= 300)
            server.kill()
            wait_until(lambda: len(cut_off) == CANDIDATES)
    with Server(site, port=server.port):
        assert acknowledged(candidates) - stored_answers(site) == set()
        carry_on(candidates, exam)


def test_a_backup_made_during_the_exam_is_one_moment_of_it(site, tmp_path, migrated):
    backup = tmp_path / "during.backup"
    with Server(migrated(site), workers=2) as server:
        exam, candidates = seated(site, server)
        with answering(candidates, pause=0.2) as cut_off:
            wait_until(lambda: len(acknowledged(candidates)) >= 100)
            before = acknowledged(candidates)
            site.must("backup", backup)
        assert cut_off == []
    with empty_database() as url:
        elsewhere = Site(tmp_path / "elsewhere", url)
        elsewhere.must("restore", backup)
        restored = stored_answers(elsewhere)
        assert before < restored < acknowledged(candidates)
        for candidate in candidates:  # no later answer without the earlier ones
            kept = [answer in restored for answer in candidate.acknowledged]
            assert kept == sorted(kept, reverse=True)
        with Server(elsewhere, port=server.port):
            carry_on(candidates, exam)
