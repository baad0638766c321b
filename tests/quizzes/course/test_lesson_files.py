"""A fault in a lesson's file is reported with the file and the place."""

import pytest

from aspects.catalogue.yamlfile import DataError
from quizzes.course.checks import early_terms, faults, scenario_faults
from quizzes.course.loader import load_course
from quizzes.course.tracks import lessons_of
from tests.quizzes.course.helpers import rewrite

STOP, SPEED = "lessons/stop.yaml", "lessons/speed.yaml"


def test_a_track_has_its_optional_units_last(sample, catalogue):
    lessons = lessons_of("driver")
    assert [(lesson.id, lesson.core) for lesson in lessons] == [
        ("stop", True),
        ("speed", True),
        ("extra", False),
    ]
    assert lessons_of("chapters") == lessons
    assert list(faults(load_course(), catalogue)) == []


def test_a_picture_teaches_its_look_unless_it_is_dark(sample):
    stop, _, extra = lessons_of("driver")
    assert stop.signs == ("stoj", "slobodno", "oprezno-ocekuj-stoj")
    assert {"look:stoj", "meaning:stoj"} <= set(stop.items)
    assert (extra.signs, extra.items) == ((), ())


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("units.yaml", "[stop, speed]", "[stop, speed, fog]", "there is no lessons/fog.yaml"),
        ("units.yaml", "[stop, speed]", "[stop]", "speed.yaml: no unit lists this lesson"),
        ("units.yaml", "[extra]", "[extra, stop]", "the lesson stop is listed twice"),
        ("units.yaml", "shunter: [old]", "shunter: [new]", "tracks.shunter: no unit is new"),
        (STOP, "id: stop", "id: halt", "stop.yaml: its id is halt"),
        (STOP, '    refs: ["6(2)"]\n', "", "stop.yaml: screens.0.*needs `refs`"),
        (STOP, "screens:\n", "screens:\n  - ask: look:stoj\n", "cannot open with a question"),
        (STOP, ", en: Yellow", "", "stop.yaml: screens.2.*title.en: Field required"),
    ],
)
def test_files_that_do_not_fit_together_are_refused(sample, file, old, new, message):
    rewrite(sample / file, old, new)
    with pytest.raises(DataError, match=message):
        load_course()


@pytest.mark.parametrize(
    ("file", "old", "new", "fault"),
    [
        (STOP, "[oprezno-ocekuj-stoj]", "[zuto]", "stop.yaml: screen 3: no entry is zuto"),
        (STOP, "[oprezno-ocekuj-stoj]", "[{sign: stoj, form: 9}]", "stoj has no form 9"),
        (STOP, '"meaning:slobodno"', '"rule:x"', "stop.yaml: screen 1: no item is rule:x"),
        (STOP, "6(12)", "6(99)", "stop.yaml: screen 3: no rulebook has 6(99)"),
        (STOP, "name-picture", "distance", "look:slobodno cannot be asked as distance"),
        (
            STOP,
            "ask: look:stoj",
            "ask: look:oprezno-ocekuj-stoj",
            "stop.yaml: screen 2: the driver is asked look:oprezno-ocekuj-stoj before it is taught",
        ),
        ("units.yaml", "[stop, speed]", "[speed, stop]", "dispatcher is asked meaning:stoj before"),
        (SPEED, "station: lipa", "station: bor", "speed.yaml: screen 1: no station is bor"),
        (SPEED, "[A, E2]", "[A, Q]", "lipa has no signal Q"),
        (SPEED, "[route A E1]", "[route A E1, route A E2]", "the state ‘Diverging’: route A E2"),
    ],
)
def test_a_lesson_is_checked_against_the_rest(sample, catalogue, file, old, new, fault):
    rewrite(sample / file, old, new)
    assert fault in "\n".join(faults(load_course(), catalogue))


def test_a_unit_ends_with_a_scenario_that_ships(sample):
    assert list(scenario_faults(load_course(), {"two-meaning-signals"})) == []
    assert list(scenario_faults(load_course(), {"plain-entry"})) == [
        "units.yaml: basics: no shipped scenario is two-meaning-signals"
    ]


def test_a_term_is_explained_before_it_is_used(sample, catalogue):
    rewrite(sample / STOP, "Sljedeći signal pokazuje Stoj.", "Do njega su dva zaustavna puta.")
    assert "stop.yaml: screen 3: the driver reads ‘Zaustavni put’ before it is explained" in list(
        early_terms(load_course(), catalogue)
    )
    rewrite(sample / STOP, "**glavni signal**", "**zaustavni put**")
    assert list(early_terms(load_course(), catalogue)) == []
