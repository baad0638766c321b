"""`sigtrainer import_questions`."""

from argparse import ArgumentParser

from django.contrib.auth import get_user_model
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from aspects import store
from aspects.catalogue.loader import load_catalogue
from quizzes.classes.imports.command import ImportCommand, chosen, site_exists
from quizzes.classes.imports.questions import import_questions, plan_questions, read_questions
from quizzes.classes.models import OwnQuestion


class Command(ImportCommand):
    help = "Add the questions of a file to an instructor's own questions."
    formats = "a CSV, XLSX, ODS, XLS, Moodle XML, GIFT or Aiken file"

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        about = "the instructor's user name; needed only if there are several"
        parser.add_argument("--owner", dest="target", metavar="USER", help=about)

    def run(self, content: bytes, dry_run: bool, target: str | None) -> None:
        table = read_questions(content)
        found = _instructors(target)
        if dry_run and not target and len(found) != 1:
            self.show(plan_questions(table, load_catalogue(), None), _cells)
            return
        none = _("No such instructor was found. Run “sigtrainer serve” and create the account.")
        owner = chosen(found, "--owner", none)
        self.stderr.write(f"{_('Instructor')}: {next(iter(found))}", style_func=str)
        act = plan_questions if dry_run else import_questions
        self.show(act(table, store.catalogue(), owner), _cells)


def _cells(question: OwnQuestion) -> list[str]:
    ordered = question.mode == OwnQuestion.Mode.ORDER
    options = [
        f"[{place + 1 if ordered else 'x' if place in question.right else ' '}] {option}"
        for place, option in enumerate(question.options)
    ]
    return [
        question.prompt,
        " ".join(options),
        str(question.mode),
        " + ".join(filter(None, [question.figure, _("photo") if question.photo_id else ""])),
        question.chapter,
        question.topic,
        question.explanation,
        question.article,
        pgettext("column", "Safety") if question.safety else "",
    ]


def _instructors(target: str | None) -> dict[str, int]:
    if not site_exists():
        return {}
    every = get_user_model().objects.exclude(role="trainee").order_by("username")
    return {
        name: pk
        for name, pk in every.values_list("username", "pk")
        if not target or name.casefold() == target.casefold()
    }
