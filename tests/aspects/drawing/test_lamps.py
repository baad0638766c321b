"""Lamp colours, order and flashing, read back from the pixels."""

import pytest

from aspects.drawing import Lights, animation, cutout
from tests.aspects.drawing.reading import (
    ENTRIES,
    FORMS,
    figure,
    figures,
    frames,
    lamps,
    opened,
    patches,
    picture,
)

# By figure, from the top; * flashes. Articles 6, 9, 12, 17, 21, 36, 60, 83 and 88-90.
CROATIAN = {
    1: "red", 2: "green", 3: "green", 4: "yellow", 5: "green*", 6: "yellow* yellow",
    7: "yellow* green", 8: "yellow* green*", 9: "yellow* green", 10: "green yellow",
    11: "red yellow*", 12: "yellow", 13: "green", 14: "green*", 15: "yellow white",
    16: "green white", 17: "green* white", 19: "red red", 20: "white white", 21: "red",
    22: "white", 47: "white* yellow", 48: "yellow", 49: "white* yellow", "49a": "white* yellow",
    105: "red*", 141: "white yellow", 142: "white yellow", 151: "blue", 154: "white", 157: "red",
    160: "white white white", 161: "white white white", 162: "white* white* white*",
    163: "white* white* white*",
}  # fmt: skip
SLOVENIAN = {  # Priloga 6
    "bistrica-predsignal-previdno": "yellow",
    "bistrica-predsignal-prosto": "green",
    "bistrica-uvozni-stoj": "red",
    "bistrica-uvozni-prosto": "green",
    "bistrica-uvozni-previdno": "yellow",
    "bistrica-izvozni-stoj": "red",
    "bistrica-izvozni-prosto": "green",
    "sezana-pricakuj-stoj": "yellow yellow",
    "sezana-pricakuj-prosto": "green green",
    "sezana-pricakuj-omejeno-hitrost": "yellow green",
    "sezana-uvozni-stoj": "red",
    "sezana-uvozni-prosto": "green",
    "sezana-omejena-hitrost": "green yellow",
    "sezana-stoj-rezervna-luc": "red",
    "sezana-izvozni-stoj": "red",
    "sezana-izvozni-prosto": "green",
}
CASES = [
    *((str(n), form, shown) for n, shown in CROATIAN.items() for form in figures(n)),
    *((name, ENTRIES[name].forms[0], shown) for name, shown in SLOVENIAN.items()),
    ("dark weighbridge", ENTRIES["vaga-prijelaz-dopusten"].forms[1], ""),  # art. 89(3)
]
every_signal = pytest.mark.parametrize(
    ("form", "shown"), [pytest.param(form, shown, id=name) for name, form, shown in CASES]
)


def in_the_head(image, look):
    """Leaves out the white marks of a plate lower down the mast."""
    fitted = look.crossings or look.badge
    return [lamp for lamp in lamps(image) if not fitted or lamp.y < image.height / 2]


def test_every_light_signal_is_listed():
    listed = [form for _, form, _ in CASES]
    lights = [(entry, form) for entry, form in FORMS if isinstance(form.look, Lights)]
    assert [entry.id for entry, form in lights if form not in listed] == []


@every_signal
@pytest.mark.parametrize("night", [False, True], ids=["day", "night"])
def test_a_still_shows_the_lamps_in_order_with_rays_on_those_that_flash(form, shown, night):
    seen = in_the_head(picture(form, night=night, height=300), form.look)
    assert [lamp.colour + "*" * (lamp.fill < 0.6) for lamp in seen] == shown.split()


@every_signal
def test_only_the_flashing_lamps_go_out(form, shown):
    loop = [
        [lamp.colour for lamp in in_the_head(frame, form.look)]
        for frame in frames(animation(form.look, height=240))
    ]
    on = shown.replace("*", "").split()
    off = [lamp for lamp in shown.split() if "*" not in lamp]
    assert loop == ([on, off] if "*" in shown else [on])


@pytest.mark.parametrize("draw", [animation, cutout])
def test_flashing_never_ends_and_is_too_slow_to_harm(draw):
    file = opened(draw(figure(5).look, height=120))
    period = 0
    for index in range(file.n_frames):
        file.seek(index)
        file.load()
        period += file.info["duration"]
    assert file.info["loop"] == 0
    assert 700 <= period <= 1500


@pytest.mark.parametrize(
    ("number", "layout"),
    [(19, "row"), (20, "slant"), (160, "row"), (161, "column"), (162, "column"), (163, "row")],
)
def test_lamps_of_one_colour_are_told_apart_by_their_layout(number, layout):
    first, *_, last = lamps(picture(figure(number)))
    apart = abs(first.x - last.x) > 5, abs(first.y - last.y) > 5
    assert apart == {"row": (True, False), "column": (False, True), "slant": (True, True)}[layout]


@pytest.mark.parametrize(
    ("name", "places"),
    [
        ("sezana-uvozni-stoj", ["upper right"]),
        ("sezana-uvozni-prosto", ["upper right"]),
        ("sezana-stoj-rezervna-luc", ["lower left"]),
        ("sezana-omejena-hitrost", ["upper right", "lower left"]),
        ("sezana-pricakuj-omejeno-hitrost", ["upper right", "lower left"]),
    ],
)
def test_sezana_lights_the_right_disc(name, places):
    seen = lamps(picture(ENTRIES[name].forms[0]))
    assert [
        f"{'upper' if lamp.y < 75 else 'lower'} {'left' if lamp.x < 90 else 'right'}"
        for lamp in seen
    ] == places


@pytest.mark.parametrize(
    ("number", "shown"),  # articles 81, 82, 84 and 88
    [
        (132, "red"), (134, "green"), (136, "green yellow"), (138, "yellow"), (140, "green"),
        (144, "red"), (146, "green"), (153, "blue"), (156, "white"),
    ],
)  # fmt: skip
def test_a_mechanical_signal_shows_lamps_by_night_only(number, shown):
    def discs(form):
        seen = lamps(picture(form, height=400))
        return [lamp.colour for lamp in seen if lamp.fill > 0.72 and lamp.width > 28]

    for night, day in zip(figures(number), figures(number - 1), strict=True):
        assert discs(night) == shown.split()
        assert discs(day) == []


def test_the_departure_ring_is_green():
    bulbs = patches(picture(figure(78)), "green")
    assert len(bulbs) == 12  # as in figure 78
    assert all(55 < abs(complex(bulb.x - 90, bulb.y - 120)) < 61 for bulb in bulbs)
