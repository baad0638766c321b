import io
from math import dist

import pytest
from PIL import Image

pytestmark = pytest.mark.django_db


def test_the_icons_have_their_sizes_and_survive_a_round_mask(client):
    icons = client.get("/manifest.webmanifest").json()["icons"]
    assert {icon["sizes"] for icon in icons} == {"192x192", "512x512"}
    for icon in icons:
        image = Image.open(io.BytesIO(client.get(icon["src"]).content)).convert("L")
        assert f"{image.width}x{image.height}" == icon["sizes"]
        side = range(0, image.width, 2)
        white = [(x, y) for x in side for y in side if image.getpixel((x, y)) > 200]
        middle = (image.width / 2, image.height / 2)
        assert 0.2 < max(dist(point, middle) for point in white) / image.width <= 0.4


@pytest.mark.parametrize(
    "path", ["/offline/icon-99999.png", "/offline/cards/none/", "/offline/copy-0.bin"]
)
def test_what_does_not_exist_is_not_found(client, path):
    assert client.get(path).status_code == 404
