"""Read a scenario from a file, or from the plain data that the builder keeps."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.interlocking.layouts.document import read_document
from aspects.text import Text
from quizzes.questions.question import Picture
from quizzes.scenarios.format.conditions import Condition, Names, parse_condition
from quizzes.scenarios.format.portable import furnished
from quizzes.scenarios.format.problems import Place, Problems, ScenarioError, quotable
from quizzes.scenarios.format.schema import (
    MAX_OPTIONS,
    MAX_START_SECONDS,
    ScenarioFile,
    TrainEntry,
    validate,
)
from quizzes.scenarios.format.script import Script, key_of
from quizzes.scenarios.format.trains import check_timetable, equipment

ONE_STATION = Text(
    "Navedite ili ugrađeni kolodvor (station) ili vlastitu shemu (layout).",
    "Give either a built-in station (station) or a layout of your own (layout).",
)
ONE_PLACE = Text(
    "Navedite ili prugu kojom vlak dolazi (line) ili odsjek u kojem stoji (section).",
    "Give either the line on which the train arrives (line) or where it stands (section).",
)
NO_WAIT = Text(
    "Događaj ne može čekati. Dodajte drugi događaj s uvjetom »after«.",
    "An event cannot wait. Add another event with the condition ‘after’.",
)
IDLE_EVENT = Text(
    "Događaj treba naredbu (do), poruku (say) ili naziv (id).",
    "An event needs commands (do), words (say) or a name (id).",
)
LONG_START = Text(
    f"Početno stanje smije čekati ukupno najviše {MAX_START_SECONDS} s.",
    f"The start may wait {MAX_START_SECONDS} s in all, at most.",
)
TAKEN = Text("Naziv »{name}« već je upotrijebljen.", "The name ‘{name}’ is already used.")
NO_TRAIN = Text("U scenariju nema vlaka »{name}«.", "The scenario has no train ‘{name}’.")
NO_SIGN = Text("U katalogu nema unosa »{name}«.", "The catalogue has no entry ‘{name}’.")
MANY_OPTIONS = Text(
    f"Pitanje smije imati najviše {MAX_OPTIONS} odgovora.",
    f"A question may have at most {MAX_OPTIONS} options.",
)
SAME_OPTIONS = Text("Dva su ponuđena odgovora jednaka.", "Two of the options are the same.")
REFUSED = Text("Naredba »{command}« je odbijena. {why}", "‘{command}’ is refused. {why}")

Placed = list[tuple[Place, il.Command]]
layout_in = lru_cache(maxsize=16)(il.read_layout)


def read_scenario(data: bytes | str, catalogue: Catalogue) -> Script:
    """The scenario in a file's contents. Raises ScenarioError, and nothing else, for a bad one."""
    try:
        document, lines = read_document(data)
    except il.LayoutError as error:
        raise ScenarioError(error.problems) from None
    return _build(document, catalogue, Problems(lines), None)


def parse(document: object, catalogue: Catalogue, layout_source: str | None = None) -> Script:
    """As `read_scenario`, from plain data. `layout_source` stands in for the station's file."""
    return _build(document, catalogue, Problems(), layout_source)


def _build(
    document: object, catalogue: Catalogue, problems: Problems, source: str | None
) -> Script:
    file = validate(document, problems)
    layout, source = _station(file, problems, source)
    layout, stands = furnished(layout, source, file.portable, problems)
    if file.format == layout.format == 1:
        layout = layout.with_first_duties
    start = _commands(layout, file.start, ("start",), problems)
    standing: Placed = []
    later: dict[str, Placed] = {}
    for index, train in enumerate(file.trains):
        placed = _train(layout, train, ("trains", index), problems)
        placed += equipment(layout, train, ("trains", index), problems)
        check_timetable(layout, train, ("trains", index), problems)
        if train.section and not train.when:
            standing += placed
        else:
            later[key_of("trains", index)] = placed
    for index, event in enumerate(file.events):
        given = _commands(layout, event.do, ("events", index, "do"), problems)
        later[key_of("events", index)] = given
        for place in (place for place, command in given if command.verb == "wait"):
            problems.add(place, NO_WAIT)
        if not (event.do or event.say or event.id):
            problems.add(("events", index), IDLE_EVENT)
    every = [*standing, *start, *(one for group in later.values() for one in group)]
    keys = _ids(file, problems)
    names = Names(layout, _trains(file, every, problems), tuple(keys))
    conditions = _conditions(file, names, problems)
    pictures = dict(_pictures(file, catalogue, problems))
    problems.stop_if_any()
    commands = {key: tuple(command for _, command in group) for key, group in later.items()}
    dispatch: Placed = [(("departure",), il.Command("departure", (file.dispatch,)))]
    state = _arranged(layout, [*dispatch, *standing, *start], problems)
    shown = {one.words[1] for group in conditions.values() for one in group if one.term == "shows"}
    signs = {sign: catalogue.entries[sign].name for sign in shown if sign in catalogue.entries}
    return Script(
        file, layout, source, names, state, conditions, commands, keys, pictures, signs, stands
    )


def _station(file: ScenarioFile, problems: Problems, source: str | None) -> tuple[il.Layout, str]:
    if bool(file.station) == bool(file.layout):
        problems.add(("station",), ONE_STATION)
        problems.stop_if_any()
    try:
        source = source or file.layout or il.station_source(file.station or "")
        return layout_in(source), source
    except il.LayoutError as error:
        for problem in error.problems:
            problems.add(("layout",) if file.layout else ("station",), problem.message)
        problems.stop_if_any()
        raise


def _commands(layout: il.Layout, lines: list[str], place: Place, problems: Problems) -> Placed:
    found: Placed = []
    for index, line in enumerate(lines):
        try:
            found.append(((*place, index), il.parse_command(layout, line)))
        except il.CommandError as error:
            problems.add((*place, index), error.text)
    return found


def _train(layout: il.Layout, train: TrainEntry, place: Place, problems: Problems) -> Placed:
    if bool(train.line) == bool(train.section):
        problems.add(place, ONE_PLACE)
        return []
    line = f"arrive {train.name} {train.line}"
    if train.section:
        line = f"train {train.name} {train.section} {train.direction}"
    line += f" length {train.length}" + (f" speed {train.speed}" if train.speed else "")
    try:
        return [(place, il.parse_command(layout, line))]
    except il.CommandError as error:
        problems.add(place, error.text)
        return []


def _trains(file: ScenarioFile, commands: Placed, problems: Problems) -> tuple[str, ...]:
    names: list[str] = []
    for index, train in enumerate(file.trains):
        if train.name in names:
            problems.add(("trains", index, "name"), TAKEN.format(name=train.name))
        names.append(train.name)
    placing = ("train", "arrive", "wagons")
    names += [command.words[0] for _, command in commands if command.verb in placing]
    for place, command in commands:
        if il.USAGE[command.verb].startswith("TRAIN") and command.words[0] not in names:
            problems.add(place, NO_TRAIN.format(name=command.words[0]))
    return tuple(dict.fromkeys(names))


def _entries(file: ScenarioFile, *groups: str) -> Iterator[tuple[str, int, Any]]:
    for group in groups:
        yield from ((group, index, entry) for index, entry in enumerate(getattr(file, group)))


def _ids(file: ScenarioFile, problems: Problems) -> dict[str, str]:
    keys: dict[str, str] = {}
    for group, index, entry in _entries(
        file, "trains", "events", "questions", "goals", "forbidden"
    ):
        if entry.id in keys:
            problems.add((group, index, "id"), TAKEN.format(name=entry.id))
        elif entry.id:
            keys[entry.id] = key_of(group, index)
    return keys


def _conditions(
    file: ScenarioFile, names: Names, problems: Problems
) -> Mapping[str, tuple[Condition, ...]]:
    found = {}
    groups = ("trains", "events", "questions", "goals", "forbidden", "hints")
    for group, index, entry in _entries(file, *groups):
        parsed = []
        for number, line in enumerate(entry.when):
            try:
                parsed.append(parse_condition(names, line))
            except il.CommandError as error:
                problems.add((group, index, "when", number), error.text)
        found[key_of(group, index)] = tuple(parsed)
    return found


def _pictures(
    file: ScenarioFile, catalogue: Catalogue, problems: Problems
) -> Iterator[tuple[str, Picture]]:
    night = file.light == "night"
    for index, question in enumerate(file.questions):
        options = [option.text for option in (*question.right, *question.wrong)]
        if len(options) > MAX_OPTIONS:
            problems.add(("questions", index), MANY_OPTIONS)
        if min(len({o.hr for o in options}), len({o.en for o in options})) < len(options):
            problems.add(("questions", index), SAME_OPTIONS)
        if sign := catalogue.entries.get(question.picture or ""):
            form = min(sign.forms, key=lambda form: form.time == ("day" if night else "night"))
            dark = form.night or (night and form.time == "any" and not form.audible)
            yield key_of("questions", index), Picture(look=form.look, night=dark)
        elif question.picture:
            text = NO_SIGN.format(name=quotable(question.picture, 100))
            problems.add(("questions", index, "picture"), text)


def refused(command: object, reasons: tuple[il.Reason, ...]) -> Text:
    why = Text(" ".join(r.text.hr for r in reasons), " ".join(r.text.en for r in reasons))
    return REFUSED.format(command=command, why=why)


def _arranged(layout: il.Layout, commands: Placed, problems: Problems) -> il.State:
    waits = (int(command.words[0]) for _, command in commands if command.verb == "wait")
    if sum(waits) > MAX_START_SECONDS:
        problems.add(("start",), LONG_START)
    state = il.State()
    for place, command in commands:
        problems.stop_if_any()
        state, outcome = il.step(layout, state, command)
        if not outcome.accepted:
            problems.add(place, refused(command, outcome.reasons))
    problems.stop_if_any()
    return state
