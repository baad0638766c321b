"""A draft's items, conditions and commands in plain words."""

from functools import partial
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.layouts import boards
from aspects.interlocking.reasons import DIRECTIONS
from aspects.interlocking.systems import tables
from aspects.text import LANGUAGES, Text
from quizzes.scenarios.builder import commands, menus, names
from quizzes.scenarios.builder.words import HEADINGS
from quizzes.scenarios.format import Script, nouns
from quizzes.scenarios.format.conditions import Condition, describe, parse_condition
from quizzes.scenarios.format.nouns import Name
from quizzes.scenarios.format.schema import TimingEntry, TrainEntry
from quizzes.scenarios.format.sentences import capitalised, joined
from quizzes.scenarios.templatetags.runs import clock
from quizzes.scenarios.wording import worded

MAX_QUOTED = 70  # characters of an item's title, where another item names it

PORTABLE = {
    "slow": Text("lagana vožnja", "slow section"),
    "works": Text("radovi na pruzi s laganom vožnjom", "track works with a slow section"),
    "stop": Text("neprohodno mjesto (crveni lopari)", "impassable place (red discs)"),
    "neutral": Text("vožnja s isključenim glavnim prekidačem", "stretch with the main breaker off"),
    "lowered": Text("vožnja sa spuštenim oduzimačem struje", "stretch with the pantograph down"),
    "sign": Text("pojedinačni znak", "a single sign"),
}
# After "nakon" or "prije", and after "after" or "before".
_REFERENCES = {
    "trains": Text("dolaska vlaka {title}", "train {title} arrives"),
    "events": Text("događaja »{title}«", "the event ‘{title}’"),
    "moment": Text("trenutka »{title}«", "the moment ‘{title}’"),
    "questions": Text("odgovora na pitanje »{title}«", "the answer to ‘{title}’"),
    "goals": Text("ostvarenja cilja »{title}«", "the goal ‘{title}’ is met"),
    "forbidden": Text("kršenja zabrane »{title}«", "the ban ‘{title}’ is broken"),
}
_EARLIER = Text("{number}. događaja", "event {number}")
_MESSAGE = Text("Poruka: {words}", "Message: {words}")
_MOMENT = Text("Trenutak na koji se druge stavke nadovezuju", "A moment that other items follow")
_NO_DISC = Text(
    "Za vlakove {direction} žuti lopar pada izvan sheme, pa ga polaznik neće vidjeti.",
    "For {direction} trains the yellow disc lies off the layout, so the trainee will not see it.",
)
_WHOLE_TRACK = Text("od međnika do međnika", "between the fouling points")  # art. 57(23)
_SCENERY = Text(
    "U ovom starijem scenariju taj znak ne obvezuje vlakove. To se mijenja u postavkama.",
    "In this older scenario that sign does not bind trains. The settings can change that.",
)


class Card(NamedTuple):
    """What a list shows of an item."""

    title: Text
    when: Text | None  # None if it has no conditions, or if they are its title
    details: tuple[Text, ...] = ()


def filled(script: Script, wording: Text, *filling: tuple[str, str]) -> Text:
    """Return a wording with each slot's word put into its place."""
    return Text(
        *(
            wording.say(language).format(
                *(names.name_of(script.layout, slot, word, language) for slot, word in filling)
            )
            for language in LANGUAGES
        )
    )


def word(script: Script, slot: str, value: str) -> Text:
    """Return the word in a slot as a menu lists it."""
    return filled(script, Text("{}", "{}"), (slot, value))


def element(script: Script, name: str, slot: str = "SPOT") -> Text:
    """Return what an instructor calls a section, signal, switch, crossing, marker or line.

    Where a line and a section share the name, the slot `LINE` asks for the line.
    """
    lone_line = name in script.layout.lines and name not in script.layout.sections
    return word(script, "LINE" if lone_line else slot, name)


def plain_sections(script: Script) -> dict[str, Text]:
    """Return the words for each section that has no switch, in a menu's order."""
    return {name: element(script, name) for name in menus.sections(script.layout, plain=True)}


def _short(text: Text) -> Text:
    def cut(words: str) -> str:
        words = " ".join(words.split()).removesuffix(".")
        return words if len(words) <= MAX_QUOTED else words[:MAX_QUOTED].rsplit(" ", 1)[0] + "…"

    return Text(cut(text.hr), cut(text.en))


def reference(script: Script, key: str) -> Text:
    """Return how a condition names an item. What that one waits for in turn is left out."""
    group, _, number = key.partition(".")
    item = getattr(script.file, group)[int(number) - 1]
    if group == "trains":
        return _REFERENCES[group].format(title=item.name)
    own = getattr(item, "text", None) or getattr(item, "prompt", None)
    if own or (group == "events" and (item.do or item.say)):
        title = own.text if own else command(script, item.do[0]) if item.do else item.say.text
        return _REFERENCES[group].format(title=_short(title))
    namer = partial(name_in, script)
    clauses = [part.worded(namer) for part in script.conditions[key] if part.term != "after"]
    if group == "events":
        moment = _REFERENCES["moment"].format(title=capitalised(joined(clauses)))
        return moment if clauses else _EARLIER.format(number=number)
    return _REFERENCES[group].format(title=capitalised(joined(clauses)) if clauses else number)


def label(script: Script, key: str) -> Text:
    """Return an item as a menu lists it: its kind, and the start of its title."""
    group = key.partition(".")[0]
    words = card(script, key)
    title = _short(words.when if words.title == _MOMENT and words.when else words.title)
    kind = HEADINGS[group][1]
    return title if group == "trains" else Text("{a}: {b}", "{a}: {b}").format(a=kind, b=title)


def name_in(script: Script, slot: str, word: str, language: str) -> Name:
    if slot == "ID":
        key = word[1:] if word.startswith("@") else script.keys[word]
        return Name(nouns.NONE, reference(script, key).say(language), language)
    return names.name_of(script.layout, slot, word, language)


def _condition(script: Script, line: str) -> Condition:
    if line.removeprefix("not ").startswith("after @"):
        return Condition("after", tuple(line.partition("after")[2].split()), line.startswith("not"))
    return parse_condition(script.names, line)


def conditions(script: Script, lines: list[str]) -> Text:
    """Return them as one sentence. Raises CommandError."""
    if lines == ["time 0"]:
        return Text("Na početku.", "At the start.")
    return describe([_condition(script, line) for line in lines], partial(name_in, script))


def command(script: Script, line: str) -> Text:
    """Return an event's command, or an action of a recording."""
    try:
        name, words = il.parse_command(script.layout, line)
    except il.CommandError:  # a driver's decision, or an answer
        return Text(worded(line, "hr"), worded(line, "en"))
    if name == "stop" and words[0] not in script.names.trains:  # a driver's, as in `stop horn`
        return Text(worded(line, "hr"), worded(line, "en"))
    verb = commands.VERBS[name]
    values = commands.values_of(verb, list(words)) or {}
    required = [(part.slot, values[part.slot]) for part in verb.parts if part.required]
    optional = [
        filled(script, commands.OPTIONAL.get(slot, Text("{}", "{}")), (slot, values[slot]))
        for slot in list(values)[len(required) :]
    ]
    whole = filled(script, verb.wording, *required)
    return capitalised(_with_details(whole, optional))


def _with_details(text: Text, details: list[Text]) -> Text:
    listed = Text(", ".join(part.hr for part in details), ", ".join(part.en for part in details))
    return Text("{a} ({b})", "{a} ({b})").format(a=text, b=listed) if details else text


def _timing(script: Script, timing: TimingEntry) -> Text:
    times = (
        (timing.arrives, Text("dolazak {time}", "arrives {time}")),
        (timing.departs, Text("polazak {time}", "departs {time}")),
        (timing.passes, Text("prolazak {time}", "passes {time}")),
    )
    booked = [wording.format(time=clock(second)) for second, wording in times if second]
    place = filled(script, Text("Vozni red: {}", "Timetable: {}"), ("SECTION", timing.at))
    return _with_details(place, booked)


def _train(script: Script, train: TrainEntry) -> tuple[Text, list[Text]]:
    own = ("TRAIN", train.name)
    if train.line:
        title = filled(script, commands.VERBS["arrive"].wording, own, ("LINE", train.line))
    else:
        standing = Text("{0} stoji {1:at}, {2}", "{0} stands {1:at}, {2}")
        place = ("SECTION", train.section or "")
        title = filled(script, standing, own, place, ("DIRECTION", train.direction))
    facts = (
        (Text("{}", "{}"), "KIND", train.kind),
        (Text("duljina {} m", "{} m long"), "LENGTH", train.length),
        (commands.OPTIONAL["COUNT"], "COUNT", train.wagons),
        (commands.OPTIONAL["TOP"], "TOP", train.speed),
        (Text("vuča: {}", "traction: {}"), "TRACTION", train.traction),
        (Text("čelo: {}", "head: {}"), "CARRIED", train.head),
        (Text("kraj: {}", "tail: {}"), "CARRIED", train.tail),
    )
    given = [filled(script, words, (slot, str(value))) for words, slot, value in facts if value]
    listed = Text(", ".join(fact.hr for fact in given), ", ".join(fact.en for fact in given))
    timings = [_timing(script, timing) for timing in train.timetable]
    return capitalised(title), [capitalised(listed), *timings]


def _portable(script: Script, index: int) -> Card:
    entry, stand = script.file.portable[index], script.stands[index]
    markers = [script.layout.markers[name] for name in stand.boards]
    what = PORTABLE[entry.kind]
    if entry.kind == "sign":
        what = word(script, "CARRIED", entry.entry or "")
    place = filled(script, Text("{:at}", "{:at}"), ("SECTION", entry.section))
    facts = [
        Text(f"{speed} km/h", f"{speed} km/h") for speed in {m.speed for m in markers} if speed
    ]
    if {marker.entry for marker in markers} & {boards.SLOW, boards.GREEN} == {
        boards.SLOW
    } and stand.length:
        facts.append(_WHOLE_TRACK)
    elif stand.length:
        ends = {"west": stand.at, "east": stand.at + stand.length}
        facts.append(Text("od {west} do {east} m", "from {west} to {east} m").format(**ends))
    else:
        facts += [Text(f"na {stand.at} m", f"at {stand.at} m"), DIRECTIONS[entry.direction]]
    title = _with_details(Text("{a} {b}", "{a} {b}").format(a=what, b=place), facts)
    details = []
    for direction, heading in DIRECTIONS.items() if stand.length else ():
        entries = [marker.entry for marker in markers if marker.direction == direction]
        if listed := ", ".join(map(names.sign_name, entries)):
            details.append(capitalised(heading, f": {listed}"))
        announced = any(
            (marker.entry, marker.direction) == (boards.YELLOW, direction)
            for marker in script.layout.markers.values()
        )
        on_line = script.layout.sections[entry.section].line
        if on_line and not announced and {boards.SLOW, boards.RED} & set(entries):
            details.append(_NO_DISC.format(direction=heading))
    duties = tables().duties
    if any(marker.entry in duties and not script.layout.duty(marker.name) for marker in markers):
        details.append(_SCENERY)
    return Card(capitalised(title), None, tuple(details))


def card(script: Script, key: str) -> Card:
    """Return the words for the item with a key such as `events.2`."""
    group, _, number = key.partition(".")
    if group == "portable":
        return _portable(script, int(number) - 1)
    item = getattr(script.file, group)[int(number) - 1]
    when = conditions(script, item.when) if item.when else None
    if group == "trains":
        title, details = _train(script, item)
        return Card(title, when, tuple(details))
    if group == "events":
        said = [_MESSAGE.format(words=item.say.text)] if item.say else []
        title, *details = [*(command(script, line) for line in item.do), *said] or [_MOMENT]
        return Card(title, when, tuple(details))
    own = item.prompt if group == "questions" else item.text
    return Card(own.text, when) if own else Card(conditions(script, item.when), None)
