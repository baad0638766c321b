"""Own questions as Moodle XML, with their pictures and sounds inside."""

import base64
from collections.abc import Iterable, Iterator
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from django.utils.text import Truncator

from aspects import drawing
from aspects.pictures.files import SOUND, picture_file
from quizzes.classes.models import OwnQuestion, Photo
from quizzes.classes.tidy import one_line

CATEGORY = "$course$/top/sigtrainer"
PICTURE_FILE, SOUND_FILE, PHOTO_FILE = "picture.png", "sound.wav", "photo.jpg"
PICTURE_HEIGHT = 480
# Tags, which only teachers see, carry what Moodle has no field for.
SAFETY_TAG = "safety"
ARTICLE_TAG = "article"  # the feedback's last paragraph is the article
FIGURE_TAG = "figure:"  # then the id of the catalogue's picture or sound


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
        shuffle = "false" if question.keeps_order else "true"
        settings = {"single": single, "shuffleanswers": shuffle, "answernumbering": "abc"}
    for tag, value in {"defaultgrade": "1", **settings}.items():
        SubElement(element, tag).text = value
    for place, option in enumerate(question.options):
        _text(element, "answer", _html(option), fraction=_fraction(question, place), format="html")
    if tags := _tags(question):
        holder = SubElement(element, "tags")
        for tag in tags:
            _text(holder, "tag", tag)
    return element


def _tags(question: OwnQuestion) -> list[str]:
    wanted = {
        question.chapter: question.chapter,
        SAFETY_TAG: question.safety,
        ARTICLE_TAG: question.article,
        FIGURE_TAG + question.figure: question.figure,
    }
    return [tag for tag, value in wanted.items() if value]


def _fraction(question: OwnQuestion, place: int) -> str:
    """Moodle takes only the grades of its own list, which has 1/n to five decimals."""
    if question.mode == OwnQuestion.Mode.ORDER:
        return str(place + 1)
    if place in question.right:
        return f"{100 / len(question.right):.5f}".rstrip("0").rstrip(".")
    # Without a penalty, ticking everything would earn the full mark.
    return "0" if question.mode == OwnQuestion.Mode.CHOICE else "-100"


def _wording(parent: Element, question: OwnQuestion, language: str) -> None:
    """The files' names are neutral, so that they do not tell the answer."""
    html = _html(question.prompt)
    files: dict[str, bytes | None] = {}
    if (shown := question.shown) and shown.audible:
        html += (
            f'<p><audio controls="controls"><source src="@@PLUGINFILE@@/{SOUND_FILE}"></audio></p>'
        )
        files[SOUND_FILE] = picture_file(shown.look, shown.night, SOUND)
    elif shown:
        words = drawing.describe(shown.look).say(language)
        html += _image(PICTURE_FILE, words, f' width="360" height="{PICTURE_HEIGHT}"')
        files[PICTURE_FILE] = picture_file(shown.look, shown.night, f"{PICTURE_HEIGHT}.png")
    if question.photo_id:
        html += _image(PHOTO_FILE, question.photo_description, ' class="img-fluid"')
        # Not through the question, which would hold every photo until the export ends.
        files[PHOTO_FILE] = bytes(Photo.objects.get(pk=question.photo_id).content)
    holder = _text(parent, "questiontext", html, format="html")
    for name, content in files.items():
        file = SubElement(holder, "file", name=name, path="/", encoding="base64")
        file.text = base64.b64encode(content or b"").decode()


def _image(name: str, words: str, attributes: str) -> str:
    return f'<p><img src="@@PLUGINFILE@@/{name}" alt="{escape(words)}"{attributes}></p>'
