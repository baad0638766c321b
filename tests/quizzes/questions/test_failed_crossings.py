"""A crossing whose equipment has failed is never answered like one that has none."""

import pytest

from quizzes.questions.written import load_bank

FAILED = (
    "cl37-nema-potvrde",
    "cl37-isteklo-vrijeme",
    "kvar-kontrolni-signal-taman",
    "postupak-prijelaz-neispravan",
)


@pytest.fixture(scope="module")
def bank():
    return {written.id: written for written in load_bank()}


@pytest.mark.parametrize("question_id", FAILED)
def test_a_failed_crossing_takes_a_stop_and_the_horn(bank, question_id):
    """Art. 38(2) has the train stop short of it, and art. 59(1)d adds the horn."""
    written = bank[question_id]
    assert {"38(2)", "59(1)"} <= set(written.refs)
    assert "»Pazi«" in written.right.en
    assert "stop" in written.right.en
    assert any("»Pazi«" in wrong.en for wrong in written.wrong)


def test_the_two_kinds_offer_each_others_answer_as_wrong(bank):
    failed = bank["postupak-prijelaz-neispravan"]
    unequipped = bank["postupak-pazi-zeljeznicko-cestovni-prijelaz"]
    assert unequipped.right in failed.wrong
    assert failed.right in unequipped.wrong
