"""Files as people save them."""

import codecs
import unicodedata

import pytest

from quizzes.classes.imports.problems import MAX_BYTES, Refused
from quizzes.classes.imports.roster import plan_roster, read_roster
from tests.quizzes.classes.files import SHEET, rewritten, saved, workbook

PEOPLE = [("Đurđa", "Čačić"), ("Žarko", "Šušnjić-Ćuže")]
ROWS = [("Ime", "Prezime"), *PEOPLE]


def names(content):
    content = content.encode() if isinstance(content, str) else content
    lines = plan_roster(read_roster(content), None).lines
    return [(line.thing.first_name, line.thing.last_name) for line in lines]


def refusal(content):
    with pytest.raises(Refused) as caught:
        names(content)
    return str(caught.value)


@pytest.mark.parametrize("delimiter", ";,\t")
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [
        ("utf-8", b""),
        ("utf-8", codecs.BOM_UTF8),
        ("utf-16-le", b""),
        ("utf-16-le", codecs.BOM_UTF16_LE),
        ("utf-16-be", b""),
        ("utf-16-be", codecs.BOM_UTF16_BE),
        ("cp1250", b""),
        ("iso-8859-2", b""),
        ("cp852", b""),
    ],
)
def test_croatian_letters_survive(encoding, mark, delimiter):
    text = "\r\n".join(delimiter.join(row) for row in ROWS)
    assert names(mark + text.encode(encoding)) == PEOPLE


@pytest.mark.parametrize(
    "surname", [*(f"A{letter}a" for letter in "čćđšžČĆĐŠŽ"), "Müller", "Façon"]
)
def test_one_letter_is_enough_for_windows_1250(surname):
    assert names(f"Ime;Prezime\nAna;{surname}".encode("cp1250")) == [("Ana", surname)]


@pytest.mark.parametrize(
    "text",
    [
        "SURNAME,first_name\nČačić,Đurđa",
        "Popis polaznika, 2027.\n\n;;\nRb.; PREZIME ;Ime (obavezno)\n\n1;Čačić;Đurđa\n2;;\n;;",
        "sep=;\nIme;Prezime\rĐurđa;Čačić\r",
        "Polaznici\nRazred 3, Zagreb\nIme i prezime\nĐurđa Čačić",
        "Polaznici\nIme;Prezime\nĐurđa;Čačić\nIme;Prezime",
        "Prezime i ime\nČačić Đurđa",
        "Ime\nĐurđa Čačić",
        "Full name\nČačić, Đurđa",
        'Name,Surname,Note\n"Đurđa", "Čačić","a; b; c"',
        unicodedata.normalize("NFD", "Ime;Prezime\n\u200bĐurđa\xa0;Čačić"),
    ],
)
def test_headers_titles_and_empty_rows(text):
    assert names(text) == PEOPLE[:1]


def test_errors_name_every_row_as_a_spreadsheet_numbers_it():
    problems = refusal('Popis\n\nIme;Prezime\n"Ana\nMarija";Anić\nPero;\n\nIvo;Ivi?\nA;B;C\nA;#N/A')
    rows = [line.split(":")[0] for line in problems.splitlines()]
    assert rows == ["Row 5", "Row 7", "Row 8", "Row 9"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"Ime;Prezime\n;\n", "nothing below"),
        (b"Ana;Anic\n", "No header"),
        (b"Ime;Prezime;Surname\nA;B;C", "mean the same"),
        (b'Ime;Prezime\nA;B\n"C;D\nE;F', "Row 3: A quotation mark"),
        ("Ime;Prezime\nA;Čačić\n".encode() + b"B;Mari\xe6", "Row 3: The text is not valid UTF-8"),
        ("Ime;Prezime\nA;" + "Marić".encode().decode("cp1250"), "Letters were lost"),
        (b"%PDF-1.4\n\x00\x01\x02", "PDF format"),
        (b"Ime\n\x00\x01\x02", "not text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "damaged"),
        (b"PK\x03\x04 and no more", "damaged"),
    ],
)
def test_a_refusal_names_its_cause(content, cause):
    assert cause in refusal(content)


def test_the_limits_are_5000_rows_and_5_megabytes():
    rows = "Ime;Prezime\n" + "".join(f"Ana;Anić{number}\n\n" for number in range(5000))
    assert len(names(rows)) == 5000
    assert "more than 5000 rows" in refusal(rows + "Pero;Perić")
    assert "larger than 5 MB" in refusal(b"x" * (MAX_BYTES + 1))


def test_a_workbook_is_searched_for_its_table():
    book = workbook([["Upute"]])
    for title in ("Skriveno", "Popis", "Lani"):
        sheet = book.create_sheet(title)
        for row in [["Popis"], [], *(ROWS if title == "Popis" else [ROWS[0], ("A", "B")])]:
            sheet.append([None, *row])
    book["Skriveno"].sheet_state = "hidden"
    assert names(saved(book)) == PEOPLE
    assert read_roster(saved(book)).notes == ["Sheet read: “Popis”.", "Sheets not read: “Lani”."]


def test_numbers_are_read_as_excel_shows_them():
    book = workbook([["Ime", "Prezime", "Login"], *(["A", "B", n] for n in (12.0, 42, 0.5))])
    book.active["C3"].number_format, book.active["C4"].number_format = "00000", "0%"
    assert [row["username"] for row in read_roster(saved(book)).rows] == ["12", "00042", "50%"]


def test_a_sparse_sheet_is_read_to_its_last_row():
    book = workbook(ROWS[:2])
    book.active["A1048576"], book.active["B1048576"] = PEOPLE[1]
    book.active["XFD500000"] = "far away"
    assert names(saved(book)) == PEOPLE


@pytest.mark.parametrize(
    "filling",
    [
        lambda: b" " * 31 * 1024 * 1024,
        lambda: b"<row/>" * 1_300_000,
        lambda: b'<row r="99999999999"><c t="n"><v>1</v></c></row>',
    ],
)
def test_what_a_workbook_unpacks_to_is_bounded(filling):
    end = b"</sheetData>"
    content = rewritten(saved(workbook(ROWS)), SHEET, lambda xml: xml.replace(end, filling() + end))
    assert len(content) < 100_000
    assert "unpacks to more than 30 MB" in refusal(content)


def test_a_workbook_may_define_no_entities():
    doctype = b'<!DOCTYPE worksheet [<!ENTITY a "aaaa">]>'
    assert "damaged" in refusal(rewritten(saved(workbook(ROWS)), SHEET, lambda xml: doctype + xml))
