"""Draws a lesson's questions so that they hold only what the course has shown by then."""

from collections.abc import Iterable
from dataclasses import dataclass
from random import Random

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Sign
from aspects.drawing import Look, describe
from aspects.text import Text
from quizzes.course.figures import figure_of
from quizzes.course.schema import Asking, Lesson, Teaching
from quizzes.course.tracks import lessons_before
from quizzes.questions import lookalikes
from quizzes.questions.distractors import offered
from quizzes.questions.items import SELF_GRADED, Item
from quizzes.questions.question import Option, Picture, Question, worded
from quizzes.questions.signs import name_of, name_option
from quizzes.questions.syllabus import syllabus_of

MAX_DRAWS = 30  # in search of a question on a form that was shown
GENTLE_KINDS = ("picture-name", "name-picture", "sound-sign")  # recognising comes before recalling
EXPLAINED = Text("{name}: {gist}\n{look}", "{name}: {gist}\n{look}")


@dataclass(frozen=True)
class Shown:
    """The signs that some screens have named, and the forms in which they showed them."""

    signs: frozenset[str]
    looks: frozenset[Look]
    pictures: frozenset[Picture]

    def __or__(self, other: "Shown") -> "Shown":
        return Shown(
            self.signs | other.signs, self.looks | other.looks, self.pictures | other.pictures
        )


def shown_by(catalogue: Catalogue, screens: Iterable[Teaching]) -> Shown:
    signs: set[str] = set()
    pictures: set[Picture] = set()
    for screen in screens:
        signs.update(screen.signs)
        pictures.update(figure_of(catalogue, picture).picture for picture in screen.pictures)
    looks = frozenset(picture.look for picture in pictures)
    return Shown(frozenset(signs), looks, frozenset(pictures))


def lesson_questions(
    catalogue: Catalogue, lesson: Lesson, track: str, random: Random
) -> list[Question]:
    """Return a question for each of the lesson's question screens, in order."""
    shown = shown_by(catalogue, _earlier_screens(lesson, track))
    questions = []
    for screen in lesson.screens:
        if isinstance(screen, Asking):
            questions.append(_question(catalogue, screen, shown, random))
        else:
            shown |= shown_by(catalogue, [screen])
    return questions


def question_again(
    catalogue: Catalogue, lesson: Lesson, track: str, missed: Question, random: Random
) -> Question:
    """Return a missed question drawn afresh, for the lesson's end."""
    shown = shown_by(catalogue, [*_earlier_screens(lesson, track), *lesson.teachings])
    return _question(catalogue, Asking(ask=missed.item, kind=missed.kind), shown, random)


def screen_teaching(item_id: str, lesson: Lesson, track: str) -> Teaching | None:
    """Return the screen that taught an item, in this lesson or else in an earlier one."""
    screens = [*lesson.teachings, *_earlier_screens(lesson, track)]
    return next((screen for screen in screens if item_id in screen.items), None)


def _earlier_screens(lesson: Lesson, track: str) -> list[Teaching]:
    return [screen for earlier in lessons_before(lesson, track) for screen in earlier.teachings]


def _question(catalogue: Catalogue, screen: Asking, shown: Shown, random: Random) -> Question:
    item = syllabus_of(catalogue).items[screen.ask]
    kind = screen.kind or ""
    if kind not in item.makers:
        kind = _usual_kind(catalogue, item, shown)
    drawn = []
    for _ in range(MAX_DRAWS):
        drawn.append(item.ask(random, [kind], assumed=False))
        if not _strangeness(drawn[-1], shown):
            break
    question = min(drawn, key=lambda question: _strangeness(question, shown))
    return _plainly_explained(catalogue, _with_known_options(catalogue, question, shown, random))


def _plainly_explained(catalogue: Catalogue, question: Question) -> Question:
    """Return a question on a sign with its gist in place of its full meaning, which has terms."""
    subject = _subject(question)
    if question.kind not in (*GENTLE_KINDS, "picture-meaning") or not (subject and question.sign):
        return question
    sign = catalogue.entries[question.sign]
    told = EXPLAINED.format(
        look=describe(subject.look), name=name_of(sign, quoted=True), gist=sign.gist.text
    )
    return question.model_copy(update={"explanation": worded(told)})


def _usual_kind(catalogue: Catalogue, item: Item, shown: Shown) -> str:
    forms = catalogue.entries[item.sign].forms if item.sign else ()
    met = [form for form in forms if form.look in shown.looks]
    if "sound-sign" in item.makers and met and all(form.audible for form in met):
        return "sound-sign"
    kinds = [*GENTLE_KINDS, *item.makers]
    return next(kind for kind in kinds if kind in item.makers and kind not in SELF_GRADED)


def _right_option(question: Question) -> Option | None:
    return question.options[int(question.keys[0][0])] if question.mode == "choice" else None


def _subject(question: Question) -> Picture | None:
    """Return the picture of the sign that is asked about, wherever the question has it."""
    right = _right_option(question)
    return question.picture or question.solution or (right.picture if right else None)


def _strangeness(question: Question, shown: Shown) -> int:
    """Return 0 if the question is on what was shown, 1 if only in another light, or else 2."""
    right = _right_option(question)
    if right and right.sign and right.sign not in shown.signs:
        return 2
    subject = _subject(question)
    if subject is None or subject in shown.pictures:
        return 0
    return 1 if subject.look in shown.looks else 2


def _with_known_options(
    catalogue: Catalogue, question: Question, shown: Shown, random: Random
) -> Question:
    """Return the question with only signs that were shown as wrong options, if there are any."""
    right = _right_option(question)
    if right is None or right.sign is None:
        return question
    sign = catalogue.entries[right.sign]
    wrong = _known_options(catalogue, question, sign, shown)
    if not wrong:
        return question
    options, keys = offered(random, [question.prompt, question.context], right, wrong)
    changes: dict[str, object] = {"options": options, "keys": keys}
    others = [catalogue.entries[option.sign] for option in options if option.sign]
    if any(other.kind != sign.kind and set(other.says) & set(sign.says) for other in others):
        # Another kind of signal says much the same, so the question must say where one stands.
        changes["context"] = question.context or catalogue.kinds[sign.kind].context
    return question.model_copy(update=changes)


def _known_options(
    catalogue: Catalogue, question: Question, sign: Sign, shown: Shown
) -> list[Option]:
    right, subject = _right_option(question), _subject(question)
    form = next((form for form in sign.forms if subject and form.look == subject.look), None)
    among = shown.signs
    if form and question.kind in ("picture-name", "sound-sign"):
        return list(map(name_option, lookalikes.wrong_names(catalogue, sign.id, form, among)))
    if form and question.kind == "picture-meaning":
        others = lookalikes.wrong_meanings(catalogue, sign.id, among)
        return [Option(text=other.gist, sign=other.id) for other in others]
    if form and question.kind == "code" and question.picture:
        others = lookalikes.wrong_codes(catalogue, sign.id, among)
        return [Option(text=worded(other.code or ""), sign=other.id) for other in others]
    if form and question.kind in ("name-picture", "code"):
        pictures = lookalikes.wrong_pictures(catalogue, sign.id, form, shown.looks)
        return [
            Option(picture=Picture(look=other_form.look, night=form.night), sign=other.id)
            for other, other_form in pictures
            if other.id in among
        ]
    return [
        option
        for option in question.options
        if option != right and (option.sign is None or option.sign in among)
    ]
