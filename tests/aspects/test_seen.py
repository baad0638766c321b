import re

import pytest

pytestmark = pytest.mark.django_db


def seen(client, **query):
    page = client.get("/seen/", query).text
    return set(re.findall(r'class="sign-card" href="/aspects/([\w-]+)/"', page)), "3(27)" in page


def test_lamps_find_their_signs_and_the_mast_decides(client):
    lamps = {"lamp1": "yellow-flashing", "lamp2": "green"}
    both = {"ogranicena-brzina-ocekuj-slobodno-ili-oprezno", "ogranicena-brzina-zuto-zeleno"}
    assert seen(client, **lamps) == (both, False)  # figures 7 and 9
    assert seen(client, **lamps, mast="black-white") == ({"ogranicena-brzina-zuto-zeleno"}, False)


def test_a_combination_that_no_sign_has_cites_the_rule(client):
    assert seen(client, lamp1="red", lamp2="green") == (set(), True)


def test_a_slovenian_match_does_not_make_it_a_croatian_sign(client):
    assert seen(client, lamp1="green", lamp2="green") == ({"sezana-pricakuj-prosto"}, True)


def test_shape_and_colours(client):
    found, _ = seen(client, by="shape", shape="circle", colours=["yellow", "white"])
    assert "lopar-lagano" in found
    assert "lopar-stoj" not in found


def test_an_unknown_lamp_is_named(client):
    response = client.get("/seen/", {"lamp1": "purple"})
    assert response.status_code == 400
    assert "purple" in response.text
