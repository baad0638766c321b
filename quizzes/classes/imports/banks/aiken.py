"""Reads Aiken: a question, a line for each lettered answer, and a line such as `ANSWER: B`."""

import re
from collections.abc import Iterator

from django.utils.translation import gettext as _

from quizzes.classes.authoring import LETTERS
from quizzes.classes.imports import keys
from quizzes.classes.imports.banks import common
from quizzes.classes.imports.banks.html_text import PlainText, plain_text
from quizzes.classes.imports.drafts import Draft, Drafts
from quizzes.classes.imports.formats import AIKEN_KEY
from quizzes.classes.imports.problems import Unreadable, quoted
from quizzes.classes.models import OwnQuestion
from quizzes.classes.tidy import one_line

_ANSWER = re.compile(r"\(?([A-Za-z])(?:\) ?|\. )(.*)")
# Aiken is plain text, so only what can be nothing but HTML is taken for it.
_HTML = re.compile(r"</(?:b|i|u|s|p|em|strong|span|su[bp]|del)>|<br ?/?>|<img ", re.IGNORECASE)

Lines = list[tuple[int, str]]


def read_aiken(text: str) -> Drafts:
    bank = Drafts(details=())
    for lines in _blocks(text):
        with common.question_at(lines[0][0], bank) as draft:
            _read(draft, [line for _number, line in lines])
    return bank


def _blocks(text: str) -> Iterator[Lines]:
    """Yield each question's lines. One ends with its key, or where the next visibly begins."""
    lines: Lines = []
    after_gap = False
    for number, raw in enumerate(re.split(r"\r\n?|\n", text), 1):
        line = one_line(raw) if raw else ""
        is_key = AIKEN_KEY.match(line)
        is_text = line and not is_key and not _ANSWER.match(line)
        if is_text and after_gap and len(lines) > 1 and _ANSWER.match(lines[-1][1]):
            yield lines
            lines = []
        after_gap = not line
        if line:
            lines.append((number, line))
        if is_key and len(lines) > 1:
            yield lines
            lines = []
    if lines:
        yield lines


def _text(draft: Draft, text: str) -> PlainText:
    if not _HTML.search(text):
        return PlainText([text])
    draft.remarks.append(_("Its HTML is turned into plain text."))
    return plain_text(text, "moodle")


def _read(draft: Draft, lines: list[str]) -> None:
    key = AIKEN_KEY.match(lines[-1])
    body = lines[:-1] if key else lines
    first = next((at for at, line in enumerate(body) if at and _ANSWER.match(line)), len(body))
    prompt = _text(draft, "\n".join(body[:first]))
    draft.prompt = prompt.text
    draft.remarks += prompt.remarks
    if not key and first == len(body):
        raise common.other_kind("description")
    if first > 1:
        draft.remarks.append(_("Several lines are read as the question's text."))
    for place, line in enumerate(body[first:]):
        answer = _ANSWER.match(line)
        if not answer or ord(answer[1].upper()) != ord("A") + place:
            problem = _(
                "The line %(text)s is neither the next answer nor a key, as in “ANSWER: B”."
            )
            raise Unreadable(problem % {"text": quoted(line)})
        common.read_answer(draft, _text(draft, answer[2]))
    if not key:
        raise Unreadable(_("Its key is missing: a line such as “ANSWER: B”."))
    answers = dict(zip(LETTERS, draft.options, strict=False))
    letters = keys.marked(key[1], answers, ordered=False, remarks=draft.remarks)
    draft.right = sorted(map(LETTERS.index, letters))
    if len(letters) > 1:
        draft.mode = OwnQuestion.Mode.MULTI
    common.read_photo(draft, prompt.media, {})
