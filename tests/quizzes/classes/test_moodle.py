"""The paths and values are those that Moodle's question/format/xml/format.php reads."""

import base64
import re
from xml.etree import ElementTree

import pytest

from quizzes.classes.figures import all_figures

# The 1/n among question_bank::fraction_options(); an import stops at any other grade.
GRADES = [1, 0.5, 0.3333333, 0.25, 0.2, 0.1666667, 0.1428571, 0.125]


@pytest.fixture
def export(teacher):
    def exported(**fields):
        sent = {"mode": "choice", "prompt": "Što?", "A": "a", "B": "b", "ticked": "B"} | fields
        assert teacher.post("/classes/questions/new/", sent).status_code == 302
        response = teacher.get("/classes/questions/moodle.xml")
        quiz = ElementTree.fromstring(b"".join(response.streaming_content))
        assert quiz.tag == "quiz"
        return list(quiz)

    return exported


def fractions(question):
    return [float(answer.get("fraction")) / 100 for answer in question.findall("answer")]


def test_text_stays_text(export):
    category, question = export(prompt="v < 20 & ]]>\n<b>Č", topic="Ulaz/izlaz", article="čl. 6.")
    assert category.get("type") == "category"
    assert category.findtext("category/text") == "$course$/top/sigtrainer/Ulaz//izlaz"
    assert (question.get("type"), question.findtext("single")) == ("multichoice", "true")
    assert question.findtext("name/text")
    assert question.find("questiontext").get("format") == "html"
    assert question.findtext("questiontext/text") == "<p>v &lt; 20 &amp; ]]&gt;<br>&lt;b&gt;Č</p>"
    assert question.findtext("generalfeedback/text") == "<p>čl. 6.</p>"
    assert fractions(question) == [0, 1]


@pytest.mark.parametrize("count", range(1, 9))
def test_several_right_answers_share_the_mark_in_moodles_own_grades(export, count):
    letters = "ABCDEFGH"
    question = export(mode="multi", ticked=list(letters[:count]), **{one: one for one in letters})[
        1
    ]
    assert question.findtext("single") == "false"
    wanted = [GRADES[count - 1]] * count + [-1] * (8 - count)
    assert fractions(question) == pytest.approx(wanted, abs=1e-7)


def test_steps_are_an_ordering_question(export):
    question = export(mode="order", C="c")[1]
    assert (question.get("type"), question.findtext("selecttype")) == ("ordering", "ALL")
    assert [one.text for one in question.findall("answer/text")] == [f"<p>{x}</p>" for x in "abc"]


@pytest.mark.parametrize(("audible", "start"), [(False, b"\x89PNG"), (True, b"RIFF")])
def test_the_file_is_inside_under_the_name_that_the_text_uses(export, catalogue, audible, start):
    figure = next(one for one in all_figures(catalogue).values() if one.form.audible == audible)
    wording = export(figure=figure.id)[1].find("questiontext")
    file = wording.find("file")
    assert re.findall('src="@@PLUGINFILE@@/(.*?)"', wording.findtext("text")) == [file.get("name")]
    assert (file.get("path"), file.get("encoding")) == ("/", "base64")
    assert base64.b64decode(file.text).startswith(start)
