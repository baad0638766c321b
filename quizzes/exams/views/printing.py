"""Papers A and B, and their keys."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from quizzes.access import instructor_required
from quizzes.exams import sheets
from quizzes.exams.access import own_exam
from quizzes.exams.keys import Keys
from quizzes.exams.papers import Refused
from quizzes.exams.scores import void_items


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def papers(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = own_exam(request, exam_id)
    if request.method == "POST":
        try:
            sheets.prepare(exam, afresh="afresh" in request.POST)
        except Refused as refusal:
            messages.error(request, str(refusal))
        return redirect("exam-print", exam.pk)
    drawn = list(exam.sheets.filter(replaced=False))
    missing = max((exam.blueprint.length - len(one.questions) for one in drawn), default=0)
    earlier = exam.sheets.filter(replaced=True).defer("questions").order_by("pk")
    context = {"exam": exam, "sheets": drawn, "missing": missing, "earlier": earlier}
    return render(request, "exams/print.html", context)


@require_safe
@never_cache
@instructor_required
def sheet(request: HttpRequest, exam_id: int, group: str, template: str = "sheet") -> HttpResponse:
    exam = own_exam(request, exam_id)
    found = get_object_or_404(exam.sheets, group=group)
    paper = Keys(exam.rulings.all()).applied_to(sheets.paper_of(found))
    lines = sheets.lines(paper, void_items(exam))
    counted = [line for line in lines if not line.void]
    context = {
        "exam": exam,
        "sheet": found,
        "lines": lines,
        "out_of": len(counted),
        "needed": -(-exam.pass_mark * len(counted) // 100),
        "must_pass": [line.number for line in counted if line.must_pass],
    }
    return render(request, f"exams/{template}.html", context)
