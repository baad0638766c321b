from collections import defaultdict

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from aspects.catalogue.passages import passages
from aspects.search.answers import answers_of

pytestmark = pytest.mark.usefixtures("exams_remembered")


@pytest.fixture(scope="module")
def search(catalogue):
    return answers_of(catalogue).search


@pytest.mark.parametrize(
    ("query", "ref"),
    [
        ("signalni znak stoj", "6(1)"),
        ("signalni znak slobodno", "6(3)"),
        ("vrste glavnih signala", "5(1)"),
        ("neosvijetljen signal", "7(2)"),
        ("gdje se ugrađuje predsignal", "3(22)"),
        ("ulazni signal", "5(2)"),
        ("skupni izlazni signal", "5(3)"),
        ("Što ako je predsignal ugašen?", "10"),
        ("daljina vidljivosti predsignala", "9(8)"),
        ("što je zaustavni put", "2(13)"),
        ("glavni signal", "4(1)"),
        ("what if a main signal is dark", "7(2)"),
        ("čl. 7 st. 2", "7(2)"),
    ],
)
def test_the_first_result_rests_on_the_answering_paragraph(search, query, ref):
    assert ref in search(query)[0].refs


def test_a_name_finds_its_sign_whatever_is_said_around_it(catalogue, search):
    for sign in catalogue.signs:
        for query in (sign.name, f"Što znači signalni znak »{sign.name}«?"):
            assert search(query)[0].owner.name == sign.name, query
            assert sign in [result.owner for result in search(query)], query


def test_old_and_slovenian_signs_come_later_unless_they_are_named(search):
    assert search("neosvijetljen glavni signal")[0].owner.id == "glavni-signal"
    assert search("neosvijetljen likovni glavni signal")[0].owner.id == "likovni-glavni-signal"
    assert search("izlazni signal")[0].owner.id == "glavni-signal"
    assert search("izlazni signal u Sežani")[0].owner.id.startswith("sezana-izvozni-")


def test_rule_pages_are_found(search):
    assert search("kalendar")[0].owner.id == "kalendar-osvjetljavanja"
    assert "pojmovi" in [result.owner.id for result in search("čl. 2")]


def test_a_sentence_that_several_kinds_share_comes_once(search):
    texts = [result.statements[0][0].hr for result in search("reflektirajući sloj modernizacija")]
    assert len(texts) == len(set(texts)) > 1


@pytest.mark.parametrize("query", ["", "asdfgh", "slika 200", "čl. 99", "???", "što je"])
def test_nonsense_finds_nothing(search, query):
    assert search(query) == []


@seed(1)
@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.text(max_size=200) | st.from_regex(r"(čl\.|znak|\d{1,30}|gdje|žuto|stoj|ne| ){1,8}"))
def test_any_text_gives_a_list_with_no_repeats(search, query):
    found = search(query)
    assert len(found) == len(set(found))


@pytest.mark.django_db
def test_every_passage_has_its_anchor_on_its_page(catalogue, client):
    anchors = defaultdict(list)
    for passage in passages(catalogue):
        anchors[passage.url.partition("#")[0]].append(passage.anchor)
    for address, wanted in anchors.items():
        page = client.get(address).text
        assert [anchor for anchor in wanted if anchor and f'id="{anchor}"' not in page] == [], (
            address
        )


@pytest.mark.django_db
def test_a_passage_on_an_old_signal_says_so(client):
    def first_result(query):
        page = client.get("/aspects/", {"q": query}).text
        return page.partition('<li class="found')[2].partition("</li>")[0]

    assert "Stari signal" in first_result("neosvijetljen likovni glavni signal")
    assert "Stari signal" not in first_result("neosvijetljen glavni signal")
