"""The image files: their size, their edges and their transparency."""

import pytest
from PIL import ImageChops, ImageStat

from aspects.drawing import animation, cutout, draw, draw_row, moves, still
from tests.aspects.drawing.reading import FORMS, figure, frames, largest, opened, picture


@pytest.mark.slow
def test_every_thumbnail_and_animation_together_are_small_enough_to_keep_offline():
    stills = [still(form.look, night=form.night, height=240) for _, form in FORMS]
    moving = [form for _, form in FORMS if moves(form.look)]
    loops = [animation(form.look, night=form.night, height=240) for form in moving]
    assert max(map(len, stills)) < 3500
    assert sum(map(len, stills + loops)) < 650_000


def test_every_sign_is_big_in_its_frame():
    for entry, form in FORMS:
        image = draw(form.look, night=form.night, height=80)
        sky = image.crop((0, 79, 1, 80)).resize(image.size)
        left, top, right, bottom = ImageChops.difference(image, sky).getbbox()
        assert image.size == (60, 80)
        assert max((right - left) / 60, (bottom - top) / 80) > 2 / 3, entry.id


@pytest.mark.parametrize("number", [8, 58, 84, 117])
def test_the_small_palette_keeps_the_soft_edges(number):
    form = figure(number)
    error = ImageChops.difference(picture(form, height=480), draw(form.look, night=form.night))
    assert max(ImageStat.Stat(error).rms) < 2


def test_all_night_pictures_share_one_sky():
    assert len({picture(figure(n), night=True).getpixel((0, 0)) for n in (1, 77, 84, 136)}) == 1


def test_a_file_is_the_same_each_time_and_carries_no_metadata():
    file = still(figure(7).look)
    assert file == still(figure(7).look)
    assert opened(file).info == {}


@pytest.mark.parametrize("number", [1, 6, 23, 39, 57, 109, 131])
def test_a_cutout_stands_on_the_middle_of_its_bottom_edge(number):
    for frame in frames(cutout(figure(number).look, height=160), "RGBA"):
        alpha = frame.getchannel("A")
        left, _, right, _ = alpha.crop((0, 159, 120, 160)).getbbox()
        assert alpha.getpixel((0, 0)) == alpha.getpixel((119, 159)) == 0
        assert abs(left + right - 120) <= 2
        assert 8 < right - left < 40


def test_a_row_keeps_its_order():
    row = draw_row([(figure(12).look, False), (figure(2).look, True)], height=240)
    assert row.size == (360, 240)
    assert largest(row, "yellow").x < 180 < largest(row, "green").x


@pytest.mark.parametrize("height", [0, 15, 2001, 10**9])
@pytest.mark.parametrize("function", [still, animation, cutout])
def test_an_absurd_size_is_refused(function, height):
    with pytest.raises(ValueError, match="16 to 2000 pixels"):
        function(figure(5).look, height=height)
