"""Cells are read as their author saw them, in each of the three formats of workbook."""

import io
import struct
import zipfile
from random import Random

import pytest
from django.utils import translation

from quizzes.classes.imports.problems import Refused
from quizzes.classes.imports.sheets.number_formats import EPOCH_1900, number_cell
from quizzes.classes.imports.sheets.xls_records import survey
from quizzes.classes.imports.styled import PLAIN
from quizzes.classes.models import OwnQuestion, Photo
from tests.quizzes.classes.files import SHEET, rewritten, saved, workbook
from tests.quizzes.classes.imports.plans import (
    answers,
    colour_of,
    names,
    png,
    remarked,
    remarks_on,
)

each_format = pytest.mark.parametrize("ending", ["xlsx", "ods", "xls"])
HEADER = ["Pitanje", "A", "B", "Točno", "Slika"]


@each_format
def test_a_merged_cell_is_in_every_row_that_it_spans(questions, sample, ending):
    lines = questions(sample(f"q06-merged-safety.{ending}")).lines
    assert [(line.thing.topic, line.thing.safety) for line in lines] == [
        ("Glavni signali", True)
    ] * 2


@each_format
def test_a_date_gets_a_remark(questions, sample, ending):
    plan = questions(sample(f"q07-dates.{ending}"))
    assert "Columns “A”, “B”, “C”, “Članak”: The spreadsheet holds a date" in remarks_on(plan, 2)
    assert answers(plan)[1] == ["*1.4.", "1.10.", "15.11."]


@each_format
def test_numbers_are_read_as_shown(questions, sample, ending):
    assert answers(questions(sample(f"q08-number-formats.{ending}"))) == [
        ["*20 km/h", "40 km/h", "60 km/h"],
        ["*1/3", "1/2", "2/3"],
        ["*1.50", "2.25", "1,000"],
        ["*01:30", "02:30", "03:45"],
        ["*24:00:00", "22:00:00", "6:00:00"],
        ["*TRUE", "FALSE"],
    ]


def test_a_formatted_ods_number_that_was_saved_without_its_text_gets_a_remark(questions, sample):
    shown = b"<text:p>20 km/h</text:p>"
    content = rewritten(
        sample("q08-number-formats.ods"), "content.xml", lambda xml: xml.replace(shown, b"")
    )
    plan = questions(content)
    assert (answers(plan)[0][0], remarked(plan)) == ("*20", [2])


@each_format
def test_raised_text_stays_raised_and_struck_text_goes(questions, sample, ending):
    plan = questions(sample(f"q09-struck-and-superscript.{ending}"))
    assert (answers(plan), remarked(plan)) == ([["*10 m²", "10³ m", "1000 m"]], [2])


@each_format
def test_a_pasted_picture_is_previewed_and_saved_once(imported, preview, sample, ending):
    content = sample(f"q10-pasted-picture.{ending}")
    page = preview("/classes/questions/import/", content)
    assert 'src="data:image/jpeg' in page.text
    assert "img-src 'self' data:" in page.headers["Content-Security-Policy"]
    assert not Photo.objects.exists()
    imported("/classes/questions/import/", content)
    assert OwnQuestion.objects.get().photo == Photo.objects.get()
    assert "is here already" in preview("/classes/questions/import/", content).text


@each_format
def test_hidden_and_filtered_rows_are_skipped_with_a_remark(questions, roster, sample, ending):
    plan = questions(sample(f"q11-hidden-row.{ending}"))
    assert ([line.thing.prompt for line in plan.lines], remarked(plan)) == (["Novo?"], [3])
    plan = roster(sample(f"r01-filtered.{ending}"))
    assert (names(plan), remarked(plan)) == ([("Ana", "Anić"), ("Eva", "Cvitan")], [3])


def test_a_formula_without_a_result_refuses_its_row(questions, sample):
    xlsx = sample("q12-formula-no-value.xlsx")
    zero = rewritten(xlsx, SHEET, lambda xml: xml.replace(b"</f><v />", b"</f><v>0</v>"))
    first = b"<table:table-cell office:value-type"
    ods = rewritten(
        sample("q11-hidden-row.ods"),
        "content.xml",
        lambda xml: xml.replace(
            b"Novo?</text:p></table:table-cell>" + first,
            b'Novo?</text:p></table:table-cell><table:table-cell table:formula="of:=2*350"/>'
            + first,
        ),
    )
    for content in (xlsx, zero, ods, sample("q12-formula-no-value.xls")):
        with pytest.raises(Refused, match="Row 2: Column “A”: A formula has no saved result"):
            questions(content)


@each_format
def test_a_workbook_with_everything_that_instructors_do(questions, sample, ending):
    content = sample(f"remarks.{ending}")
    if ending == "ods":  # LibreOffice notes the open sheet only when it has a window
        active = b'<s><config-item name="ActiveTable">Pitanja</config-item></s>'
        content = rewritten(content, "settings.xml", lambda xml: active)
    plan = questions(content)
    found = {line.number: line.thing for line in plan.lines}
    options = dict(zip(found, answers(plan), strict=True))
    assert plan.notes[:2] == ["Sheet read: “Pitanja”.", "Sheets not read: “Lani”."]
    assert list(found) == [3, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17, 19, 20, 21, 22]
    assert (found[5].topic, found[5].safety, found[5].right) == ("Tema", True, [0])
    assert options[7] == ["a", "*c"]
    assert options[8] == ["*CO₂", "v_(dop)", "10⁻³"]
    assert options[9] == ["*12.5%", "007", "pad 5 ‰"]
    assert options[10] == ["700", "*Stoj"]
    assert options[11] == ["*a", "b", "c"]
    assert {row: colour_of(found[row].photo) for row in found if found[row].photo} == {
        12: (1, 0, 0),
        13: (0, 1, 0),
        14: (0, 0, 1),
        21: (1, 1, 0),
        22: (1, 1, 0),
    }
    causes = {
        1: "“Članak” is hidden",
        2: "a heading across",
        4: "hidden",
        6: "struck out",
        7: "Struck-out",
        8: "lowered text",
        14: "covers several rows",
        16: "hidden",
        19: "font of symbols",
        20: "merged with the next",
    }
    assert remarked(plan) == list(causes)
    assert all(cause in remarks_on(plan, row) for row, cause in causes.items())


@each_format
def test_cells_that_refuse_their_rows(questions, sample, ending):
    causes = r"(?s)Row 2: .*become a date.*Row 3: .*#DIV/0!.*Row 4: .*Struck.*Row 5: .*several pic"
    with pytest.raises(Refused, match=causes):
        questions(sample(f"refusals.{ending}"))


@each_format
def test_a_heading_merged_over_the_wrong_answers(questions, sample, ending):
    assert answers(questions(sample(f"merged-heading.{ending}"))) == [
        ["*crvena", "žuta", "zelena", "bijela"]
    ]


def test_a_header_of_two_rows(questions):
    book = workbook([["Pitanje", "Ponuđeni odgovori", None, "Točno"], [None, "A", "B"]])
    book.active.append(["Što?", "x", "y", "B"])
    for span in ("A1:A2", "B1:C1", "D1:D2"):
        book.active.merge_cells(span)
    assert answers(questions(saved(book))) == [["x", "*y"]]


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (1.125, "General", "1,125"),
        (1234567.5, "#,##0.00", "1.234.567,50"),
        (2.5, "0", "3"),
        (0.5, "0.0#\\ \\k\\V", "0,5 kV"),
        (5, 'General" bar"', "5 bar"),
        (-5, "0;[Red](0)", "(5)"),
        (0, '0;-0;"nema"', "nema"),
        (25000, '0,"k"', "25k"),
        (12, "#,##0.00\\ [$€-41A]", "12,00 €"),
        (1500, "0.0E+00", "1,5E+03"),
        (1.5, "# ?/?", "1 1/2"),
        (1.5, "?/?", "3/2"),
        (0.5, "# ?/8", "4/8"),
        (12345, '0"+"000', "12+345"),
        (0.75, "h:mm AM/PM", "6:00 PM"),
        (90 / 1440, '[m]" min"', "90 min"),
        (1.5 / 86400, "mm:ss.0", "00:01,5"),
    ],
)
def test_number_formats_as_a_croatian_excel_shows_them(value, code, shown):
    with translation.override("hr"):
        cell = number_cell(value, code, PLAIN, EPOCH_1900)
    assert (cell.text, cell.remarks) == (shown, ())


@pytest.mark.parametrize(("code", "shown"), [('[>9]"mnogo";0', "12"), (";;;", "")])
def test_a_format_that_cannot_be_followed_gets_a_remark(code, shown):
    cell = number_cell(12, code, PLAIN, EPOCH_1900)
    assert (cell.text, len(cell.remarks)) == (shown, 1)


def test_a_picture_placed_in_a_cell(questions):
    """The parts are those that Excel 365 writes for "Place in Cell"."""
    link = '<Relationship Id="{}" Type="x/{}" Target="{}"/>'.format
    kinds = ("sheetMetadata", "rdRichValue", "rdRichValueStructure", "richValueRel")
    links = "".join(link(kind, kind, f"{kind}.xml") for kind in kinds).encode()
    content = saved(workbook([HEADER, ["Što?", "a", "b", "A", "#VALUE!"]]))
    content = rewritten(content, SHEET, lambda xml: xml.replace(b't="e"', b't="e" vm="1"'))
    end = b"</Relationships>"
    file = io.BytesIO(
        rewritten(content, "xl/_rels/workbook.xml.rels", lambda xml: xml.replace(end, links + end))
    )
    parts = {
        "sheetMetadata.xml": '<metadata><futureMetadata name="XLRICHVALUE"><bk><extLst><ext>'
        '<rvb i="0"/></ext></extLst></bk></futureMetadata>'
        '<valueMetadata><bk><rc t="1" v="0"/></bk></valueMetadata></metadata>',
        "rdRichValue.xml": '<rvData><rv s="0"><v>0</v><v>5</v></rv></rvData>',
        "rdRichValueStructure.xml": '<rvStructures><s t="_localImage">'
        '<k n="_rvRel:LocalImageIdentifier"/><k n="CalcOrigin"/></s></rvStructures>',
        "richValueRel.xml": '<richValueRels xmlns:r="r"><rel r:id="rId1"/></richValueRels>',
        "_rels/richValueRel.xml.rels": f"<R>{link('rId1', 'image', 'media/1.png')}</R>",
        "media/1.png": png("blue"),
    }
    with zipfile.ZipFile(file, "a") as archive:
        for name, part in parts.items():
            archive.writestr(f"xl/{name}", part)
    assert colour_of(questions(file.getvalue()).lines[0].thing.photo) == (0, 0, 1)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b"<table:table-row ", b'<table:table-row table:number-rows-repeated="9999" ', "5000 rows"),
        (
            b"<office:document-content",
            b'<!DOCTYPE a [<!ENTITY b "c">]><office:document-content',
            "damaged",
        ),
        (b"<table:table ", b"<table:table/>" * 50 + b"<table:table ", "too many cells or sheets"),
    ],
    ids=["rows", "entities", "sheets"],
)
def test_an_ods_file_has_the_same_limits(questions, sample, old, new, cause):
    content = rewritten(
        sample("q11-hidden-row.ods"), "content.xml", lambda xml: xml.replace(old, new, 1)
    )
    with pytest.raises(Refused, match=cause):
        questions(content)


def test_a_merge_of_the_whole_sheet_is_not_expanded(questions):
    merge = b'</sheetData><mergeCells><mergeCell ref="F1:XFD1048576"/></mergeCells>'
    content = saved(workbook([HEADER, ["Što?", "a", "b", "A"]]))
    content = rewritten(content, SHEET, lambda xml: xml.replace(b"</sheetData>", merge))
    assert answers(questions(content)) == [["*a", "b"]]


def test_an_xls_file_with_a_password_or_a_loop_of_sectors(questions, sample):
    content = sample("q11-hidden-row.xls")
    after_first_record = content.index(survey(content)[0][:20]) + 20
    locked = content[:after_first_record] + b"\x2f\0" + content[after_first_record + 2 :]
    with pytest.raises(Refused, match="password"):
        questions(locked)
    short_table = 512 * (struct.unpack_from("<i", content, 60)[0] + 1)
    with pytest.raises(Refused, match="damaged"):
        questions(content[: short_table + 4] + bytes(4) + content[short_table + 8 :])


@each_format
def test_a_damaged_workbook_gets_a_result_or_a_message(questions, sample, ending):
    random = Random(1)
    content = sample(f"q10-pasted-picture.{ending}")
    part = {"xlsx": SHEET, "ods": "content.xml"}.get(ending)

    def damaged(data):
        at = random.randrange(len(data))
        return data[:at] + random.choice([b"\0", b"\xff", b"9", b"-"]) + data[at + 1 :]

    for _ in range(20):
        try:
            assert questions(rewritten(content, part, damaged) if part else damaged(content)).lines
        except Refused as refusal:
            assert all(refusal.problems)
