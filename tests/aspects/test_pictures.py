import io
import re

import pytest
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st
from PIL import Image

from aspects import drawing
from aspects.pictures.addresses import address, subject_at
from aspects.pictures.files import picture_file

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("exams_remembered")]


def test_every_figure_is_served_and_no_other(client):
    for number in [*range(1, 164), "49a"]:
        image = Image.open(io.BytesIO(client.get(f"/figures/{number}.png").content))
        assert (image.format, image.height) == ("PNG", 480)
        assert len(image.getcolors()) > 3, number
    for number in (0, 164, "49b"):
        assert client.get(f"/figures/{number}.png").status_code == 404


def test_a_picture_is_immutable_and_the_same_for_everybody(client, catalogue):
    response = client.get(f"{address(catalogue.entries['stoj'].forms[0].look)}/480.png")
    assert "immutable" in response["Cache-Control"]
    assert "Cookie" not in response.get("Vary", "")


def test_a_picture_is_drawn_once(catalogue, monkeypatch):
    look = catalogue.entries["mednik"].forms[0].look
    first = picture_file(look, True, "240.png")
    picture_file.cache_clear()  # as after a restart
    monkeypatch.setattr(drawing, "still", lambda *a, **k: pytest.fail("drawn again"))
    assert picture_file(look, True, "240.png") == first


def test_a_disguised_address_shares_nothing_with_the_plain_one(client, catalogue):
    look = catalogue.entries["stoj"].forms[0].look
    plain, one, other = (address(look, disguise=text) for text in ("", "a", "b"))
    assert len({plain[10:16], one[10:16], other[10:16]}) == 3
    assert one[-30:] != other[-30:]
    assert client.get(f"{one}/240.png").content == client.get(f"{plain}/240.png").content


def test_only_addresses_that_we_made_are_drawn(client, catalogue):
    look = catalogue.entries["stoj"].forms[0].look
    made = address(look, disguise="a")
    assert client.get(f"{made[:-2]}xx/240.png").status_code == 404
    for file in ("241.png", "99999.png", "240.webp", "sound.wav", "240"):
        assert client.get(f"{made}/{file}").status_code == 404


def test_a_number_on_a_sign_can_be_changed(client):
    page = client.get("/aspects/pocetak-lagane-voznje/", {"speed": "35"})
    look, _ = subject_at(re.search(r'hero" src="/pictures/([^/]+)/', page.text)[1])
    assert look.speed == 35


def test_a_number_out_of_bounds_is_refused_with_the_bounds(client):
    page = client.get("/aspects/pocetak-lagane-voznje/", {"speed": "9999"})
    assert page.status_code == 400
    assert "Brzina (km/h): upišite cijeli broj od 5 do 160" in page.text


@seed(1)
@settings(
    max_examples=150, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
)
@given(data=st.data(), value=st.text(max_size=30) | st.integers().map(str))
def test_any_parameter_gives_a_page_or_a_message(client, catalogue, data, value):
    choices = [
        (sign.id, name)
        for sign in catalogue.signs
        for form in sign.forms
        for name in drawing.parameters(form.look)
    ]
    sign_id, name = data.draw(st.sampled_from(choices))
    page = client.get(f"/aspects/{sign_id}/", {name: value})
    assert (page.status_code, 'class="notice bad" role="alert"' in page.text) in {
        (200, False),
        (400, True),
    }
