from random import Random

import pytest

from quizzes.questions.grading import BadResponse, cleaned, is_right
from quizzes.questions.syllabus import syllabus_of


@pytest.fixture(scope="module")
def ask(catalogue):
    items = syllabus_of(catalogue).items
    return lambda item, kind, seed=0: items[item].ask(Random(seed), [kind])


def graded(question, *values):
    return is_right(question, cleaned(question, values))


@pytest.mark.parametrize(
    ("sign", "typed", "right"),
    [
        ("oprezno-ocekuj-stoj", "oprezno ocekuj stoj", True),
        ("oprezno-ocekuj-stoj", " »OPREZNO,  očekuj Stoj« ", True),
        ("oprezno-ocekuj-stoj", "oprzeno ocekuj stoj", True),
        ("oprezno-ocekuj-stoj", "ocekuj stoj", False),
        ("mednik", "medjnik", True),
        ("stoj", "stok", True),
        ("stoj", "st", False),
        ("zakoci", "otkoci", False),
        ("iskljuci-glavni-prekidac", "kljuci glavni prekidac", False),
        ("oprezna-voznja", "Oprezna vožnja brzinom do 30 km/h", False),
        ("prijelaz-ispravan", "uredaj na zeljeznicko cestovnom prijelazu neispravan", False),
        ("prijelaz-ispravan", "uredaj na zeljeznicko cestovnom prijelazu nispravan", False),
    ],
)
def test_a_typed_name(ask, sign, typed, right):
    assert graded(ask(f"look:{sign}", "typed-name"), typed) == right


def test_another_signs_name_is_never_forgiven(catalogue, ask):
    names = {name for sign in catalogue.signs for name in (sign.name, sign.listed_as) if name}
    for item in syllabus_of(catalogue).select(kinds=["typed-name"]):
        sign, question = catalogue.entries[item.sign], ask(item.id, "typed-name")
        accepted = {name.casefold() for name in names if graded(question, name)}
        assert accepted == {name.casefold() for name in (sign.name, sign.listed_as) if name}


def test_lamps_must_be_in_order(ask):
    question = ask("look:ogranicena-brzina-ocekuj-stoj", "lamps")  # art. 6(16)
    assert graded(question, "yellow-flashing", "yellow")
    assert not graded(question, "yellow", "yellow-flashing")
    assert not graded(question, "yellow-flashing", "")


def test_both_ways_of_giving_a_name_are_right(ask):
    question = ask("look:ogranicena-brzina-zuto-zeleno", "lamps")  # art. 6(23), 6(26)
    assert graded(question, "yellow-flashing", "green")
    assert graded(question, "green", "yellow")


def test_computed_distances_follow_article_7(ask):
    expected = {30: 100, 50: 120, 65: 150, 90: 225, 110: 275, 130: 350, 150: 450, 160: 500}
    met = {}
    for seed in range(300):
        question = ask("distance:sighting:glavni-signal", "distance", seed)
        met[int(question.prompt.hr.split(" od ")[-1].split()[0])] = int(question.keys[0][0])
    assert expected.items() <= met.items()
    assert 70 not in met  # 166⅔ m, and the rulebook does not say how to round


@pytest.mark.parametrize("typed", ["1500", "1.500", "1 500", "1500 m", "1500m", "01500"])
def test_a_number_as_people_type_it(ask, typed):
    assert cleaned(ask("distance:braking:zuti-lopar", "distance"), [typed]) == ("1500",)


@pytest.mark.parametrize(
    ("item", "kind", "values"),
    [
        ("look:stoj", "picture-name", ["4"]),
        ("look:stoj", "picture-name", ["0", "1"]),
        ("look:stoj", "picture-name", []),
        ("look:stoj", "typed-name", ["a" * 201]),
        ("look:stoj", "typed-name", ["sto\0j"]),
        ("look:stoj", "lamps", ["purple"]),
        ("meaning:stoj", "oral", ["5"]),
        ("distance:braking:zuti-lopar", "distance", ["1,5"]),
        ("distance:braking:zuti-lopar", "distance", ["9" * 5000]),
        ("rule:cl50-signalna-sredstva", "all-that-apply", ["0", "9"]),
    ],
)
def test_what_is_no_answer_is_sent_back(ask, item, kind, values):
    with pytest.raises(BadResponse):
        cleaned(ask(item, kind), values)


def test_all_that_apply_needs_all_and_no_more(ask):
    question = ask("rule:cl50-signalna-sredstva", "all-that-apply")
    [key] = question.keys
    assert graded(question, *reversed(key))
    assert not graded(question, *key[1:])
    assert not graded(question, *map(str, range(len(question.options))))
