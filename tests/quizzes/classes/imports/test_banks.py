"""Moodle XML, GIFT and Aiken, and the formats that are refused by name."""

import base64
import io
import re
import zipfile
from html import escape

import pytest

from quizzes.classes.figures import all_figures, attach
from quizzes.classes.imports import media
from quizzes.classes.imports.banks.html_text import plain_text
from quizzes.classes.imports.problems import Refused
from quizzes.classes.models import OwnQuestion, Photo
from quizzes.classes.moodle import moodle_xml
from quizzes.classes.photos import cleaned_photo, save_photos
from tests.quizzes.classes.imports.plans import answers, colour_of, png, remarked, remarks_on

ADDRESS = "/classes/questions/import/"
FIELDS = ["mode", "prompt", "options", "right", "figure", "picture", "photo_description"]
FIELDS += ["chapter", "topic", "explanation", "article", "safety"]
GIFT = "Što? {=a ~b}\n\n"
AIKEN = "Što?\nA) a\nB) b\nANSWER: A\n"


def question_xml(text="Što?", kind="multichoice", weights=(100, 0), more="", files=""):
    listed = "".join(
        f'<answer fraction="{weight}"><text>{letter}</text></answer>'
        for letter, weight in zip("pqrstuvwx", weights, strict=False)
    )
    wording = f'<questiontext format="html"><text>{escape(text)}</text>{files}</questiontext>'
    return f'<question type="{kind}">{wording}{listed}{more}</question>'


def quiz(*questions):
    """A question a line, from line 2."""
    return "\n".join(["<quiz>", *questions, "</quiz>"])


def image(content):
    return f'<img src="data:image/png;base64,{base64.b64encode(content).decode()}">'


def test_the_three_formats_are_imported(questions, sample):
    for name in ("q16-aiken.txt", "q16-gift.txt"):
        plan = questions(sample(name))
        assert plan.lines[0].thing.prompt == "Što znači crveno svjetlo?"
        assert answers(plan) == [["*Stoj", "Slobodno"]]
    plan = questions(sample("q16-own-export.xml"))
    last = plan.lines[4].thing
    assert plan.lines[2].thing.prompt == "Vlak stoji.\nSignal je taman.\n\nŠto činiš?"
    assert (last.prompt, last.explanation) == ('Vrijedi li v < 40 & v > 20 ]]> "tako"?', "x < y")
    assert last.topic == "Brzine / <opće> & dr."
    assert answers(plan)[4] == ["<b>da</b>", "*a & b &amp; c", "≤ 30 km/h ½ 🚂", r"\(x\) {=1} $$"]


@pytest.fixture
def written(instructor, catalogue):
    """A question with a picture and a photo, one with a sound, and steps."""
    photo = cleaned_photo(png("red"))
    save_photos([photo])
    figures = all_figures(catalogue)
    sound = next(figure for figure in figures.values() if figure.form.audible)
    first = OwnQuestion(prompt="Prvo\n\n<b>?", options=["x", "y", "sve navedeno"], right=[2])
    first.photo = photo
    first.photo_description = 'Ulaz "A"'
    first.explanation, first.article = "Zato.\nI zato.", "čl. 6."
    first.chapter, first.safety, first.topic = "stalni-signali", True, "/a/b/"
    second = OwnQuestion(prompt="Drugo?", mode="multi", options=["x", "y"], right=[1], topic="top")
    steps = OwnQuestion(prompt="Treće?", mode="order", options=["z", "x", "y"], article="čl. 7.")
    attach(first, figures["stoj/2"])
    attach(second, sound)
    for question in (first, second, steps):
        question.author = instructor
        question.save()
    return [first, second, steps]


def test_our_own_export_comes_back_whole(written, teacher, imported, preview):
    before = list(OwnQuestion.objects.order_by("prompt").values(*FIELDS))
    exported = b"".join(teacher.get("/classes/questions/moodle.xml").streaming_content)
    assert "already there: 3" in preview(ADDRESS, exported).context["plan"].summary
    OwnQuestion.objects.all().delete()
    Photo.objects.all().delete()
    imported(ADDRESS, exported)
    assert list(OwnQuestion.objects.order_by("prompt").values(*FIELDS)) == before
    assert colour_of(OwnQuestion.objects.exclude(photo=None).get().photo) == (1, 0, 0)
    assert "already there: 3" in preview(ADDRESS, exported).context["plan"].summary


def test_an_export_that_names_no_figures_is_matched_by_its_drawings(written, questions):
    exported = "".join(moodle_xml(written[:2], "hr"))
    untagged = re.sub(r"<tag>\s*<text>(figure:.*|article)</text>\s*</tag>", "", exported)
    first, second = (line.thing for line in questions(untagged).lines)
    assert (first.picture, second.picture) == (written[0].picture, written[1].picture)
    assert (first.explanation, first.article) == ("Zato.\nI zato.", "čl. 6.")


def test_moodles_kinds_of_question(questions):
    true_or_false = question_xml("T?", "truefalse", (0, 100))
    file = f'<file name="a b.png" path="/">{base64.b64encode(png("lime")).decode()}</file>'
    plan = questions(
        quiz(
            '<question type="category"><category><text>top/A/B</text></category></question>',
            question_xml("Više?", weights=(50, -100, 50), more="<single>false</single>"),
            question_xml("OU?", "oumultiresponse", (100, 100, 0)),
            true_or_false.replace(">p<", ">true<").replace(">q<", ">false<"),
            question_xml("Dio?", weights=(50, 100)),
            question_xml('Slika? <img src="@@PLUGINFILE@@/a%20b.png" alt="Ulaz">', files=file),
            question_xml("Stalno?", more="<shuffleanswers>0</shuffleanswers>"),
        )
    )
    assert answers(plan)[:4] == [
        ["*p", "q", "*r"],
        ["*p", "*q", "r"],
        ["True", "*False"],
        ["p", "*q"],
    ]
    pictured = plan.lines[4].thing
    assert (colour_of(pictured.photo), pictured.photo_description) == ((0, 1, 0), "Ulaz")
    assert (pictured.topic, remarked(plan)) == ("B", [6, 8])


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        (question_xml(kind="essay"), "kind “essay”"),
        (question_xml(kind="ddwtos"), "kind “ddwtos”"),
        (question_xml(weights=(100, 100)), "several are marked"),
        (question_xml(weights=[100] + [0] * 8), "more than eight"),
        (question_xml('<img src="elsewhere.png">'), "not in the file"),
        (question_xml(image(png("red")) + image(png("blue"))), "several pictures"),
        (question_xml('<video><source src="a.mp4"></video>'), "a video"),
        (question_xml().replace(">p<", f">{escape(image(png('red')))}<"), "answers hold pictures"),
    ],
    ids=lambda value: value[-12:],
)
def test_what_we_cannot_ask_is_skipped_with_a_remark(questions, other, cause):
    plan = questions(quiz(question_xml("Prvo?"), other))
    assert len(plan.lines) == 1
    assert cause in remarks_on(plan, 3)
    with pytest.raises(Refused, match="no question that can be imported"):
        questions(quiz(other))


@pytest.mark.parametrize(
    ("html", "text"),
    [
        (
            "<p>10<sup>3</sup>&nbsp;m\n CO<sub>2</sub></p><p>drugi<br/>red</p>",
            "10³ m CO₂\ndrugi\nred",
        ),
        ('<s>700</s> <span style="text-decoration: line-through">8</span>1000', "1000"),
        ("<script>alert(1)</script><style>p {}</style><!-- x --><o:p>a</o:p>", "a"),
        ('a<span style="display: none">b</span>', "a"),
        ("<ol><li>a<li><p>b</p></ol><ul><li>c</li></ul>", "1. a\n2. b\n– c"),
        ("<table><tr><td>1</td><td>2</td></tr><tr><td>3</td></tr></table>", "1 | 2\n3"),
        ("v < 40 &amp;lt; <b", "v < 40 &lt; <b"),
    ],
)
def test_html_becomes_plain_text(html, text):
    assert plain_text(html, "html").text == text


def test_gift(questions):
    plan = questions(
        "// komentar\n$CATEGORY: $course$/top/Brzine\n\n"
        "::Naslov:: Je li a<b i c>d\\: \\{v \\= 5\\}?\\nDrugi red {\n"
        "  =10<sup>3</sup>\n  ~a \\~ b \\# c\n  ####Zato.\n}\n\n"
        "Crveno znači {~Slobodno =Stoj#Tako je.} za vlak.\n\n"
        "[html]<p>Više?</p>{~%50%a) x ~%50%b) y ~%-100%c) z}\n\n"
        "[plain]<b>Točno?</b>{F}\n\n"
        "[markdown]**Masno** 2*3*4?{=x ~y}\n\n"
        "Broj?{#5:1}\n\nEsej?{}\n\nPar?{=a -> b =c -> d}\n\nKratko?{=a =b}\n\nSamo tekst."
    )
    assert [line.thing.prompt for line in plan.lines] == [
        "Je li a<b i c>d: {v = 5}?\nDrugi red",
        "Crveno znači _____ za vlak.",
        "Više?",
        "<b>Točno?</b>",
        "Masno 2*3*4?",
    ]
    assert answers(plan)[:4] == [
        ["*10³", "a ~ b # c"],
        ["Slobodno", "*Stoj"],
        ["*x", "*y", "z"],
        ["True", "*False"],
    ]
    assert (plan.lines[0].thing.topic, plan.lines[0].thing.explanation) == ("Brzine", "Zato.")
    assert remarked(plan) == [10, 12, 18, 20, 22, 24, 26]


def test_an_unescaped_sign_in_a_gift_answer_is_not_taken_unsaid(questions):
    plan = questions(GIFT + "Brzina? {=v = 40 ~x}\n\nOko? {\n=a\n~oko ~40\n}")
    assert "Skipped" in remarks_on(plan, 3)
    assert "begins an answer" in remarks_on(plan, 5)


def test_aiken(questions):
    plan = questions(
        "A. Šenoa je <pisac>?\r\na. x\r\nb. y\r\nOdgovor: b\r\n"
        "<b>Drugo</b>?\nA) x\n\nB) y\nC) z\n\nANSWER: A, C"
    )
    assert [line.thing.prompt for line in plan.lines] == ["A. Šenoa je <pisac>?", "Drugo?"]
    assert answers(plan) == [["x", "*y"], ["*x", "y", "*z"]]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (GIFT + "P? {=a\n\n~b}", "Row 3: .*brace"),
        (GIFT + "P? {=a ~b}\nQ? {=c ~d}", "Row 3: .*two sets"),
        (GIFT + "P? {~a ~b}", "Row 3: “P\\?” – No answer is marked"),
        (AIKEN + "P?\nA) a\nB) b\n\nQ?\nA) a\nB) b\nANSWER: A", "Row 5: .*key is missing"),
        (AIKEN + "P?\nA) a\nB) b\nQ?\nA) a\nB) b\nANSWER: A", "Row 5: .*“Q\\?” is neither"),
        (AIKEN + "P?\nA) a\nC) b\nANSWER: C", "Row 5: .*“C\\) b” is neither"),
        (AIKEN + "P?\nA) a\nB) b\nC) c\nD) d\nANSWER: Da", "Row 5: .*none of the answers"),
        (quiz(question_xml())[:-9], "Row 2: .*cut short"),
        (quiz(question_xml(image(b"junk"))), "Row 2: .*picture cannot be used"),
        (quiz(question_xml(weights=("x", 0))), "Row 2: .*not a number"),
        ('<!DOCTYPE quiz [<!ENTITY a "b">]>' + quiz(question_xml("&a;")), "declares entities"),
        ('<!DOCTYPE quiz [<!ENTITY a SYSTEM "a.txt">]>' + quiz(), "declares entities"),
        (GIFT + "\n" * 250_000, "too many lines"),
        (GIFT + "<b>" * 5001 + GIFT, "Row 3: .*far too long"),
        (quiz(*['<question type="essay"/>'] * 5001), "more than 5000 questions"),
    ],
    ids=lambda value: value[-12:],
)
def test_a_faulty_bank_is_refused_with_the_place(questions, content, cause):
    with pytest.raises(Refused, match=cause):
        questions(content)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
def test_a_bank_may_have_any_of_the_encodings(questions, encoding):
    for text in (GIFT, AIKEN, '\n<?xml version="1.0" encoding="UTF-8"?>' + quiz(question_xml())):
        assert questions(text.encode(encoding)).lines[0].thing.prompt == "Što?"


def test_the_pictures_of_a_file_are_limited_together(questions, monkeypatch):
    monkeypatch.setattr(media, "MAX_PHOTOS", 1)
    with pytest.raises(Refused, match="A file may hold"):
        questions(quiz(*(question_xml(name + image(png(name))) for name in ("red", "blue"))))


def zipped(name, content=""):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(name, content)
    return file.getvalue()


OTHER_FILES = {
    "PDF": b"%PDF-1.7\n",
    "Word (DOCX)": zipped("word/document.xml"),
    "PowerPoint (PPTX)": zipped("ppt/presentation.xml"),
    "Excel XLSB": zipped("xl/workbook.bin"),
    "OpenDocument (ODT)": zipped("mimetype", "application/vnd.oasis.opendocument.text"),
    "ZIP": zipped("pitanja.csv"),
    "Word (DOC)": b"\xd0\xcf\x11\xe0" + "WordDocument\0".encode("utf-16-le"),
    "RTF": b"{\\rtf1 Pitanje}",
    "PNG": png("red"),
    "JPEG": b"\xff\xd8\xff\xe0",
    "gzip": b"\x1f\x8b\x08",
    "HTML": b"<!DOCTYPE html>\n<html><table><tr><td>Ime</td></tr></table>",
    "JSON": b'[{"Ime": "Ana"}]',
    "XML": b'<?xml version="1.0"?><popis/>',
    "Excel 2003 XML": b'<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook>',
}


@pytest.mark.parametrize("name", OTHER_FILES)
def test_any_other_file_is_refused_by_the_name_of_its_format(questions, roster, name):
    for read in (questions, roster):
        with pytest.raises(Refused, match=re.escape(f"in the {name} format")):
            read(OTHER_FILES[name])


@pytest.mark.parametrize(
    ("name", "text"), [("GIFT", GIFT), ("Aiken", AIKEN), ("Moodle XML", quiz())]
)
def test_a_bank_is_no_roster(roster, name, text):
    with pytest.raises(Refused, match=f"in the {name} format"):
        roster(text)
