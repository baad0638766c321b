import io

import pytest
from openpyxl import load_workbook

from quizzes.classes.figures import all_figures, figures_called
from quizzes.classes.imports import blanks
from quizzes.classes.imports.problems import Refused
from quizzes.classes.imports.questions import plan_questions, read_questions
from quizzes.classes.models import OwnQuestion

ADDRESS = "/classes/questions/import/"


@pytest.fixture
def read(catalogue):
    def one(**cells):
        row = {"Pitanje": "Što?", "A": "30", "B": "2", "C": "Stoj", "Točno": "A"} | cells
        text = f"{';'.join(row)}\n{';'.join(row.values())}"
        return plan_questions(read_questions(text.encode()), catalogue, None).lines[0].thing

    return one


@pytest.mark.parametrize(
    ("key", "right"),
    [
        ("c)", ["Stoj"]),
        ("stoj", ["Stoj"]),
        ("30", ["30"]),
        ("2", ["2"]),
        ("A, C", ["30", "Stoj"]),
        ("a i c", ["30", "Stoj"]),
        ("AC", ["30", "Stoj"]),
        ("1.3", ["30", "Stoj"]),
    ],
)
def test_ways_to_write_the_key(read, key, right):
    question = read(Točno=key)
    assert question.right_options == right
    assert question.mode == ("multi" if len(right) > 1 else "choice")


def test_an_empty_column_does_not_shift_the_key(read):
    assert read(B="", Točno="C").right_options == ["Stoj"]


def test_steps_may_be_reordered_by_the_key(read):
    assert read(Vrsta="Redoslijed", Točno="C, A, B").options == ["Stoj", "30", "2"]


def test_a_right_answer_beside_wrong_ones(catalogue):
    text = b"Wrong 1,QUESTION,Correct answer,Wrong 2\nx,What?,A,y"
    question = plan_questions(read_questions(text), catalogue, None).lines[0].thing
    assert (question.options, question.right_options) == (["A", "x", "y"], ["A"])


@pytest.mark.parametrize("name", ["oprezno-ocekuj-stoj", "4", "Slika 4", "Oprezno, očekuj Stoj"])
def test_ways_to_name_a_picture(read, name):
    assert read(Slika=name).figure == "oprezno-ocekuj-stoj"


def test_every_listed_id_names_its_own_picture(catalogue):
    for name, figure in all_figures(catalogue).items():
        assert figures_called(catalogue, name) == [figure]


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"Točno": "D"}, "none of the answers"),
        ({"Točno": ""}, "No answer is marked"),
        ({"A": "2", "B": "3", "Točno": "2"}, "both an answer and"),
        ({"Vrsta": "jedan", "Točno": "A B"}, "Several answers"),
        ({"Vrsta": "esej"}, "kind “esej” is unknown"),
        ({"Vrsta": "order"}, "every step once"),
        ({"Slika": "Stoj"}, "Several signs"),
        ({"Slika": "999"}, "no picture"),
        ({"Poglavlje": "Moje"}, "no chapter"),
        ({"Sigurnosno": "možda"}, "“možda”"),
        ({"I": "deveti"}, "two to eight"),
        ({"Tema": "x" * 101}, "at most 100"),
    ],
)
def test_a_faulty_row_is_named(read, cells, cause):
    with pytest.raises(Refused, match=f"Row 2: .*{cause}"):
        read(**cells)


def test_one_bad_row_stops_them_all(preview):
    page = preview(ADDRESS, "Pitanje;A;B;Točno\nP;a;b;A\nQ;a;b;\nP;b;a;A")
    assert [problem[:5] for problem in page.context["problems"]] == ["Row 3", "Row 4"]
    assert not OwnQuestion.objects.exists()


def test_a_second_import_corrects_and_adds_without_duplicates(imported, preview):
    imported(ADDRESS, "Pitanje;A;B;Točno;Tema\nP;a;b;A;T\nP;c;d;A;T\nP;a;b;A;T")
    assert "is here already" in preview(ADDRESS, "Pitanje;A;B;Točno\nP;b;a;B").text
    page = imported(ADDRESS, "Pitanje;A;B;Točno\nP;a;b;B\nP;c;d;A\nQ;a;b;A")
    assert "new: 1; changed: 1; already there: 1" in page.text
    stored = [(one.prompt, one.right_options, one.topic) for one in OwnQuestion.objects.all()]
    assert sorted(stored) == [("P", ["b"], "T"), ("P", ["c"], "T"), ("Q", ["a"], "")]


@pytest.mark.parametrize("language", ["hr", "en"])
@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_the_template_imports(teacher, imported, language, ending):
    imported(ADDRESS, teacher.get(f"/classes/templates/questions.{ending}?lang={language}").content)
    one, several, order = OwnQuestion.objects.order_by("pk")
    assert (one.right_options, one.safety) == (["Oprezno, očekuj Stoj"], True)
    assert (several.right_options, several.chapter) == (["Stoj", "Slobodno"], "stalni-signali")
    assert order.mode == "order"


def test_a_written_cell_is_never_a_formula():
    sheets = [blanks.Sheet("S", [["=1+1"]])]
    cell = load_workbook(io.BytesIO(blanks.as_xlsx(sheets))).active["A1"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert blanks.as_csv(sheets).decode("utf-8-sig") == "'=1+1\r\n"
