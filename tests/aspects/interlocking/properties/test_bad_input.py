"""Whatever the parsers are given, they answer with a result or a message, never a traceback."""

import json
import re

from hypothesis import given
from hypothesis import strategies as st

from aspects import interlocking as il
from tests.aspects.interlocking.properties.stations import seeded, stations

SOURCES = st.sampled_from([il.station_source(name) for name in il.station_names()])
ODD = ["", "0", "-1", "1e999", "nan", "9" * 5000, "²", "null", "true", "[]", "{}", "*a", "&a x"]
ODD += ["{0}", "{name}", "'", "\t", "\x00", "\ud800", "A", "S1", "T1", "east", "distant", "1.5"]
TOKEN = re.compile(r"[\w.-]+")
LIPA = il.load_station("lipa")
BUSY = il.play(LIPA, ["arrive X L", "route A R", "fail B green", "wait 150", "release A"])


def clear(text):
    assert text.hr.strip()
    assert text.en.strip()
    assert text.hr != text.en
    assert len(text.en) < 600


def read(data):
    """A layout that is accepted must also work."""
    try:
        layout = il.read_layout(data)
    except il.LayoutError as error:
        assert 1 <= len(error.problems) <= 50
        for problem in error.problems:
            clear(problem.message)
            assert problem.line >= 1
        return
    il.route_table(layout)
    state = il.State()
    for line in layout.lines:
        state = il.step(layout, state, f"arrive X{len(state.trains)} {line}")[0]
    for start in layout.routes_from:
        state = il.step(layout, state, il.choices(layout, start)[0].command)[0]
    state = il.step(layout, state, "wait 25")[0]
    for name in layout.signals:
        assert il.explain(layout, state, name).meaning.text.en


@seeded(200)
@given(st.binary(max_size=200) | st.text(max_size=200).map("format: 1\n{}".format))
def test_noise_as_a_layout(data):
    read(data)


@seeded(300)
@given(SOURCES, st.data())
def test_a_layout_with_a_word_replaced(source, data):
    words = list(TOKEN.finditer(source))
    start, end = words[data.draw(st.integers(0, len(words) - 1))].span()
    new = data.draw(st.sampled_from(ODD) | st.sampled_from([word[0] for word in words]))
    read(source[:start] + new + source[end:])


@seeded(150)
@given(SOURCES, st.sampled_from(["drop", "repeat", "indent", "cut"]), st.data())
def test_a_layout_with_a_line_damaged(source, damage, data):
    lines = source.splitlines()
    at = data.draw(st.integers(0, len(lines) - 1))
    line = lines[at]
    changes = {"drop": [], "repeat": [line] * 2, "indent": [f" {line}"], "cut": [line[:-7]]}
    read("\n".join([*lines[:at], *changes[damage], *lines[at + 1 :]]))


def places(value):
    """Every list or mapping in a document, with each of its keys."""
    keys = value if isinstance(value, dict) else range(len(value))
    for key in keys:
        yield value, key
        if isinstance(value[key], dict | list):
            yield from places(value[key])


VALUES = st.recursive(
    st.sampled_from(ODD[:9]) | st.integers(-5, 40) | st.none(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(ODD), inner),
    max_leaves=4,
)


def damaged(document, data):
    found = list(places(document))
    holder, key = found[data.draw(st.integers(0, len(found) - 1))]
    other, other_key = found[data.draw(st.integers(0, len(found) - 1))]
    if data.draw(st.integers(0, 4)) == 0:
        del holder[key]
    else:
        holder[key] = data.draw(VALUES | st.just(json.loads(json.dumps(other[other_key]))))
    return json.dumps(document, indent=1)


@seeded(200)
@given(stations(), st.data())
def test_a_layout_with_a_value_of_the_wrong_shape(source, data):
    read(damaged(json.loads(source), data))


NAMES = st.sampled_from([*LIPA.signals, *LIPA.sections, *LIPA.switches, *LIPA.lines, "X", "nope"])
ENTRY = st.fixed_dictionaries(
    {"start": st.sampled_from(["A", "B", "E1", "D2", "P1"]), "target": NAMES},
    optional={
        "via": NAMES,
        "disabled": st.booleans(),
        "regular": st.booleans(),
        "speed": st.integers(0, 200),
        "overlap": st.lists(NAMES, max_size=2),
        "flank": st.dictionaries(NAMES, st.sampled_from(["normal", "stop", "free", "on"])),
        "conflicts": st.lists(st.tuples(NAMES, NAMES), max_size=1),
    },
)


@seeded(150)
@given(st.lists(ENTRY, min_size=1, max_size=2), st.booleans())
def test_any_project_table(entries, real):
    entries[0] |= {"start": "A", "target": "E1"} if real else {}
    read(f"{il.station_source('lipa')}routes: {json.dumps(entries)}\n")


KEYWORDS = sorted({word for usage in il.USAGE.values() for word in re.findall("[a-z]+", usage)})
WORDS = NAMES | st.sampled_from(KEYWORDS + ODD) | st.integers(-1, 300).map(str)


@st.composite
def nearly_commands(draw):
    """A usage line with each slot filled rightly, or now and then with any word."""
    verb = draw(st.sampled_from(sorted(il.USAGE)))
    words = [verb]
    for slot in re.sub(r"[][]", "", il.USAGE[verb]).split():
        fitting = {
            "TRAIN": st.sampled_from(["X", "Y"]),
            **dict.fromkeys(["SECONDS", "METRES", "TOP", "KMH|auto"], st.integers(0, 99).map(str)),
        }.get(slot, NAMES if slot.isupper() else st.sampled_from(slot.split("|")))
        words.append(draw(fitting if draw(st.integers(0, 7)) else WORDS))
    return " ".join(words[: len(words) - draw(st.integers(0, 2))])


@seeded(1000)
@given(nearly_commands() | st.lists(WORDS, max_size=6).map(" ".join) | st.text(max_size=250))
def test_any_line_as_a_command(line):
    try:
        command = il.parse_command(LIPA, line)
    except il.CommandError as error:
        clear(error.text)
        return
    assert il.parse_command(LIPA, str(command)) == command
    state, outcome = il.step(LIPA, BUSY, command)
    assert outcome.accepted or state == BUSY


@seeded(400)
@given(st.data())
def test_a_damaged_saved_state(data):
    try:
        state = il.load_state(LIPA, damaged(json.loads(il.dump_state(LIPA, BUSY)), data))
    except il.StateError as error:
        clear(error.text)
        return
    assert il.overview(LIPA, il.step(LIPA, state, "wait 20")[0]).signals
