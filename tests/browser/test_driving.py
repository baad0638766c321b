"""The real-time cab, by keyboard and by touch.

The page's clock stands still, and moves a quarter of a second at a time once the server has
answered. So the machine's speed changes nothing in how a train is driven.
"""

import re
from time import time

import pytest
from playwright.sync_api import expect

from quizzes.practice.models import Learner
from quizzes.scenarios import drives, runs
from quizzes.scenarios.models import Run
from quizzes.scenarios.traces import trace
from tests.browser.test_accessibility import Audit
from tests.quizzes.scenarios.samples import QUESTION, script

pytestmark = pytest.mark.slow

UPRIGHT = {"width": 360, "height": 560}
SIDEWAYS = {"width": 667, "height": 320}
FRAME = 250  # ms
MAX_FRAMES = 400
# At 40 km/h the train reaches the red in 18 s. A railcar's full brake stops it within 90 m.
RED = {
    "format": 2,
    "title": "Crveno",
    "seat": "cab",
    "train": "X",
    "trains": [{"name": "X", "line": "W", "length": 50}],
    "goals": [{"when": ["stands X L", "near X A 190"]}],
    "layout": """
format: 2
name: Pruga
speed: 40
sections:
  L: {length: 200, points: [[0, 0], [4, 0]]}
  T: {length: 300, points: [[4, 0], [8, 0]], buffer: east}
lines:
  W: {sections: [L], local: true}
signals:
  A: {kind: entry, system: shield, between: [L, T]}
""",
}
COUNT_SOUNDS = """
    let sounded = 0;
    const start = AudioBufferSourceNode.prototype.start;
    AudioBufferSourceNode.prototype.start = function (...times) {
        document.body.dataset.sounded = ++sounded;
        start.apply(this, times);
    };
"""
MISFITS = """() => [...document.querySelectorAll(".drive button, .drive-lever, canvas")]
    .filter(part => part.checkVisibility())
    .filter(part => {
        const box = part.getBoundingClientRect();
        const within = box.left >= 0 && box.top >= 0
            && box.right <= innerWidth && box.bottom <= innerHeight;
        return !within || box.width < 44 || box.height < 44;
    }).map(part => part.outerHTML)
"""


class Cab:
    def __init__(self, page, run):
        self.page = page
        self.run = run
        self.steps = []
        self.unanswered = set()
        self.held = []  # each step's route, with the frames for which it still waits
        self.latency = 0  # frames
        self.network = lambda route: route.continue_()
        page.add_init_script(COUNT_SOUNDS)
        page.route("**/step/", lambda route: self.held.append([route, self.latency]))
        page.on("request", self._sent)
        page.on("requestfinished", lambda request: self.unanswered.discard(request))
        page.on("requestfailed", lambda request: self.unanswered.discard(request))
        page.clock.install()
        page.clock.pause_at(time() + 3600)
        page.goto(run.get_absolute_url())
        self.until_it_can_go()

    def _sent(self, request):
        if request.resource_type == "fetch":
            self.unanswered.add(request)
        if request.url.endswith("/step/"):
            self.steps.append(request)

    def frame(self):
        self.page.clock.fast_forward(FRAME)
        for waiting in self.held:
            waiting[1] -= 1
        while self.unanswered - {route.request for route, frames in self.held if frames > 0}:
            while self.held and self.held[0][1] <= 0:
                self.network(self.held.pop(0)[0])
            self.page.wait_for_timeout(2)

    def until(self, condition):
        for _ in range(MAX_FRAMES):
            if condition():
                return
            self.frame()
        pytest.fail(f"It never came about. The page says: {self.page.inner_text('main')}")

    def until_shown(self, selector):
        self.until(self.page.locator(selector).is_visible)

    def until_it_can_go(self):
        self.until(self.page.locator("#drive-go").is_enabled)

    def until_within(self, metres):
        self.until(lambda: self.to_signal() <= metres)

    def to_signal(self):
        found = re.search(r"(\d+) m", self.page.text_content("#drive-next"))
        return int(found[1]) if found else 10_000

    def seconds(self):
        minutes, seconds = self.page.text_content("#drive-clock").split(":")
        return 60 * int(minutes) + int(seconds)

    def ending(self):
        self.until_shown(".run-ending")
        self.run = Run.objects.get()
        return self.page.locator(".run-ending")

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def touch(self, selector):
        """Where it is on the screen, with none of Playwright's scrolling."""
        box = self.page.locator(selector).bounding_box()
        self.page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


@pytest.fixture
def cab_of(open_page, make_user, client_of, live_server, monkeypatch):
    monkeypatch.setattr(drives, "MAX_RATE", 10_000)  # The page's time outruns the server's.

    def opened(changes=None, **options):
        user = make_user("ana")
        run = runs.start(Learner.objects.create(user=user), script(RED | (changes or {})))
        small = {"viewport": {"width": 640, "height": 560}, "service_workers": "block"}
        page = open_page(**(small | options))
        session = client_of(user).cookies["sessionid"].value
        page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
        return Cab(page, run)

    return opened


def on_phone(cab_of, changes=None, viewport=UPRIGHT):
    return cab_of(changes, viewport=viewport, has_touch=True, is_mobile=True)


def test_by_keyboard_a_driver_stops_at_the_red_and_passes(cab_of):
    cab = cab_of()
    page = cab.page
    expect(page.locator("#drive-help li").first).to_be_visible()
    expect(page.locator("#drive-go")).to_be_focused()
    cab.press("Enter")
    expect(page.locator("#drive-permitted")).to_have_text("?")
    cab.press("v", "h")
    cab.until(lambda: page.text_content("#drive-permitted") == "40")
    expect(page.locator("body")).to_have_attribute("data-sounded", "1")
    cab.until_within(140)
    cab.press(*["ArrowDown"] * 5)
    expect(page.get_by_role("slider")).to_have_attribute("aria-valuetext", "Kočenje 4")
    expect(cab.ending()).to_contain_text("Položeno")
    expect(page.locator("#drive-speed")).to_have_text("0")
    assert cab.run.passed
    assert len(cab.steps) <= 2 * cab.seconds()


def test_by_touch_a_driver_passes_the_red_and_fails(cab_of):
    cab = on_phone(cab_of, viewport=SIDEWAYS)
    cab.touch("#drive-go")
    cab.touch("[data-control=breaker]")
    cab.until_within(20)
    cab.touch("[data-control=emergency]")
    expect(cab.ending()).to_contain_text("Nije položeno")
    assert (cab.run.percent, cab.run.outcome.ending.code) == (0, "incident")
    worked = [(given.control, given.value) for given in trace(cab.run).inputs]
    assert worked == [("breaker", False), ("emergency", None)]


def test_by_touch_with_latency_and_a_dropped_connection_a_driver_still_stops(cab_of):
    cab = on_phone(cab_of)
    page, deliver = cab.page, cab.network

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    cab.latency = 2  # 250 to 500 ms
    cab.touch("#drive-go")
    cab.until_within(150)
    cab.network = lose_the_answer
    cab.touch(".drive-lever li:last-child")
    cab.until_shown("#drive-trouble")
    expect(page.locator("#drive-trouble")).to_contain_text("Veza je prekinuta")
    cab.frame()
    stood = cab.seconds()
    tries = len(cab.steps)
    cab.until(lambda: len(cab.steps) >= tries + 2)
    expect(page.locator("#drive-go")).to_be_disabled()
    cab.network = deliver
    cab.until_it_can_go()
    assert cab.seconds() == stood
    cab.touch("#drive-go")
    expect(cab.ending()).to_contain_text("Položeno")
    assert [given.value for given in trace(cab.run).inputs] == [-4]


def test_time_runs_fast_only_until_a_signal_is_about_to_come_into_sight(cab_of):
    cab = cab_of({"layout": RED["layout"].replace("length: 200", "length: 600")})
    fast = cab.page.locator("#drive-fast")
    cab.press("Enter", "f")
    cab.until(lambda: cab.seconds() >= 4)
    seconds = []
    while fast.is_enabled() and len(seconds) < MAX_FRAMES:
        cab.frame()
        seconds.append(cab.seconds())
    leaps = [later - earlier for earlier, later in zip(seconds, seconds[3:], strict=False)]
    assert max(leaps) > 1  # At the usual rate, three frames are 0.75 s.
    assert cab.to_signal() > 200  # art. 84(5)
    cab.frame()
    expect(fast).to_have_attribute("aria-pressed", "false")


def test_a_hidden_tab_and_a_reload_pause_the_train_where_it_was(cab_of):
    cab = cab_of()
    page = cab.page
    cab.press("Enter")
    page.drag_and_drop(".drive-lever .coast", ".drive-lever .brake")
    cab.until(lambda: cab.seconds() == 3)
    page.evaluate("Object.defineProperty(document, 'hidden', {value: true})")
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    cab.until_shown("#drive-content > h2:text('Stanka u vožnji')")
    asked = len(cab.steps)
    for _ in range(12):
        cab.frame()
    assert (cab.seconds(), len(cab.steps)) == (3, asked)
    page.reload()
    cab.until_it_can_go()
    cab.frame()
    assert cab.seconds() == 3
    expect(page.locator("#drive-lever")).to_have_attribute("aria-valuenow", "-1")
    expect(page.locator("#drive-help li").first).to_be_hidden()
    cab.press("p")
    cab.until(lambda: cab.seconds() == 4)


def test_a_message_a_question_and_an_instruction_each_wait_for_the_driver(cab_of):
    events = [
        {"when": "time 1", "say": "Pozor na pruzi"},
        {"when": "time 5", "do": "instruct X 1 at A speed 30"},
    ]
    asking = {"events": events, "questions": [QUESTION | {"when": "time 3"}]}
    standing = {
        "trains": [{"name": "X", "section": "L", "length": 50}],
        "goals": [{"when": "left X"}],
    }
    cab = on_phone(cab_of, asking | standing)
    page = cab.page
    cab.touch("#drive-go")
    cab.until_shown("#drive-message")
    expect(page.locator("#drive-page")).to_have_attribute("data-state", "reading")
    page.route("**/live/", lambda route: route.abort(), times=1)  # The sheet asks again.
    cab.touch(".drive-lever li:last-child")
    cab.until_shown(".prompt")
    cab.press("Escape")
    expect(page.locator(".prompt")).to_be_visible()
    expect(page.locator("#drive-go")).to_be_hidden()
    page.get_by_role("button", name="Stoj na izlazu").tap()
    cab.until_shown("#drive-go")
    expect(page.locator(".verdict")).to_contain_text("Točno")
    assert cab.seconds() == 3
    cab.touch("#drive-go")
    cab.until_shown(".read-back")
    page.select_option("[name=at]", "A")
    page.select_option("[name=speed]", "30")
    page.locator(".read-back button").first.tap()
    cab.until_shown(".cab-paperwork")


def test_the_fullest_desk_fits_a_small_phone_and_passes_axe(cab_of):
    events = [{"when": "time 0", "do": "sign X naprijed"}]
    shunter = {"trains": [{"name": "X", "section": "T", "length": 20}], "events": events}
    cab = on_phone(cab_of, shunter | {"start": ["crew X shunting"]})
    page, audit = cab.page, Audit(cab.page)
    page.clock.resume()  # axe needs its timers
    audit.look("at the start")
    cab.page.locator("#drive-go").click()
    expect(page.locator("body")).to_have_attribute("data-sounded", "1")
    cab.until(lambda: cab.seconds() >= 1)
    page.keyboard.press("p")
    cab.until_shown("#drive-content > h2:text('Stanka u vožnji')")
    audit.look("paused")
    # A modal sheet hides the desk from axe.
    page.evaluate("document.querySelector('dialog').remove()")
    audit.look("the desk")
    assert not audit.faults, "\n".join(audit.faults)
    for size in (UPRIGHT, SIDEWAYS):
        page.set_viewport_size(size)
        assert page.evaluate(MISFITS) == []
        assert page.evaluate("document.documentElement.scrollHeight") <= size["height"]


def test_reduced_motion_opens_the_step_by_step_cab_unless_real_time_is_chosen(open_page):
    page = open_page(reduced_motion="reduce")
    page.goto("/scenarios/stop-at-the-entry-signal/")
    page.get_by_role("button", name="Pokreni scenarij").click()
    expect(page.locator(".cab-controls")).to_be_visible()
    page.get_by_role("button", name="Vozi u stvarnom vremenu").click()
    expect(page.get_by_role("button", name="Započni vožnju")).to_be_enabled()
