"""Whatever comes in gets a result or a message, never a traceback."""

import io
import zipfile
from random import Random
from xml.etree import ElementTree

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from quizzes.classes.imports import blanks
from quizzes.classes.imports.problems import Refused
from quizzes.classes.imports.questions import plan_questions, read_questions
from quizzes.classes.imports.roster import plan_roster, read_roster
from quizzes.classes.moodle import moodle_xml
from tests.quizzes.classes.files import rewritten

pytestmark = pytest.mark.django_db  # exporting a picture reads the stored catalogue

seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)
cells = st.text(max_size=8) | st.sampled_from(["", "A", "a, b", "1", "order", "stoj", "7", "da"])
SPLINTERS = [b'"', b";", b"\n", b"\0", b"\xff", b"<", b"9" * 30, b"-1", b"_xD800_", b""]


def outcome(content, catalogue):
    """Every question that gets through can be asked and exported."""
    try:
        assert all(line.thing.name for line in plan_roster(read_roster(content), None).lines)
    except Refused as refusal:
        assert all(refusal.problems)
    try:
        lines = plan_questions(read_questions(content), catalogue, None).lines
    except Refused as refusal:
        assert all(refusal.problems)
    else:
        assert all(line.thing.ask(Random(0)).keys[0] for line in lines)
        ElementTree.fromstring("".join(moodle_xml([line.thing for line in lines], "hr")).encode())


def damaged(content, random):
    for _ in range(random.randint(1, 3)):
        at = random.randrange(len(content))
        content = content[:at] + random.choice(SPLINTERS) + content[at + random.randint(0, 3) :]
    return content


@seeded
@given(st.sampled_from([b"", b"\xff\xfe", b"PK\3\4", b"Ime;Prezime\n"]), st.binary(max_size=200))
def test_any_bytes(catalogue, start, rest):
    outcome(start + rest, catalogue)


@seeded
@given(st.lists(cells, min_size=4, max_size=9), st.sampled_from(["utf-8", "utf-16"]))
@example(row=["Što?", "a", "b", "", "", "", "", "stoj"], encoding="utf-8")
def test_any_cells(catalogue, row, encoding):
    header = "Pitanje;A;B;Ime;Tema;C;Vrsta;Slika;Sigurnosno"
    outcome(f"Točno;{header}\nA;{';'.join(row)}".encode(encoding), catalogue)


@pytest.mark.parametrize("seed", range(3))
def test_damaged_templates(catalogue, seed):
    random, sheets = Random(seed), blanks.question_sheets(catalogue)[:1]
    text, book = blanks.as_csv(sheets), blanks.as_xlsx(sheets)
    parts = zipfile.ZipFile(io.BytesIO(book)).namelist()
    for _ in range(25):
        outcome(damaged(text, random), catalogue)
        outcome(damaged(book, random), catalogue)
        outcome(rewritten(book, random.choice(parts), lambda xml: damaged(xml, random)), catalogue)


@pytest.mark.parametrize("junk", ["\0", "9" * 5000, "\u200b", "9999-12-31", "<b>'\"%s{}"])
def test_any_form_field(teacher, classroom, junk):
    fields = "name code first last username subject goal due upload prompt mode A ticked figure"
    sent = dict.fromkeys([*fields.split(), "q", "topic", "chapter", "key", "page"], junk)
    pages = ["new/", "join/", "slip/", "questions/", "questions/new/", "questions/import/"]
    pages += ["questions/pictures/", "questions/moodle.xml", "questions/delete/", f"{'9' * 30}/"]
    own = ["", "settings/", "roster/", "members/new/", "assign/chapter/", "assign/scenario/"]
    own += ["slips/", f"members/{'9' * 30}/remove/"]
    for page in [*pages, *(f"{classroom.pk}/{page}" for page in own), f"{'9' * 30}/leave/"]:
        assert teacher.get(f"/classes/{page}", sent).status_code < 500
        assert teacher.post(f"/classes/{page}", sent).status_code < 500
