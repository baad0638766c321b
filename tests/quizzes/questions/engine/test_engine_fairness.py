"""Nothing gives an engine question away, and nothing in it claims more than the regulation does."""

import re

import pytest
from django.template import Context, Template
from django.utils import translation

from aspects.catalogue.rulebooks import CROATIAN
from quizzes.questions.chapters import INTERLOCKING
from quizzes.questions.engine.source import engine_items
from quizzes.questions.mistakes import compared

ASPECT_KINDS = ("aspect", "previous-aspect", "lamp-failure")


def every(questions, kinds=None):
    return [one for kind in kinds or questions for one in questions[kind]]


@pytest.mark.parametrize("language", ["hr", "en"])
@pytest.mark.parametrize("pick", [max, min])
def test_an_options_length_is_worth_ten_points_at_most(engine_questions, language, pick):
    for kind, questions in engine_questions.items():
        gain = 0
        for question in questions:
            lengths = [len(option.text.say(language)) for option in question.options]
            hit = lengths[int(question.keys[0][0])] == pick(lengths)
            gain += hit / lengths.count(pick(lengths)) - 1 / len(lengths)
        assert gain / len(questions) <= 0.10, kind


def test_yes_is_as_likely_as_any_refusal(engine_questions):
    answers = [one.options[int(one.keys[0][0])].text.en for one in engine_questions["route"]]
    share = sum(text.startswith("Yes") for text in answers) / len(answers)
    assert share == pytest.approx(0.25, abs=0.05)


def test_no_diagram_holds_the_masked_aspect_or_a_signal_that_repeats_it(engine_questions):
    for question in every(engine_questions, ASPECT_KINDS):
        (asked,) = (one for one in question.diagram.signals if one.view == "masked")
        assert (asked.sign, asked.lamps, asked.speed, asked.raised) == (None, (), None, 0)
        ahead = 1 if asked.direction == "east" else -1
        for other in question.diagram.signals:
            behind = (asked.at[0] - other.at[0]) * ahead > 60
            if other is not asked and other.direction == asked.direction:
                assert other.view == "blank" or not (behind or other.head in ("distant", "vane"))


def test_a_combinations_diagram_shows_the_aspects_or_the_route_but_never_both(engine_questions):
    for question in engine_questions["combination"]:
        lit = any(one.view == "lit" for one in question.diagram.signals)
        assert lit == ("»" in question.prompt.en)
        assert not lit or not any(one.held or one.overlap for one in question.diagram.sections)
        assert not lit or not any(one.position for one in question.diagram.switches)


def test_the_text_alternative_does_not_name_a_call_on(engine_questions):
    form = Template("{% load diagrams %}{% track_diagram diagram %}")
    called = [one for one in engine_questions["aspect"] if "special caution" in one.prompt.en]
    assert called
    with translation.override("en"):
        for question in called:
            markup = form.render(Context({"diagram": question.diagram}))
            assert "Entry signal" in markup
            assert not re.search("call-on|Oprezna", markup)


def test_an_assumption_is_cited_only_as_one_and_is_stated_in_the_prompt(engine_questions):
    for question in every(engine_questions):
        stated = re.findall(r"Training assumption (\d+) \(not from", question.prompt.en)
        assert re.findall(r"training assumption (\d+)", question.citation.en) == stated
        assert len(re.findall(r"nije iz propisa", question.prompt.hr)) == len(stated)


def test_a_distant_signal_before_a_two_meaning_proceed_aspect_is_an_assumption(engine_questions):
    """Article 9(4) speaks of »Slobodno« alone."""
    met = 0
    for question in every(engine_questions, ASPECT_KINDS[:2]):
        if question.options[int(question.keys[0][0])].sign == "ocekuj-slobodno":
            plain = "PB is the distant" in question.prompt.en and "hrast" in question.item
            assert ("Training assumption 9" in question.prompt.en) != plain
            met += 1
    assert met


def test_croatian_regulations_are_not_cited_in_slovenia(engine_questions):
    for question in every(engine_questions):
        if question.chapter == INTERLOCKING:
            assert "pravilnik" in question.citation.hr or "vježbu" in question.citation.hr
        else:
            part = {"ilirska-bistrica": "A", "sezana": "B"}[question.chapter]
            assert question.citation.hr == f"Priloga 6, {part}"
            assert "km/h" not in question.prompt.hr + question.explanation.hr


def test_a_wrong_aspect_is_compared_with_the_right_one(catalogue, engine_questions):
    for question in engine_questions["previous-aspect"]:
        place = (int(question.keys[0][0]) + 1) % len(question.options)
        comparison = compared(catalogue, question, (str(place),))
        assert f"»{comparison.chosen.sign.name}«" == question.options[place].text.hr
        assert f"»{comparison.right.sign.name}«" in question.explanation.hr


def test_the_items_span_the_stations_and_cite_real_paragraphs(catalogue):
    items = list(engine_items(catalogue))
    stations = {item.id.split(":")[1] for item in items}
    assert stations == {"lipa", "javor", "jasen", "hrast", "ilirska-bistrica", "sezana"}
    assert all(catalogue.rulebooks[CROATIAN].has(ref) for item in items for ref in item.refs)
