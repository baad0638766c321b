"""Reads GIFT, Moodle's text format: `Red means {=Stop ~Clear}`."""

import re
from collections.abc import Iterator

from django.utils.translation import gettext as _

from quizzes.classes.authoring import LETTERS
from quizzes.classes.imports.banks import common
from quizzes.classes.imports.banks.html_text import PlainText, plain_text
from quizzes.classes.imports.drafts import Draft, Drafts
from quizzes.classes.imports.problems import Unreadable

GAP = "_____"
# While a question is split up, an escaped character stands as a lone surrogate, which no text has.
_ESCAPED = re.compile(r"\\([\\:#={}~n])")
_STAND_IN = re.compile("[\ud800-\ud87f]")
_FIRST_STAND_IN = 0xD800
_FORMAT = re.compile(r"\[(html|moodle|plain|markdown)\]")
_WEIGHT = re.compile(r"%(-?\d{1,3}(?:[.,]\d{1,20})?)%")
_TRUE_OR_FALSE = re.compile(r"(T|TRUE|F|FALSE)\s*(#.*)?", re.DOTALL | re.IGNORECASE)


def read_gift(text: str) -> Drafts:
    details: set[str] = set()
    bank = Drafts(details)
    topic = ""
    for line, block in _blocks(text):
        if block.startswith("$CATEGORY:"):
            topic = common.topic_of(common.category_path(block.partition(":")[2]))
            continue
        with common.question_at(line, bank) as draft:
            draft.topic = topic
            _read(draft, _ESCAPED.sub(_stand_in, block))
            details.update(name for name in ("topic", "explanation") if getattr(draft, name))
    return bank


def _blocks(text: str) -> Iterator[tuple[int, str]]:
    """Yield what stands between empty lines, without comments, and with its first line's number."""
    start = 0
    lines: list[str] = []
    for number, line in enumerate([*re.split(r"\r\n?|\n", text), ""], 1):
        line = line.strip()
        if lines and (not line or lines[0].startswith("$CATEGORY:")):
            yield start, "\n".join(lines)
            lines = []
        if line and not line.startswith("//"):
            start = start if lines else number
            lines.append(line)


def _stand_in(escaped: re.Match[str]) -> str:
    return chr(_FIRST_STAND_IN + ord("\n" if escaped[1] == "n" else escaped[1]))


def _text(source: str, text_format: str) -> PlainText:
    source = source.strip()
    if named := _FORMAT.match(source):
        source, text_format = source[named.end() :], named[1]
    source = _STAND_IN.sub(lambda found: chr(ord(found[0]) - _FIRST_STAND_IN), source)
    return plain_text(source, text_format)


def _read(draft: Draft, block: str) -> None:
    title = ""
    if block.startswith("::") and "::" in block[2:]:
        title, _colons, block = block[2:].partition("::")
    before, opened, rest = block.strip().partition("{")
    answers, closed, after = rest.partition("}")
    text_format = named[1] if (named := _FORMAT.match(before)) else "moodle"
    prompt = _text(
        before + GAP + after if _text(after, text_format).text else before + after, text_format
    )
    draft.prompt = prompt.text or _text(title, "plain").text
    draft.remarks += prompt.remarks
    if bool(opened) != bool(closed) or "}" in before or "{" in answers:
        raise Unreadable(_("A brace is not paired. Is there an empty line within the question?"))
    if "{" in after or "}" in after:
        raise Unreadable(_("It has two sets of answers. Put an empty line between questions."))
    if not opened:
        raise common.other_kind("description")
    if "####" in answers:
        answers, _mark, feedback = answers.rpartition("####")
        common.read_explanation(draft, _text(feedback, text_format))
    _read_answers(draft, answers.strip(), text_format)
    common.read_photo(draft, prompt.media, {})


def _read_answers(draft: Draft, answers: str, text_format: str) -> None:
    if verdict := _TRUE_OR_FALSE.fullmatch(answers):
        common.true_or_false(draft, verdict[1][0] in "Tt")
        if (verdict[2] or "").strip("# \n"):
            common.note_comments(draft)
        return
    if not answers:
        raise common.other_kind("essay")
    if answers.startswith("#"):
        raise common.other_kind("numerical")
    if "~" not in answers:
        raise common.other_kind("matching" if "->" in answers else "shortanswer")
    stray, *parts = re.split(r"(?=[=~])", answers, maxsplit=len(LETTERS) + 1)
    if stray:
        raise Unreadable(_("Every answer must begin with = or ~."))
    weights = []
    for part in parts:
        text, _mark, comment = part[1:].strip().partition("#")
        weight = _WEIGHT.match(text)
        weights.append(float(weight[1].replace(",", ".")) if weight else 100 * (part[0] == "="))
        common.read_answer(draft, _text(text[weight.end() :] if weight else text, text_format))
        if _text(comment, text_format).text:
            common.note_comments(draft)
    # Where answers have a line each, or touch their signs, a sign that differs may be text.
    within_line = answers.count("\n") > 0 and re.search(r"[^\n][=~]", answers)
    if within_line or (re.search(r"\s[=~]\s", answers) and not answers[1].isspace()):
        draft.remarks.append(
            _("Every = and ~ begins an answer. Write \\= or \\~ for the sign itself.")
        )
    single = any(part[0] == "=" and not _WEIGHT.match(part[1:].strip()) for part in parts)
    common.mark_right(
        draft, weights, single or [weight for weight in weights if weight > 0] == [100]
    )
