"""An instructor's own questions: the list, the editor, the preview and the export."""

from random import Random

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import QuerySet, prefetch_related_objects
from django.http import HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from aspects.search.index import MAX_QUERY, index_of
from aspects.search.words import fold
from aspects.store import catalogue
from quizzes.access import instructor_required
from quizzes.classes.access import posted, user_id
from quizzes.classes.figures import all_figures, figures_of
from quizzes.classes.forms import QuestionForm
from quizzes.classes.material_forms import PhotoForm
from quizzes.classes.models import OwnQuestion
from quizzes.classes.moodle import moodle_xml
from quizzes.classes.photo_access import sweep_photos
from quizzes.classes.tidy import one_line

PAGE_LENGTH = 50


def _own(request: HttpRequest) -> QuerySet[OwnQuestion]:
    return OwnQuestion.objects.filter(author=user_id(request))


def _topics(request: HttpRequest) -> list[str]:
    topics = _own(request).exclude(topic="").order_by("topic").values_list("topic", flat=True)
    return list(topics.distinct())


def _found(request: HttpRequest) -> list[OwnQuestion]:
    """Matched here, since SQLite tells "Č" from "č" and neither database ignores diacritics."""
    found = _own(request)
    if topic := one_line(request.GET.get("topic", "")):
        found = found.filter(topic=topic)
    words = fold(request.GET.get("q", "")[:MAX_QUERY]).split()
    texts = ((one, fold(" ".join([one.prompt, *one.options])) if words else "") for one in found)
    return [one for one, text in texts if all(word in text for word in words)]


@require_safe
@never_cache
@instructor_required
def listing(request: HttpRequest) -> HttpResponse:
    page = Paginator(_found(request), PAGE_LENGTH).get_page(request.GET.get("page"))
    prefetch_related_objects(list(page), "study_sets")
    context = {"page": page, "topics": _topics(request), "any": _own(request).exists()}
    return render(request, "classes/questions.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def edit(request: HttpRequest, question_id: int | None = None) -> HttpResponse:
    if question_id is None:
        question = OwnQuestion(author_id=user_id(request))
        initial = {name: one_line(request.GET.get(name, "")) for name in ("chapter", "topic")}
    else:
        question, initial = get_object_or_404(_own(request), pk=question_id), {}
    form = QuestionForm(posted(request), instance=question, initial=initial)
    photo_form = PhotoForm(posted(request), request.FILES or None, question=question)
    if form.is_valid() and photo_form.is_valid():
        _save(form, photo_form)
        messages.success(request, _("The question is saved."))
        if "another" in request.POST:
            kept = urlencode({"chapter": question.chapter, "topic": question.topic})
            return redirect(f"{reverse('own-question-new')}?{kept}")
        return redirect(question)
    photo_form.ask_again()
    context = {"form": form, "photo_form": photo_form, "topics": _topics(request)}
    context |= _choice(form["figure"].value() or "")
    status = 400 if form.errors or photo_form.errors else 200
    return render(request, "classes/edit_question.html", context, status=status)


def _save(form: QuestionForm, photo_form: PhotoForm) -> None:
    former_photo = form.instance.photo_id
    with transaction.atomic():
        photo_form.attach()
        form.save()
    if former_photo not in (None, form.instance.photo_id):
        sweep_photos()


def _choice(figure_id: str) -> dict[str, object]:
    return {"chosen_id": figure_id, "chosen": all_figures(catalogue()).get(figure_id)}


@require_safe
@instructor_required
def picker(request: HttpRequest) -> HttpResponse:
    """The pictures and sounds that match, after the one that is chosen."""
    source, query = catalogue(), request.GET.get("q", "").strip()[:MAX_QUERY]
    signs = index_of(source).search(query) if query else source.signs
    found = figures_of(signs)
    if request.GET.get("sounds"):
        found = [figure for figure in found if figure.form.audible]
    context = {"figures": found, "searched": True, **_choice(request.GET.get("figure", ""))}
    return render(request, "classes/_figures.html", context)


@require_safe
@never_cache
@instructor_required
def preview(request: HttpRequest, question_id: int) -> HttpResponse:
    own = get_object_or_404(_own(request), pk=question_id)
    question = own.ask(Random(own.pk))
    context = {"own": own, "question": question, "key": question.keys[0]}
    context["study_sets"] = own.study_sets.select_related("classroom").order_by("pk")
    return render(request, "classes/question.html", context)


@require_POST
@instructor_required
def delete(request: HttpRequest, question_id: int) -> HttpResponse:
    get_object_or_404(_own(request), pk=question_id).delete()
    sweep_photos()
    messages.success(request, _("The question is deleted."))
    return redirect("own-questions")


@require_POST
@instructor_required
def delete_found(request: HttpRequest) -> HttpResponse:
    """Everything that the list shows for the same query, which undoes a mistaken import."""
    doomed = [question.pk for question in _found(request)]
    _own(request).filter(pk__in=doomed).delete()
    sweep_photos()
    messages.success(request, _("Questions deleted: %(count)d.") % {"count": len(doomed)})
    return redirect("own-questions")


@require_safe
@never_cache
@instructor_required
def export(request: HttpRequest) -> HttpResponseBase:
    found = _found(request)
    if not found:
        messages.warning(request, _("There are no questions to export."))
        return redirect("own-questions")
    return StreamingHttpResponse(
        moodle_xml(found, get_language()),
        content_type="application/xml; charset=utf-8",
        headers={"Content-Disposition": 'attachment; filename="sigtrainer-moodle.xml"'},
    )
