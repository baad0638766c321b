"""The cab's view, drawn at a given place and moment, and read back pixel by pixel."""

import json

import pytest

from aspects import interlocking as il
from tests.browser.conftest import PHONE
from tests.quizzes.scenarios.test_windscreen import after, before, view

# The close-ups are on the left, so the right half holds only what stands by the track.
DRAW = """async ([text, distance, clock]) => {
  const { Windscreen } = await import("/static/scripts/cab/view/windscreen.js");
  const canvas = document.body.appendChild(document.createElement("canvas"));
  Object.assign(canvas.style, { width: "390px", height: "430px" });
  const view = new Windscreen(canvas);
  view.show(JSON.parse(text));
  view.draw(distance, 0, clock);
  const { width, height } = canvas;
  const { data } = view.pen.getImageData(width / 2, 0, width / 2, height);
  const found = { red: 0, yellow: 0, brightness: 0 };
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = data.slice(at, at + 3);
    found.red += red > 240 && green < 100 && blue < 100;
    found.yellow += red > 240 && green > 205 && blue < 70;
    found.brightness += ((red + green + blue) / 3) * (4 / data.length);
  }
  canvas.remove();
  return found;
}"""


@pytest.fixture
def look(open_page):
    """Looks at Lipa's entry signal from some metres before it."""
    page = open_page(**PHONE, service_workers="block")
    page.goto("/scenarios/")
    layout = il.load_station("lipa")

    def looked(metres, *lines, light="night", clock=0):
        state = before(layout, after(layout, "train X L1 east length 50 manual", *lines), 300)
        scene = json.dumps(view(layout, state, light, reach=300))
        return page.evaluate(DRAW, [scene, 300 - metres, clock])

    return looked


def test_a_lamp_lights_at_its_sighting_distance_and_grows(look):
    beyond, far, near = (look(metres)["red"] for metres in (251, 249, 30))  # 7(9): 250 m
    assert beyond == 0 < far < near / 4
    assert look(101, light="fog")["red"] == 0 < look(99, light="fog")["red"]


def test_one_of_two_yellow_lamps_flashes(look):
    on, off = (look(150, "route A E1", "wait 10", clock=clock)["yellow"] for clock in (100, 800))
    assert off == pytest.approx(on / 2, rel=0.3)
    assert off > 0


def test_the_light_fades_from_day_to_night(look):
    day, dusk, night = (look(280, light=light)["brightness"] for light in ("day", "dusk", "night"))
    assert day > dusk * 1.3 > night * 1.3**2
