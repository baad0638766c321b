"""Reads a key such as "B", "A-C", "1, 3" or "Stoj". One with two readings is never just guessed."""

import re
from collections.abc import Callable, Mapping

from django.utils.translation import gettext as _

from aspects.search.words import plain
from quizzes.classes.authoring import LETTERS, LONGEST_OPTION
from quizzes.classes.imports.problems import Unreadable, quoted
from quizzes.classes.prefixes import without_prefix

MAX_VALUE_WORDS = 3  # an answer as short as "kolosijek 3" is its number

_MARK = "[A-Ha-h1-8]"
_RANGE = re.compile(
    rf"(?:(?:od|from) )?({_MARK})[.)]? ?(?:[-–—−]|\.\.+|…| do | to ) ?({_MARK})[.)]?"
)
_LABEL = re.compile(r"(?:odgovori?|answers?|pod)\b:? ?", re.IGNORECASE)
_BETWEEN = re.compile(r"\s*(?:[,;+&/]|\b(?:i|te|and)\b)\s*")
_WITHIN = re.compile(r"[\s.()\[\]>→–—-]+")
_NUMBER_WORDS = {
    "1": r"jed(?:an|n[aeou]m?)|prv\w{1,3}|one|first|once",
    "2": r"dva(?:put)?|dvije|dvoje|drug(?:i|a|o|om|im)|two|second|twice",
    "3": r"tri(?:put)?|troje|trec\w{1,3}|three|third",
    "4": r"cetiri|cetvrt\w{1,3}|four|fourth",
    "5": r"pet(?:i|a|o|om)?|five|fifth",
    "6": r"sest(?:i|a|o|om)?|six|sixth",
    "7": r"sedam|sedm\w{1,2}|seven|seventh",
    "8": r"osam|osm\w{1,2}|eight|eighth",
}

Answers = Mapping[str, str]  # by letter


def marked(key: str, answers: Answers, ordered: bool, remarks: list[str]) -> list[str]:
    """Return the letters that the key names, in its order. Adds remarks; raises Unreadable."""
    if not key:
        return []
    if len(key) > len(LETTERS) * LONGEST_OPTION:
        raise _unknown(key)
    marks = _marks(key)
    letters = [_letter(mark) for mark in marks]
    by_text = _by_text(key, answers)
    if not marks or not set(letters) <= set(answers) or len(set(letters)) < len(letters):
        if not by_text:
            return _by_letter_and_text(key, answers)
        if marks:
            remark = _("The key %(key)s is read as an answer's text, not as its place.")
            remarks.append(remark % {"key": quoted(key)})
        return by_text
    is_lone_letter = len(marks) == 1 and not marks[0].isdigit()
    answers_are_letters = all(len(answers[letter]) == 1 for letter in by_text) and key[0].isalpha()
    if by_text and by_text != letters and not (is_lone_letter or answers_are_letters):
        raise _ambiguous(key)
    for mark in marks:
        _check_mark(key, mark, answers, remarks)
    _check_sequence(key, marks, answers, ordered, remarks)
    return letters


def _unknown(key: str) -> Unreadable:
    problem = _("The key %(value)s is none of the answers. Write the letters, as in “A, C”.")
    return Unreadable(problem % {"value": quoted(key)})


def _ambiguous(key: str) -> Unreadable:
    problem = _(
        "The key %(value)s is ambiguous: it can be both an answer and an answer's place. "
        "Write the answer's letter, or several letters with commas between them."
    )
    return Unreadable(problem % {"value": quoted(key)})


def _letter(mark: str) -> str:
    return LETTERS[int(mark) - 1] if mark.isdigit() else mark.upper()


def _marks(key: str) -> list[str]:
    """Return the letters or numbers that the key lists, or nothing if it is not such a list."""
    marks: list[str] = []
    for part in filter(None, _BETWEEN.split(_LABEL.sub("", key))):
        if span := _RANGE.fullmatch(part):
            first, last = span[1].upper(), span[2].upper()
            if first >= last or first.isdigit() != last.isdigit():
                return []
            marks += map(chr, range(ord(first), ord(last) + 1))
            continue
        for token in filter(None, _WITHIN.split(part)):
            # "AC" is two letters, but "Bad" is a word, and so is "da" in any case.
            run = re.fullmatch(f"{_MARK}|[A-H]+|[a-h]+", token)
            if not run or token.lower() == "da":
                return []
            marks += token
    return marks if len({mark.isdigit() for mark in marks}) == 1 else []


def _bare(text: str) -> str:
    return without_prefix(text).strip(" .!?;,:\"'„“”‘’»«")


def _unaccented(text: str) -> str:
    return _bare(text).casefold().translate(str.maketrans("čćđšž", "ccdsz"))


def _answers_like(text: str, answers: Answers) -> list[str]:
    """Return those that are most like the text. "kV" finds "KV" only where there is no "kV"."""
    ways: list[Callable[[str], str]] = [str, _bare, str.casefold, _unaccented]
    for spelled in ways:
        wanted = spelled(text)
        if found := [at for at, answer in answers.items() if wanted and spelled(answer) == wanted]:
            return found
    return []


def _by_text(key: str, answers: Answers) -> list[str]:
    """Return the answer that the key spells out, or the several that it lists."""
    splits = [[key], key.split(";"), key.split(","), _BETWEEN.split(key)]
    for parts in splits:
        if len(parts) > len(answers):
            continue
        found = [_answers_like(part.strip(), answers) for part in parts]
        if any(len(letters) > 1 for letters in found) and all(found):
            problem = _("The key %(value)s fits several answers. Write the right one's letter.")
            raise Unreadable(problem % {"value": quoted(key)})
        if all(found) and len({letters[0] for letters in found}) == len(found):
            _check_prefix(key, parts, [letters[0] for letters in found], answers)
            return [letters[0] for letters in found]
    return []


def _check_prefix(key: str, parts: list[str], letters: list[str], answers: Answers) -> None:
    """In a key such as "b) Slobodno", the letter and the text must be of one answer."""
    for part, letter in zip(map(str.strip, parts), letters, strict=True):
        mark = re.match(rf"[(\[]?({_MARK})", part)
        prefixed = without_prefix(part) != part and part != answers[letter]
        if mark and prefixed and _letter(mark[1]) != letter:
            raise _ambiguous(key)


def _by_letter_and_text(key: str, answers: Answers) -> list[str]:
    """Return the answer that a key such as "B (Slobodno)" names twice."""
    found = re.fullmatch(r"([A-Ha-h]) \(?(.+?)\)?", key)
    if found and _answers_like(found[2], answers) == [found[1].upper()]:
        return [found[1].upper()]
    raise _unknown(key)


def _holds(answer: str, mark: str) -> bool:
    text = without_prefix(answer) if re.match(r"\(?\w\.?\)", answer) else answer
    if not mark.isdigit():
        return text.upper().strip(".") == mark.upper() or (
            len(text.split()) == 2 and text.split()[1] == mark.upper()
        )
    numbers = re.findall(r"\d+(?:[.,]\d+)?", text)
    if any(re.fullmatch(rf"0?{mark}(?:[.,]0+)?", number) for number in numbers):
        return True
    return bool(re.search(rf"\b(?:{_NUMBER_WORDS[mark]})\b", plain(text)))


def _check_mark(key: str, mark: str, answers: Answers, remarks: list[str]) -> None:
    """A letter always names a column. A number may as well be the answer itself."""
    letter = _letter(mark)
    holders = [other for other, answer in answers.items() if _holds(answer, mark)]
    if mark.isdigit():
        whole = re.compile(rf"(?<![\d.,]){re.escape(key)}(?![\d.,])")
        if len(key) > 2 and any(whole.search(answer) for answer in answers.values()):
            raise _ambiguous(key)  # "1,5" beside "1,5 m"
        values = [other for other in holders if _is_value(answers[other])]
        if values and letter not in holders:
            raise _ambiguous(key)
    numeric = mark.isdigit() and all(answer[0].isdigit() for answer in answers.values())
    if (holders or numeric) and letter not in holders:
        remark = _("The key %(key)s is read as the place of the answer %(answer)s, not as a text.")
        remarks.append(remark % {"key": quoted(mark), "answer": quoted(answers[letter])})


def _is_value(answer: str) -> bool:
    return answer[0].isdigit() or len(answer.split()) <= MAX_VALUE_WORDS


def _check_sequence(
    key: str, marks: list[str], answers: Answers, ordered: bool, remarks: list[str]
) -> None:
    letters = [_letter(mark) for mark in marks]
    if ordered:
        ranks = [str(letters.index(letter) + 1) for letter in sorted(letters)]
        if marks[0].isdigit() and ranks != marks:
            remark = _(
                "The key %(key)s is read as the steps in their order, not as each one's rank."
            )
            remarks.append(remark % {"key": quoted(key)})
    elif re.search("[>→]", key) or (
        len(letters) == len(answers) > 2 and letters != sorted(letters)
    ):
        problem = _("The key %(value)s looks like an order. If it is, write “order” under “Kind”.")
        raise Unreadable(problem % {"value": quoted(key)})
    elif len(letters) == len(answers):
        remarks.append(_("All the answers are marked as right."))
    elif len(letters) > 1 and ("/" in key or (key.isalpha() and letters != sorted(letters))):
        remark = _("The key %(key)s is read as several right answers: %(letters)s.")
        remarks.append(remark % {"key": quoted(key), "letters": ", ".join(sorted(letters))})
