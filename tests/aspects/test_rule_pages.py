from datetime import date, time

import pytest
from django.utils.html import escape

from aspects.catalogue.lighting import hours_on, row_for

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("language", ["hr", "en"])
def test_every_page_shows_all_its_points(client, catalogue, language):
    for page in catalogue.frame.pages:
        text = client.get(f"/rules/{page.id}/", {"lang": language}).text
        for point in (point for section in page.sections for point in section.points):
            assert escape(point.say(language)) in text


@pytest.mark.parametrize(
    ("speed", "main", "distant"),  # art. 7(9)-(10) and 9(8)-(9)
    [(20, 100, 100), (40, 100, 100), (50, 120, 100), (65, 150, 100), (70, 167, 100),
     (90, 225, 125), (120, 300, 200), (130, 350, 250), (160, 500, 400)],
)  # fmt: skip
def test_sighting_distances_are_interpolated_and_rounded_up(catalogue, speed, main, distant):
    results = {
        result.refs[0]: result.metres for result in catalogue.frame.distances.for_speed(speed)
    }
    assert (results["7(9)"], results["9(8)"]) == (main, distant)
    assert results["37(10)"] == 2 * speed


def test_placement_by_braking_distance(catalogue):
    results = {one.refs[0]: one for one in catalogue.frame.distances.for_braking_distance(1500)}
    assert results["7(7)"].limits == (1425, 3000)
    assert results["9(7)"].limits == (1425, 2250)
    assert results["34(14)"].metres == 1000


def test_the_calculator_and_its_limit(client):
    assert "<b>225 m</b>" in client.get("/rules/udaljenosti/", {"speed": 90}).text
    beyond = client.get("/rules/udaljenosti/", {"speed": 200})
    assert beyond.status_code == 400
    assert "završavaju sa 160 km/h" in beyond.text


def test_the_first_half_of_january(catalogue):
    hours = hours_on(catalogue.frame.lighting, date(2027, 1, 15))
    assert (hours.lit, hours.out) == (time(16, 15), time(7, 30))


@pytest.mark.parametrize(
    ("day", "row"),
    [((2026, 1, 16), (1, 1)), ((2026, 3, 28), (3, 1)), ((2026, 3, 29), (4, 0)),
     ((2026, 10, 24), (10, 1)), ((2026, 10, 25), (11, 0)), ((2024, 3, 30), (3, 1)),
     ((2024, 3, 31), (4, 0))],
)  # fmt: skip
def test_the_next_months_hours_begin_when_the_clocks_change(day, row):
    assert row_for(date(*day)) == row


def test_the_lookup_by_date(client):
    page = "/rules/kalendar-osvjetljavanja/"
    assert "od <b>16:15</b> do <b>7:30</b>" in client.get(page, {"day": "5.1.2027."}).text
    assert client.get(page, {"day": "2027-02-30"}).status_code == 400


def test_prilog_3_is_a_table_of_pictures(client):
    assert client.get("/rules/brojcane-oznake/").text.count("picture thumb") == 76  # 19 has two


def test_a_long_list_of_signs_follows_the_text_and_letters_need_no_bullets(client):
    text = client.get("/rules/znak-pazi/").text.partition("<h2>Trinaest slučajeva")[2]
    assert text.index('class="points lettered"') < text.index('class="sign-grid"')


def test_a_long_page_links_to_each_of_its_sections(client, catalogue):
    [page] = [page for page in catalogue.frame.pages if page.id == "nacela"]
    text = client.get("/rules/nacela/").text
    for number, section in enumerate(page.sections, 1):
        assert f'<a href="#part-{number}">{escape(section.heading.hr)}</a>' in text
        assert f'<section id="part-{number}">' in text
