"""The cab's view: how long a frame takes on a slow phone, and how big the cab's scripts are.

The train runs through Hrast, the largest station, between two other trains. A frame's time
includes rasterising it, which Chromium does here without a graphics card. The view lowers its
resolution when frames come late, as it would on the phone, and all frames count.
"""

import gzip
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path
from statistics import median, quantiles
from typing import Any

import django
from playwright.sync_api import Route, sync_playwright

from aspects import interlocking as il

SCRIPTS = Path(__file__).parent.parent / "static" / "scripts" / "cab"
PAGE = '<body style="margin: 0"><canvas style="width: 390px; height: 490px"></canvas>'
LIGHTS = ("day", "dusk", "night", "fog")
SLOWDOWN = 4
GOAL_MS = 16
GOAL_BYTES = 40_000
SECONDS = 60
TRAFFIC = (
    "train F T3 east length 450 manual",
    "train P T1c west length 200 manual",
    "crew P passenger",
    "train X WA1 east length 100",
    "route A E2",
    "route E2 RA",
    "wait 25",
)
# Each frame has a turn of the browser's own, and reading a pixel back makes it finish the frame.
DRIVE = """async (text) => {
  const { Windscreen } = await import("/view/windscreen.js");
  const view = new Windscreen(document.querySelector("canvas"));
  const scenes = JSON.parse(text);
  const times = [];
  for (const [index, scene] of scenes.slice(0, -1).entries()) {
    const run = scenes[index + 1].distance - scene.distance;
    view.show(scene);
    for (let share = 0; share < 1; share += 1 / 8) {
      await new Promise(requestAnimationFrame);
      const began = performance.now();
      view.draw(scene.distance + run * share, scene.seconds + share);
      view.pen.getImageData(0, 0, 1, 1);
      times.push(performance.now() - began);
    }
  }
  return [times, view.sprites.pixel];
}"""


def scenes_of(light: str) -> list[dict[str, Any]]:
    """Return a scene for each second of the run."""
    from quizzes.scenarios.windscreen import scene

    layout, state = il.load_station("hrast"), il.State()
    for line in TRAFFIC:
        state, outcome = il.step(layout, state, il.parse_command(layout, line))
        assert outcome.accepted, line
    scenes: list[dict[str, Any]] = []
    distance, known = 0.0, ""
    for second in range(SECONDS):
        train = state.train("X")
        assert train
        scenes.append(
            scene(layout, state, train, light, distance=distance, seconds=second, known=known)
        )
        known = scenes[-1]["known"]
        distance += train.velocity / 1000
        state, _ = il.step(layout, state, il.parse_command(layout, "wait 1"))
    return scenes


def _serve(route: Route) -> None:
    path = route.request.url.removeprefix("http://localhost/")
    if path:
        route.fulfill(path=SCRIPTS / path, content_type="text/javascript")
    else:
        route.fulfill(body=PAGE, content_type="text/html")


def frames_are_quick() -> bool:
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if not found:
        print("  frames    NOT MEASURED: there is no chromium on PATH")
        return False
    drives = {light: json.dumps(scenes_of(light)) for light in LIGHTS}
    slowest = 0.0
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=found)
        page = browser.new_page(viewport={"width": 390, "height": 844}, device_scale_factor=3)
        page.route("**/*", _serve)
        page.goto("http://localhost/")
        session = page.context.new_cdp_session(page)
        session.send("Emulation.setCPUThrottlingRate", {"rate": SLOWDOWN})
        for light, scenes in drives.items():
            times, ratio = page.evaluate(DRIVE, scenes)
            most = quantiles(times, n=20)[-1]
            slowest = max(slowest, most)
            print(
                f"  {light:<9} {len(times)} frames with the CPU slowed {SLOWDOWN} times: "
                f"median {median(times):.1f} ms, 95% under {most:.1f} ms (goal: {GOAL_MS}), "
                f"ending at {ratio:g} pixels to a CSS pixel"
            )
        browser.close()
    return slowest < GOAL_MS


def scripts_are_small() -> bool:
    sizes = [len(gzip.compress(path.read_bytes())) for path in SCRIPTS.rglob("*.js")]
    print(
        f"  scripts   {len(sizes)} files, {sum(sizes) / 1000:.1f} kB when each is compressed "
        f"(goal: {GOAL_BYTES // 1000})"
    )
    return sum(sizes) < GOAL_BYTES


def main() -> int:
    with tempfile.TemporaryDirectory() as data:
        os.environ["SIGTRAINER_DATA"] = data
        os.environ["DJANGO_SETTINGS_MODULE"] = "sigtrainer.settings"
        django.setup()
        from django.core.management import call_command

        call_command("migrate", verbosity=0)
        call_command("sync_catalogue", verbosity=0)
        return 0 if all([frames_are_quick(), scripts_are_small()]) else 1


if __name__ == "__main__":
    sys.exit(main())
