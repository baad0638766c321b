"""The EU rules hold in Croatia: nothing may take them for Slovenian ones."""

from random import Random

import pytest

from aspects.drawing import features
from aspects.interlocking.instructions import FORMS
from quizzes.questions import lookalikes
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.topics import topic_of

SIGNS = {"celo-vlaka": ("white",) * 3, "kraj-putnickog-vlaka": ("red",) * 2}


@pytest.mark.parametrize(("sign_id", "lamps"), SIGNS.items())
def test_the_head_and_tail_have_the_lights_of_point_4_2_2_1(catalogue, sign_id, lamps):
    assert features(catalogue.entries[sign_id].forms[0].look).lamps == lamps


@pytest.mark.parametrize("sign_id", SIGNS)
def test_they_are_asked_among_croatian_signs(catalogue, sign_id):
    syllabus = syllabus_of(catalogue)
    item = syllabus.items[f"look:{sign_id}"]
    assert topic_of(item) == "signali-na-vlaku"
    assert item.chapter not in syllabus.slovenian
    assert item.ask(Random(1), ["picture-name"]).citation.hr.startswith("TSI OPE 4.2.2.1.")
    wrong = lookalikes.wrong_names(catalogue, sign_id, catalogue.entries[sign_id].forms[0])
    assert {sign.rulebook for sign in wrong} == {"hr-2015", "eu-2019-773"}


@pytest.mark.django_db
def test_their_names_are_croatian_and_said_to_be_ours(client):
    page = client.get("/aspects/celo-vlaka/", headers={"accept-language": "hr"}).text
    assert 'lang="sl"' not in page
    assert "hrvatski je prijevod naš" in page


def test_the_page_lists_nine_instructions_under_the_engines_names(catalogue):
    points = catalogue.pages["europski-nalozi"].sections[0].points
    assert len(points) == 9
    for number in (1, 3, 4, 5, 6):
        assert f"nalog {number}: {FORMS[number].title.hr.lower()}" in points[number - 1].hr
