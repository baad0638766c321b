"""An examinee who knows the regulation, and sees only the prompt and the diagram, is right."""

import re

STOP, DARK = "Stoj", "Nothing: the signal is dark"
# Signalni pravilnik 6(7)-(22): by restricted speed here, and what the next main signal allows.
TWO_MEANING = {
    (False, "clear"): "Slobodno, očekuj Slobodno ili Oprezno",
    (False, "stop"): "Oprezno, očekuj Stoj",
    (False, "restricted"): "Slobodno, očekuj ograničenje brzine",
    (True, "stop"): "Ograničena brzina, očekuj Stoj",
    (True, "clear"): "Ograničena brzina, očekuj Slobodno ili Oprezno",
    (True, "restricted"): "Ograničena brzina, očekuj ograničenje brzine",
}
ANNOUNCED = {"stop": "Stoj", "clear": "Slobodno", "restricted": "ograničenje brzine"}  # 9, 12
# Each block signal's section and the signal at its end; for a line, its first block signal.
BLOCKS = {
    "Lipa": {"P2": ("L2", "P1"), "P1": ("L1", "A"), "Q1": ("L2", "Q2"), "Q2": ("L3", None)},
    "Hrast": {"P1": ("WA1", "A")},
}
# The signals that a route passes after its start.
PASSES = {
    "A-E1": ["G1"],
    "G1-R": ["E1"],
    "G3-RA": ["F"],
    "G4-RA": ["F"],
    "A-E2": ["M2"],
    "A-G3": ["M2"],
    "A-G4": ["M2"],
}
BISTRICA = {
    ("Previdno", "Stoj", "Stoj"): "Both entry and exit are forbidden",
    ("Prosto", "Prosto", "Prosto"): "The train may pass through, at regular speed",
    ("Prosto", "Previdno", "Stoj"): "Entry at regular speed, with a stop",
    ("Previdno", "Previdno", "Stoj"): "Entry at restricted speed, with a stop",
    ("Previdno", "Stoj", "Prosto"): "Exit from the station is allowed",
}
SEZANA = {
    ("Pričakuj stoj", "Stoj", "Stoj"): "Both entry and exit are forbidden",
    ("Pričakuj prosto", "Prosto", "Stoj"): "Entry is clear at regular speed",
    ("Pričakuj omejeno hitrost", "Omejena hitrost", "Stoj"): "Entry is clear at restricted speed",
    ("Prosto",): "Exit from the station is allowed",
}
# What each route needs besides its own sections and overlap, and what conflicts with it.
NEEDS = {
    ("Lipa", "A-E1"): "switch 1, switch 2, signal E1, route B-D1, route B-D2, route E2-R",
    ("Lipa", "B-D2"): "switch 1, switch 2, signal D2, route A-E2",
    ("Lipa", "E2-R"): "switch 2, section R, route E1-R",
    ("Lipa", "E1-R"): "switch 2, section R, line R",
    ("Lipa", "D2-L"): "switch 1, section L1, route D1-L",
    ("Javor", "A-G1"): "switch 1, switch 2, crossing Z1, signal G1",
    ("Javor", "A-E1"): "switch 1, switch 2, derailer I1, crossing Z1, signal E1, from M1",
    ("Javor", "A-K"): "switch 1, crossing Z1, route A-G1",
    ("Javor", "G1-R"): "switch 2, derailer I1, section R, from M1",
    ("Jasen", "A-G1"): "switch 1, crossing Z1, signal G1, route A-K",
    ("Jasen", "G1-R"): "section R",
    ("Hrast", "A-E2"): "switch 1, switch 4, switch 9, signal E2, from M3",
    ("Hrast", "C-D1"): "switch 6, derailer I1, signal D1, from M1",
    ("Hrast", "G3-RA"): "switch 7, switch 9, section RA, route E2-RA, route G4-RA",
}


def key(question):
    return question.options[int(question.keys[0][0])].text.en


def allows(sign):
    if sign in (None, STOP, "Vožnja zabranjena") or "20 km/h" in sign:
        return "stop"
    return "restricted" if sign.startswith(("Ograničena", "Omejena")) else "clear"


def routes(question):
    """Each secured route, and whether its speed is restricted."""
    found = re.findall(r"Route (\S+) \([^)]*\) is secured: \w+, (\w+)", question.prompt.en)
    return {name: word == "at" for name, word in found}


def slovenian(station, signal, set_routes, signs):
    entry = next((name for name in set_routes if name.startswith("A-")), None)
    if signal.role == "exit":
        return "Prosto" if f"{signal.name}-R" in set_routes else STOP
    if station == "Sežana" and signal.role == "distant":
        return "Pričakuj " + signs["A"].lower().replace("omejena", "omejeno")
    if signal.role == "distant":
        return "Prosto" if entry and not set_routes[entry] else "Previdno"
    if not entry:
        return STOP
    if station == "Sežana":
        return "Omejena hitrost" if set_routes[entry] else "Prosto"
    return "Prosto" if signs[entry[2:]] == "Prosto" else "Previdno"


def expected(question, **changed):
    diagram, prompt, set_routes = question.diagram, question.prompt.en, routes(question)
    (signal,) = (one for one in diagram.signals if one.view == "masked")
    signs = {one.name: one.sign for one in diagram.signals if one.view != "blank"} | changed
    if diagram.station in ("Sežana", "Ilirska Bistrica"):
        return slovenian(diagram.station, signal, set_routes, signs)
    if signal.role in ("distant", "repeater"):
        main = re.search(rf"{signal.name} is the .* for signal (\w+)", prompt)[1]
        start = "Očekuj" if signal.role == "distant" else "Glavni signal signalizira"
        return f"{start} {ANNOUNCED[allows(signs[main])]}"
    if signal.role == "block":
        section, ahead = BLOCKS[diagram.station][signal.name]
        occupied = next(one.occupied for one in diagram.sections if one.name == section)
        if occupied or f"{signal.direction}bound consent" not in prompt:
            return STOP
        return TWO_MEANING[False, allows(signs[ahead])]
    if "special caution" in prompt:
        return "Oprezna vožnja brzinom do 20 km/h"
    passed = {} if diagram.station == "Lipa" else PASSES
    own = [one for one in set_routes if signal.name in (one.split("-")[0], *passed.get(one, ()))]
    if signal.role == "boundary":
        return "Vožnja dopuštena" if own else "Vožnja zabranjena"
    if signal.role == "shunting":
        free = own or f"shunting route is set from {signal.name}" in prompt
        return "Manevriranje slobodno" if free else "Manevriranje zabranjeno"
    if not own:
        return STOP
    restricted, target = set_routes[own[0]], re.split("[-/]", own[0])[1]
    if signal.mast != "two-meaning":
        return "Ograničena brzina" if restricted else "Slobodno"
    if target == "K":  # 6(18)
        return TWO_MEANING[True, "stop"]
    target = {"L": "Q1", "WB": "Q1"}.get(target, target)
    return TWO_MEANING[
        restricted,
        allows(signs["F" if f"{target}-RA" in set_routes and target[0] == "G" else target]),
    ]


def test_what_a_signal_shows_or_showed(engine_questions):
    for question in engine_questions["aspect"] + engine_questions["previous-aspect"]:
        if "indicator" in question.item:  # 15(2), 15(7)
            tens = re.search(r"at up to (\d)0 km/h", question.prompt.en)
            assert key(question).endswith(f"number {tens[1]}" if tens else "no number at all")
        else:
            assert key(question) == f"»{expected(question)}«", question.prompt.en


# The proceed aspects that do not use a lamp: Signalni pravilnik, article 6.
WITHOUT = {
    "yellow": {"Slobodno", "Slobodno, očekuj Slobodno ili Oprezno"},
    "green": {"Oprezno, očekuj Stoj", "Ograničena brzina, očekuj Stoj"},
}


def without_lamp(sign, fault):
    """Training assumption 11."""
    if fault is None or fault == "red":
        return None
    if sign in WITHOUT[fault]:
        return sign
    if fault == "green" and "očekuj" in sign:
        return TWO_MEANING[sign.startswith("Ograničena"), "stop"]
    return STOP


def test_what_a_failure_does(engine_questions):
    for question in engine_questions["lamp-failure"]:
        prompt = question.prompt.en
        fault, failed = re.match(r"(?:The (\w+) lamps? of|Signal) (\w+)", prompt).groups()
        (asked,) = (one for one in question.diagram.signals if one.view == "masked")
        after = without_lamp(re.search(rf"then {failed} shows »(.*?)«", prompt)[1], fault)
        assert ("Training assumption 11" in prompt) == bool(fault and "sezana" not in question.item)
        if "sezana" in question.item:
            assert key(question) == "»Stoj«, with the lower left lamp"
        elif asked.name == failed:
            assert key(question) == (f"»{after}«" if after else DARK), prompt
        elif asked.role == "boundary":  # Tehnički pravilnik 33(6)
            assert (after, key(question)) == (STOP, "»Vožnja zabranjena«")
        elif not fault and asked.mast:  # 34(7), which speaks of two-meaning signals in a route
            assert f"{failed} is a two-meaning" in prompt
            assert (asked.mast, key(question)) == ("two-meaning", "»Stoj«")
            assert asked.role != "block"
        else:
            assert key(question) == f"»{expected(question, **{failed: after})}«", prompt


def test_exactly_the_right_option_stands_in_a_routes_way(engine_questions):
    for question in engine_questions["route"]:
        prompt = question.prompt.en
        needs = NEEDS[question.diagram.station, prompt.split()[2]].split(", ")
        for listed in re.findall(r"(?:over sections|overlap is) (.*?)\.", prompt):
            needs += [f"section {name}" for name in listed.split(", ")]
        texts = [option.text.en for option in question.options]
        obstacles = [text for text in texts if any(f"{need} " in text for need in needs)]
        assert obstacles == ([] if key(question).startswith("Yes") else [key(question)]), prompt
        assert len(texts) == 4


def test_when_the_boundary_signal_returns_to_stop(engine_questions):
    """Tehnički pravilnik 33(5)-(6)."""
    for question in engine_questions["boundary-signal"]:
        prompt = question.prompt.en
        first = {"Javor": "S2", "Jasen": "T1b", "Hrast": "S6" if "G1" in prompt else "S7"}
        first = first[question.diagram.station]
        if "no middle switch" in prompt:
            assert key(question) == f"When the train occupies section {first}"
        elif "so long" in prompt:
            assert re.fullmatch(r"When exit signal \w+ returns to »Stoj«", key(question))
        else:
            assert key(question) == f"When the train has cleared section {first}"
        assert question.citation.en.endswith("33(6)" if "long exit" in prompt else "33(5)")


def test_the_slovenian_tables_both_ways(engine_questions):
    seen = set()
    for question in engine_questions["combination"]:
        table = SEZANA if question.chapter == "sezana" else BISTRICA
        pairs = [f"{question.prompt.en} {option.text.en}" for option in question.options]
        rows = [tuple(re.findall("»(.*?)«", pair)) for pair in pairs]
        true = [
            table[row] in pair or (row[-1] == "Prosto" and "Exit from" in pair)
            for row, pair in zip(rows, pairs, strict=True)
        ]
        assert true == [(str(place),) == question.keys[0] for place in range(len(true))]
        seen.add((question.chapter, rows[true.index(True)], "»" in question.prompt.en))
    assert len(seen) == 2 * (len(BISTRICA) + len(SEZANA))
