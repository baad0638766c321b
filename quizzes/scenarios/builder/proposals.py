"""Makes a scenario of what an instructor has played: its trains and events, its goals and bans."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.staff.consists import wagon_count
from aspects.interlocking.staff.signs import dispatchers_signs
from aspects.text import Text
from quizzes.scenarios import runner
from quizzes.scenarios.builder import permissions
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.rehearsal import Rehearsal
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.conditions import PANEL_VERBS
from quizzes.scenarios.format.schema import MAX_SECONDS
from quizzes.scenarios.runner import Entry

TRAINEES_VERBS = (*PANEL_VERBS, *permissions.OFFERED["panel"], "confirm", "wait")

ON_LINE = Text(
    "Vlak {train} otišao je na prugu {place}.", "Train {train} has left on line {place}."
)
LEFT = Text("Vlak {train} prošao je cijelu dionicu.", "Train {train} has run the whole way.")
STANDS = Text("Vlak {train} stoji u odsjeku {place}.", "Train {train} stands in section {place}.")
STOPPED = Text(
    "Vlak {train} zaustavio se u odsjeku {place}.", "Train {train} has stopped in section {place}."
)
REACHED = Text(
    "Vlak {train} ušao je u odsjek {place}.", "Train {train} has entered section {place}."
)
HAULS = Text("Sastav {train} ima vagona: {count}.", "Wagons coupled to {train}: {count}.")
WAGONS = Text(
    "U odsjeku {place} ostavljeno je vagona: {count}.", "Wagons left in {place}: {count}."
)
INSTRUCTED = Text(
    "Vlak {train} dobio je europski nalog {number}.",
    "Train {train} has been given European Instruction {number}.",
)
HELD = Text(
    "Vlak {train} morao je stati u odsjeku {place}.",
    "Train {train} had to stop in section {place}.",
)
MOVED = Text("Vlak {train} nije se smio pokrenuti.", "Train {train} was not to move.")
UNUSED = {
    "callon": Text(
        "Postavljena je oprezna vožnja, a nije bila potrebna.", "A call-on was set needlessly."
    ),
    "release": Text(
        "Upotrijebljeno je prisilno razrješenje, a nije bilo potrebno.",
        "An emergency release was used needlessly.",
    ),
}
REFUSED = Text("Uređaj je odbio naredbu.", "The interlocking refused a command.")


class Proposal(NamedTuple):
    group: str  # goals or forbidden
    when: tuple[str, ...]
    text: Text
    advised: bool = True

    @property
    def name(self) -> str:
        return " / ".join((self.group, *self.when))

    @property
    def item(self) -> Document:
        return {"when": list(self.when), "text": {"hr": self.text.hr, "en": self.text.en}}


def _is_trainees(words: Sequence[str]) -> bool:
    return words[0] in TRAINEES_VERBS or (words[0] == "sign" and words[2] in dispatchers_signs())


def _train(words: Sequence[str]) -> Document:
    verb, name, place, *rest = words
    train: Document = {"name": name, "line" if verb == "arrive" else "section": place}
    if verb == "train":
        train["direction"] = rest[0]
    return train | {
        key: int(rest[rest.index(key) + 1]) for key in ("length", "speed") if key in rest
    }


def sorted_out(script: Script, entries: Iterable[Entry]) -> tuple[Document, list[str]]:
    """Return the draft with the trains and events of a free run, and what is left for a trainee."""
    document = script.document
    added: dict[str, list[object]] = {"start": [], "trains": [], "events": []}
    names = set(script.names.trains)
    own: list[Entry] = []
    for entry in entries:
        words = entry.action.split()
        if not entry.accepted or words[0] not in il.USAGE:
            continue
        if _is_trainees(words):
            own.append(entry)
            continue
        if (
            words[0] == "arrive" and not entry.clock
        ):  # a consent that lets it in is part of the start
            turning = [step for step in own if step.action.split()[:2] == ["consent", words[2]]]
            added["start"] += [step.action for step in turning]
            own = [step for step in own if step not in turning]
        placing = words[0] in ("arrive", "train") and words[1] not in names
        # An event of the same second would come before the trainee's command.
        second = entry.clock + (not placing and bool(own) and own[-1].verb != "wait")
        when = [f"time {min(second, MAX_SECONDS)}"]
        if placing:
            names.add(words[1])
            added["trains"].append(_train(words) | {"when": when if second else []})
        else:
            added["events"].append({"when": when, "do": [entry.action]})
    changes = {group: [*document.get(group, []), *items] for group, items in added.items()}
    clock = sum(int(entry.action.split()[1]) for entry in own if entry.verb == "wait")
    limit = min(max(script.file.time_limit, 2 * clock), MAX_SECONDS)
    return document | changes | {"time_limit": limit}, runner.solution_from(own)


class _Journeys(Rehearsal):
    """Notes where each train has been."""

    def __init__(self, script: Script, actions: Sequence[str]) -> None:
        super().__init__(script)
        self.first: dict[str, il.Train] = {}
        self.last: dict[str, il.Train] = {}
        self.way: dict[str, dict[str, bool]] = {}  # each section, and whether it stopped there
        self.repeat(actions)

    def observe(self, command: il.Command | None = None) -> None:
        for train in self.state.engine.trains:
            first = self.first.setdefault(train.name, train)
            self.last[train.name] = train
            way = self.way.setdefault(train.name, {})
            if (train.path, train.head) != (first.path, first.head):
                head = train.sections[-1]
                way[head] = way.get(head, False) or not train.velocity


def _destination(journeys: _Journeys, name: str) -> Proposal:
    sections = journeys.layout.sections
    *earlier, place = journeys.way[name]
    train = journeys.last[name]
    line = sections[place].line
    if line and any(sections[section].line != line for section in earlier):
        place = next(section for section in journeys.way[name] if sections[section].line == line)
        if place not in journeys.first[name].sections:
            when = (f"passed {name} {place}",)
            return Proposal("goals", when, ON_LINE.format(train=name, place=line))
    if journeys.state.engine.train(name) is None:
        return Proposal("goals", (f"left {name}",), LEFT.format(train=name))
    place = train.sections[-1]
    if train.velocity:
        when = (f"passed {name} {place}",)
        return Proposal("goals", when, REACHED.format(train=name, place=place))
    # Where it stood at the start, it must have been away first.
    away = [s for s in journeys.way[name] if s not in journeys.first[name].sections]
    back = [f"passed {name} {away[-1]}"] if away and place in journeys.first[name].sections else []
    return Proposal(
        "goals", (f"stands {name} {place}", *back), STANDS.format(train=name, place=place)
    )


def _of_train(journeys: _Journeys, name: str) -> Iterator[Proposal]:
    layout = journeys.layout
    way = journeys.way[name]
    first = journeys.first[name]
    if not way:
        yield Proposal("forbidden", (f"moving {name}",), MOVED.format(train=name), advised=False)
        return
    destination = _destination(journeys, name)
    if (count := wagon_count(journeys.last[name])) != wagon_count(first):
        hauls = f"hauls {name} {count}"
        yield Proposal("goals", (hauls,), HAULS.format(train=name, count=count))
        destination = destination._replace(when=(*destination.when, hauls))
    yield destination
    approaches = {route.approach for route in layout.routes.values() if not route.shunting}
    for place, stopped in list(way.items())[:-1]:
        when = (f"stands {name} {place}",)
        if place in first.sections and not first.velocity:
            continue
        if stopped and not layout.sections[place].line:
            yield Proposal("goals", when, STOPPED.format(train=name, place=place), advised=False)
        elif not any(way.values()) and place in approaches:
            yield Proposal("forbidden", when, HELD.format(train=name, place=place), advised=False)


def _of_wagons(journeys: _Journeys) -> Iterator[Proposal]:
    def standing(trains: Iterable[il.Train]) -> dict[str, int]:
        counts: dict[str, int] = {}
        for train in trains:
            if train.crew.kind == "wagons" and len(train.sections) == 1 and not train.velocity:
                counts[train.sections[0]] = counts.get(train.sections[0], 0) + wagon_count(train)
        return counts

    before = standing(journeys.script.start.trains)
    for place, count in standing(journeys.state.engine.trains).items():
        if count != before.get(place):
            when = (f"wagons {place} {count}",)
            yield Proposal("goals", when, WAGONS.format(place=place, count=count))


def _of_commands(script: Script, actions: Sequence[str]) -> Iterator[Proposal]:
    given = [action.split() for action in actions]
    for verb, *words in given:
        if verb == "instruct":
            text = INSTRUCTED.format(train=words[0], number=words[1])
            yield Proposal("goals", (f"instructed {words[0]} {words[1]}",), text)
    events = [command.verb for commands in script.commands.values() for command in commands]
    faultless = not script.start.faults and "fail" not in events
    for verb, text in UNUSED.items():
        if all(words[0] != verb for words in given):
            yield Proposal("forbidden", (f"command {verb}",), text, advised=faultless)
    yield Proposal("forbidden", ("refused",), REFUSED, advised=False)


def proposals(script: Script, actions: Sequence[str]) -> list[Proposal]:
    """Return goals that these actions meet and bans that they keep, but for those it has."""
    journeys = _Journeys(script, actions)
    on_panel = script.file.seat == "panel"
    found = list(_of_wagons(journeys))
    for name, train in journeys.first.items():
        if train.crew.kind != "wagons" and (on_panel or name == script.file.train):
            found += _of_train(journeys, name)
    if on_panel:
        found += _of_commands(script, actions)
    held = [goal.when for goal in script.file.goals] + [ban.when for ban in script.file.forbidden]
    return list({p.name: p for p in found if list(p.when) not in held}.values())
