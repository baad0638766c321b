"""Every part of the product can be found from where somebody new would look."""

import re

import pytest

FOR_LEARNING = {"/aspects/", "/practice/", "/scenarios/", "/scenarios/drive/"}
WITH_OTHERS = {"/classes/", "/live/"}
FOR_TEACHING = {"/exams/", "/course/", "/scenarios/stations/", "/scenarios/builder/"}


def cards(client, address):
    return sorted(re.findall(r'class="card link" href="([^"]+)"', client.get(address).text))


@pytest.mark.django_db
def test_a_visitor_is_shown_every_way_to_learn(client):
    assert cards(client, "/") == sorted(FOR_LEARNING | WITH_OTHERS)


def test_an_instructor_is_also_shown_the_tools_for_teaching(make_user, client_of):
    instructor = client_of(make_user("instructor", role="instructor"))
    assert cards(instructor, "/") == sorted(FOR_LEARNING | WITH_OTHERS | FOR_TEACHING)


@pytest.mark.django_db
def test_a_visitor_finds_a_place_for_each_kind_of_code(client):
    assert {"/classes/slip/", "/classes/join/", "/live/"} <= set(cards(client, "/classes/"))


@pytest.mark.django_db
def test_a_code_that_is_no_rooms_leads_on_to_the_other_kinds(client):
    page = client.get("/live/", {"code": "24K4-BFEN"}).text
    assert 'href="/classes/join/"' in page
    assert 'href="/classes/slip/"' in page
