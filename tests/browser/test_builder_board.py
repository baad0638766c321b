"""Building a scenario on its diagram, as an instructor does it."""

import re

from playwright.sync_api import expect

from quizzes.scenarios import library, runner
from quizzes.scenarios.models import Scenario
from tests.browser.conftest import PHONE

MAX_CLICKS = 45
SEARCH_TIMEOUT = 120_000  # ms: publishing first searches for a way round the fault
PROMPT = "Što vlak čini ispred neosvijetljenog glavnog signala?"
RIGHT_ANSWERS = re.compile("Staje|Nesukladan")
LIT = re.compile(r"\blit\b")
PICKED = re.compile(r"\bpicked\b")
# The browser counts, so that no press of the mouse can be left out.
COUNTER = """addEventListener("pointerdown", () => {
    localStorage.clicks = Number(localStorage.clicks ?? 0) + 1;
}, true)"""


def element(page, kind, name):
    return page.locator(f'[data-kind={kind}][data-element="{name}"]')


def on_diagram(page, kind, name):
    return element(page, kind, name).locator("> rect.d-hit")


def changes_card(page, action):
    """Do something, and wait until the card that it brings is ready for the next click."""
    page.locator("#board-card").evaluate("card => card.dataset.old = ''")
    action()
    expect(page.locator("#board-card:not([data-old])")).to_be_focused()


def pick(page, kind, name):
    changes_card(page, on_diagram(page, kind, name).click)


def offered(page, words):
    return page.locator("#board-card .board-offers > *").filter(has_text=words).first


def choose(page, *labels):
    for words in labels:
        changes_card(page, offered(page, words).click)


def ask_right_after(page):
    offered(page, "Postavi pitanje").click()
    page.wait_for_url("**/items/questions/*")
    for name, text in (("prompt", PROMPT), ("right", "Staje"), ("wrong", "Vozi dalje")):
        page.locator(f"[name={name}_hr]").click()
        page.keyboard.insert_text(text)
    page.get_by_role("button", name="Spremi", exact=True).click()
    expect(page.locator("#timeline")).to_contain_text(PROMPT)
    page.wait_for_load_state()


def darken_the_entry_signal(page):
    pick(page, "signal", "B")
    choose(page, "Signal se gasi", re.compile("^PB$"))
    ask_right_after(page)


def act(page, locator):
    step = page.locator("#desk").get_attribute("data-steps")
    locator.click()
    expect(page.locator("#desk")).not_to_have_attribute("data-steps", step)
    page.wait_for_load_state()


def work(page, kind, name, then):
    on_diagram(page, kind, name).click()
    expect(page.locator("#desk")).to_have_attribute("data-picked", re.compile(f"^{kind} {name} "))
    act(page, then)


def command(page, line):
    return page.locator(f'#desk-picked button[value="{line}"]')


def run_on_until(page, label):
    """Let time pass until the diagram describes an element so. The clock moves only on a click."""
    for _ in range(6):
        for dispatch in page.locator("#recorder [name=dispatch]").all()[:1]:
            act(page, dispatch)
        if page.locator(label).count():
            return
        question = page.locator("#desk-question form button:enabled", has_text=RIGHT_ANSWERS)
        act(page, question if question.count() else page.locator("#recorder-on"))
    raise AssertionError(f"It never came to {label}")


def record_and_publish(page):
    page.locator("#next-step .primary").click()
    page.wait_for_selector("#recorder-on")
    page.wait_for_load_state()
    standing = "[data-kind=train][data-element='2102'][aria-label*=' {},'][aria-label$=stoji]"
    work(page, "signal", "B", command(page, "route B D1"))
    run_on_until(page, standing.format("R"))
    work(page, "train", "2102", command(page, "authorize 2102"))
    run_on_until(page, standing.format("T1"))
    work(page, "line", "R", command(page, "consent R east"))
    work(page, "signal", "A", command(page, "route A R"))
    run_on_until(page, "#desk:not(:has([data-kind=train][data-element='2101']))")
    work(page, "line", "L", command(page, "consent L west"))
    work(page, "signal", "D1", command(page, "route D1 L"))
    run_on_until(page, ".run-ending")
    page.locator(".run-ending a.primary").click()
    page.locator("#keep-publish").click(timeout=SEARCH_TIMEOUT)
    expect(page.locator("#next-step")).to_have_attribute("data-step", "done")


def second_by_second(actions):
    for action in actions:
        verb, *words = action.split()
        yield from ["wait 1"] * int(words[0]) if verb == "wait" else [action]


def check_what_trainees_get():
    script = library.find(Scenario.objects.get().key).script
    played = runner.play(script, list(second_by_second(script.file.solution)))
    assert played.result.passed
    states = [state.engine for state, _ in played.steps]
    places = [{train.name: train.sections for train in state.trains} for state in states]
    # They come from opposite ends, are in the station side by side, and leave by each other's line.
    assert places[0] == {"2101": ("L3",), "2102": ("R",)}
    crossing = places.index({"2101": ("T2",), "2102": ("T1",)})
    assert any("R" in place.get("2101", ()) for place in places[crossing:])
    assert any("L1" in place["2102"] for place in places[crossing:])
    assert [mark.status for mark in played.result.marks if mark.kind == "goal"] == ["met", "met"]
    # The signal works at first, and fails while both trains are running.
    failure = next(place for place, state in enumerate(states) if state.faults)
    assert states[failure].faults == {("B", "dark")}
    assert 10 < failure < crossing
    assert [train.speed > 0 for train in states[failure].trains] == [True, True]
    asked = [entry.question for _, entry in played.steps[failure:] if entry.question]
    assert PROMPT in asked[0].model_dump_json()
    # The fault matters: without the order, the same steps do not pass.
    unordered = [action for action in script.file.solution if action != "authorize 2102"]
    assert not runner.play(script, unordered).result.passed


def counting(open_page, make_user):
    page = open_page(make_user("vesna", "instructor"))
    page.add_init_script(COUNTER)
    page.goto("/scenarios/builder/")
    page.locator("[name=title]").click()
    page.keyboard.insert_text("Križanje uz kvar")
    return page


def clicks(page):
    return int(page.evaluate("localStorage.clicks"))


def test_a_crossing_with_a_fault_and_a_question_from_an_empty_scenario(open_page, make_user):
    page = counting(open_page, make_user)
    page.locator("#pattern-empty").click()
    page.wait_for_selector("#board")
    page.wait_for_load_state()
    for line in ("L", "R"):
        pick(page, "line", line)
        choose(page, "Vlak dolazi na početku", "Izlazi na prugu")
    darken_the_entry_signal(page)
    record_and_publish(page)
    assert clicks(page) <= MAX_CLICKS
    check_what_trainees_get()


def test_a_crossing_with_a_fault_and_a_question_from_the_pattern(open_page, make_user):
    page = counting(open_page, make_user)
    page.locator("#pattern-crossing").click()
    page.wait_for_selector("#board")
    page.wait_for_load_state()
    darken_the_entry_signal(page)
    expect(page.locator("#next-step")).to_have_attribute("data-step", "mend")
    record_and_publish(page)
    assert clicks(page) <= MAX_CLICKS
    check_what_trainees_get()


def opened_draft(open_page, make_user, **options):
    user = make_user("vesna", "instructor")
    document = {
        "format": 2,
        "title": "Kvarovi",
        "station": "lipa",
        "trains": [{"name": "2101", "line": "L"}],
        "events": [{"when": "time 10", "do": "fail PB"}, {"when": "time 50", "do": "fail 1"}],
    }
    scenario = Scenario.objects.create(author=user, draft=library.script_of(document).document)
    page = open_page(user, **options)
    page.goto(f"/scenarios/builder/{scenario.pk}/")
    return page


def test_pointing_lights_a_place_and_dragging_and_keys_change_the_timeline(open_page, make_user):
    page = opened_draft(open_page, make_user)
    rows = page.locator("#timeline [draggable=true]")
    rows.nth(1).hover()
    expect(element(page, "signal", "PB")).to_have_class(LIT)
    expect(element(page, "switch", "1")).not_to_have_class(LIT)
    on_diagram(page, "switch", "1").hover()
    expect(rows.nth(2)).to_have_class(LIT)

    changes_card(page, lambda: rows.nth(1).drag_to(rows.nth(2)))
    expect(rows.locator(".board-time")).to_have_text(["00:00", "00:50", "00:50"])
    expect(rows.nth(2)).to_contain_text("PB")

    page.keyboard.press("d")
    expect(page.locator("#board .diagram [data-element]:focus")).to_have_count(1)
    element(page, "signal", "D1").focus()
    changes_card(page, lambda: page.keyboard.press("Enter"))
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    expect(offered(page, "Signal se gasi")).to_be_focused()
    changes_card(page, lambda: page.keyboard.press("Enter"))
    page.get_by_label("Odgoda u sekundama").fill("20")
    page.keyboard.press("Tab")
    changes_card(page, lambda: page.keyboard.press("Enter"))
    expect(rows.locator(".board-time")).to_have_text(["00:00", "00:20", "00:50", "00:50"])
    page.keyboard.press("Escape")
    expect(element(page, "signal", "D1")).to_be_focused()


def test_on_a_phone_a_tapped_item_and_its_place_are_seen_together(open_page, make_user):
    page = opened_draft(open_page, make_user, **PHONE)
    changes_card(page, page.locator("#timeline [draggable=true] a").nth(1).tap)
    expect(element(page, "signal", "PB")).to_have_class(PICKED)
    expect(on_diagram(page, "signal", "PB")).to_be_in_viewport(ratio=0.9)
    changes_card(page, on_diagram(page, "signal", "B").tap)
    changes_card(page, offered(page, "Signal se gasi").tap)
    changes_card(page, offered(page, "Početak").tap)
    expect(page.locator("#board .diagram .faults[data-element]")).to_have_count(3)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["viewport"]["width"]
