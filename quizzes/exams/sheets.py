"""Papers for the printer: groups A and B, and their keys."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from random import Random
from secrets import randbits
from string import ascii_lowercase

from django.db import transaction
from django.utils.translation import gettext as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.exams.answers import spelled
from quizzes.exams.attempts import current_blueprint, locked
from quizzes.exams.models import Exam, Sheet
from quizzes.exams.papers import Drawn, Refused, draw_paper
from quizzes.exams.scores import void_items
from quizzes.questions.question import Option, Question
from quizzes.questions.syllabus import syllabus_of

GROUPS = ("A", "B")
MAX_DRAWINGS = 99


@dataclass(frozen=True)
class Line:
    """A question as a printed paper or its key shows it."""

    number: int
    question: Question
    must_pass: bool
    void: bool

    @property
    def heading(self) -> str:
        prompt = say(self.question.prompt)
        return prompt.partition("\n")[0] if self.question.diagram else prompt

    @property
    def given(self) -> str:
        """What a prompt says of its track diagram, after the question itself."""
        return say(self.question.prompt).partition("\n")[2]

    @property
    def options(self) -> list[tuple[str, Option, bool]]:
        """Each with its letter, and whether it is a right one."""
        keys = () if self.question.mode == "order" else self.question.keys
        right = {place for key in keys for place in key}
        return [
            (ascii_lowercase[place], option, str(place) in right)
            for place, option in enumerate(self.question.options)
        ]

    @property
    def pictures(self) -> bool:
        return any(option.picture for option in self.question.options)

    @property
    def key(self) -> str:
        """What the candidate should have circled or written."""
        question = self.question
        if question.mode == "order":
            ranks = zip(ascii_lowercase, question.keys[0], strict=False)
            return ", ".join(f"{letter}\N{NO-BREAK SPACE}{rank}" for letter, rank in ranks)
        if question.options:
            between = f" {_('or')} " if question.mode == "choice" else ", "
            return between.join(letter for letter, _option, right in self.options if right)
        return f" {_('or')} ".join(say(spelled(question, key)) for key in question.keys)

    @property
    def key_in_words(self) -> str:
        question = self.question
        keys = question.keys if question.options else ()
        return f" {_('or')} ".join(say(spelled(question, key)) for key in keys)


def lines(paper: Iterable[Drawn], void: Collection[str] = ()) -> list[Line]:
    return [
        Line(number, drawn.question, drawn.must_pass, drawn.question.item in void)
        for number, drawn in enumerate(paper, 1)
    ]


def paper_of(sheet: Sheet) -> list[Drawn]:
    return [
        Drawn(Question.model_validate(one["question"]), one["must_pass"]) for one in sheet.questions
    ]


def prepare(exam: Exam, afresh: bool = False) -> None:
    """Draw both groups, once. B shares with A only what the blueprint forces it to.

    Earlier papers may have been sat, so they stay, and the new ones get names of their own.
    """
    blueprint, random = current_blueprint(exam), Random(randbits(128))
    avoid, sheets = void_items(exam), []
    for group in GROUPS:
        paper = draw_paper(syllabus_of(catalogue()), blueprint, random, avoid, printed=True)
        if not paper:
            raise Refused(_("This exam has no question that can be asked on paper."))
        avoid |= {drawn.question.item for drawn in paper}
        stored = [{"question": one.question.stored(), "must_pass": one.must_pass} for one in paper]
        sheets.append(Sheet(exam=exam, group=group, questions=stored))
    with transaction.atomic():
        if locked(exam).blueprint.wishes != blueprint.wishes:
            raise Refused(_("The exam has just been changed. Try again."))
        if not afresh and exam.sheets.filter(replaced=False).exists():
            return
        drawing = exam.sheets.count() // len(GROUPS) + 1
        if drawing > MAX_DRAWINGS:
            raise Refused(_("An exam's papers can be drawn at most %d times.") % MAX_DRAWINGS)
        if drawing > 1:
            for sheet in sheets:
                sheet.group += str(drawing)
        exam.sheets.update(replaced=True)
        Sheet.objects.bulk_create(sheets)


def drawn_with(sheet: Sheet) -> list[str]:
    """Return the names of the groups that were drawn together, this one included."""
    return [letter + sheet.group[1:] for letter in GROUPS]
