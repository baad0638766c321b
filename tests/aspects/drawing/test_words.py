"""Descriptions and features say how a sign looks, and never which sign it is."""

import re

import pytest

from aspects.drawing import COLOURS, FAMILIES, LAMPS, MASTS, SHAPES, describe, features
from tests.aspects.drawing.reading import ENTRIES, FORMS, figure


def test_no_description_names_its_sign():
    for entry, form in FORMS:
        words = describe(form.look)
        for name, said in ((entry.name, words.hr), (entry.gloss, words.en)):
            assert not re.search(rf"\b{re.escape(name)}\b", said, re.IGNORECASE), entry.id


def test_every_description_is_finished_prose_in_both_languages():
    for entry, form in FORMS:
        words = describe(form.look)
        assert words.hr != words.en
        for said in (words.hr, words.en):
            assert said[0].isupper() and said.endswith("."), entry.id
            assert not re.search(r"[{}]|None|  | ,|\.\.", said), entry.id


@pytest.mark.parametrize(
    ("number", "hr", "en"),
    [
        (7, "žuto svjetlo, a ispod njega mirno zeleno", "flashing yellow light above a steady gr"),
        (7, "bijela i crvena polja", "white and red fields"),
        (9, "bijela i crna polja", "white and black fields"),
        (19, "Dva mirna crvena svjetla u vodoravnom", "Two steady red lights in a horizontal"),
        (162, "Tri trepćuća bijela svjetla u okomitom", "Three flashing white lights in a vert"),
        (77, "svjetiljku sa zelenim svjetlom", "a green hand lamp"),
        (89, "kratkim potezima maše gore-dolje", "up and down in short strokes"),
        (136, "zeleno svjetlo, a ispod njega mirno žuto", "green light above a steady yellow"),
    ],
)
def test_a_description_gives_what_decides(number, hr, en):
    words = describe(figure(number).look)
    assert hr in words.hr
    assert en in words.en


@pytest.mark.parametrize(
    ("name", "counted"),
    [
        ("naprijed", "Jedan dugi zvižduk"),
        ("natrag", "Dva duga zvižduka"),
        ("rucni-stoj", "Najmanje pet kratkih zvižduka"),
    ],
)
def test_croatian_numbers_govern_their_nouns(name, counted):
    assert describe(ENTRIES[name].forms[-1].look).hr.startswith(counted)


def test_features_use_only_words_that_have_labels():
    for _, form in FORMS:
        seen = features(form.look)
        assert seen.family in FAMILIES and seen.shape in SHAPES and seen.mast in (*MASTS, None)
        assert seen.colours <= set(COLOURS) and set(seen.lamps) <= set(LAMPS)


def test_a_repeater_as_a_layman_sees_it():
    seen = features(figure(17).look)
    assert (seen.shape, seen.mast) == ("flat-topped", "black-white")
    assert seen.lamps == ("green-flashing", "white")
    assert seen.moving
