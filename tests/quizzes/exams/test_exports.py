"""Results as XLSX, and as CSV for Croatian Excel."""

import csv
import io

import pytest
from openpyxl import load_workbook

from quizzes.exams.spreadsheets import Table, as_csv
from tests.quizzes.exams.helpers import blueprint, key, make_exam, row, sit, wrong

FORMULAS = ["+385", "-1+2", "=1+1", "@SUM(A1)"]


@pytest.fixture
def download(as_instructor, classroom, ana, enrol):
    exam = make_exam(classroom, blueprint([row(8)]), title='Vođe "A"\r\n=ispit')
    sit(exam, ana, lambda asked: wrong(asked) if asked.number == 1 else key(asked))
    for number, name in enumerate(FORMULAS):
        enrol(f"u{number}", last_name=name, first_name='a;"b"\x07')
    return lambda name: as_instructor.get(f"/exams/{exam.pk}/{name}?lang=hr")


def test_csv_has_a_bom_semicolons_and_decimal_commas(download):
    response = download("results.csv")
    assert response.content.startswith("\ufeffPrezime;Ime;Korisničko ime;".encode())
    assert response.content.endswith("Šarić;Ana;ana;1;7;8;87,5;0;Položeno;87,5\r\n".encode())
    assert response["Content-Disposition"] == 'attachment; filename="vode-a-ispit-rezultati.csv"'


def test_a_name_like_a_formula_stays_text_in_csv(download):
    rows = list(csv.reader(io.StringIO(download("results.csv").text), delimiter=";"))
    assert [one[0] for one in rows[1:5]] == [f"'{name}" for name in FORMULAS]
    assert rows[1][1].startswith('a;"b"')


def test_a_negative_number_stays_a_number_in_csv():
    assert as_csv(Table("", ["r"], [[-0.25]])).endswith(b"\r\n-0,25\r\n")


def test_the_workbook_has_numbers_as_numbers_and_names_as_text(download):
    book = load_workbook(io.BytesIO(download("results.xlsx").content))
    assert book.sheetnames[:3] == ["Rezultati", "Pokušaji", "Pitanja"]
    _, *others, ana = book["Rezultati"].iter_rows()
    assert [(one[0].value, one[0].data_type) for one in others] == [(n, "s") for n in FORMULAS]
    assert [cell.value for cell in ana] == [
        "Šarić",
        "Ana",
        "ana",
        1,
        7,
        8,
        87.5,
        0,
        "Položeno",
        87.5,
    ]
    assert book["Pokušaji"]["E2"].is_date
    assert [one[3].value for one in book["Pitanja"].iter_rows(min_row=2)] == [0] + [100] * 7


def test_an_unknown_table_does_not_exist(download):
    assert download("other.csv").status_code == 404
