"""The builder says everything in plain words, and its menus reach everything."""

import re
from typing import get_args

import pytest
from django.http import QueryDict

from aspects import interlocking as il
from aspects.interlocking.staff.signs import staff_signs
from quizzes.scenarios import library
from quizzes.scenarios.builder import commands, drafts, menus, permissions, sentences, words
from quizzes.scenarios.builder.basics import BasicsForm
from quizzes.scenarios.builder.items import ITEM_FORMS
from quizzes.scenarios.builder.phrases import Phrases
from quizzes.scenarios.format import schema
from quizzes.scenarios.format.conditions import VOCABULARY, WORDS, parse_condition
from tests.quizzes.scenarios.samples import script

pytestmark = pytest.mark.django_db

SLUG = re.compile(r"\b[a-z]+(-[a-z0-9]+)+\b")
DENIALS = {"hr": r"\b(ne|nije|nema|nisu)\b", "en": r"\b(not|no|lacks)\b"}
HYPHENATED = {"call-on", "read-back", "switch-on"}
EXTRAS = """
  SP: {entry: guranje-zabranjeno, section: K1, offset: 200, direction: east}
turntables:
  O1: {section: N, offset: 100}
"""


def generated(example):
    """Yield all that the builder words for a scenario, without its author's own texts."""
    for group in drafts.GROUPS:
        for number, item in enumerate(getattr(example.file, group), 1):
            card = sentences.card(example, f"{group}.{number}")
            yield from [card.when] if card.when else []
            yield from [card.title, *card.details] if group == "trains" else []
            yield from (sentences.conditions(example, [line]) for line in item.when)
            yield from (sentences.command(example, line) for line in getattr(item, "do", ()))
    recorded = (*example.file.start, *example.file.solution, *example.file.mistake)
    yield from (sentences.command(example, line) for line in set(recorded))


def test_no_example_shows_an_id_a_slug_or_an_english_command():
    english = {*il.USAGE, *VOCABULARY, "not", "via", "at", "east", "west", "dark", "tail", "go"}
    for key, example in library.shipped().items():
        quoted_ids = {quoted for name in example.keys for quoted in (f"»{name}«", f"‘{name}’")}
        for text in generated(example):
            assert not english & set(re.findall(r"\w+", text.hr)), (key, text)
            for said in (text.hr, text.en):
                assert not {found[0] for found in SLUG.finditer(said)} - HYPHENATED, (key, said)
                assert not any(name in said for name in quoted_ids), (key, said)


@pytest.fixture(scope="module")
def everything():
    """Hrast, with a hump, a turntable, a train and an event."""
    source = il.station_source("hrast").replace("format: 1", "format: 2")
    source = source.replace("\nmarkers:\n", "\nmarkers:" + EXTRAS.partition("turntables")[0], 1)
    layout = source + "turntables" + EXTRAS.partition("turntables")[2]
    event = {"when": "time 5", "do": "fail A"}
    trains = [{"name": "X", "line": "WA"}]
    return script(format=2, station=None, layout=layout, trains=trains, goals=[], events=[event])


def filled_in(example, name, term, negated=False):
    """Choose a term, and then the first offer of each menu that shows, as a user would."""
    data = QueryDict(mutable=True)
    data.update({f"{name}-0": term, f"{name}-0-not": "on" * negated})
    while True:
        phrases = Phrases(name, example, 1, [], data, "start")
        empty = (s for s in phrases.slots if not s.value and (s.required or s.choices != []))
        if not (slot := next(empty, None)):
            return phrases
        typed = "X" if slot.limits is None else str(max(slot.limits[0], 20))
        data[slot.name] = typed if slot.choices is None else slot.choices[0][0]


def test_the_menus_offer_every_verb_of_the_engine_with_all_its_parts(everything):
    offered = [term for _, terms in filled_in(everything, "do", "wait").terms for term, _ in terms]
    assert sorted(offered) == sorted(il.USAGE)
    for verb, usage in il.USAGE.items():
        parts = commands.VERBS[verb].parts
        assert sum(part.required for part in parts) == len(usage.partition("[")[0].split()), verb
        assert sum(not part.required for part in parts) == usage.count("["), verb
        (line,) = filled_in(everything, "do", verb).lines
        line = line.partition(" to ")[0] if verb == "mishear" else line  # it takes one part only
        assert il.parse_command(everything.layout, line).verb == verb
        said = sentences.command(everything, line)
        assert said.hr != said.en
        assert not SLUG.search(said.hr), said


@pytest.mark.parametrize("negated", [False, True])
def test_the_menus_offer_every_condition_and_word_it_with_one_denial_at_most(everything, negated):
    offered = [
        term for _, terms in filled_in(everything, "when", "time").terms for term, _ in terms
    ]
    assert sorted(offered) == sorted(VOCABULARY)
    for term in VOCABULARY:
        (line,) = filled_in(everything, "when", term, negated).lines
        if term != "after":
            assert parse_condition(everything.names, line)[::2] == (term, negated)
        said = sentences.conditions(everything, [line])
        for language, denial in DENIALS.items():
            assert len(re.findall(denial, said.say(language))) <= 1, said


def test_every_key_of_the_file_has_an_input(everything, make_user):
    def inputs(form):
        named = {re.sub(r"_(hr|en)$|^stop-\d+-", "", name) for name in form.fields}
        return named | {phrases.name for phrases in form.phrases}

    by_itself = {"trains": {"line", "section", "timetable"}, "portable": {"name"}}
    for group, form in ITEM_FORMS.items():
        (entry,) = get_args(schema.ScenarioFile.model_fields[group].annotation)
        keys = {
            *entry.model_fields,
            *(schema.TimingEntry.model_fields if group == "trains" else ()),
        }
        assert keys - inputs(form(everything, {}, None)) - {"id"} == by_itself.get(group, set())
    settings = inputs(BasicsForm(everything, make_user("vesna", "instructor"), None))
    keys = {*schema.ScenarioFile.model_fields, *schema.Penalties.model_fields}
    elsewhere = {*ITEM_FORMS, *drafts.RECORDINGS, "format", "station", "layout", "penalties"}
    assert keys - settings == elsewhere
    assert set(permissions.LABELS) == set(get_args(schema.Allowed))


def test_every_sign_of_the_staff_can_be_given_or_waited_for(everything):
    slots = (("sign", "SIGN"), ("given", "SIGN"), ("hump", "PUSH"))
    offered = {sign for term, slot in slots for sign in menus.offered(everything, term, slot, {})}
    assert offered == set(staff_signs())


def test_every_incident_and_verb_that_a_condition_can_name_has_words(everything):
    for slot in ("INCIDENT", "VERB"):
        assert set(everything.names.choices(slot)) <= set(WORDS[slot])


def test_menus_hold_only_what_fits():
    lipa = script()
    assert menus.offered(lipa, "route", "SIGNAL", {}) == ["A", "B", "D1", "D2", "E1", "E2"]
    assert sorted(menus.offered(lipa, "route", "TARGET", {"SIGNAL": "A"})) == ["E1", "E2", "R"]
    assert menus.offered(lipa, "route", "VIA", {"SIGNAL": "A", "TARGET": "R"}) == ["T1", "T2"]
    assert menus.offered(lipa, "depart", "SIGNAL", {}) == ["E2"]
    phrases = Phrases("do", lipa, 1, ["occupy T1"], None)
    assert [name.hr for _, name in phrases.slots[0].choices][1:7] == [
        "kolosijek T2",
        "odsjek L1 pruge L",
        "odsjek L2 pruge L",
        "odsjek L3 pruge L",
        "pruga R",
        "odsjek SA iza signala A",
    ]
    terms = {term for _, terms in phrases.terms for term, _ in terms}
    assert not terms & {"turntable", "hump", "marker", "shunt", "wait"}


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("not lacks X tail", "Vlak X ima propisan znak: kraj."),
        ("not moving X", "Vlak X miruje."),
        ("not after e", "Prije događaja »Kvari se signal A«."),
        ("after e 30", "30 s nakon događaja »Kvari se signal A«."),
        ("passed X T1", "Vlak X ušao je na kolosijek T1."),
    ],
)
def test_a_condition_in_croatian(line, said):
    example = script(events=[{"id": "e", "when": "time 5", "do": "fail A"}])
    assert sentences.conditions(example, [line]).hr == said


def test_a_trainee_is_told_neither_an_id_nor_the_coming_fault():
    event = {"id": "step-1", "when": "time 5", "do": "fail A"}
    example = script(events=[event], goals=[{"when": ["stands X T1", "after step-1"]}])
    assert example.wording("goals.1").hr == "Nakon događaja u scenariju: vlak X stoji u odsjeku T1."


def test_a_refused_command_is_quoted_in_words():
    with pytest.raises(library.ScenarioError) as caught:
        script(start=["route A E1", "route A E2"])
    assert "»Vozni put A → E2«" in words.placed(caught.value.problems[0]).hr
