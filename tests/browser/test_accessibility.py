"""axe-core on every kind of page in both themes, and no page wider than a phone."""

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from django.urls import reverse

from aspects.store import catalogue
from quizzes.course import visits
from tests.browser.conftest import DESKTOP, PHONE
from tests.world import KINDS, build_world, doors

pytestmark = pytest.mark.slow

FILES = {
    *("api-aspects", "api-search", "manifest", "service-worker", "picture", "figure", "app-icon"),
    *("download-data", "builder-export", "station-download", "own-questions-export"),
    *("import-template", "exam-xlsx", "exam-csv", "exam-clock", "api-course"),
    *("records-due-csv", "records-due-xlsx"),
    "offline-pack",
    "question-photo",
    "live-photo",
    "cab-step",
    "station-sketch",
}
FRAGMENTS = {"exam-batch", "own-question-pictures"}  # seen in the pages that load them
FRAGMENTS |= {"station-routes", "station-safety"}
# Only colours differ between the themes.
COLOUR_RULES = {"runOnly": ["color-contrast", "link-in-text-block"]}
SERIOUS = """async options => (await axe.run({...options, resultTypes: ["violations"]})).violations
    .filter(rule => ["serious", "critical"].includes(rule.impact))
    .map(({id, nodes: [node]}) => `${id} at ${node.html.slice(0, 150)}: ${node.failureSummary}`)
"""
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


class Audit:
    def __init__(self, page):
        self.page, self.faults, self.seen = page, [], set()

    def look(self, state=""):
        """At the page as it stands: on a phone in the light theme, then a desktop in the dark."""
        page = self.page
        if not page.evaluate("'axe' in window"):
            page.evaluate(AXE_SCRIPT)  # the content security policy refuses a script tag
        page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        found = page.evaluate(SERIOUS, {})
        if (excess := page.evaluate(OVERFLOW)) > 0:
            found.append(f"{excess} px wider than a phone")
        page.set_viewport_size(DESKTOP["viewport"])
        page.emulate_media(color_scheme="dark")
        found += [f"dark: {fault}" for fault in page.evaluate(SERIOUS, COLOUR_RULES)]
        page.set_viewport_size(PHONE["viewport"])
        page.emulate_media(color_scheme="light")
        self.faults += [f"{page.url} {state}: {fault}" for fault in found]

    def visit(self, url):
        self.page.goto(url)
        if self.page.url not in self.seen:  # some addresses only lead on to another
            self.seen.add(self.page.url)
            self.look()

    def send(self, url, form="main form[method=post]", **values):
        """Posts a form past the browser's own checks, and looks at the answer."""
        self.page.goto(url)
        for name, value in values.items():
            self.page.locator(f"[name={name}]").first.evaluate("(e, v) => e.value = v", value)
        with self.page.expect_navigation():
            self.page.locator(form).first.evaluate("e => HTMLFormElement.prototype.submit.call(e)")
        self.look("sent")

    def upload(self, url, content):
        self.page.goto(url)
        file = {"name": "table.csv", "mimeType": "text/csv", "buffer": content.encode()}
        self.page.set_input_files("[name=file]", file)
        with self.page.expect_navigation():
            self.page.locator("[name=file]").evaluate("e => e.form.submit()")
        self.look("uploaded")


@pytest.fixture
def world(transactional_db):
    return build_world()


@pytest.fixture
def audit_as(open_page):
    def begin(user):
        options = {"viewport": PHONE["viewport"], "reduced_motion": "reduce"}
        return Audit(open_page(user, service_workers="block", **options))

    return begin


@pytest.mark.parametrize("who", ["guest", "trainee", "owner", "administrator"])
def test_every_page_of_the_table(world, audit_as, who):
    audit = audit_as(getattr(world, who))
    for door in doors(world):
        verdicts = door.get
        if door.name in FILES | FRAGMENTS or verdicts[who] != "ok":
            continue
        # Seen once by a guest, unless it shows something else to each of the others.
        personal = door.name in ("home", "account", "classes", "exams", "practice-progress")
        earlier = "owner" if who == "administrator" else "guest"
        if who == "guest" or personal or verdicts[earlier] != "ok":
            audit.visit(door.url)
    assert audit.seen
    assert not audit.faults, "\n".join(audit.faults)


def test_the_reference_in_its_other_states(audit_as):
    audit, source = audit_as(None), catalogue()
    for page in source.pages.values():
        if page.tool:
            audit.visit(reverse("rule", args=[page.id]) + "?speed=900&day=x")
    for sign in ("ogranicena-brzina-ocekuj-stoj", "naprijed", "likovni-slobodno"):
        audit.visit(reverse("sign", args=[sign]))
    for url in ("/aspects/?q=stoj", "/aspects/?q=qqqq", "/seen/?lamp1=red", "/seen/?by=shape"):
        audit.visit(url)
    audit.visit("/no-such-page/")
    assert not audit.faults, "\n".join(audit.faults)


def test_each_mode_of_question_and_its_review(world, audit_as):
    audit = audit_as(world.trainee)
    for sitting in (world.quiz, world.answered):
        for number in range(2, sitting.length + 1):
            audit.visit(reverse("practice-question", args=[sitting.pk, number]))
    audit.send(reverse("practice-question", args=[world.quiz.pk, KINDS.index("distance") + 1]))
    audit.visit(reverse("exam-question", args=[world.sitting.pk, 4]))
    assert not audit.faults, "\n".join(audit.faults)


def test_each_screen_of_the_first_lesson(world, audit_as):
    audit, lesson = audit_as(world.trainee), world.lesson
    visit = visits.latest(world.learner, lesson)
    for number, step in enumerate(visits.steps_of(visit, lesson), 1):
        if step.asked:
            first = number == world.question_screen
            visits.answer(visit, lesson, step.asked, () if first else step.asked.question.keys[0])
        audit.visit(reverse("lesson-screen", args=[lesson.id, number]))
        visits.advance(visit, lesson, number)
    missed = visits.steps_of(visit, lesson)[-1].asked
    visits.answer(visit, lesson, missed, missed.question.keys[0])
    visits.advance(visit, lesson, len(lesson.screens) + 1)
    audit.visit(reverse("lesson-end", args=[lesson.id]))
    assert audit.page.url.endswith("/end/")
    assert not audit.faults, "\n".join(audit.faults)


def test_the_panel_and_the_cab_in_play(world, audit_as):
    audit = audit_as(world.trainee)
    page = audit.page
    page.goto(world.panel_run.get_absolute_url())
    for command in ("route A nowhere", "route A E2", "route A E1", "wait 400"):
        with page.expect_response(lambda response: response.request.method == "POST"):
            page.locator("#command").evaluate(
                "(e, v) => { e.value = v; e.form.requestSubmit() }", command
            )
        page.wait_for_load_state("networkidle")
        audit.look(command)
    audit.send(reverse("cab-run", args=[world.cab_run.pk]), step="99")
    assert not audit.faults, "\n".join(audit.faults)


def test_refused_forms_previews_and_slips(world, audit_as):
    audit, room = audit_as(world.owner), world.classroom.pk
    for name in ("password", "slip", "own-question-new", "builder"):
        audit.send(reverse(name))
    audit.send(reverse("exam-new", args=[room]))
    audit.send(
        reverse("station-advanced", args=[world.station.pk]), "form:has(textarea)", source="a: ["
    )
    audit.upload(reverse("own-questions-import"), "Pitanje;Točno\n;x")
    audit.upload(reverse("class-roster", args=[room]), "Ime;Prezime\nŽeljko;Đurić")
    with audit.page.expect_navigation():
        audit.page.locator("[name=upload]").evaluate("e => e.form.submit()")
    audit.page.wait_for_selector(".slip")
    audit.look("slips")
    assert not audit.faults, "\n".join(audit.faults)
