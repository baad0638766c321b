import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from aspects.search.answers import answers_of
from aspects.search.index import index_of


@pytest.fixture(scope="module")
def search(catalogue):
    return lambda query: [sign.id for sign in index_of(catalogue).search(query)]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("6a", {"ogranicena-brzina-ocekuj-slobodno-ili-oprezno"}),
        ("6 A", {"ogranicena-brzina-ocekuj-slobodno-ili-oprezno"}),
        ("19", {"iskliznica-manevriranje-zabranjeno", "okretnica-manevriranje-zabranjeno"}),
        ("slika 47", {"prijelaz-ispravan"}),
        ("sl. 49a", {"prijelaz-ispravan-skraceni-razmak"}),
        ("figure 4", {"oprezno-ocekuj-stoj"}),
        ("čl. 36", {"prijelaz-ispravan", "prijelaz-neispravan"}),
        ("cl 6 st 16", {"ogranicena-brzina-ocekuj-stoj"}),
        ("6(14)", {"slobodno-ocekuj-ogranicenje-brzine"}),
        (
            "zuto trepce zeleno",
            {"ogranicena-brzina-ocekuj-slobodno-ili-oprezno", "ogranicena-brzina-zuto-zeleno"},
        ),
        ("plava ploca slovo U", {"iskljuci-glavni-prekidac", "ukljuci-glavni-prekidac"}),
        ("two red lights", {"voznja-zabranjena"}),
        ("dvije crvene", {"voznja-zabranjena"}),
        ("flashing green", {"slobodno-ocekuj-ogranicenje-brzine", "ocekuj-ogranicenje-brzine"}),
        ("crveno i žuto", {"oprezna-voznja"}),
        ("medjnik", {"mednik"}),
        ("MEĐNIKA", {"mednik"}),
        ("ogranicna brzna", {"ogranicena-brzina-zuto-zeleno", "ogranicena-brzina-zeleno-zuto"}),
        ("oprezno", {"oprezno-ocekuj-stoj"}),
        ("spusti pantograf", {"spusti-oduzimac-struje"}),
        ("rampa ne radi", {"prijelaz-neispravan"}),
        ("pet kratkih", {"rucni-stoj", "opasnost-koci"}),
        ("crvena zastavica krug", {"rucni-stoj"}),
        ("signalni znak stoj", {"stoj"}),
        ("što znači signalni znak Slobodno?", {"slobodno"}),
        ("odro", {"stoj-odron-na-pruzi"}),
        ("sezana rezervna", {"sezana-stoj-rezervna-luc"}),
    ],
)
def test_the_best_matches_come_first(catalogue, search, query, first):
    assert set(search(query)[: len(first)]) == first
    answers = answers_of(catalogue).search(query)[: len(first)]
    assert {result.url for result in answers} == {f"/aspects/{sign_id}/" for sign_id in first}


def test_every_name_code_and_figure_finds_its_sign(catalogue, search):
    for sign in catalogue.signs:
        assert catalogue.entries[search(sign.name)[0]].name == sign.name
        for query in filter(None, (sign.name, sign.listed_as, sign.gloss, sign.code)):
            assert sign.id in search(query), query
        for figure in sign.figures:
            assert sign.id in search(f"slika {figure}")


@pytest.mark.parametrize("query", ["asdfgh", "slika 200", "čl. 99", "???"])
def test_nonsense_finds_nothing(search, query):
    assert search(query) == []


@seed(1)
@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.text(max_size=200) | st.from_regex(r"(čl\.|slika|\d{1,30}|\(|\)|žuto|dva| ){1,8}"))
def test_any_text_gives_a_list_with_no_repeats(search, query):
    found = search(query)
    assert len(found) == len(set(found))
