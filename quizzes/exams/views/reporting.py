"""What the instructor watches and reads: the live view, results, questions and exports."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from aspects.search.words import plain
from aspects.templatetags.signs import say
from quizzes.access import instructor_required
from quizzes.classes.access import instructors_of
from quizzes.classes.members import surname_order
from quizzes.exams import absences, attempts, spreadsheets
from quizzes.exams.access import own_exam
from quizzes.exams.amendments import changes_of
from quizzes.exams.analysis import FEWEST_FOR_DISCRIMINATION
from quizzes.exams.corrections import outdated_keys
from quizzes.exams.forms import ExtraTimeForm
from quizzes.exams.papers import Refused
from quizzes.exams.results import Results, progress

QUESTIONS_A_PAGE = 50
CONFUSIONS_SHOWN = 30
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def live(request: HttpRequest, exam_id: int) -> HttpResponse:
    """A POST grants extra time."""
    exam = own_exam(request, exam_id)
    rows = progress(exam)
    writing = sum(bool(row.attempt and not row.attempt.over) for row in rows)
    absent = sum(not row.attempt for row in rows)
    context = {"exam": exam, "rows": rows, "writing": writing, "absent": absent}
    context["done"] = len(rows) - writing - absent
    away = absences.by_attempt(exam)
    context["lines"] = [(row, away.get(row.attempt.pk) if row.attempt else None) for row in rows]
    if "HX-Request" in request.headers and request.method != "POST":
        return render(request, "exams/_live.html", context)
    data = request.POST if request.method == "POST" else None
    form = ExtraTimeForm(data, rows)
    if form.is_valid():
        try:
            attempts.grant(exam, form.cleaned_data["user"], form.cleaned_data["minutes"])
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, _("Extra time granted: %(minutes)d min.") % form.cleaned_data)
            return redirect("exam-live", exam.pk)
    context |= {"form": form, "granted": exam.extra_time.select_related("user")}
    return render(request, "exams/live.html", context, status=400 if form.errors else 200)


@require_safe
@never_cache
@instructor_required
def results(request: HttpRequest, exam_id: int, template: str = "results") -> HttpResponse:
    exam = own_exam(request, exam_id)
    context = {
        "exam": exam,
        "results": Results(exam),
        "rulings": list(exam.rulings.all()),
        "changes": changes_of(exam),
        "outdated": outdated_keys(exam),
        "instructors": sorted(instructors_of(exam.classroom), key=surname_order),
    }
    return render(request, f"exams/{template}.html", context)


@require_safe
@never_cache
@instructor_required
def questions(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = own_exam(request, exam_id)
    items = Results(exam).analysis.items
    query = request.GET.get("q", "")[:200]
    if wanted := plain(query):
        items = [one for one in items if wanted in plain(say(one.label))]
    order = request.GET.get("order")
    if order == "asked":
        items = sorted(items, key=lambda one: -one.asked)
    elif order == "hardest":
        items = sorted(items, key=lambda one: (not one.asked, one.difficulty or 0))
    elif order == "discrimination":
        items = sorted(items, key=lambda one: 2 if (r := one.discrimination) is None else r)
    context = {
        "exam": exam,
        "page": Paginator(items, QUESTIONS_A_PAGE).get_page(request.GET.get("page")),
        "query": query,
        "order": order,
        "fewest": FEWEST_FOR_DISCRIMINATION,
    }
    return render(request, "exams/questions.html", context)


@require_safe
@never_cache
@instructor_required
def confusions(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = own_exam(request, exam_id)
    pairs = Paginator(Results(exam).analysis.confused, CONFUSIONS_SHOWN)
    context = {"exam": exam, "page": pairs.get_page(request.GET.get("page"))}
    return render(request, "exams/confusions.html", context)


@require_safe
@never_cache
@instructor_required
def workbook(request: HttpRequest, exam_id: int) -> HttpResponse:
    found = Results(own_exam(request, exam_id))
    content = spreadsheets.as_xlsx([make(found) for make in spreadsheets.TABLES.values()])
    return _download(content, XLSX, found.exam.title, "xlsx")


@require_safe
@never_cache
@instructor_required
def csv_table(request: HttpRequest, exam_id: int, table: str) -> HttpResponse:
    exam = own_exam(request, exam_id)
    if table not in spreadsheets.TABLES:
        raise Http404
    rows = spreadsheets.TABLES[table](Results(exam))
    name = f"{exam.title} {rows.title}"
    return _download(spreadsheets.as_csv(rows), "text/csv; charset=utf-8", name, "csv")


def _download(content: bytes, media_type: str, name: str, suffix: str) -> HttpResponse:
    stem = slugify(name.lower().replace("đ", "d")) or "exam"
    disposition = f'attachment; filename="{stem}.{suffix}"'
    return HttpResponse(content, media_type, headers={"Content-Disposition": disposition})
