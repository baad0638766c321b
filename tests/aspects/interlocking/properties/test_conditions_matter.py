"""Switching off any one condition of Tehnički pravilnik 24 makes one of the cases fail."""

import pytest

from aspects.interlocking.conditions import CONDITIONS
from tests.aspects.interlocking.playing import check, read_cases
from tests.aspects.interlocking.verification.sabotage import without

# The ten indents of 24(1) in their order, and 24(2).
ARTICLE_24 = [
    "no_conflict",
    "overlap",
    "free_sections",
    "switch_positions",
    "flank_protection",
    "head_on_protection",
    "following_protection",
    "correct_signalling",
    "crossings_secured",
    "locking",
    "no_derailer",
]


def fails(case):
    try:
        check(case)
    except AssertionError:
        return True
    return False


def test_the_engine_has_these_conditions_and_no_other():
    assert list(CONDITIONS) == ARTICLE_24


@pytest.mark.parametrize("condition", ARTICLE_24)
def test_a_case_fails_without_it(monkeypatch, condition):
    with monkeypatch.context() as patch:
        without(condition)(patch)
        failing = next(filter(fails, read_cases()), None)
    assert failing is not None
    check(failing)
    assert list(CONDITIONS) == ARTICLE_24
