"""The list of those due for an exam, and its exports."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import pgettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from quizzes.access import instructor_required
from quizzes.classes.access import classes_taught
from quizzes.exams import spreadsheets
from quizzes.records import validity
from quizzes.records.forms import DueForm
from quizzes.records.people import Person, people_of

PAGE_LENGTH = 100
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Row = tuple[Person, validity.Validity]


class DueList:
    """The rows that the request's filters ask for. A form with errors selects none."""

    def __init__(self, request: HttpRequest) -> None:
        classrooms = classes_taught(request.user)
        self.form = DueForm(request.GET, classrooms)
        everybody = validity.of_people(people_of(classrooms), classrooms)
        self.anything_expires = bool(everybody)
        selected = [row for row in everybody if self.form.is_valid() and self.form.selects(*row)]
        with_leavers = self.form["left"].value()
        self.rows = [row for row in selected if row[0].classrooms or with_leavers]
        self.left_out = len(selected) - len(self.rows)


@require_safe
@never_cache
@instructor_required
def listing(request: HttpRequest) -> HttpResponse:
    return _page(request, DueList(request))


def _page(request: HttpRequest, due: DueList) -> HttpResponse:
    page = Paginator(due.rows, PAGE_LENGTH).get_page(request.GET.get("page"))
    status = 400 if due.form.errors else 200
    return render(request, "records/due.html", {"due": due, "page": page}, status=status)


@require_safe
@never_cache
@instructor_required
def export(request: HttpRequest, ending: str) -> HttpResponse:
    due = DueList(request)
    if due.form.errors:
        return _page(request, due)
    table = spreadsheets.Table(_("Due for an exam"), _head(), [_cells(*row) for row in due.rows])
    stem = pgettext("file name", "due")
    name = f"{stem}-{timezone.localdate()}.{ending}"
    return HttpResponse(
        spreadsheets.as_csv(table) if ending == "csv" else spreadsheets.as_xlsx([table]),
        content_type="text/csv; charset=utf-8" if ending == "csv" else XLSX,
        headers={"Content-Disposition": f'attachment; filename="{name}"'},
    )


def _head() -> list[str]:
    return [
        *(_("Last name"), _("First name"), _("Staff number"), _("Post"), _("User name")),
        *(_("What a pass confirms"), _("Kind of exam"), _("Standing")),
        *(_("Passed on"), _("Valid until"), _("Failed on"), _("Classes")),
    ]


def _cells(person: Person, standing: validity.Validity) -> list[spreadsheets.Value]:
    details, passed, failed = person.details, standing.last_pass, standing.last_fail
    classes = ", ".join(classroom.name for classroom in person.classrooms)
    return [
        *(details.last_name, details.first_name, details.staff_number, details.post),
        details.username,
        standing.name,
        _("Oral exam") if standing.exam.oral else _("Written exam"),
        str(standing.state.label),
        passed.attempt.sat_on if passed else None,
        standing.until,
        failed.attempt.sat_on if failed else None,
        _("Account deleted") if person.deleted else classes,
    ]
