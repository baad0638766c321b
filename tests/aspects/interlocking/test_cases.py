import re

import pytest

from aspects.interlocking import ASSUMPTIONS
from aspects.interlocking.conditions import CONDITIONS
from tests.aspects.interlocking.playing import HERE, check, read_cases

# How many paragraphs of each article the excerpts of the Tehnički pravilnik hold.
EXCERPTS = {22: (1, 4), 23: (1, 7), 24: (1, 2), 25: (1, 2), 33: (5, 9), 34: (1, 8)}
PARAGRAPHS = [f"{a}({n})" for a, (first, last) in EXCERPTS.items() for n in range(first, last + 1)]
MANUAL = (HERE.parents[2] / "docs" / "interlocking.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("case", read_cases(), ids=lambda case: f"{case.layout}: {case.title}")
def test_case(case):
    # Where nothing is expected, the point is that the last command is still accepted.
    assert len(case.steps) > 1 or case.steps[0][1]
    check(case)


@pytest.mark.parametrize("paragraph", PARAGRAPHS)
def test_every_paragraph_has_a_case_and_a_row_in_the_manual(paragraph):
    assert any(case.title.startswith(paragraph) for case in read_cases("paragraphs"))
    assert f"\n| {paragraph} " in MANUAL


def test_the_manual_names_functions_and_tests_that_exist():
    engine = HERE.parents[2] / "aspects" / "interlocking"
    table = MANUAL.partition("## From rule to code")[2].partition("\n## ")[0]
    functions = re.findall(r"`([a-z_/]+)\.(?!py|cases|yaml)([a-z_]+)`", table)
    assert {name for module, name in functions if module == "conditions"} >= set(CONDITIONS)
    for module, name in functions:
        assert f"def {name}(" in (engine / f"{module}.py").read_text(encoding="utf-8")
    for name in re.findall(r"`([a-z_/-]+\.(?:py|cases))`", table):
        assert (HERE / name).exists() or (HERE / "cases" / name).exists()


def test_the_manual_lists_every_assumption():
    section = MANUAL.partition("## Training assumptions")[2].partition("\n## ")[0]
    assert [int(n) for n in re.findall(r"^(\d+)\. ", section, re.M)] == list(ASSUMPTIONS)
