"""A file of questions, in any format, becomes an instructor's own questions."""

import re
from collections.abc import Callable, Collection
from functools import lru_cache

from django.contrib.auth import get_user_model
from django.db import transaction
from django.utils.translation import gettext as _

from aspects.catalogue.catalogue import Catalogue
from aspects.search.words import plain
from quizzes.classes.authoring import LETTERS, faults
from quizzes.classes.imports import formats
from quizzes.classes.imports.banks.aiken import read_aiken
from quizzes.classes.imports.banks.common import check_bounds
from quizzes.classes.imports.banks.gift import read_gift
from quizzes.classes.imports.banks.moodle_xml import read_moodle_xml
from quizzes.classes.imports.drafts import Draft, Drafts
from quizzes.classes.imports.media import Media
from quizzes.classes.imports.plan import Line, Outcome, Plan
from quizzes.classes.imports.problems import Refused, Unreadable, in_rows, quoted, refuse_rows
from quizzes.classes.imports.question_rows import DETAILS, LAYOUT, drafts_in
from quizzes.classes.imports.table_files import OtherFormat, read_table
from quizzes.classes.models import OwnQuestion
from quizzes.classes.photos import save_photos
from quizzes.classes.prefixes import has_prefix, without_prefixes
from quizzes.questions.chapters import chapter_titles
from quizzes.questions.positions import keeps_order

Mode = OwnQuestion.Mode
BANKS: dict[str, Callable[[str], Drafts]] = {
    formats.MOODLE_XML: read_moodle_xml,
    formats.GIFT: read_gift,
    formats.AIKEN: read_aiken,
}


def read_questions(content: bytes) -> Drafts:
    """Raises Refused."""
    try:
        return drafts_in(read_table(content, LAYOUT))
    except OtherFormat as other:
        if other.name not in BANKS:
            raise
        check_bounds(other.text)
        bank = BANKS[other.name](other.text)
        note = _("Format: %(name)s. A question's row is the line of the file on which it begins.")
        bank.notes += [
            note % {"name": other.name},
            _("Encoding: %(name)s.") % {"name": other.encoding},
        ]
    if not bank.drafts and not bank.problems:
        raise Refused(_("The file has no question that can be imported."), *in_rows(bank.remarks))
    return bank


def plan_questions(file: Drafts, catalogue: Catalogue, author_id: int | None) -> Plan[OwnQuestion]:
    """With no author, the rows as they would enter an empty site. Raises Refused."""
    held = OwnQuestion.objects.filter(author=author_id) if author_id else ()
    known = {_identity(question): question for question in held}
    media = Media(catalogue, has_site=bool(author_id))
    seen: dict[object, Line[OwnQuestion]] = {}
    lines, problems = [], list(file.problems)
    for draft in file.drafts:
        try:
            question = _question(draft, catalogue, media)
        except Unreadable as error:
            problems.append(file.about(draft, str(error)))
            continue
        if found := list(faults(question)):  # the remarks may tell how it came to that
            problems += [file.about(draft, message) for message in (*found, *draft.remarks)]
            continue
        line = Line(draft.number, question, remarks=[*draft.remarks, *_doubts(draft, question)])
        identity = _identity(question)
        twin = seen.setdefault(identity, line)
        if twin is not line:
            line.outcome = Outcome.REPEATED
            if _content(twin.thing, file.details) != _content(question, file.details):
                problem = _("Row %(number)d has the same question with another key or details.")
                problems.append(file.about(draft, problem % {"number": twin.number}))
        elif earlier := known.get(identity):
            _update(line, earlier, file.details)
        lines.append(line)
    refuse_rows(problems)
    return Plan(lines, file.notes, file.remarks)


@transaction.atomic
def import_questions(file: Drafts, catalogue: Catalogue, author_id: int) -> Plan[OwnQuestion]:
    """All or nothing. Raises Refused."""
    list(get_user_model().objects.select_for_update().filter(pk=author_id))
    plan = plan_questions(file, catalogue, author_id)
    new, changed = plan.things(Outcome.NEW), plan.things(Outcome.CHANGED)
    for question in new:
        question.author_id = author_id
    save_photos({question.photo for question in new if question.photo})
    OwnQuestion.objects.bulk_create(new, batch_size=500)
    OwnQuestion.objects.bulk_create(
        changed,
        batch_size=500,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["mode", "options", "right", *DETAILS],
    )
    return plan


def _update(line: Line[OwnQuestion], earlier: OwnQuestion, details: Collection[str]) -> None:
    """A detail that the file lacks leaves alone what was typed in the browser."""
    question = line.thing
    same = _content(earlier, details) == _content(question, details)
    line.outcome = Outcome.PRESENT if same else Outcome.CHANGED
    for name in () if same else ("mode", "options", "right", *details):
        setattr(earlier, name, getattr(question, name))
    earlier.photo = question.photo  # the same one, which the preview need not fetch again
    line.thing = earlier


def _compared(text: str) -> str:
    """Case counts only in symbols such as mW. A decimal sign follows the importer's language."""
    words = [word if re.search("[a-z][A-Z]", word) else word.casefold() for word in text.split()]
    return re.sub(r"(?<=\d),(?=\d)", ".", " ".join(words))


def _identity(question: OwnQuestion) -> object:
    """The text alone is not enough: "Which is true?" may head many questions."""
    options = tuple(sorted(map(_compared, without_prefixes(question.options))))
    return _compared(question.prompt), question.figure, question.photo_id, options


def _content(question: OwnQuestion, details: Collection[str]) -> object:
    options = without_prefixes(question.options)
    key = [] if question.mode == Mode.ORDER else sorted(options[at] for at in question.right)
    order = options if question.mode == Mode.ORDER or keeps_order(options) else []
    return question.mode, key, order, [getattr(question, name) for name in details]


def _question(draft: Draft, catalogue: Catalogue, media: Media) -> OwnQuestion:
    if len(draft.options) > len(LETTERS):
        raise Unreadable(_("From two to eight answers are needed."))
    question = OwnQuestion(
        mode=draft.mode,
        prompt=draft.prompt,
        options=without_prefixes(draft.options),
        right=draft.right,
        chapter=_chapter(draft, catalogue),
        topic=draft.topic,
        explanation=draft.explanation,
        article=draft.article,
        safety=draft.safety,
    )
    media.attach(question, draft)
    return question


def _doubts(draft: Draft, question: OwnQuestion) -> list[str]:
    doubts = []
    options = question.options
    if options != draft.options:
        doubts.append(_("The letters or numbers before the answers are left out."))
    elif all(map(has_prefix, options)):
        doubts.append(_("What the answers begin with is kept. Delete it if it only numbers them."))
    if len({option.casefold() for option in options}) < len(options):
        doubts.append(_("Some answers differ only in capital letters."))
    return doubts


@lru_cache(maxsize=2)
def _chapters(catalogue: Catalogue) -> dict[str, str]:
    names = [(key, (key, title.hr, title.en)) for key, title in chapter_titles(catalogue).items()]
    names += [
        (chapter.id, (chapter.number, chapter.title.hr, chapter.title.en))
        for chapter in catalogue.frame.chapters
    ]
    return {plain(name): chapter for chapter, ways in names for name in ways}


def _chapter(draft: Draft, catalogue: Catalogue) -> str:
    ids = _chapters(catalogue).values()
    text = draft.chapter or next((tag for tag in draft.tags if tag in ids), "")
    if text and plain(text) not in _chapters(catalogue):
        problem = _("There is no chapter %(value)s. Your own headings go in the column “Topic”.")
        raise Unreadable(problem % {"value": quoted(text)})
    return _chapters(catalogue).get(plain(text), "")
