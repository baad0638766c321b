"""What the entries and rule pages teach, where a near miss would mislead a driver."""

import re

import pytest

from aspects.catalogue.passages import passages
from quizzes.questions.lookalikes import wrong_meanings

FAILED = re.compile(r"unprotected|faulty (crossing )?equipment|equipment (has failed|is faulty)")


def test_no_passage_leaves_a_failed_crossing_without_the_stop(catalogue):
    """Art. 37(4) only calls it unprotected. Art. 38(2) has the train stop short of it."""
    texts = [passage.wording.en for passage in passages(catalogue)]
    on_failures = [text for text in texts if FAILED.search(text)]
    assert len(on_failures) > 10
    assert [text for text in on_failures if "stop" not in text] == []


@pytest.mark.parametrize(
    "sign_id",
    [
        "prijelaz-neispravan",
        "ukljucna-tocka-ocekuj-kontrolni-signal",
        "ukljucna-tocka-s-daljinskom-kontrolom",
        "pocetak-zaustavnog-puta",
    ],
)
def test_the_action_at_a_failed_crossing_is_the_horn_and_a_stop(catalogue, sign_id):
    action = catalogue.entries[sign_id].action
    assert "»Pazi«" in action.hr
    assert "stanite ispred" in action.hr
    assert {"38(2)", "59(1)"} <= set(action.refs)


def test_a_crossing_without_equipment_takes_only_the_horn(catalogue):
    """Art. 67(1) and 67(4)."""
    sign = catalogue.entries["pazi-zeljeznicko-cestovni-prijelaz"]
    assert "bez uređaja" in sign.gist.hr
    assert "stop" not in sign.action.en
    assert "38(2)" in sign.notes[0].refs


def test_a_bare_stop_is_no_wrong_meaning_of_a_failed_crossing(catalogue):
    bare_stop = catalogue.entries["lopar-stoj"].gist
    assert bare_stop not in [sign.gist for sign in wrong_meanings(catalogue, "prijelaz-neispravan")]


def test_a_mechanical_distant_signal_promises_no_speed(catalogue):
    """Art. 82(1) gives it no sign for restricted speed."""
    distant = catalogue.entries["likovni-ocekuj-slobodno"]
    assert "brzin" not in distant.gist.hr
    assert "speed" not in distant.gist.en


@pytest.mark.parametrize(
    "sign_id",
    [
        "ocekuj-slobodno",
        "ocekuj-ogranicenje-brzine",
        "glavni-signal-signalizira-slobodno",
        "glavni-signal-signalizira-ogranicenje-brzine",
        "slobodno-ocekuj-slobodno-ili-oprezno",
        "slobodno-ocekuj-ogranicenje-brzine",
        "ogranicena-brzina-ocekuj-slobodno-ili-oprezno",
        "ogranicena-brzina-ocekuj-ogranicenje-brzine",
    ],
)
def test_that_the_next_signal_allows_the_train_on_is_never_wrong_where_it_does(catalogue, sign_id):
    among = frozenset({sign_id, "likovni-ocekuj-slobodno"})
    assert wrong_meanings(catalogue, sign_id, among) == ()


@pytest.mark.parametrize(
    ("sign_id", "verb"),
    [
        ("pocetak-potiskivanja", "potiskivati"),  # art. 71: a banking locomotive
        ("zavrsetak-potiskivanja", "potiskivati"),
        ("guranje-zabranjeno", "gurati"),  # art. 90: wagons over the hump
        ("gurati-lagano", "gurati"),
        ("gurati-brze", "gurati"),
    ],
)
def test_banking_and_humping_keep_their_own_verbs(catalogue, sign_id, verb):
    assert re.findall("potiskivati|gurati", catalogue.entries[sign_id].gist.hr) == [verb]


@pytest.mark.django_db
def test_a_page_says_where_electric_traction_signals_are_used(client):
    """Art. 39(1)."""
    page = client.get("/rules/elektrovuca/").text
    assert "na elektrificiranim prugama" in page
    assert "stacionarne uređaje za električno napajanje" in page
