"""Answers that must keep their order, prefixes, case, quotation marks and headings."""

from random import Random

import pytest

from quizzes.classes.imports.problems import Refused
from quizzes.classes.models import OwnQuestion
from quizzes.exams.papers import _reshuffled
from quizzes.questions.positions import keeps_order
from tests.quizzes.classes.imports.plans import answers, remarked


def orders(question):
    """Every order in which it is asked in practice and on papers."""
    asked = [question.ask(Random(seed)) for seed in range(8)]
    asked += [_reshuffled(asked[0], Random(seed)) for seed in range(8)]
    return {tuple(option.text.hr for option in version.options) for version in asked}


def test_answers_that_speak_of_others_are_not_shuffled_and_prefixes_go(questions, sample):
    plan = questions(sample("q05-all-of-the-above.csv"))
    every, by_letter, prefixed = (line.thing for line in plan.lines)
    assert orders(every) == {("ulazni", "izlazni", "prostorni", "sve navedeno")}
    assert orders(by_letter) == {tuple(by_letter.options)}
    assert every.ask(Random(1)).keys == (("3",),)
    assert answers(plan)[2] == ["*Stoj", "Slobodno", "Oprezno"]
    assert len(orders(prefixed)) > 1


@pytest.mark.parametrize(
    "answer",
    [
        *("Sve gore navedeno.", "ništa od navedenog", "Ništa od ponuđenoga"),
        *("nijedan odgovor nije točan", "Svi su odgovori točni", "sve je točno"),
        *("oba odgovora", "oboje", "ni jedno od navedenog", "sve prethodno"),
        *("nema točnog odgovora", "prva dva odgovora", "A i B", "a) i c)", "samo B"),
        *("pod a i b", "odgovori 1 i 3", "točno je A, B i C", "All of the above"),
        *("none of these", "Both A and B", "all answers are correct"),
    ],
)
def test_an_answer_that_speaks_of_others(answer):
    assert keeps_order(["Stoj", answer])


@pytest.mark.parametrize(
    "answer",
    [
        *("Stoj", "A", "signali A i B", "svi vlakovi", "oba gornja svjetla"),
        *("svi ostali vlakovi", "sve ispod 40 km/h", "1-2", "A1", "pod 3 bara", "ništa"),
        *("all trains", "both right lamps", "odgovornost"),
    ],
)
def test_an_ordinary_answer(answer):
    assert not keeps_order(["Slobodno", answer])


def test_the_editor_keeps_the_order_drops_prefixes_and_shows_the_letters(teacher):
    sent = {"mode": "choice", "prompt": "Što?", "A": "a) kV", "B": "b) KV", "C": "c) A i B"}
    page = teacher.post("/classes/questions/new/", sent | {"ticked": "C"}, follow=True)
    assert orders(OwnQuestion.objects.get()) == {("kV", "KV", "A i B")}
    assert '<b>B)</b><span class="words">KV' in page.text


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        *((typed, "Stoj;Vozi") for typed in ("A. Stoj;B. Vozi", "(a) Stoj;(b) Vozi")),
        *((typed, "Stoj;Vozi") for typed in ("1) Stoj;2) Vozi", "1. Stoj;2. Vozi", "a)Stoj;Vozi")),
        ("• Stoj;• Vozi", "Stoj;Vozi"),
        ("1. travnja;2. svibnja", "1. travnja;2. svibnja"),
        ("A – ulazni;B – izlazni", "A – ulazni;B – izlazni"),
    ],
)
def test_a_prefix_goes_only_where_it_just_counts(questions, typed, kept):
    plan = questions(f"Pitanje;A;B;Točno\nŠto?;{typed};B")
    assert (plan.lines[0].thing.options, remarked(plan)) == (kept.split(";"), [2])


def test_a_gap_would_change_the_letters_that_an_answer_names(questions):
    with pytest.raises(Refused, match="leave no column empty"):
        questions("Pitanje;A;B;C;D;Točno\nŠto?;x;;y;A i C;D")


def test_all_of_the_above_comes_last_even_from_the_column_of_the_right_answer(questions):
    header = "Pitanje;Točno;Netočno;Netočno\n"
    plan = questions(header + "P?;sve navedeno;y;x\nQ?;c) A i B;a) y;b) x\nR?;y;x;ništa od toga")
    assert answers(plan) == [
        ["x", "y", "*sve navedeno"],
        ["y", "x", "*A i B"],
        ["x", "*y", "ništa od toga"],
    ]


def test_answers_may_differ_in_case_alone(questions, sample):
    assert answers(questions(sample("q13-case-only.csv"))) == [["*kV", "KV", "kv"]]
    plan = questions("Pitanje;A;B;C;Točno\nmW?;mW;MW;kW;A\nMW?;mW;MW;kW;B\nP;Sisak;SISAK;sisak;A")
    assert [line.thing.right for line in plan.lines] == [[0], [1], [0]]
    with pytest.raises(Refused, match="Two answers are the same"):
        questions("Pitanje;A;B;C;Točno\nP;Slobodno;slobodno;Stoj;A")


def test_a_cell_may_begin_with_a_quotation_mark(questions, sample):
    plan = questions(sample("q14-leading-quote.csv"))
    assert plan.lines[0].thing.prompt == '"Stoj" se daje kojom bojom?'
    plan = questions(
        'Pitanje,A,B,Točno\n"Prvi,\n""red""",a,b,A\n'
        '"Oprezno, očekuj Stoj" ili "Stoj"?,"Stoj" danju,"b" ,B\r\nZadnje?,5",b,A'
    )
    assert [(line.number, line.thing.prompt, *line.thing.options) for line in plan.lines] == [
        (2, 'Prvi,\n"red"', "a", "b"),
        (3, '"Oprezno, očekuj Stoj" ili "Stoj"?', '"Stoj" danju', "b"),
        (4, "Zadnje?", '5"', "b"),
    ]


def test_a_row_swallowed_between_two_stray_quotation_marks_gets_a_remark(questions):
    assert remarked(questions('Pitanje;A;B;Točno\n"Prvo?;a;b;A\nCijev od 5";c;d;B')) == [2]


def test_a_heading_may_stand_several_times(questions, sample):
    assert answers(questions(sample("q15-unnumbered-wrong.csv"))) == [
        ["*crvena", "žuta", "zelena", "bijela"]
    ]


@pytest.mark.parametrize(
    ("header", "row", "expected"),
    [
        ("Odgovor;Odgovor;Odgovor;Točno", "x;y;z;B", "x *y z"),
        ("1. odgovor;2. odgovor;Odgovor (C);Rješenje", "x;y;z;B", "x *y z"),
        ("Correct;Wrong;Wrong;Distractor", "x;y;z;", "*x y z"),
        ("Odgovor (točan);Odgovor (netočan);Odgovor (netočan)", "x;y;z", "*x y z"),
        ("Točan odgovor;Točan odgovor;Krivi odgovor", "x;y;z", "*x *y z"),
        ("Točan 1;Točan 2;Netočan 1;Netočan 2", "x;y;z;", "*x *y z"),
    ],
)
def test_other_headings_of_answers(questions, header, row, expected):
    assert answers(questions(f"Pitanje;{header}\nŠto?;{row}")) == [expected.split()]


def test_a_column_without_a_heading_is_not_dropped_unsaid(questions):
    assert "D has no heading" in questions("Pitanje;Točno;Netočno;\nŠto?;x;y;z").remarks[0][1]


@pytest.mark.parametrize("cell", ["03.tra", "3-Apr", "svi.40", "=2*350", "1,23E+11"])
def test_what_a_spreadsheet_spoiled_is_noticed_in_csv_too(questions, cell):
    assert remarked(questions(f"Pitanje;A;B;Točno\nŠto?;{cell};b;B")) == [2]
