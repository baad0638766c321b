"""A table of questions, one a row, becomes an instructor's own questions."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache

from django.contrib.auth import get_user_model
from django.db import transaction
from django.utils.translation import gettext as _

from aspects.catalogue.catalogue import Catalogue
from aspects.search.words import plain
from quizzes.classes.authoring import LETTERS, faults
from quizzes.classes.figures import Figure, attach, figures_called
from quizzes.classes.imports.plan import Line, Outcome, Plan
from quizzes.classes.imports.problems import quoted, refuse_rows
from quizzes.classes.imports.table import Layout, Row, Table, read_table
from quizzes.classes.models import OwnQuestion
from quizzes.classes.tidy import one_line
from quizzes.questions.chapters import chapter_titles

Mode = OwnQuestion.Mode
WRONG = [f"wrong{number}" for number in range(1, len(LETTERS))]
DETAILS = ("chapter", "topic", "explanation", "article", "safety")


def _numbered(stems: str, *marks: object) -> str:
    return ",".join(f"{stem} {mark}" for stem in stems.split(",") for mark in marks)


_ANSWER = "odgovor, ponuđeni odgovor, opcija, answer, option, choice"
_WRONG = "netočan, netočno, netočan odgovor, pogrešan odgovor, wrong, wrong answer, incorrect"
LAYOUT = Layout(
    {
        "prompt": "pitanje, tekst pitanja, question, question text, prompt",
        "mode": "vrsta, vrsta pitanja, tip, tip pitanja, kind, type, question type",
        "right": "točno, točan, točan odgovor, točni odgovori, rješenje, odgovor, right, "
        "right answer, right answers, correct, correct answer, correct answers, answer, key",
        "figure": "slika, slika ili zvuk, zvuk, znak, picture, picture or sound, image, sound, "
        "figure, sign",
        "chapter": "poglavlje, chapter",
        "topic": "tema, kategorija, topic, category",
        "explanation": "objašnjenje, obrazloženje, explanation, feedback",
        "article": "članak, izvor, article, reference, source",
        "safety": "sigurnosno, sigurnosno pitanje, sigurnost, safety, safety question",
    }
    | {one: f"{one},{_numbered(_ANSWER, one, at)}" for at, one in enumerate(LETTERS, 1)}
    | {one: _numbered(_WRONG, at) for at, one in enumerate(WRONG, 1)}
    | {"surplus": f"I,{_numbered(_ANSWER, 'I', 9)},{_numbered(_WRONG, 8)}"},
    lambda found: "prompt" in found and ("A" in found or WRONG[0] in found),
    lambda: _("It needs the columns “Question”, “A”, “B” and “Right”, as in the template."),
)
_MODES = {
    Mode.CHOICE: "jedan, jedan tocan, jedan tocan odgovor, one, single, choice, single choice, "
    "one right answer",
    Mode.MULTI: "vise, vise tocnih, vise tocnih odgovora, several, multi, multiple, "
    "several right answers",
    Mode.ORDER: "redosljed, redoslijed, poredak, order, ordering, steps to put in order",
}
_YES = {"da", "d", "yes", "y", "true", "istina", "tocno", "x", "1", "+", "✓"}
_NO = {"", "ne", "n", "no", "false", "laz", "netocno", "0", "-", "–"}


class _Unreadable(ValueError):
    pass


def read_questions(content: bytes) -> Table:
    return read_table(content, LAYOUT)


def plan_questions(table: Table, catalogue: Catalogue, author_id: int | None) -> Plan[OwnQuestion]:
    """With no author, the rows as they would enter an empty site. Raises Refused."""
    held = OwnQuestion.objects.filter(author=author_id) if author_id else ()
    known = {_identity(question): question for question in held}
    # A column that the file lacks leaves alone what was typed in the browser.
    details = [name for name in DETAILS if name in table.columns]
    seen: dict[object, Line[OwnQuestion]] = {}
    lines, problems = [], list(table.problems)
    for row in table.rows:
        try:
            question = _question(row, catalogue)
        except _Unreadable as error:
            problems.append((row.number, str(error)))
            continue
        problems += [(row.number, fault) for fault in faults(question)]
        line = Line(row.number, question)
        twin = seen.setdefault(_identity(question), line)
        if twin is not line:
            line.outcome = Outcome.REPEATED
            if _content(twin.thing, details) != _content(question, details):
                problem = _("Row %(number)d has the same question with another key or details.")
                problems.append((row.number, problem % {"number": twin.number}))
        elif earlier := known.get(_identity(question)):
            same = _content(earlier, details) == _content(question, details)
            line.outcome = Outcome.PRESENT if same else Outcome.CHANGED
            for name in ("mode", "options", "right", *details):
                setattr(earlier, name, getattr(question, name))
            line.thing = earlier
        lines.append(line)
    refuse_rows(problems)
    return Plan(lines, table.notes)


@transaction.atomic
def import_questions(table: Table, catalogue: Catalogue, author_id: int) -> Plan[OwnQuestion]:
    """All or nothing. Raises Refused."""
    list(get_user_model().objects.select_for_update().filter(pk=author_id))
    plan = plan_questions(table, catalogue, author_id)
    new, changed = plan.things(Outcome.NEW), plan.things(Outcome.CHANGED)
    for question in new:
        question.author_id = author_id
    OwnQuestion.objects.bulk_create(new, batch_size=500)
    OwnQuestion.objects.bulk_create(
        changed,
        batch_size=500,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["mode", "options", "right", *DETAILS],
    )
    return plan


def _identity(question: OwnQuestion) -> object:
    """The text alone is not enough: "Which is true?" may head many questions."""
    options = frozenset(option.casefold() for option in question.options)
    return one_line(question.prompt).casefold(), question.figure, options


def _content(question: OwnQuestion, details: Collection[str]) -> object:
    key = question.options if question.mode == Mode.ORDER else sorted(question.right_options)
    return question.mode, key, [getattr(question, name) for name in details]


def _question(row: Row, catalogue: Catalogue) -> OwnQuestion:
    if row["surplus"]:
        raise _Unreadable(_("From two to eight answers are needed."))
    mode = _mode(row["mode"])
    lettered = {letter: one_line(row[letter]) for letter in LETTERS if row[letter]}
    if wrong := [one_line(row[column]) for column in WRONG if row[column]]:
        if lettered or mode == Mode.ORDER or not row["right"]:
            raise _Unreadable(_("Columns of wrong answers need just the right answer's text."))
        options, right = [one_line(row["right"]), *wrong], [0]
    else:
        marked = _marked(one_line(row["right"]), lettered)
        options = list(lettered.values())
        right = [place for place, letter in enumerate(lettered) if letter in marked]
        if mode == Mode.ORDER and marked:
            if sorted(marked) != list(lettered):
                raise _Unreadable(_("An order must name every step once, or be left empty."))
            options, right = [lettered[letter] for letter in marked], []
    question = OwnQuestion(
        mode=mode or (Mode.MULTI if len(right) > 1 else Mode.CHOICE),
        prompt=row["prompt"],
        options=options,
        right=right,
        chapter=_chapter(row["chapter"], catalogue),
        topic=one_line(row["topic"]),
        explanation=row["explanation"],
        article=one_line(row["article"]),
        safety=_yes(row["safety"]),
    )
    attach(question, _figure(row["figure"], catalogue))
    return question


def _mode(text: str) -> OwnQuestion.Mode | None:
    for mode, names in _MODES.items():
        if plain(text) in names.split(", "):
            return mode
    if text and plain(text) not in ("multiple choice", "visestruki izbor"):  # these mean either
        problem = _("The kind %(value)s is unknown. Write “one”, “several” or “order”.")
        raise _Unreadable(problem % {"value": quoted(text)})
    return None


def _marked(text: str, options: Mapping[str, str]) -> list[str]:
    """The letters that a key names: as "A, C", "AC" or "1, 3", or by one answer's own text."""
    by_text = [letter for letter, one in options.items() if one.casefold() == text.casefold()]
    marks = [one for one in re.split(r"[\s,;.+&/()>→-]+", text) if one not in ("", "i", "and")]
    numbers = {str(number): letter for number, letter in enumerate(LETTERS, 1)}
    letters = list("".join(numbers.get(mark, mark.upper()) for mark in marks))
    named = set(letters) <= set(options) and len(set(letters)) == len(letters)
    if named and by_text and letters != by_text and text.upper() not in options:
        problem = _("The key %(value)s is both an answer and an answer's place. Write its letter.")
        raise _Unreadable(problem % {"value": quoted(text)})
    if not named and not by_text:
        problem = _("The key %(value)s is none of the answers. Write the letters, as in “A, C”.")
        raise _Unreadable(problem % {"value": quoted(text)})
    return letters if named else by_text


@lru_cache(maxsize=2)
def _chapters(catalogue: Catalogue) -> dict[str, str]:
    names = [(one, (one, title.hr, title.en)) for one, title in chapter_titles(catalogue).items()]
    names += [
        (one.id, (one.number, one.title.hr, one.title.en)) for one in catalogue.frame.chapters
    ]
    return {plain(name): chapter for chapter, ways in names for name in ways}


def _chapter(text: str, catalogue: Catalogue) -> str:
    if text and plain(text) not in _chapters(catalogue):
        problem = _("There is no chapter %(value)s. Your own headings go in the column “Topic”.")
        raise _Unreadable(problem % {"value": quoted(text)})
    return _chapters(catalogue).get(plain(text), "")


def _figure(text: str, catalogue: Catalogue) -> Figure | None:
    if not text:
        return None
    found = figures_called(catalogue, text)
    if not found:
        problem = _("There is no picture or sound %(value)s. The XLSX template lists them all.")
        raise _Unreadable(problem % {"value": quoted(text)})
    if len(found) > 1:
        problem = _("Several signs are called %(value)s. Write one of these: %(ids)s.")
        ids = ", ".join(figure.id for figure in found)
        raise _Unreadable(problem % {"value": quoted(text), "ids": ids})
    return found[0]


def _yes(text: str) -> bool:
    word = plain(text) or text
    if word not in _YES | _NO:
        problem = _("In the column “Safety” write “yes” or “no”, not %(value)s.")
        raise _Unreadable(problem % {"value": quoted(text)})
    return word in _YES
