"""Setting an exam: its form, its preview, and the steps from draft to released results."""

from random import Random
from secrets import randbits

from django.contrib import messages
from django.db import transaction
from django.db.models import F
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from aspects.store import catalogue
from quizzes.access import instructor_required
from quizzes.classes.access import posted, taught_class
from quizzes.exams import attempts, oral
from quizzes.exams.access import own_exam
from quizzes.exams.amendments import record_settings
from quizzes.exams.blueprint import MAX_ROWS, Blueprint
from quizzes.exams.blueprint_forms import BlueprintForm
from quizzes.exams.forms import ExamForm, new_exam_defaults
from quizzes.exams.keys import Keys
from quizzes.exams.models import Exam, Mode
from quizzes.exams.papers import Refused, draw_paper
from quizzes.exams.recording_forms import OralDesignForm
from quizzes.exams.sheets import lines
from quizzes.exams.views.recorded import FORM_METHODS, examiner_of
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios import library

DesignForm = BlueprintForm | OralDesignForm


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def new(request: HttpRequest, class_id: int, mode: str = Mode.SCREEN) -> HttpResponse:
    """With ?like=ID it starts from another of the instructor's exams."""
    exam = Exam(classroom=taught_class(request, class_id))
    like = request.GET.get("like", "")
    model = own_exam(request, int(like)) if like.isdecimal() and len(like) < 19 else None
    exam.mode = model.mode if model else mode
    exam.minutes = oral.MAX_MINUTES  # a written exam's form sets its own
    initial = new_exam_defaults()
    if model:
        initial |= model_to_dict(model, ExamForm.Meta.fields, exclude=["opens", "closes"])
    data = request.POST if request.method == "POST" else None
    form = ExamForm(data, instance=exam, initial=initial)
    design = _design_form(request, exam, model.blueprint if model else None)
    if all([form.is_valid(), design.is_valid()]):
        exam.design = design.blueprint.stored()
        exam.published = exam.oral  # nobody can start it, so it needs no draft
        with transaction.atomic():
            _keep_scenarios(design)
            exam.save()
        return redirect(exam)
    return _form_page(request, exam, form, design)


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def edit(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = own_exam(request, exam_id)
    if exam.archived:
        messages.error(request, _("The exam is archived. Restore it first."))
        return redirect(exam)
    data = request.POST if request.method == "POST" else None
    form = ExamForm(data, instance=exam)
    design = None if exam.begun else _design_form(request, exam, exam.blueprint)
    if all([form.is_valid(), not design or design.is_valid()]):
        whole = ("pass_mark" if exam.oral else "minutes") in request.POST
        if _save(form, design, examiner_of(request), whole):
            library.sweep()
            messages.success(request, _("The exam has been saved."))
            return redirect(exam)
        exam = own_exam(request, exam_id)
        form, design = ExamForm(data, instance=exam), None
        form.is_valid()
        overtaken = _("Somebody has started meanwhile, so only what you see here can be changed.")
        form.add_error(None, overtaken)
    return _form_page(request, exam, form, design)


def _design_form(request: HttpRequest, exam: Exam, held: Blueprint | None) -> DesignForm:
    if exam.oral:
        return OralDesignForm(posted(request), held)
    return BlueprintForm(posted(request), request.user, held)


def _keep_scenarios(design: DesignForm) -> None:
    if isinstance(design, BlueprintForm):
        design.keep_scenarios()


@transaction.atomic
def _save(form: ExamForm, design: DesignForm | None, by: str, whole: bool) -> bool:
    """`whole`: the form was opened before anybody had started."""
    exam: Exam = form.instance
    held = attempts.locked(exam)
    if held.begun and whole:
        return False
    if held.begun:
        record_settings(held, exam, by)
    exam.save(update_fields=[name for name, field in form.fields.items() if not field.disabled])
    if design:
        _keep_scenarios(design)
        blueprint = design.blueprint
        if blueprint.wishes != exam.blueprint.wishes:
            exam.sheets.update(replaced=True)
        row = Exam.objects.filter(pk=exam.pk)
        row.update(design=blueprint.stored())
    attempts.follow_window(exam)
    return True


def _form_page(
    request: HttpRequest, exam: Exam, form: ExamForm, design: DesignForm | None
) -> HttpResponse:
    context = {"exam": exam, "form": form, "design": design, "most_rows": MAX_ROWS}
    return render(request, "exams/form.html", context, status=400 if form.is_bound else 200)


@require_safe
@never_cache
@instructor_required
def preview(request: HttpRequest, exam_id: int) -> HttpResponse:
    exam = own_exam(request, exam_id)
    blueprint = attempts.current_blueprint(exam)
    random = Random(randbits(128))
    try:
        if exam.oral:
            paper = oral.deal(blueprint, random)
        else:
            paper = draw_paper(syllabus_of(catalogue()), blueprint, random)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(exam)
    paper = Keys(exam.rulings.all()).applied_to(paper)
    context = {"exam": exam, "lines": lines(paper), "tasks": blueprint.scenarios}
    return render(request, "exams/preview.html", context)


@require_POST
@instructor_required
def change(request: HttpRequest, exam_id: int) -> HttpResponse:
    """The button named `action` says which step to take."""
    exam = own_exam(request, exam_id)
    row = Exam.objects.filter(pk=exam.pk)
    try:
        match request.POST.get("action"):
            case "publish":
                row.update(published=True)
                done = _("The class can now see the exam.")
            case "unpublish":
                if not row.filter(begun=None).update(published=False, revision=F("revision") + 1):
                    raise Refused(_("Somebody has started, so the exam stays visible."))
                done = _("The exam is a draft again.")
            case "close":
                attempts.close(exam)
                done = _("The exam has ended for everybody.")
            case "release":
                attempts.release(exam)
                done = _("Candidates can now see their results.")
            case "withhold":
                row.update(released=None, release=Exam.Release.MANUAL)
                done = _("The results are hidden again.")
            case "restore":
                row.update(archived=None)
                done = _("The exam is back in the list.")
            case _:
                raise Refused(_("There is no such action."))
    except Refused as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, done)
    return redirect(exam)


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def delete(request: HttpRequest, exam_id: int) -> HttpResponse:
    """An exam that anybody has begun is archived instead."""
    exam = own_exam(request, exam_id)
    if request.method == "POST":
        with transaction.atomic():
            exam = attempts.locked(exam)
            if not exam.begun:
                exam.delete()
                transaction.on_commit(library.sweep)
                messages.success(request, _("The exam has been deleted."))
                return redirect("exams")
            if not exam.running().exists():
                attempts.close(exam)
                Exam.objects.filter(pk=exam.pk).update(archived=timezone.now())
                messages.success(request, _("The exam has been archived. Its results are kept."))
                return redirect("exams")
    context = {"exam": exam, "writing": exam.running().exists()}
    status = 409 if request.method == "POST" else 200
    return render(request, "exams/delete.html", context, status=status)
