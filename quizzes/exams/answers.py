"""The log of answers: marking one, appending it, and reading back those that count."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from time import time_ns
from typing import Any
from uuid import UUID

from django.db import connection
from django.db.models import Exists, Max, OuterRef, QuerySet
from django.utils import timezone

from aspects.catalogue.base import Wording
from aspects.drawing import LAMPS, describe
from aspects.store import catalogue
from aspects.text import Text
from quizzes.exams.models import Answer, Asked, Attempt, attempt_key
from quizzes.questions.grading import MAX_TYPED, BadResponse, cleaned, is_right
from quizzes.questions.mistakes import mistaken_sign, right_sign
from quizzes.questions.question import Option, Question, Response, worded
from quizzes.questions.signs import name_of

LARGEST_SEQ = 2**53 - 1  # JavaScript counts exactly up to here

LEFT_OUT = Text("Nije označeno: {option}", "Not ticked: {option}")
SEQ_TAKEN = Text(
    "Pod tim je rednim brojem već spremljen drugi odgovor. Odgovorite ponovno.",
    "Another answer is already saved under that sequence number. Answer again.",
)

# The ORM has no conditional insert. In one statement no answer can slip in after the hand-in,
# and SQLite's write lock is never held while Python runs.
_APPEND = """
    INSERT INTO exams_answer (asked_id, seq, response, complete, "right", faults, meant, mistaken, at)
    SELECT %s, %s, %s, %s, %s, %s, %s, %s, %s FROM exams_attempt
    WHERE id = %s AND ended_by = '' AND deadline > %s {lock}
    ON CONFLICT DO NOTHING
"""  # noqa: E501


@dataclass(frozen=True)
class Entered:
    response: Response
    complete: bool
    hint: Text | None = None  # what a half-entered response still lacks


def own_question(user_id: int, attempt_id: UUID, number: int) -> Asked | None:
    """The question with its attempt, or None if this candidate has no such question."""
    try:
        asked = Asked.objects.select_related("attempt").get(attempt=attempt_id, number=number)
    except Asked.DoesNotExist:
        return None
    # One that is not on screen is an examiner's to answer.
    return asked if asked.attempt.user_id == user_id and asked.attempt.on_screen else None


def highest_seq(attempt: Attempt) -> int:
    return Answer.objects.filter(asked__attempt=attempt).aggregate(seq=Max("seq"))["seq"] or 0


def entered(question: Question, values: Sequence[str]) -> Entered:
    """Half an answer is kept too, to be finished later. Raises BadResponse for nonsense."""
    if not any(value.strip() for value in values):
        return Entered((), complete=False)
    try:
        return Entered(cleaned(question, values), complete=True)
    except BadResponse as error:
        count = len(question.options)
        ranks = {"", *(str(rank + 1) for rank in range(count))}
        steps = question.mode == "order" and len(values) == count and set(values) <= ranks
        text = len(values) == 1 and len(values[0]) <= MAX_TYPED and values[0].isprintable()
        if steps or (question.mode == "number" and text):
            return Entered(tuple(values), complete=False, hint=error.text)
        raise


def clock_seq() -> int:
    """The server's time in milliseconds. It orders answers sent from different devices."""
    return time_ns() // 1_000_000


def marking(question: Question, given: Entered) -> dict[str, Any]:
    """Return the fields of an Answer that follow from the question and the response."""
    response = given.response
    right = given.complete and is_right(question, response)
    wrong = given.complete and not right and bool(response)
    mistaken = mistaken_sign(catalogue(), question, response) if wrong else None
    meant = right_sign(catalogue(), question) if mistaken else None
    return {
        "response": response,
        "complete": given.complete,
        "right": right,
        "faults": [fault.model_dump() for fault in _faults(question, response)] if wrong else [],
        "meant": meant.id if meant else "",
        "mistaken": mistaken.id if mistaken else "",
    }


def append(asked: Asked, given: Entered, seq: int | None = None) -> bool:
    """Log the answer and commit. False if the attempt is over. A resend changes nothing."""
    if seq is None:
        highest = asked.answers.aggregate(seq=Max("seq"))["seq"] or 0
        seq = max(clock_seq(), highest + 1)
    mark = marking(asked.question, given)
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    values = [
        asked.pk,
        seq,
        json.dumps(given.response),
        given.complete,
        mark["right"],
        json.dumps(mark["faults"]),
        mark["meant"],
        mark["mistaken"],
        now,
        attempt_key(asked.attempt_id),
        now,
    ]
    # PostgreSQL would otherwise let an answer slip in beside the hand-in.
    lock = "FOR SHARE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        cursor.execute(_APPEND.format(lock=lock), values)
        if cursor.rowcount:
            return True
    held = asked.answers.filter(seq=seq).values_list("response", flat=True).first()
    if held is not None and tuple(held) != given.response:
        raise BadResponse(SEQ_TAKEN)
    return held is not None


def set_flag(asked: Asked, flagged: bool, seq: int | None = None) -> None:
    seq = seq or max(clock_seq(), asked.flag_seq + 1)
    Asked.objects.filter(pk=asked.pk, flag_seq__lt=seq).update(flagged=flagged, flag_seq=seq)


def counting() -> QuerySet[Answer]:
    """Each question's latest answer."""
    newer = Answer.objects.filter(asked=OuterRef("asked"), seq__gt=OuterRef("seq"))
    return Answer.objects.filter(~Exists(newer))


def option_words(option: Option) -> Text:
    if option.text:
        return option.text.text
    if sign := catalogue().entries.get(option.sign or ""):
        return name_of(sign, quoted=True)
    return describe(option.picture.look) if option.picture else Text("?", "?")


def spelled(question: Question, response: Response) -> Text:
    """A whole response in words that do not depend on how the options were shuffled."""
    if question.mode == "lamps":
        return _joined(" + ", [LAMPS[lamp] for lamp in response])
    if question.mode == "order":
        steps = sorted(zip(response, question.options, strict=True), key=lambda pair: int(pair[0]))
        return _joined(" → ", [option_words(option) for _, option in steps])
    if question.options:
        return _joined("; ", [option_words(question.options[int(place)]) for place in response])
    typed = f"{response[0]} {question.unit}".strip()
    return Text(typed, typed)


def _joined(between: str, parts: Sequence[Text]) -> Text:
    return Text(between.join(part.hr for part in parts), between.join(part.en for part in parts))


def _faults(question: Question, response: Response) -> list[Wording]:
    if question.mode != "multi":
        return [worded(spelled(question, response))]
    key = question.keys[0]
    words = {str(place): option_words(option) for place, option in enumerate(question.options)}
    if ticked := [worded(words[place]) for place in response if place not in key]:
        return ticked
    return [worded(LEFT_OUT.format(option=words[place])) for place in key if place not in response]
