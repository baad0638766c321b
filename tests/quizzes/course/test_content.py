"""What the shipped lessons and weights promise a learner."""

import re
from itertools import groupby
from random import Random

import pytest

from aspects import interlocking as il
from aspects.catalogue.loader import load_catalogue
from quizzes.course.loader import load_course
from quizzes.course.questions import lesson_questions
from quizzes.course.schema import Asking, Teaching
from quizzes.course.tracks import lessons_of, units_of
from quizzes.course.weights import WHOLE_FAMILY, listed_weights, weight_of
from quizzes.questions.engine.scenes import played
from quizzes.questions.items import ROLES
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.topics import OLD, SLOVENIAN, TOPICS, topic_of

CATALOGUE = load_catalogue()
SYLLABUS = syllabus_of(CATALOGUE)
LESSONS = load_course().lessons
MAX_WORDS = 70
# Words that a newcomer does not know, as patterns that fit their Croatian endings.
TERMS = (
    r"predsignal(?!iz)",
    r"dvoznač",
    r"jednoznač",
    r"zaustavn\w+ put",
    r"vozn\w+ put",
    r"skretnic",
    r"skretničk\w+ područj",
    r"prostorn\w+ signal",
    r"zaštitn\w+ signal",
    r"pružn\w+ blok",
    r"privol",
    r"rasputnic",
    r"odjavnic",
    r"ponavljač",
    r"pokazivač\w* brzine",
    r"objavnic",
    r"lopar(?!ić)",
    r"loparić",
    r"međnik",
    r"jezič",
    r"iskliznic",
    r"krnj",
    r"lagan\w+ vožnj",
    r"potiskivalic",
    r"uključn\w+ toč",
    r"oduzimač",
    r"neutraln\w+ sekcij",
    r"likovn",
    r"štitn\w+ signal",
)


def core_of(job):
    return [item for item in SYLLABUS.select(role=job) if weight_of(item.id) == "core"]


def test_every_weight_names_an_item():
    named = {name for name in listed_weights() if not name.endswith(WHOLE_FAMILY)}
    assert named - SYLLABUS.items.keys() == set()


@pytest.mark.parametrize(
    ("item_id", "weight", "topic"),
    [
        ("look:stoj", "core", "glavni-signali"),
        ("code:ocekuj-stoj", "specialist", "predsignali"),
        ("rule:cl13-neispravan-ponavljac", "core", "predsignali"),
        ("rule:cl04-reflektirajuca-polja", "specialist", "glavni-signali"),
        ("look:pazi-zeljeznicko-cestovni-prijelaz", "core", "prijelazi"),
        ("look:likovni-stoj", "further", OLD),
        ("look:prijelazni-kraj-vlaka", "further", OLD),
        ("aspect:hrast:semaphore", "further", OLD),
        ("rule:kvar-sezana-pregorjelo-crveno", "further", SLOVENIAN),
        ("route:lipa:overlap", "further", "vozni-putovi"),
    ],
)
def test_an_item_has_its_weight_and_topic(item_id, weight, topic):
    assert weight_of(item_id) == weight
    assert topic_of(SYLLABUS.items[item_id]) == topic


def test_every_topic_has_items():
    assert set(map(topic_of, SYLLABUS.items.values())) == set(TOPICS)


@pytest.mark.parametrize(("job", "least"), [("driver", 150), ("dispatcher", 150), ("shunter", 100)])
def test_a_core_is_small_enough_to_learn(job, least):
    assert least <= len(core_of(job)) <= 300


@pytest.mark.parametrize("job", ROLES)
def test_a_core_has_nothing_old_foreign_or_assumed_and_no_code(job):
    for item in core_of(job):
        assert topic_of(item) not in (OLD, SLOVENIAN), item.id
        assert not item.assumed, item.id
        assert not item.id.startswith("code:")


@pytest.mark.parametrize("job", ROLES)
def test_a_jobs_compulsory_lessons_teach_its_whole_core(job):
    taught = {item for lesson in lessons_of(job) if lesson.core for item in lesson.items}
    assert {item.id for item in core_of(job)} - taught == set()


@pytest.mark.parametrize("job", ROLES)
def test_every_unit_ends_with_a_scenario(job):
    assert [unit.id for unit in units_of(job) if job not in unit.scenarios] == []


def test_the_tracks_teach_every_entry():
    lessons = [lesson for job in ROLES for lesson in lessons_of(job)]
    assert {sign for lesson in lessons for sign in lesson.signs} == set(CATALOGUE.entries)
    taught = {item for lesson in lessons for item in lesson.items}
    assert {f"meaning:{sign}" for sign in CATALOGUE.entries} - taught == set()


def test_old_and_slovenian_signs_are_in_optional_lessons_only():
    for lesson in LESSONS.values():
        topics = {topic_of(SYLLABUS.items[item]) for item in lesson.items}
        assert lesson.core == topics.isdisjoint({OLD, SLOVENIAN}), lesson.id


def test_after_four_lessons_a_driver_reads_the_main_and_distant_aspects():
    taught = {item for lesson in lessons_of("driver")[:4] for item in lesson.items}
    codes = {
        sign.code for sign in CATALOGUE.signs if {f"look:{sign.id}", f"meaning:{sign.id}"} <= taught
    }
    assert codes == {"1", "2a", "2b", "3", "4", "5", "6a", "6c", "8", "9", "10"}


def test_a_lesson_is_short_and_asks_after_every_one_or_two_screens():
    for lesson in LESSONS.values():
        assert 5 <= lesson.minutes <= 8, lesson.id
        assert isinstance(lesson.screens[-1], Asking), lesson.id
        runs = [len(list(run)) for kind, run in groupby(lesson.screens, type) if kind is Teaching]
        assert max(runs) <= 2, lesson.id
        for screen in lesson.teachings:
            words = max(len(screen.text.hr.split()), len(screen.text.en.split()))
            assert words <= MAX_WORDS, screen.title.en


def engine_states():
    for lesson in LESSONS.values():
        for screen in lesson.teachings:
            if engine := screen.engine:
                yield from ((engine, state) for state in engine.states if state.text)


def test_the_engine_shows_every_aspect_that_a_lesson_says_it_shows():
    checked = 0
    for engine, state in engine_states():
        layout = il.load_station(engine.station)
        reached = played(engine.station, (*engine.start, *state.do))
        signals = il.show_all(layout, reached)
        claims = re.findall(r"(\w+) shows »(.+?)«", state.text.en)
        assert claims == re.findall(r"(\w+) pokazuje »(.+?)«", state.text.hr)
        assert len(claims) == state.text.en.count("»") == state.text.hr.count("»"), state.text.en
        for signal, name in claims:
            assert signal in engine.watch, state.text.en
            assert CATALOGUE.entries[signals[signal].aspect].name == name, state.text.en
        for signal in re.findall(r"\b([A-Z]\w*) is dark", state.text.en):
            assert signals[signal].dark, state.text.en
        for figure in re.findall(r"figure (\d)", state.text.en):
            assert signals[engine.watch[0]].speed == 10 * int(figure), state.text.en
        checked += len(claims)
    assert checked > 50


def words_met(lesson, job, seed):
    """Yield each screen's Croatian, and the terms that it explains, for one draw of questions."""
    questions = iter(lesson_questions(CATALOGUE, lesson, job, Random(seed)))
    for screen in lesson.screens:
        if isinstance(screen, Teaching):
            states = screen.engine.states if screen.engine else ()
            texts = [screen.title, screen.text, *(state.text for state in states)]
            explained = " ".join(re.findall(r"\*\*(.+?)\*\*", screen.text.hr))
        else:
            question = next(questions)
            texts = [question.prompt, *(option.text for option in question.options)]
            explained = ""
        yield " ".join(text.hr for text in texts if text).lower(), explained.lower()


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("job", ROLES)
def test_a_term_is_explained_before_it_is_used(job, seed):
    unexplained = set(TERMS)
    early = []
    for lesson in lessons_of(job):
        for number, (words, explained) in enumerate(words_met(lesson, job, seed), 1):
            unexplained -= {term for term in unexplained if re.search(rf"\b{term}", explained)}
            used = [term for term in unexplained if re.search(rf"\b{term}", words)]
            early += [f"{lesson.id}, screen {number}: {term}" for term in used]
    assert not early, "\n".join(early)


@pytest.mark.parametrize(
    ("lesson_id", "item_id"),
    [
        ("oprezna-voznja", "rule:cl06-oprezna-prijelaz"),
        ("sirena", "rule:cl59-pazi-na-pruzi"),
        ("kontrolni-signal", "rule:cl37-nema-potvrde"),
        ("ostali-prijelazi", "rule:cl38-bez-signala"),
    ],
)
def test_a_screen_on_a_failed_crossing_says_to_stop(lesson_id, item_id):
    (screen,) = [screen for screen in LESSONS[lesson_id].teachings if item_id in screen.items]
    assert re.search(r"\*\*[^*]*\bstan[ie]te\b[^*]*\*\*", screen.text.hr)
    assert re.search(r"\*\*[^*]*\bstop\b[^*]*\*\*", screen.text.en)
    assert "38(2)" in screen.refs
