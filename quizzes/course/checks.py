"""What must hold between the lessons and the catalogue, the questions and the engine."""

import re
from collections.abc import Collection, Iterator

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.drawing import Lights
from aspects.search.words import tokens
from quizzes.course.loader import Course
from quizzes.course.schema import BOLD, Asking, Engine, Illustration, Teaching
from quizzes.questions.engine.scenes import played
from quizzes.questions.items import SELF_GRADED, Item
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.terms import PAGE as TERMS

_SIGN_NAME = re.compile("».*?«", re.DOTALL)


def faults(course: Course, catalogue: Catalogue) -> Iterator[str]:
    """Yield a line for each fault, which names the file and the screen."""
    items = syllabus_of(catalogue).items
    for lesson in course.lessons.values():
        for number, screen in enumerate(lesson.screens, 1):
            if isinstance(screen, Asking):
                found = _question_faults(screen, items)
            else:
                found = _teaching_faults(screen, catalogue, items)
            yield from (f"{lesson.id}.yaml: screen {number}: {fault}" for fault in found)
    yield from _early_questions(course)


def _question_faults(screen: Asking, items: dict[str, Item]) -> Iterator[str]:
    item = items.get(screen.ask)
    if item is None:
        yield f"no item is {screen.ask}"
    elif screen.kind and screen.kind not in item.makers.keys() - SELF_GRADED:
        kinds = ", ".join(kind for kind in item.makers if kind not in SELF_GRADED)
        yield f"{screen.ask} cannot be asked as {screen.kind}, only as {kinds}"


def _teaching_faults(
    screen: Teaching, catalogue: Catalogue, items: dict[str, Item]
) -> Iterator[str]:
    for ref in screen.refs:
        if not any(rulebook.has(ref) for rulebook in catalogue.rulebooks.values()):
            yield f"no rulebook has {ref}"
    for item in screen.teaches:
        if item not in items:
            yield f"no item is {item}"
    for picture in screen.pictures:
        yield from _picture_faults(picture, catalogue)
    if screen.engine:
        yield from _engine_faults(screen.engine)


def _picture_faults(picture: Illustration, catalogue: Catalogue) -> Iterator[str]:
    sign = catalogue.entries.get(picture.sign)
    if sign is None:
        yield f"no entry is {picture.sign}"
    elif picture.form >= len(sign.forms):
        yield f"{sign.id} has no form {picture.form}: its last is {len(sign.forms) - 1}"
    elif picture.dark and not isinstance(sign.forms[picture.form].look, Lights):
        yield f"{sign.id} has no lamps to put out"


def _engine_faults(engine: Engine) -> Iterator[str]:
    if engine.station not in il.station_names():
        yield f"no station is {engine.station}"
        return
    layout = il.load_station(engine.station)
    for name in engine.watch:
        if name not in layout.signals:
            yield f"{engine.station} has no signal {name}"
    for name in engine.around:
        if name not in {*layout.signals, *layout.switches, *layout.sections, *layout.crossings}:
            yield f"{engine.station} has no element {name}"
    for state in engine.states:
        if state.tap and state.tap not in {*layout.signals, *layout.switches}:
            yield f"{engine.station} has no signal or switch {state.tap}"
        try:
            played(engine.station, (*engine.start, *state.do))
        except (il.CommandError, il.RefusedError) as error:
            yield f"the state ‘{state.label.en}’: {error}"


def _early_questions(course: Course) -> Iterator[str]:
    for job in course.tracks:
        taught: set[str] = set()
        for place, screen in _screens(course, job):
            if isinstance(screen, Teaching):
                taught.update(screen.items)
            elif screen.ask not in taught:
                yield f"{place}: the {job} is asked {screen.ask} before it is taught"


def scenario_faults(course: Course, shipped: Collection[str]) -> Iterator[str]:
    for unit in course.units.values():
        for key in unit.scenarios.values():
            if key not in shipped:
                yield f"units.yaml: {unit.id}: no shipped scenario is {key}"


def early_terms(course: Course, catalogue: Catalogue) -> Iterator[str]:
    """Yield the Croatian texts that use a term of article 2 before a screen has explained it.

    A screen explains a term by putting it in bold, or by teaching its item.
    """
    points = (point for section in catalogue.pages[TERMS].sections for point in section.points)
    terms = {f"term:{point.refs[0]}": point.term.hr for point in points if point.term}
    for job in course.tracks:
        waiting = dict(terms)
        for place, screen in _screens(course, job):
            if isinstance(screen, Asking):
                continue
            bold = [_stems(words) for words in BOLD.findall(screen.text.hr)]
            text = _stems(_SIGN_NAME.sub(".", screen.text.hr))
            for item, term in list(waiting.items()):
                if item in screen.teaches or any(_stems(term) in words for words in bold):
                    del waiting[item]
                elif _stems(term) in text:
                    del waiting[item]
                    yield f"{place}: the {job} reads ‘{term}’ before it is explained"


def _stems(text: str) -> str:
    return f" {' '.join(stem for _, stem in tokens(text))} "


def _screens(course: Course, job: str) -> Iterator[tuple[str, Teaching | Asking]]:
    """Yield a track's screens in order, each with its file and number."""
    for unit in course.tracks[job]:
        for lesson_id in unit.lessons:
            for number, screen in enumerate(course.lessons[lesson_id].screens, 1):
                yield f"{lesson_id}.yaml: screen {number}", screen
