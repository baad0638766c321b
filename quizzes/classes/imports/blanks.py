"""The templates to download and fill in, in the visitor's language."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from aspects.catalogue.catalogue import Catalogue
from aspects.templatetags.signs import say
from quizzes.classes.figures import all_figures
from quizzes.questions.chapters import chapter_titles


@dataclass(frozen=True)
class Sheet:
    title: str
    rows: Sequence[Sequence[str]]


def roster_sheets() -> list[Sheet]:
    names = [pgettext("column", "First name"), pgettext("column", "Surname")]
    rows = [
        [*names, _("Staff number"), _("Post"), _("User name")],
        ["Ana", "Anić", "00123", "strojovođa", ""],
        ["Pero", "Perić", "00456", "prometnik vlakova", ""],
    ]
    return [Sheet(_("Trainees"), rows)]


def question_sheets(catalogue: Catalogue) -> list[Sheet]:
    """An example of each kind, then lists to copy from."""
    titles = chapter_titles(catalogue)
    chapter, topic = say(titles["stalni-signali"]), _("Examples")
    stop, clear, caution = "Stoj", "Slobodno", "Oprezno, očekuj Stoj"
    yes, no = pgettext("cell", "yes"), pgettext("cell", "no")
    rows = [
        [
            _("Question"), pgettext("column", "Kind"), *"ABCDEF", pgettext("column", "Right"),
            pgettext("column", "Picture"), _("Chapter"), _("Topic"), _("Explanation"),
            _("Article"), pgettext("column", "Safety"),
        ],
        [
            _("Which sign does this main signal show?"), pgettext("cell", "one"),
            stop, caution, clear, "", "", "", "B", "oprezno-ocekuj-stoj", chapter, topic,
            _("The next main signal forbids going on."), "Signalni pravilnik, čl. 6.", yes,
        ],
        [
            _("Which of these are signs of a main signal?"), pgettext("cell", "several"),
            stop, "Odbačaj", clear, "Malo naprijed", "", "", "A, C", "", chapter, topic,
            "", "Signalni pravilnik, čl. 6.", no,
        ],
        [
            _("Order the main signal's signs by their code in Prilog 3, lowest first."),
            pgettext("cell", "order"), stop, clear, caution, "", "", "", "", "", chapter, topic,
            "", "Signalni pravilnik, Prilog 3", no,
        ],
    ]  # fmt: skip
    pictures = [
        [one.id, one.sign.name, say(catalogue.kinds[one.sign.kind].name), one.details]
        for one in all_figures(catalogue).values()
    ]
    heading = [pgettext("column", "Picture"), _("Name"), pgettext("column", "Kind"), ""]
    return [
        Sheet(_("Questions"), rows),
        Sheet(_("Pictures and sounds"), [heading, *pictures]),
        Sheet(_("Chapters"), [[_("Chapter")], *([say(title)] for title in titles.values())]),
    ]


def as_csv(sheets: Sequence[Sheet]) -> bytes:
    """The first sheet, with the semicolons and the BOM that Croatian Excel expects."""
    file = io.StringIO()
    csv.writer(file, delimiter=";").writerows(
        [f"'{cell}" if cell.startswith(tuple("=+-@")) else cell for cell in row]
        for row in sheets[0].rows
    )
    return file.getvalue().encode("utf-8-sig")


def as_xlsx(sheets: Sequence[Sheet]) -> bytes:
    from openpyxl import Workbook  # here, since few of a worker's requests need its memory
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        page = book.create_sheet(sheet.title)
        page.freeze_panes = "A2"
        for place, column in enumerate(zip(*sheet.rows, strict=True), 1):
            sizes = page.column_dimensions[get_column_letter(place)]
            sizes.width = min(60, max(14, *(len(text) + 2 for text in column)))
            sizes.number_format = "@"  # as text, or Excel turns an answer "1-2" into a date
            for number, text in enumerate(column, 1):
                cell = page.cell(number, place, text or None)
                cell.data_type, cell.number_format = "s", "@"
                cell.font = Font(name="Calibri", size=11, bold=number == 1)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
