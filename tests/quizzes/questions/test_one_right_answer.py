"""Exactly one option is right. What counts as alike is written here from the regulation."""

from functools import cache
from random import Random

import pytest

from aspects import drawing
from aspects.catalogue.loader import load_catalogue
from quizzes.questions.syllabus import syllabus_of

SEEDS = range(25)
CATALOGUE = load_catalogue()
SIGNS = CATALOGUE.entries
SAME_FIGURES = [{"23", "24"}, {"25", "27", "31", "129"}, {"74", "99"}, {"75", "100"}]
# Signs that order the same thing, so that the meaning of one is true of another.
SAME_ORDER = [
    {"stoj", "likovni-stoj", "rucni-stoj", "lopar-stoj", "stitni-stoj", "voznja-zabranjena"},
    {"slobodno", "likovni-slobodno", "stitni-slobodno", "slobodno-ocekuj-slobodno-ili-oprezno"},
    {"ocekuj-stoj", "glavni-signal-signalizira-stoj", "likovni-ocekuj-stoj", "oprezno-ocekuj-stoj"},
    {"ocekuj-slobodno", "glavni-signal-signalizira-slobodno", "likovni-ocekuj-slobodno"},
    {"ogranicena-brzina-zuto-zeleno", "ogranicena-brzina-zeleno-zuto", "likovni-ogranicena-brzina"},
    {"manevriranje-zabranjeno", "iskliznica-manevriranje-zabranjeno", "vaga-prijelaz-zabranjen"},
    {"prijelaz-ispravan", "prijelaz-ispravan-vise-prijelaza", "stari-prijelaz-ispravan"},
    {"polazak", "polazak-svjetlosni"},
    {"otkoci", "popusti-kocnice"},
    {"kraj-vlaka", "prijelazni-kraj-vlaka", "kraj-putnickog-vlaka"},
    {"celo-vlaka", "prijelazno-celo-vlaka", "celo-guranog-vlaka"},
]


@cache
def impression(look):
    """What reaches the eye or the ear, whatever the catalogue thinks it is."""
    if isinstance(look, drawing.Sound):
        return look.beats
    return drawing.draw(look, height=64).tobytes()


@cache
def could_be(look):
    """Every sign that is given just so, or by a figure that the rulebook reuses."""
    forms = [(sign, form) for sign in SIGNS.values() for form in sign.forms]
    same = [(sign, form) for sign, form in forms if impression(form.look) == impression(look)]
    figures = {form.figure for _, form in same}
    reused = {one for group in SAME_FIGURES if group & figures for one in group}
    return [sign for sign, _ in same] + [sign for sign, form in forms if form.figure in reused]


def fits(question, option):
    sign = SIGNS[question.sign]
    if option.picture:
        shown = could_be(option.picture.look)
        if question.kind == "code":
            return any(one.code == sign.code for one in shown)
        return any(one.name == sign.name for one in shown)
    shown = could_be(question.picture.look)
    if question.kind == "code":
        return any(one.code == option.text.hr for one in shown)
    if question.kind == "picture-meaning":
        ids = {one.id for one in shown}
        ids |= {other for group in SAME_ORDER if group & ids for other in group}
        return any(SIGNS[one].gist == option.text for one in ids)
    return any(option.text.hr in (one.name, one.listed_as) for one in shown)


@pytest.mark.parametrize("sign_id", SIGNS)
def test_every_kind_of_question_on_a_sign(sign_id):
    items = syllabus_of(CATALOGUE).items
    asked = set()
    for item in filter(
        None, (items.get(f"{one}:{sign_id}") for one in ("look", "meaning", "code"))
    ):
        for kind in item.makers.keys() - {"oral", "typed-name", "lamps"}:
            asked.add(kind)
            for seed in SEEDS:
                question = item.ask(Random(seed), [kind])
                right = [str(n) for n, one in enumerate(question.options) if fits(question, one)]
                assert question.keys == (tuple(right),), (kind, seed)
                assert (len(right), len(question.options)) == (1, 4), (kind, seed)
                if question.picture:
                    names = {one.name for one in could_be(question.picture.look)}
                    assert len(names) == 1 or question.context, (kind, seed)
    assert {"name-picture", "picture-meaning"} <= asked
    # The number on these two plates would find the name.
    assert bool(asked & {"picture-name", "sound-sign"}) != sign_id.endswith("-kv")
    assert ("code" in asked) == bool(SIGNS[sign_id].code)


def test_the_test_knows_the_same_looks_of_the_reading_notes():
    def named(sign_id, audible):
        form = next(form for form in SIGNS[sign_id].forms if form.audible == audible)
        return {sign.name for sign in could_be(form.look)}

    assert named("naprijed", True) == {"Pazi", "Naprijed", "Priprema za polazak"}
    assert named("rucni-stoj", True) == {"Stoj", "Opasnost, koči"}
    assert len(named("voznja-u-pravac", False)) == 3


def test_a_dark_signal_is_never_shown_without_its_place():
    for aspect in ("look", "meaning"):
        item = syllabus_of(CATALOGUE).items[f"{aspect}:vaga-prijelaz-dopusten"]
        questions = [item.ask(Random(seed)) for seed in range(60)]
        dark = [q for q in questions if q.picture and getattr(q.picture.look, "lamps", 1) == ()]
        assert dark
        assert all(question.context for question in dark)


def test_wrong_options_are_look_alikes():
    item = syllabus_of(CATALOGUE).items["look:ogranicena-brzina-ocekuj-stoj"]
    offered = {o.sign for seed in SEEDS for o in item.ask(Random(seed), ["name-picture"]).options}
    assert {SIGNS[one].kind for one in offered} == {"glavni-signal"}
