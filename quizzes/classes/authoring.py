"""What makes an own question fit to ask, whether it was typed in or imported."""

import re
from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from quizzes.classes.models import OwnQuestion

LETTERS = "ABCDEFGH"
LONGEST_OPTION = 500
LONGEST = {
    "prompt": 2000,
    "explanation": 4000,
    "topic": 100,
    "article": 200,
    "photo_description": 300,
}
LABELS = {
    "prompt": gettext_lazy("Question"),
    "explanation": gettext_lazy("Explanation"),
    "topic": gettext_lazy("Topic"),
    "article": gettext_lazy("Article"),
    "photo_description": gettext_lazy("Description of the photo"),
}


def _caseless(text: str) -> str:
    """Return the text with its words in lower case, but not short symbols: mW is not MW."""
    return re.sub(r"\w{4,}", lambda word: word[0].casefold(), text)


def _has_twins(options: Sequence[str]) -> bool:
    """Where all the answers differ only in case, the question is about spelling."""
    about_spelling = len({option.casefold() for option in options}) == 1
    return len(set(options if about_spelling else map(_caseless, options))) < len(options)


def faults(question: OwnQuestion) -> Iterator[str]:
    if not question.prompt:
        yield _("The question's text is missing.")
    too_long = _("“%(field)s” may have at most %(most)d characters.")
    for name, most in LONGEST.items():
        if len(getattr(question, name)) > most:
            yield too_long % {"field": LABELS[name], "most": most}
    options = question.options
    if any(len(option) > LONGEST_OPTION for option in options):
        yield _("An answer may have at most %(most)d characters.") % {"most": LONGEST_OPTION}
    if _has_twins(options):
        yield _("Two answers are the same.")
    if question.mode == OwnQuestion.Mode.ORDER:
        if len(options) < 3:  # two steps that are never shown in order give the answer away
            yield _("At least three steps are needed.")
    elif not 2 <= len(options) <= len(LETTERS):
        yield _("From two to eight answers are needed.")
    elif not question.right:
        yield _("No answer is marked as right.")
    elif question.mode == OwnQuestion.Mode.CHOICE and len(question.right) > 1:
        yield _("Several answers are marked as right, but this kind of question has only one.")
