"""What Moodle XML and GIFT share: weighted answers, categories, and what we cannot ask."""

import base64
import binascii
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from urllib.parse import unquote

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from quizzes.classes.authoring import LETTERS, LONGEST
from quizzes.classes.imports.banks.html_text import PlainText, Shown
from quizzes.classes.imports.drafts import Draft, Drafts
from quizzes.classes.imports.problems import Refused, Unreadable, quoted
from quizzes.classes.models import OwnQuestion
from quizzes.classes.tidy import one_line

Mode = OwnQuestion.Mode
OUR_CATEGORY = "sigtrainer"
MAX_LINES = 250_000
MAX_TAGS = 500_000  # of XML and HTML together; 5 MB from Moodle have about half as many


class Unsupported(Exception):
    """The question is sound, but it is of a kind that we do not have."""


def check_bounds(text: str) -> None:
    lines = max(text.count("\n"), text.count("\r"))
    if lines > MAX_LINES or text.count("<") + text.count("&lt;") > MAX_TAGS:
        raise Refused(_("The file has too many lines or tags. Split it into smaller ones."))


@contextmanager
def question_at(number: int, bank: Drafts) -> Iterator[Draft]:
    """Yield a draft to fill in. It joins the bank, unless it is skipped or cannot be read."""
    bank.check_count()
    draft = Draft(number)
    try:
        yield draft
    except Unsupported as reason:
        bank.remarks.append(bank.about(draft, _("Skipped. %(reason)s") % {"reason": reason}))
    except Unreadable as error:
        bank.problems.append(bank.about(draft, str(error)))
    else:
        draft.remarks = list(dict.fromkeys(draft.remarks))
        bank.drafts.append(draft)


def other_kind(kind: str) -> Unsupported:
    names = {
        "shortanswer": _("short answer"),
        "numerical": _("numerical answer"),
        "matching": _("matching"),
        "essay": _("essay"),
        "description": _("text without a question"),
        "cloze": _("embedded answers"),
    }
    reason = _("We have no questions of the kind %(kind)s.")
    return Unsupported(reason % {"kind": quoted(names.get(kind, one_line(kind)))})


def category_path(text: str) -> list[str]:
    """Return the names below Moodle's own top ones. A slash within a name is doubled."""
    names = [one_line(name.replace("\0", "/")) for name in text.replace("//", "\0").split("/")]
    own = re.compile(r"\$\w+\$|top|(?:Default for|Zadano za|Standardn[oa] za) .*|")
    if OUR_CATEGORY in names:
        return names[names.index(OUR_CATEGORY) :]
    return [name for name in names if not own.fullmatch(name)]


def topic_of(path: Sequence[str]) -> str:
    names = path[1:] if path and path[0] == OUR_CATEGORY else path
    return names[-1][: LONGEST["topic"]].strip() if names else ""


def read_answer(draft: Draft, answer: PlainText) -> None:
    if answer.media:
        raise Unsupported(_("Its answers hold pictures or sounds."))
    if len(draft.options) == len(LETTERS):
        raise Unsupported(_("It has more than eight answers."))
    if not answer.text:
        raise Unreadable(_("An answer is empty."))
    draft.options.append(one_line(answer.text))
    draft.remarks += answer.remarks


def mark_right(draft: Draft, weights: Sequence[float], single: bool) -> None:
    """The weights are the answers' shares of the mark, in percent."""
    earning = [place for place, weight in enumerate(weights) if weight > 0]
    draft.mode = Mode.CHOICE if single else Mode.MULTI
    draft.right = [place for place in earning if not single or weights[place] > 99.9]
    if single and len(draft.right) > 1:
        raise Unsupported(_("Only one answer may be chosen, yet several are marked as right."))
    if single and earning and not draft.right:
        raise Unsupported(_("Only one answer may be chosen, yet none earns the full mark."))
    for place in earning:
        if place not in draft.right:
            remark = _("The answer %(answer)s earned part of the mark. Here it is wrong.")
            draft.remarks.append(remark % {"answer": quoted(draft.options[place])})


def true_or_false(draft: Draft, is_true: bool) -> None:
    draft.options = [pgettext("answer", "True"), pgettext("answer", "False")]
    draft.right = [0 if is_true else 1]


def note_comments(draft: Draft) -> None:
    draft.remarks.append(_("Comments on single answers are left out."))


def read_explanation(draft: Draft, feedback: PlainText) -> None:
    draft.explanation = feedback.text
    draft.remarks += feedback.remarks
    if feedback.media:
        draft.remarks.append(_("The explanation's pictures are left out."))


def read_photo(draft: Draft, media: Sequence[Shown], files: Mapping[str, str]) -> None:
    """Nothing is fetched: the picture must be in the file, among `files` or in its own address."""
    if any(shown.tag != "img" for shown in media):
        raise Unsupported(_("It holds a sound, a video or a formula."))
    if len({shown.source for shown in media}) > 1:
        raise Unsupported(_("It has several pictures."))
    for shown in media[:1]:
        draft.photo = embedded(shown, files)
        draft.photo_description = one_line(shown.description)


def file_name(shown: Shown) -> str:
    return unquote(shown.source.partition("?")[0]).removeprefix("@@PLUGINFILE@@")


def embedded(shown: Shown, files: Mapping[str, str]) -> bytes:
    if inline := re.match(r"data:[^,]*;base64,", shown.source):
        encoded = shown.source[inline.end() :]
    else:
        encoded = files.get(file_name(shown), "")
    if not encoded.strip():
        raise Unsupported(_("Its picture is not in the file."))
    try:
        return base64.b64decode("".join(encoded.split()), validate=True)
    except (binascii.Error, ValueError):
        raise Unreadable(_("Its picture is damaged.")) from None
