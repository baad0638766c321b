"""Own questions as Moodle XML, with their pictures and sounds inside."""

import base64
from collections.abc import Iterable, Iterator
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from django.utils.text import Truncator

from aspects import drawing
from aspects.pictures.files import SOUND, picture_file
from quizzes.classes.models import OwnQuestion
from quizzes.classes.tidy import one_line

CATEGORY = "$course$/top/sigtrainer"


def moodle_xml(questions: Iterable[OwnQuestion], language: str) -> Iterator[str]:
    """A question at a time, since each carries its own copy of its file."""
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
    topic = None
    for question in questions:
        if question.topic != topic:
            topic = question.topic
            yield _written(_category(topic))
        yield _written(_question(question, language))
    yield "</quiz>\n"


def _written(element: Element) -> str:
    indent(element)
    return tostring(element, encoding="unicode") + "\n"


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def _html(*paragraphs: str) -> str:
    return "".join("<p>" + escape(one).replace("\n", "<br>") + "</p>" for one in paragraphs if one)


def _category(topic: str) -> Element:
    """In a path, a slash within a name is doubled, and a space parts it from a separator."""
    element = Element("question", type="category")
    name = (" " if topic.startswith("/") else "") + topic.replace("/", "//")
    _text(element, "category", f"{CATEGORY}/{name}" if topic else CATEGORY)
    return element


def _question(question: OwnQuestion, language: str) -> Element:
    ordered = question.mode == OwnQuestion.Mode.ORDER
    element = Element("question", type="ordering" if ordered else "multichoice")
    _text(element, "name", Truncator(one_line(question.prompt)).chars(80))
    _wording(element, question, language)
    _text(element, "generalfeedback", _html(question.explanation, question.article), format="html")
    if ordered:
        settings = {
            "layouttype": "VERTICAL",
            "selecttype": "ALL",
            "selectcount": str(len(question.options)),
            "gradingtype": "ALL_OR_NOTHING",
            "showgrading": "SHOW",
        }
    else:
        single = "true" if question.mode == OwnQuestion.Mode.CHOICE else "false"
        settings = {"single": single, "shuffleanswers": "true", "answernumbering": "abc"}
    for tag, value in {"defaultgrade": "1", **settings}.items():
        SubElement(element, tag).text = value
    for place, option in enumerate(question.options):
        _text(element, "answer", _html(option), fraction=_fraction(question, place), format="html")
    if tags := list(filter(None, [question.chapter, "safety" if question.safety else ""])):
        holder = SubElement(element, "tags")
        for tag in tags:
            _text(holder, "tag", tag)
    return element


def _fraction(question: OwnQuestion, place: int) -> str:
    """Moodle takes only the grades of its own list, which has 1/n to five decimals."""
    if question.mode == OwnQuestion.Mode.ORDER:
        return str(place + 1)
    if place in question.right:
        return f"{100 / len(question.right):.5f}".rstrip("0").rstrip(".")
    # Without a penalty, ticking everything would earn the full mark.
    return "0" if question.mode == OwnQuestion.Mode.CHOICE else "-100"


def _wording(parent: Element, question: OwnQuestion, language: str) -> None:
    """The file's name is neutral, so that it does not tell the answer."""
    shown = question.shown
    if shown is None:
        _text(parent, "questiontext", _html(question.prompt), format="html")
        return
    if shown.audible:
        name, source = "sound.wav", SOUND
        tag = f'<audio controls="controls"><source src="@@PLUGINFILE@@/{name}"></audio>'
    else:
        name, source = "picture.png", "480.png"
        words = escape(drawing.describe(shown.look).say(language))
        tag = f'<img src="@@PLUGINFILE@@/{name}" alt="{words}" width="360" height="480">'
    holder = _text(parent, "questiontext", f"{_html(question.prompt)}<p>{tag}</p>", format="html")
    file = SubElement(holder, "file", name=name, path="/", encoding="base64")
    file.text = base64.b64encode(picture_file(shown.look, shown.night, source) or b"").decode()
