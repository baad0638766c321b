"""A hand on the station editor's drawing. Points are in the layout file's units."""

from playwright.sync_api import expect

from quizzes.scenarios.models import Station
from quizzes.scenarios.stations.editor.document import Document

ON_SCREEN = """async (points) => {
  const { camera } = await import("/static/scripts/editor/camera.js");
  const { x, y } = camera.window;
  const { left, top } = camera.frame;
  return points.map(camera.pixel).map((pixel) => [pixel[0] - x + left, pixel[1] - y + top]);
}"""


class Drawing:
    def __init__(self, page, start="#blank"):
        """Start a station by a button of the list of stations."""
        self.page = page
        page.route("**/pictures/**", lambda route: route.abort())  # drawing them takes seconds
        page.goto("/scenarios/stations/")
        page.click(start)
        self.settle()

    def settle(self):
        """Wait until the page has started, and every edit has its answer."""
        canvas = self.page.locator("#editor-canvas")
        expect(canvas).to_have_attribute("aria-busy", "false", timeout=120_000)

    def stored(self):
        self.settle()
        return Document.read(Station.objects.get().source)

    def on_screen(self, *points):
        return self.page.evaluate(ON_SCREEN, [list(point) for point in points])

    def elements(self, group):
        return self.page.locator(f'#editor-scene [data-id^="{group}/"]')

    def press(self, command):
        self.page.click(f"[data-command={command}]")

    def click(self, point):
        self.page.mouse.click(*self.on_screen(point)[0])

    def tap(self, point):
        self.page.touchscreen.tap(*self.on_screen(point)[0])

    def drag(self, *points):
        self._drag(self.on_screen(*points))

    def drop(self, tool, point):
        """Drag a tool from the palette."""
        button = self.page.locator(f'[data-tool="{tool}"]')
        button.scroll_into_view_if_needed()
        box = button.bounding_box()
        self._drag([(box["x"] + 40, box["y"] + 30), *self.on_screen(point)])

    def _drag(self, places):
        mouse = self.page.mouse
        mouse.move(*places[0])
        mouse.down()
        for place in places[1:]:
            mouse.move(*place, steps=2)
        mouse.up()

    def swipe(self, *fingers):
        """Move one or more fingers at once, each through its own points."""
        session = self.page.context.new_cdp_session(self.page)
        trails = [self.on_screen(*points) for points in fingers]

        def touch(kind, places):
            touches = [{"x": x, "y": y, "id": finger} for finger, (x, y) in enumerate(places)]
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})

        moments = list(zip(*trails, strict=True))
        touch("touchStart", moments[0])
        for places in moments[1:]:
            touch("touchMove", places)
        touch("touchEnd", [])
        session.detach()

    def keys(self, keys):
        for key in keys.split():
            self.page.keyboard.press(key)
