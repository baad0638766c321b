"""Uploading a roster or questions: the preview, the import, and the templates."""

import uuid
from datetime import timedelta
from typing import Any

from csp.constants import SELF
from csp.decorators import csp_update
from django.contrib import messages
from django.db import transaction
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from aspects.store import catalogue
from quizzes.access import instructor_required
from quizzes.classes.access import taught_class, user_id
from quizzes.classes.forms import TraineeForm
from quizzes.classes.imports import blanks
from quizzes.classes.imports.plan import Outcome, Plan
from quizzes.classes.imports.problems import Refused, check_size, in_row
from quizzes.classes.imports.questions import import_questions, plan_questions, read_questions
from quizzes.classes.imports.roster import import_roster, plan_roster, read_roster
from quizzes.classes.imports.roster_rows import Person
from quizzes.classes.imports.table import Row, Table
from quizzes.classes.imports.thumbnails import add_thumbnails
from quizzes.classes.models import Classroom, Upload
from quizzes.classes.views.signing_in import to_new_slips

PREVIEW_LASTS = timedelta(hours=2)
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def _uploaded(request: HttpRequest) -> bytes:
    file = request.FILES.get("file")
    if file is None:
        raise Refused(_("Choose a file."))
    check_size(file.size or 0)
    content: bytes = file.read()
    return content


def _hold(request: HttpRequest, content: bytes, classroom: Classroom | None) -> Upload:
    mine = {"owner_id": user_id(request), "classroom": classroom}
    Upload.objects.filter(Q(**mine) | Q(created__lt=timezone.now() - PREVIEW_LASTS)).delete()
    return Upload.objects.create(content=content, **mine)


def _held(request: HttpRequest, classroom: Classroom | None) -> Upload:
    recent = Upload.objects.filter(created__gte=timezone.now() - PREVIEW_LASTS)
    try:
        wanted = uuid.UUID(request.POST["upload"])
        return recent.get(pk=wanted, owner=request.user.pk, classroom=classroom)
    except (ValueError, Upload.DoesNotExist):
        raise Refused(
            _("This preview has been used or has expired. Choose the file again.")
        ) from None


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def roster(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = taught_class(request, class_id)
    context: dict[str, Any] = {"classroom": classroom, "form": TraineeForm()}
    try:
        if "upload" in request.POST:
            upload = _held(request, classroom)
            table = read_roster(bytes(upload.content))
            with transaction.atomic():
                upload.delete()
                return _enrolled(request, classroom, import_roster(table, classroom, request.user))
        if request.method == "POST":
            content = _uploaded(request)
            context["plan"] = plan_roster(read_roster(content), classroom, request.user)
            context["upload"] = context["plan"].acts and _hold(request, content, classroom)
    except Refused as refusal:
        context["problems"] = refusal.problems
    status = 400 if "problems" in context else 200
    return render(request, "classes/roster.html", context, status=status)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def add_trainee(request: HttpRequest, class_id: int) -> HttpResponse:
    """A roster of one row."""
    classroom, form = taught_class(request, class_id), TraineeForm(request.POST)
    if request.method != "POST":  # a refused form's link to the other language leads here
        return redirect("class-roster", classroom.pk)
    if form.is_valid():
        try:
            table = Table(form.fields, [Row(1, form.cleaned_data)])
            plan = import_roster(table, classroom, request.user)
        except Refused as refusal:
            form.add_error(None, refusal.problems[0].removeprefix(in_row(1, "")))
        else:
            if plan.acts:
                return _enrolled(request, classroom, plan)
            problem = _("This person is in the class. To add a namesake, give a new user name.")
            form.add_error(None, problem)
    context = {"classroom": classroom, "form": form}
    return render(request, "classes/roster.html", context, status=400)


def _enrolled(request: HttpRequest, classroom: Classroom, plan: Plan[Person]) -> HttpResponse:
    messages.success(request, _("Trainees – %(summary)s.") % {"summary": plan.summary})
    new = [person.user_id for person in plan.things(Outcome.NEW)]
    return to_new_slips(request, classroom, new) if new else redirect(classroom)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
@csp_update({"img-src": [SELF, "data:"]})  # the preview's photos are not stored, so have no address
def questions(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {}
    try:
        if "upload" in request.POST:
            upload = _held(request, None)
            done = import_questions(
                read_questions(bytes(upload.content)), catalogue(), upload.owner_id
            )
            upload.delete()
            messages.success(request, _("Questions – %(summary)s.") % {"summary": done.summary})
            return redirect("own-questions")
        if request.method == "POST":
            content = _uploaded(request)
            context["plan"] = plan_questions(read_questions(content), catalogue(), user_id(request))
            add_thumbnails(context["plan"].lines)
            context["upload"] = context["plan"].acts and _hold(request, content, None)
    except Refused as refusal:
        context["problems"] = refusal.problems
    status = 400 if "problems" in context else 200
    return render(request, "classes/import_questions.html", context, status=status)


@require_safe
@instructor_required
def blank(request: HttpRequest, subject: str, ending: str) -> HttpResponse:
    if subject not in ("roster", "questions") or ending not in ("csv", "xlsx"):
        raise Http404
    sheets = blanks.roster_sheets() if subject == "roster" else blanks.question_sheets(catalogue())
    return HttpResponse(
        blanks.as_csv(sheets) if ending == "csv" else blanks.as_xlsx(sheets),
        content_type="text/csv; charset=utf-8" if ending == "csv" else XLSX,
        headers={"Content-Disposition": f'attachment; filename="{subject}.{ending}"'},
    )
