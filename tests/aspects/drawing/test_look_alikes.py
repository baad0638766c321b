"""Signatures, on which a question's single right answer depends."""

from collections import defaultdict

from aspects.drawing import describe, draw, signature
from tests.aspects.drawing.reading import FORMS

ALIKE = [
    "iskliznica-manevriranje-zabranjeno okretnica-manevriranje-zabranjeno"
    " stara-iskliznica-manevriranje-zabranjeno",
    "okretnica-manevriranje-slobodno voznja-u-pravac voznja-glavnim-pravcem"
    " stara-iskliznica-manevriranje-slobodno",
    "voznja-u-skretanje-uz-jezicak voznja-u-skretanje-lijevo",
    "voznja-u-skretanje-uz-jezicak voznja-u-skretanje-desno",
    "manevriranje-zabranjeno vaga-prijelaz-zabranjen",
    "lopar-stoj prijelazni-kraj-vlaka",
    "mjesto-predsignala-sa-strelicom mjesto-predsignala-s-trokutom",  # both at once, art. 64(6)
    "spremno-za-polazak proba-kocenja-zavrsena",
    "rucni-lagano celo-guranog-vlaka",
    "pazi naprijed priprema-za-polazak",
    "rucni-stoj opasnost-koci",
    "bistrica-predsignal-previdno bistrica-uvozni-previdno",
    "bistrica-uvozni-stoj bistrica-izvozni-stoj sezana-izvozni-stoj",
    "bistrica-predsignal-prosto bistrica-uvozni-prosto bistrica-izvozni-prosto"
    " sezana-izvozni-prosto",
]


def grouped(key, value):
    groups = defaultdict(set)
    for entry, form in FORMS:
        groups[key(form)].add(value(entry, form))
    return [group for group in groups.values() if len(group) > 1]


def signatures(_, form):
    return signature(form.look)


def test_these_signs_and_no_others_share_a_look():
    shared = grouped(lambda form: signature(form.look), lambda entry, _: entry.id)
    assert set(map(frozenset, shared)) == {frozenset(names.split()) for names in ALIKE}


def test_equal_pictures_have_equal_signatures():
    assert grouped(lambda form: draw(form.look, height=48).tobytes(), signatures) == []


def test_equal_descriptions_have_equal_signatures():
    assert grouped(lambda form: describe(form.look).hr, signatures) == []
    assert grouped(lambda form: describe(form.look).en, signatures) == []
