"""A key with two readings gets a remark or a refusal."""

import pytest

from quizzes.classes.imports.problems import Refused
from tests.quizzes.classes.imports.plans import answers, remarked


def table(options, key, kind=""):
    cells = [*options.split("|"), *[""] * 5][:5]
    return f'Pitanje;A;B;C;D;E;Točno;Vrsta\nŠto?;{";".join(cells)};"{key}";{kind}'


def test_the_key_da_is_the_answer_da(questions, sample):
    assert answers(questions(sample("q01-key-da.csv"))) == [
        ["*Da.", "Ne.", "Samo danju.", "Samo noću."]
    ]


def test_a_number_that_is_a_place_and_a_value_is_refused(questions, sample):
    with pytest.raises(Refused, match=r"Row 2: .*ambiguous"):
        questions(sample("q02-key-number.csv"))


def test_a_range_holds_its_middle(questions, sample):
    assert questions(sample("q03-key-range.csv")).lines[0].thing.right == [0, 1, 2]


def test_a_letter_that_is_also_an_answer_names_the_column_with_a_remark(questions, sample):
    plan = questions(sample("q04-key-letter-is-answer.csv"))
    assert (answers(plan), remarked(plan)) == ([["*B", "C", "A"]], [2])


@pytest.mark.parametrize(
    ("options", "key", "right", "has_remark"),
    [
        *(("Ne|Da!|Danju|Noću", key, [1], False) for key in ("da", "DA", "Da.", "„Da”")),
        ("Good.|Bad.|x|y", "Bad", [1], False),
        ("žuto|crveno|zeleno", "zuto", [0], False),
        ("KV|kV|kv", "kV", [1], True),
        ("103|10³|x", "10³", [1], False),
        *(
            ("p|q|r|s|t", key, [1, 2, 3], False)
            for key in ("B–D", "b - d", "B do D", "od B do D", "B..D", "2-4", "BCD", "B-C-D")
        ),
        ("p|q|r|s|t", "A-C, E", [0, 1, 2, 4], False),
        ("p|q|r|s|t", "A-C-E", [0, 2, 4], False),
        ("p|q|r", "odgovor B", [1], False),
        ("ulazni|izlazni|manevarski", "ulazni; izlazni", [0, 1], False),
        ("ulazni|izlazni|manevarski", "ulazni i izlazni", [0, 1], False),
        *(("Stoj|Slobodno", key, [1], False) for key in ("b) Slobodno", "B (Slobodno)")),
        ("1 s|3 s|5 s", "1", [0], False),
        ("1 s|3 s|5 s", "3 s", [1], False),
        ("1 s|3 s|5 s", "2", [1], True),
        ("Kako kaže čl. 2. pravilnika|q|r", "2", [1], True),
        ("B|C|D", "D", [2], True),
        ("B|C|A", "A, B", [0, 1], True),
        ("signal B|signal A", "A", [0], True),
        ("p|q|r", "A/C", [0, 2], True),
        ("p|q|r", "CA", [0, 2], True),
        ("p|q|r", "A, B, C", [0, 1, 2], True),
    ],
)
def test_a_key_is_read(questions, options, key, right, has_remark):
    plan = questions(table(options, key))
    assert (plan.lines[0].thing.right, bool(plan.remarks)) == (right, has_remark)


@pytest.mark.parametrize(
    ("options", "key"),
    [
        *(("Smije|Ne smije|Danju|Noću", key) for key in ("Da", "da", "DA", "Bad", "A ili C")),
        ("Da, danju|Da, noću|Ne|Nikad", "Da"),
        ("DC|AC|oba", "AC"),
        ("Kv|kV|MV", "KV"),
        ("tri|dva|jedan", "3"),
        ("kolosijek 2|kolosijek 3|kolosijek 4", "2"),
        ("2. kolosijek|3. kolosijek|4. kolosijek", "3."),
        ("1 s|3 s|5 s", "1, 3"),
        ("1 m|1,5 m|x|y|z", "1,5"),
        ("x|y|1-2 s", "1-2"),
        ("p|q|r|s", "C-A"),
        ("p|q|r", "A-E"),
        ("p|q|r", "A-3"),
        ("p|q|r", "C, A, B"),
        ("p|q|r", "A > B"),
        ("Stoj|Slobodno", "a) Slobodno"),
        ("b) Stoj|a) Slobodno", "A"),
        ("p|q|r", "01.ožu"),
    ],
)
def test_a_key_that_would_need_a_guess_is_refused(questions, options, key):
    with pytest.raises(Refused, match="Row 2: "):
        questions(table(options, key))


def test_numbers_that_order_steps_are_their_sequence_with_a_remark(questions):
    plan = questions(table("p|q|r", "3, 1, 2", "redoslijed"))
    assert (answers(plan), remarked(plan)) == ([["r", "p", "q"]], [2])
    plan = questions(table("a) p|b) q|c) r", "C-A-B", "redoslijed"))
    assert answers(plan) == [["r", "p", "q"]]
