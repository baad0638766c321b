"""Reads a table of questions, one a row."""

from django.utils.translation import gettext as _

from aspects.search.words import plain
from quizzes.classes.authoring import LETTERS, LONGEST_OPTION
from quizzes.classes.imports import keys
from quizzes.classes.imports.drafts import Draft, Drafts
from quizzes.classes.imports.header import Layout
from quizzes.classes.imports.problems import Unreadable, quoted
from quizzes.classes.imports.table import Row, Table
from quizzes.classes.models import OwnQuestion
from quizzes.classes.prefixes import prefix_places, without_prefixes
from quizzes.classes.tidy import one_line
from quizzes.questions.positions import names_others, speaks_of_others

Mode = OwnQuestion.Mode
WRONG = [f"wrong{number}" for number in range(1, len(LETTERS))]
RIGHT = ["right", *(f"right{number}" for number in range(2, len(LETTERS)))]
DETAILS = ("chapter", "topic", "explanation", "article", "safety")


def _numbered(stems: str, *marks: object) -> str:
    pairs = ((stem, mark) for stem in stems.split(",") for mark in marks)
    return ",".join(f"{stem} {mark},{mark} {stem}" for stem, mark in pairs)


_ANSWER = "odgovor, ponuđeni odgovor, ponuđeni odgovori, opcija, answer, option, choice"
_RIGHT = (
    "točno, točan, točan odgovor, točni odgovor, točni odgovori, odgovor točan, ispravan odgovor, "
    "right, right answer, right answers, correct, correct answer, correct answers, answer correct"
)
_WRONG = (
    "netočan, netočno, netočan odgovor, netočni odgovor, netočni odgovori, odgovor netočan, "
    "pogrešan, pogrešno, pogrešan odgovor, pogrešni odgovor, pogrešni odgovori, krivi odgovor, "
    "krivi odgovori, krivo, neispravan odgovor, distraktor, wrong, wrong answer, wrong answers, "
    "answer wrong, incorrect, incorrect answer, incorrect answers, distractor"
)
_HEADINGS = {
    "prompt": "pitanje, tekst pitanja, question, question text, prompt",
    "mode": "vrsta, vrsta pitanja, tip, tip pitanja, kind, type, question type",
    "figure": "slika, slika ili zvuk, zvuk, znak, picture, picture or sound, image, sound, "
    "figure, sign",
    "chapter": "poglavlje, chapter",
    "topic": "tema, kategorija, topic, category",
    "explanation": "objašnjenje, obrazloženje, explanation, feedback",
    "article": "članak, izvor, article, reference, source",
    "safety": "sigurnosno, sigurnosno pitanje, sigurnost, safety, safety question",
    "surplus": f"I,{_numbered(_ANSWER, 'I', 9)},{_numbered(_WRONG, 8)}",
}
_HEADINGS |= {name: f"{name},{_numbered(_ANSWER, name, at)}" for at, name in enumerate(LETTERS, 1)}
_HEADINGS |= {name: _numbered(_WRONG, at) for at, name in enumerate(WRONG, 1)}
_HEADINGS |= {name: _numbered(_RIGHT, at) for at, name in enumerate(RIGHT, 1)}
_HEADINGS["right"] += f",{_RIGHT}, rješenje, odgovor, answer, key"
_HEADINGS[WRONG[0]] += f",{_WRONG}"
LAYOUT = Layout(
    _HEADINGS,
    suffices=lambda found: "prompt" in found and ("A" in found or WRONG[0] in found),
    advice=lambda: _("It needs the columns “Question”, “A”, “B” and “Right”, as in the template."),
    formats=lambda: _("Questions are read from CSV, XLSX, ODS, XLS, Moodle XML, GIFT and Aiken."),
    series={_ANSWER: [*LETTERS, "surplus"], _WRONG: [*WRONG, "surplus"], _RIGHT: RIGHT},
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


def drafts_in(table: Table) -> Drafts:
    details = [name for name in DETAILS if name in table.columns]
    found = Drafts(details, [], table.notes, table.problems, table.remarks, has_rows=True)
    numbers = {row.number for row in table.rows}
    for row in table.rows:
        try:
            draft = _draft(row)
            _attach_picture(draft, row, covers_next=row.number + 1 in numbers)
        except Unreadable as error:
            found.problems += [(row.number, message) for message in (str(error), *row.remarks)]
        else:
            found.drafts.append(draft)
    return found


def _draft(row: Row) -> Draft:
    if row["surplus"]:
        raise Unreadable(_("From two to eight answers are needed."))
    if any(len(row[column]) > LONGEST_OPTION for column in (*LETTERS, *WRONG)):
        problem = _("An answer may have at most %(most)d characters.")
        raise Unreadable(problem % {"most": LONGEST_OPTION})
    mode = _mode(row["mode"])
    draft = Draft(
        row.number,
        row["prompt"],
        figure=row["figure"],
        chapter=row["chapter"],
        topic=one_line(row["topic"]),
        explanation=row["explanation"],
        article=one_line(row["article"]),
        safety=_yes(row["safety"]),
        remarks=list(row.remarks),
    )
    if any(row[column] for column in WRONG):
        _read_right_and_wrong(draft, row, mode)
    else:
        _read_lettered(draft, row, mode)
    draft.mode = mode or (Mode.MULTI if len(draft.right) > 1 else Mode.CHOICE)
    return draft


def _read_right_and_wrong(draft: Draft, row: Row, mode: OwnQuestion.Mode | None) -> None:
    """The columns' order is then not the one that the answers are meant to have."""
    right = [one_line(row[column]) for column in RIGHT if row[column]]
    if not right or mode == Mode.ORDER or any(row[letter] for letter in LETTERS):
        raise Unreadable(_("Columns of wrong answers need just the right answer's text."))
    answers = [*right, *(one_line(row[column]) for column in WRONG if row[column])]
    places = prefix_places(answers)
    if places is None and any(map(names_others, answers)):
        draft.remarks.append(
            _("An answer seems to name others by their letters, but these columns have none.")
        )
    order = list(range(len(answers)))
    if places:
        order.sort(key=places.__getitem__)
    elif any(map(speaks_of_others, answers)):  # never shuffled, so the right one must not be first
        order.sort(key=lambda place: (speaks_of_others(answers[place]), plain(answers[place])))
    draft.options = [answers[place] for place in order]
    draft.right = [at for at, place in enumerate(order) if place < len(right)]


def _read_lettered(draft: Draft, row: Row, mode: OwnQuestion.Mode | None) -> None:
    answers = {letter: one_line(row[letter]) for letter in LETTERS if row[letter]}
    key = one_line(row["right"])
    if any(row[column] for column in RIGHT[1:]):
        raise Unreadable(_("Write all the right answers' letters in one column, as in “A, C”."))
    if "right" in row.dates and key not in answers.values():
        raise Unreadable(_("The key has become a date. Write the letters, as in “A, C”."))
    if "right" in row.dates:
        letters = [letter for letter, answer in answers.items() if answer == key]
    else:
        letters = keys.marked(key, answers, mode == Mode.ORDER, draft.remarks)
    draft.options = list(answers.values())
    draft.right = [place for place, letter in enumerate(answers) if letter in letters]
    _check_prefixes(answers, letters)
    if "".join(answers) != LETTERS[: len(answers)] and any(map(names_others, draft.options)):
        raise Unreadable(_("An answer names others by their letters, so leave no column empty."))
    if mode == Mode.ORDER and letters:
        if sorted(letters) != list(answers):
            raise Unreadable(_("An order must name every step once, or be left empty."))
        bare = dict(zip(answers, without_prefixes(draft.options), strict=True))
        draft.options = [bare[letter] for letter in letters]
        draft.right = []


def _check_prefixes(answers: dict[str, str], key: list[str]) -> None:
    """With "b) Stoj" in column A, the key "A" would have two meanings."""
    places = prefix_places(list(answers.values()))
    if places is None:
        return
    typed = dict(zip(answers, (LETTERS[place] for place in places), strict=True))
    if places != sorted(places) or any(typed[letter] != letter for letter in key):
        raise Unreadable(_("The letters before the answers are not those of their columns."))


def _attach_picture(draft: Draft, row: Row, covers_next: bool) -> None:
    if not row.pictures:
        return
    if len({picture.content for _column, picture in row.pictures}) > 1:
        raise Unreadable(_("It has several pictures. A question can have one, and answers none."))
    column, picture = row.pictures[0]
    draft.photo = picture.content
    if not picture.content:
        raise Unreadable(_("The picture is only linked. Insert it into the file itself."))
    if column in [*LETTERS, *WRONG, *RIGHT]:
        draft.remarks.append(_("The picture lies over an answer, but is given to the question."))
    if covers_next and picture.last_row > row.number:
        draft.remarks.append(_("The picture covers several rows, and is given to the first."))
    if picture.altered:
        draft.remarks.append(_("The picture is taken whole, without its cropping or turning."))


def _mode(text: str) -> OwnQuestion.Mode | None:
    for mode, names in _MODES.items():
        if plain(text) in names.split(", "):
            return mode
    if text and plain(text) not in ("multiple choice", "visestruki izbor"):  # these mean either
        problem = _("The kind %(value)s is unknown. Write “one”, “several” or “order”.")
        raise Unreadable(problem % {"value": quoted(text)})
    return None


def _yes(text: str) -> bool:
    word = plain(text) or text
    if word not in _YES | _NO:
        problem = _("In the column “Safety” write “yes” or “no”, not %(value)s.")
        raise Unreadable(problem % {"value": quoted(text)})
    return word in _YES
