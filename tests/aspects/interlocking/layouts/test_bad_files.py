import pytest

from aspects import interlocking as il

LIPA = il.station_source("lipa")


def problems(source):
    with pytest.raises(il.LayoutError) as error:
        il.read_layout(source)
    return error.value.problems


@pytest.mark.parametrize(
    ("old", "new", "element", "message"),
    [
        ("T1: {length: 700", "T1: {length: dug", "T1", "must be a whole number (found ‘dug’)"),
        ("T1: {length: 700", "T1: {length: 2", "T1", "must be at least 10"),
        ("T1: {length: 700, ", "T1: {", "T1", "‘length’ is missing"),
        ("T1: {length", "T1: {colour: red, length", "T1", "Unknown key ‘colour’"),
        ("[[14, 0], [20, 0]]", "[[20, 0], [14, 0]]", "T1", "west to east"),
        ("[[14, 0], [20, 0]]", "[[14, 0], [19, 0]]", "T1", "[19, 0] joins nothing"),
        ("between: [L1, SA]", "between: [L1, SX]", "A", "no section SX"),
        ("between: [L1, SA]", "between: [L1, T2]", "A", "must meet"),
        ("A: {kind: entry", "A: {kind: home", "A", "must be entry, exit"),
        ("A: {kind: entry", "A: {system: distant, kind: entry", "A", "must be one of"),
        ("A: {kind: entry", "A: {group: true, kind: entry", "A", "does not apply"),
        ("  D1: {", "  T1: {", "T1", "taken by the element on line"),
        ("PB: {kind: distant, for: B", "PB: {kind: distant, for: D1", "PB", "directly before D1"),
        ("offset: 1100", "offset: 9000", "PB", "outside section R"),
        ("[L3, L2, L1]", "[L3, L1]", "L", "do not join"),
        ("format: 1", "format: 3", "format", "supported format"),
    ],
)
def test_a_message_names_the_element_and_the_line(old, new, element, message):
    line = LIPA[: LIPA.index(old)].count("\n") + 1
    found = problems(LIPA.replace(old, new, 1))
    assert any((p.line, p.element) == (line, element) and message in p.text.en for p in found), (
        found
    )


def test_problems_are_reported_together():
    found = problems(LIPA.replace("length: 700", "length: x"))
    assert [problem.element for problem in found] == ["T1", "T2"]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("", "empty"),
        ("format: 1\na: &x [1]\nb: *x", "line 2: YAML anchors"),
        ("format: !!python/object:os.system 1", "tags (!) are not allowed"),
        ("format: 1\nname: a\nname: b", "line 3: The key ‘name’ is already given on line 2"),
        ("format: 1\n\tname: a", "line 2: Invalid YAML"),
        ("a: " + "{a: " * 50 + "}" * 50, "nested too deeply"),
        ("format: 1\nname: Čačak".encode("cp1250"), "line 2: The file is neither UTF-8"),
        ("format: 1\n" + "#" * 1_000_000, "larger than 1 MB"),
        ("format: 1\nsignals:\n" + "".join(f"  s{n}: x\n" for n in range(2001)), "limit is 2000"),
        (LIPA + "markers: {M: {entry: nema, section: R, offset: 0, direction: east}}", "no entry"),
    ],
    ids=lambda value: repr(value[:24]),
)
def test_a_file_past_a_limit_or_not_plain_yaml_is_refused(source, message):
    assert message in problems(source)[0].message.en


def test_a_track_with_a_billion_ways_through_is_refused():
    loops, lines = 30, ["format: 1", "name: Ljestve", "speed: 80", "sections:"]
    ends = {"W": (-2, -1), "SA": (-1, 0), "R": (3 * loops, 3 * loops + 1)}
    lines += [f"  {n}: {{length: 99, points: [[{a}, 0], [{b}, 0]]}}" for n, (a, b) in ends.items()]
    switches = []
    for x in range(0, 3 * loops, 3):
        for y, tip, end in ((0, x, x + 1), (1, x + 3, x + 2)):
            lines.append(f"  T{x}_{y}: {{length: 99, points: [[{x + 1}, {y}], [{x + 2}, {y}]]}}")
            switches.append(
                f"  w{end}: {{section: S{end}, length: 50, speed: 40, "
                f"tip: [{tip}, 0], normal: [{end}, 0], reverse: [{end}, 1]}}"
            )
    lines += ["switches:", *switches, "lines: {W: {sections: [W]}, R: {sections: [R]}}"]
    (problem,) = problems("\n".join([*lines, "signals: {A: {kind: entry, between: [W, SA]}}"]))
    assert problem.element == "A"
    assert "too many" in problem.text.en


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
def test_a_file_saved_on_windows_reads_the_same(encoding):
    saved = LIPA.replace("\n", "\r\n").encode(encoding)
    assert il.read_layout(saved).fingerprint == il.load_station("lipa").fingerprint


def test_a_station_name_is_never_a_path():
    with pytest.raises(il.LayoutError, match="no built-in station"):
        il.load_station("../hr-2015/aspects")
