"""Turns a question's HTML into plain text, and lists the pictures and sounds that it shows."""

import re
from dataclasses import dataclass, field, replace
from html.parser import HTMLParser

from django.utils.translation import gettext as _

from quizzes.classes.imports.problems import Unreadable
from quizzes.classes.imports.styled import PLAIN, Style, flattened
from quizzes.classes.tidy import paragraphs

MAX_DEPTH = 100
MAX_TAGS = 5000  # in one text
MAX_LENGTH = 100_000  # of one text, without its embedded pictures

_BLOCKS = {"p", "div", "li", "ul", "ol", "dl", "dt", "dd", "table", "tr", "blockquote", "pre", "hr"}
_BLOCKS |= {"figure", "figcaption", "caption", "center", *(f"h{level}" for level in range(1, 7))}
_MEDIA = {"img", "audio", "video", "source", "iframe", "object", "embed", "svg", "math"}
_UNSEEN = {"script", "style", "head", "title", "template", "xml", *_MEDIA}
_EMPTY = {"br", "hr", "img", "source", "embed", "input", "meta", "link", "col", "wbr", "track"}
_STRUCK = {"s", "strike", "del"}
_INLINE = {"a", "b", "i", "u", "em", "strong", "span", "font", "sub", "sup", "code", "small", "ins"}
_KNOWN = _BLOCKS | _UNSEEN | _EMPTY | _STRUCK | _INLINE | {"td", "th", "tbody", "thead", "mark"}
_VALUE = r"""\s*+=\s*+(?:"[^"]*+"|'[^']*+'|[^\s<>"']++)"""
_TAG = re.compile(rf"<(?:/?[a-z][\w:-]*+(?:\s++[\w:-]++(?:{_VALUE})?)*+\s*+/?>)?", re.IGNORECASE)
# In typed text, "a<b i c>d" is no tag: every attribute of a real one has a value.
_TYPED_TAG = re.compile(
    rf"<(?:/?(?:{'|'.join(_KNOWN)})(?:\s++[\w:-]++{_VALUE})*+\s*+/?>)?", re.IGNORECASE
)
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)|<[!?][^<>]*+>", re.DOTALL)
_EMBEDDED = re.compile(r";base64,[\w+/=\s]*+")
_BREAK = "\x1e"  # between paragraphs


@dataclass(frozen=True)
class Shown:
    """A picture, a sound or something else that is not text."""

    tag: str
    source: str
    description: str


@dataclass
class PlainText:
    paragraphs: list[str]
    media: list[Shown] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "\n".join(self.paragraphs)


def plain_text(source: str, text_format: str) -> PlainText:
    """`text_format` is Moodle's: in all but "html", a line break is one, and HTML is optional."""
    if source.count("<") > MAX_TAGS or len(_EMBEDDED.sub("", source)) > MAX_LENGTH:
        raise Unreadable(_("One of its texts is far too long."))
    if text_format in ("plain", "plain_text"):
        return PlainText([paragraphs(source)])
    typed = text_format != "html"
    if text_format == "markdown":
        source = _without_markdown(source)
    # Whatever is not a whole tag stays text, and never reaches the parser's slow error recovery.
    source = (_TYPED_TAG if typed else _TAG).sub(
        lambda tag: "&lt;" if tag[0] == "<" else tag[0], _COMMENT.sub("", source)
    )
    parser = _Parser(keeps_lines=typed)
    parser.feed(re.sub(r"&#(?=\d{9})", "&amp;#", source.replace(_BREAK, "")))
    parser.close()
    text, remarks = flattened(parser.runs)
    parts = filter(None, map(paragraphs, text.split(_BREAK)))
    return PlainText(list(parts), parser.media, [*remarks, *parser.remarks])


def _without_markdown(source: str) -> str:
    source = re.sub(r'!\[([^\]\["\n]*+)\]\(([^\s()"]++)\)', r'<img alt="\1" src="\2">', source)
    source = re.sub(r"~~([^~\n]++)~~", r"<s>\1</s>", source)
    return re.sub(r"(?<![\w*])(\*\*|__|[*_`])(?!\s)([^*_`\n]++)(?<!\s)\1(?!\w)", r"\2", source)


@dataclass
class _Open:
    tag: str
    style: Style = PLAIN
    unseen: bool = False
    count: int = 0  # of a list's items or a row's cells so far
    numbering: str = "1"


class _Parser(HTMLParser):
    def __init__(self, keeps_lines: bool) -> None:
        super().__init__()
        self.keeps_lines = keeps_lines
        self.runs: list[tuple[str, Style]] = []
        self.media: list[Shown] = []
        self.remarks: dict[str, None] = {}
        self.open = [_Open("")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag == self.open[-1].tag and tag in ("li", "p", "td", "th"):  # their ends are optional
            self.open.pop()
        parent = self.open[-1]
        if tag in _MEDIA and (tag not in ("audio", "video") or "src" in attributes):
            self.media.append(Shown(tag, attributes.get("src", ""), attributes.get("alt", "")))
        if "multilang" in attributes.get("class", ""):
            self.remarks[_("The text is in several languages, and all are kept.")] = None
        if not parent.unseen:
            self.runs.append((self._lead(tag, parent), PLAIN))
        if tag not in _EMPTY and len(self.open) < MAX_DEPTH:
            css = attributes.get("style", "").replace(" ", "").lower()
            unseen = (
                parent.unseen or tag in _UNSEEN or "display:none" in css or "hidden" in attributes
            )
            style = _style(tag, css, parent.style)
            self.open.append(_Open(tag, style, unseen, numbering=attributes.get("type", "1")))

    def _lead(self, tag: str, parent: _Open) -> str:
        """Return what stands before an element's own text."""
        if tag in ("td", "th"):
            self.remarks[_("A table is written as lines, with | between its cells.")] = None
            parent.count += 1
            return " | " if parent.count > 1 else ""
        if tag == "li":
            parent.count += 1
            if parent.tag != "ol":
                return f"{_BREAK}– "
            if parent.numbering in ("a", "A") and parent.count <= 26:
                return f"{_BREAK}{chr(ord(parent.numbering) + parent.count - 1)}) "
            return f"{_BREAK}{parent.count}. "
        if tag == "br":
            return "\n"
        if tag not in _BLOCKS:
            return ""
        return " " if parent.tag in ("li", "td", "th") else _BREAK

    def handle_endtag(self, tag: str) -> None:
        tags = [element.tag for element in self.open]
        if tag in tags:
            del self.open[len(tags) - 1 - tags[::-1].index(tag) :]
        if tag in _BLOCKS and self.open[-1].tag not in ("td", "th"):
            self.runs.append((_BREAK, PLAIN))

    def handle_data(self, data: str) -> None:
        if not self.open[-1].unseen:
            keeps_lines = self.keeps_lines or self.open[-1].tag == "pre"
            self.runs.append(
                (data if keeps_lines else re.sub(r"\s", " ", data), self.open[-1].style)
            )


def _style(tag: str, css: str, around: Style) -> Style:
    if tag in _STRUCK or "line-through" in css:
        return replace(around, struck=True)
    if tag == "sup" or "vertical-align:super" in css:
        return replace(around, position="raised")
    if tag == "sub" or "vertical-align:sub" in css:
        return replace(around, position="lowered")
    return around
