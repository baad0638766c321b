"""The catalogue against what the regulation lists. prilog-3.csv is model-labelled."""

import csv
import shutil
from pathlib import Path

import pytest

from aspects.catalogue.loader import DATA, read_catalogue
from aspects.catalogue.rulebooks import article_of, cite
from aspects.catalogue.yamlfile import DataError

with Path(__file__).with_name("prilog-3.csv").open(encoding="utf-8") as file:
    PRILOG_3 = list(csv.DictReader(file))
FIGURES = [*map(str, range(1, 164)), "49a"]
NOT_SEEN = [*range(31, 35), 37, *range(40, 45), 49, "49a", 51, 115, 119, *range(127, 131), 139]
NOT_SEEN += range(148, 164)


@pytest.mark.parametrize("row", PRILOG_3, ids=lambda row: row["code"])
def test_each_code_has_its_name_and_figures(catalogue, row):
    signs = [sign for sign in catalogue.signs if sign.code == row["code"]]
    assert {figure for sign in signs for figure in sign.figures} == set(row["figures"].split())
    assert {sign.listed_as or sign.name for sign in signs} == {row["name"]}
    assert {sign.code_inferred for sign in signs} == {row["match"] == "inferred"}


def test_there_are_75_codes_and_no_invented_one(catalogue):
    codes = {sign.code for sign in catalogue.signs} - {None}
    assert codes == {row["code"] for row in PRILOG_3}
    assert len(codes) == 75


def test_all_164_figures_are_there(catalogue):
    assert sorted(catalogue.figures) == sorted(FIGURES)


def test_figures_that_we_could_not_compare_are_marked(catalogue):
    for number in NOT_SEEN:
        assert all(form.from_text for form in catalogue.figures[str(number)]), number


@pytest.mark.parametrize("ref", ["4(6)", "47(1)", "51(6)", "55(4)", "89(3)"])
def test_signs_with_no_figure_are_there(catalogue, ref):
    assert any(form.ref == ref and not form.figure for s in catalogue.signs for form in s.forms)


def test_just_the_signs_of_chapter_vii_are_old(catalogue):
    for sign in catalogue.signs:
        assert sign.old == (78 <= article_of(sign.refs[0]) <= 90), sign.id


def test_slovenian_aspects_are_those_of_priloga_6(catalogue):
    def names(kind):
        return sorted(sign.name for sign in catalogue.signs if sign.kind == kind)

    assert names("bistrica-predsignal") == ["Previdno", "Prosto"]
    assert names("bistrica-uvozni-signal") == ["Previdno", "Prosto", "Stoj"]
    assert names("bistrica-izvozni-signal") == names("sezana-izvozni-signal") == ["Prosto", "Stoj"]
    assert names("sezana-uvozni-signal") == ["Omejena hitrost", "Prosto", "Stoj", "Stoj"]
    assert len(names("sezana-predsignal")) == 3


def test_ilirska_bistrica_table(catalogue):
    rows = [r for part in catalogue.pages["ilirska-bistrica"].sections for r in part.combinations]
    shown = [[catalogue.entries[one].name for one in (r.distant, r.entry, r.exit)] for r in rows]
    assert shown == [
        ["Previdno", "Stoj", "Stoj"],
        ["Prosto", "Prosto", "Prosto"],
        ["Prosto", "Previdno", "Stoj"],
        ["Previdno", "Previdno", "Stoj"],
        ["Previdno", "Stoj", "Prosto"],
    ]


def test_the_24_terms_of_article_2(catalogue):
    points = [point for part in catalogue.pages["pojmovi"].sections for point in part.points]
    assert [point.refs[0] for point in points if point.term] == [f"2({n})" for n in range(1, 25)]


def test_every_sign_has_one_that_it_is_confused_with(catalogue):
    assert [sign.id for sign in catalogue.signs if not catalogue.confused_with(sign)] == []


def test_citations():
    assert cite(["6(1)", "6(2)", "6(1)", "Prilog 3"]).hr == "čl.\u00a06(1), 6(2); Prilog 3"
    assert cite(["B"]).en == "Priloga 6, B"
    mixed = cite(["TSI OPE B2.5", "47(4)", "TSI OPE 4.2.2.1.3"])
    assert mixed.en == "art.\u00a047(4); TSI OPE B2.5, 4.2.2.1.3"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("refs: [6(1), 6(2)]", "refs: [6(99)]", r"stoj: Signalni pravilnik has no 6\(99\)"),
        ("refs: [6(1), 6(2)]", "refs: [TSI OPE B2.99]", "stoj: .* has no TSI OPE B2.99"),
        ("refs: [6(1), 6(2)]", "refs: [A]", "stoj: Signalni pravilnik has no A"),
        ("    gloss: Stop\n", "", r"2-stalni-signali.yaml: entries.stoj.gloss: Field required"),
        ("    gloss: Stop\n", "    gloss: Stop\n    gloss: Halt\n", "gloss is repeated"),
        ("  - id: slobodno\n", "  - id: stoj\n", "stoj: the id is used twice"),
        ("    kind: glavni-signal\n", "    kind: nema\n", "stoj: its chapter has no kind nema"),
    ],
)
def test_a_bad_data_file_is_refused_with_the_place(tmp_path, old, new, message):
    folder = shutil.copytree(DATA, tmp_path / "data")
    path = folder / "hr-2015" / "2-stalni-signali.yaml"
    head, entries = path.read_text(encoding="utf-8").split("\nentries:\n")
    path.write_text(f"{head}\nentries:\n{entries.replace(old, new, 1)}", encoding="utf-8")
    with pytest.raises(DataError, match=message):
        read_catalogue(folder)
