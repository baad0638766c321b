"""Reads Moodle XML. `quizzes.classes.moodle` writes it."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element, ParseError
from xml.parsers import expat

from django.utils.translation import gettext as _

from quizzes.classes import moodle
from quizzes.classes.imports import safe_xml
from quizzes.classes.imports.banks import common
from quizzes.classes.imports.banks.html_text import PlainText, Shown, plain_text
from quizzes.classes.imports.drafts import Draft, Drafts
from quizzes.classes.imports.problems import Refused, Unreadable, in_row
from quizzes.classes.models import OwnQuestion
from quizzes.classes.tidy import one_line
from quizzes.questions.positions import keeps_order

_ALWAYS_SEVERAL = ("oumultiresponse", "multichoiceset")
_KINDS = ("multichoice", "truefalse", "ordering", *_ALWAYS_SEVERAL)


def read_moodle_xml(text: str) -> Drafts:
    details: set[str] = set()
    bank = Drafts(details)
    path: list[str] = []
    for line, element in _questions(text):
        if element.get("type") == "category":
            path = common.category_path(element.findtext("category/text", ""))
            continue
        ours = path[:1] == [common.OUR_CATEGORY]
        with common.question_at(line, bank) as draft:
            draft.topic = common.topic_of(path)
            _read(draft, element, ours)
            details.update(name for name in ("topic", "explanation") if getattr(draft, name))
            details.update(("chapter", "topic", "explanation", "article", "safety") if ours else ())
    return bank


def _questions(text: str) -> list[tuple[int, Element]]:
    """Return each question with the line on which it begins. Raises Refused."""
    xml = text.lstrip()
    skipped_lines = text.count("\n", 0, len(text) - len(xml))
    lines = []

    def note_line(name: str, attributes: dict[str, str]) -> None:
        if name.rpartition(" ")[2] == "question":
            lines.append(skipped_lines + parser.CurrentLineNumber)

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler = note_line
    try:
        safe_xml.refuse_declarations(xml)
        parser.Parse(xml, True)
        root = safe_xml.parse(xml)
    except safe_xml.DeclaresEntities:
        problem = _("The XML declares entities, which are not read. Export it from Moodle again.")
        raise Refused(problem) from None
    except (expat.ExpatError, ParseError) as error:
        line = error.position[0] if isinstance(error, ParseError) else error.lineno
        problem = _("The Moodle XML is damaged or cut short here. Export it again.")
        raise Refused(in_row(skipped_lines + line, problem)) from None
    return list(zip(lines, root.iter("question"), strict=True))


def _text(holder: Element | None, default_format: str = "html") -> PlainText:
    if holder is None:
        return PlainText([])
    text = holder.find("text")
    if text is not None and len(text):
        raise Unreadable(_("Its HTML is not escaped or in CDATA, as Moodle XML requires."))
    return plain_text(holder.findtext("text", ""), holder.get("format", default_format))


def _flag(element: Element, name: str) -> bool:
    """Moodle takes a missing one for true."""
    return (element.findtext(name) or "true").strip().lower() not in ("false", "0")


def _read(draft: Draft, element: Element, ours: bool) -> None:
    kind = element.get("type", "")
    wording = element.find("questiontext")
    text_format = "html" if wording is None else wording.get("format", "moodle_auto_format")
    prompt = _text(wording, text_format)
    draft.prompt = prompt.text
    draft.remarks += prompt.remarks
    if kind not in _KINDS:
        raise common.other_kind(kind)
    _read_answers(draft, element, kind, text_format)
    feedback = _text(element.find("generalfeedback"), text_format)
    tags = [one_line(tag.text or "") for tag in element.findall("tags/tag/text")]
    if ours:
        _read_our_details(draft, feedback, tags)
    common.read_explanation(draft, feedback)
    files = {
        file.get("path", "/") + file.get("name", ""): file.text or ""
        for file in element.findall("questiontext/file")
    }
    if ours:
        _read_our_media(draft, prompt, files)
    common.read_photo(draft, prompt.media, files)
    if (old := element.findtext("image_base64", "").strip()) and not draft.photo:  # Moodle 1.9
        common.read_photo(draft, [Shown("img", f"data:;base64,{old}", "")], {})


def _read_answers(draft: Draft, element: Element, kind: str, text_format: str) -> None:
    answers = element.findall("answer")
    for answer in answers:
        common.read_answer(draft, _text(answer, text_format))
        if _text(answer.find("feedback")).text:
            common.note_comments(draft)
    try:
        weights = [float(answer.get("fraction") or 0) for answer in answers]
    except ValueError:
        raise Unreadable(_("An answer's share of the mark is not a number.")) from None
    if kind == "ordering":
        draft.mode = OwnQuestion.Mode.ORDER
        if len(answers) < 3:
            raise common.Unsupported(_("At least three steps are needed."))
        if weights != sorted(weights):
            draft.remarks.append(_("The steps are taken as listed, not by their numbers."))
        return
    common.mark_right(draft, weights, kind not in _ALWAYS_SEVERAL and _flag(element, "single"))
    if kind == "truefalse":
        if sorted(map(str.lower, draft.options)) == ["false", "true"] and draft.right:
            common.true_or_false(draft, draft.options[draft.right[0]].lower() == "true")
    elif not _flag(element, "shuffleanswers") and not keeps_order(draft.options):
        draft.remarks.append(_("Moodle kept the answers' order. Here they are shuffled."))


def _read_our_details(draft: Draft, feedback: PlainText, tags: list[str]) -> None:
    """Take back what the export put into the tags and the feedback's last paragraph."""
    if feedback.paragraphs and (moodle.ARTICLE_TAG in tags or len(feedback.paragraphs) == 2):
        draft.article = one_line(feedback.paragraphs.pop())
    draft.safety = moodle.SAFETY_TAG in tags
    for tag in tags:
        if tag.startswith(moodle.FIGURE_TAG):
            draft.figure = tag.removeprefix(moodle.FIGURE_TAG)
    draft.tags = tags


def _read_our_media(draft: Draft, prompt: PlainText, files: Mapping[str, str]) -> None:
    names = (f"/{moodle.PICTURE_FILE}", f"/{moodle.SOUND_FILE}")
    for shown in prompt.media:
        if common.file_name(shown) in names:
            draft.drawn = common.embedded(shown, files)
            draft.drawn_description = one_line(shown.description)
            prompt.media.remove(shown)
            return
    draft.figure = ""  # somebody has taken the picture out in Moodle
