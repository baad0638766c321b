"""The list of classes, a class's page, and creating, joining, changing and deleting one."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import Count, Exists, OuterRef
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from quizzes.access import instructor_required
from quizzes.classes import archive, assignments, members, registry, slips, team
from quizzes.classes.access import (
    classes_taught,
    led_class,
    posted,
    taught_class,
    teaches,
    user_id,
    visited_class,
)
from quizzes.classes.codes import new_join_code
from quizzes.classes.forms import ClassForm, JoinForm, NewClassForm, SureForm
from quizzes.classes.models import Classroom, Membership
from quizzes.classes.names import labels
from quizzes.scenarios import library

PAGE_LENGTH = 100


@require_safe
@never_cache
def overview(request: HttpRequest) -> HttpResponse:
    user = request.user
    if not user.is_authenticated:
        return render(request, "classes/welcome.html")
    joined = list(Classroom.objects.filter(members__user=user).select_related("instructor"))
    taught = classes_taught(user).annotate(size=Count("members")).order_by("name", "pk")
    context = {
        "joined": joined,
        "due": assignments.due_for(user.pk, joined),
        "taught": [group for group in taught if not group.archived],
        "archived": [group for group in taught if group.archived],
        "without_lead": team.without_lead() if user.is_administrator else [],
        "join_form": JoinForm(),
        "class_form": NewClassForm(),
    }
    return render(request, "classes/overview.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def create(request: HttpRequest) -> HttpResponse:
    form = NewClassForm(posted(request), instance=Classroom(instructor_id=user_id(request)))
    if form.is_valid():
        return redirect(form.save())
    return render(request, "classes/new.html", {"form": form}, status=400 if form.errors else 200)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def join(request: HttpRequest) -> HttpResponse:
    form = JoinForm(posted(request), initial={"code": request.GET.get("code", "")[:40]})
    if form.is_valid():
        if not teaches(request.user, form.classroom):
            Membership.objects.get_or_create(classroom=form.classroom, user_id=user_id(request))
            messages.success(request, _("You are in the class."))
        return redirect(form.classroom)
    context = {"join_form": form}
    return render(request, "classes/join.html", context, status=400 if form.errors else 200)


@require_safe
@never_cache
@login_required
def classroom(request: HttpRequest, class_id: int) -> HttpResponse:
    group, teaching = visited_class(request, class_id)
    instructors = [label for _instructor, label in team.listed(group)]
    if not teaching:
        due = assignments.due_for(user_id(request), [group])
        context = {"classroom": group, "instructors": instructors, "due": due}
        return render(request, "classes/attended.html", context)
    given = list(group.assignments.all())
    progress, titles = assignments.of_class(given, group), assignments.titles(given)
    done = [standing.assignment.pk for standing in progress.values() if standing.done]
    listed = group.members.select_related("user").annotate(
        resettable=Exists(slips.eligible().filter(pk=OuterRef("pk")))
    )
    ordered = members.by_surname(listed)
    rows = list(zip(ordered, labels(member.user for member in ordered), strict=True))
    return render(
        request,
        "classes/taught.html",
        {
            "classroom": group,
            "instructors": instructors,
            "page": Paginator(rows, PAGE_LENGTH).get_page(request.GET.get("page")),
            "waiting": members.waiting(group).count(),
            "assignments": [(one, titles[one.pk], done.count(one.pk)) for one in given],
            "join_url": request.build_absolute_uri(reverse("class-join")),
            "sections": [section(request, group) for section in registry.CLASS_SECTIONS],
        },
    )


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def change(request: HttpRequest, class_id: int) -> HttpResponse:
    form = ClassForm(posted(request), instance=taught_class(request, class_id))
    if form.is_valid():
        form.instance.save(update_fields=["name", "joinable"])
        return redirect(form.instance)
    context = {"form": form, "classroom": form.instance}
    return render(request, "classes/settings.html", context, status=400 if form.errors else 200)


@require_POST
@instructor_required
def renew_code(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    group.join_code = new_join_code()
    group.save(update_fields=["join_code"])
    messages.success(request, _("The class has a new code. The old one no longer works."))
    return redirect(group)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def delete(request: HttpRequest, class_id: int) -> HttpResponse:
    """A class with results is archived instead."""
    group = led_class(request, class_id)
    keeps_results = archive.has_results(group)
    if keeps_results and request.method == "POST":
        return _archive(request, group)
    form = SureForm(posted(request))
    if form.is_valid():
        if not archive.delete_if_no_results(group):
            return _archive(request, group)
        library.sweep()
        messages.success(request, _("The class is deleted."))
        return redirect("classes")
    if keeps_results:
        return render(request, "classes/archive.html", {"classroom": group, "instead": True})
    context = {"form": form, "classroom": group, "waiting": members.waiting(group).count()}
    return render(request, "classes/delete.html", context, status=400 if form.errors else 200)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def put_in_archive(request: HttpRequest, class_id: int) -> HttpResponse:
    group = led_class(request, class_id)
    if request.method == "POST":
        return _archive(request, group)
    return render(request, "classes/archive.html", {"classroom": group})


def _archive(request: HttpRequest, group: Classroom) -> HttpResponse:
    try:
        archive.archive(group)
    except ValidationError as refusal:
        messages.error(request, refusal.messages[0])
    else:
        messages.success(request, _("The class is now in the archive, with all its results."))
    return redirect(group)


@require_POST
@instructor_required
def restore(request: HttpRequest, class_id: int) -> HttpResponse:
    group = led_class(request, class_id)
    archive.restore(group)
    messages.success(request, _("The class is restored. Its exams stay closed."))
    return redirect(group)


@require_POST
@login_required
def leave(request: HttpRequest, class_id: int) -> HttpResponse:
    members.leave(get_object_or_404(Membership, classroom__pk=class_id, user=request.user.pk))
    messages.success(request, _("You have left the class."))
    return redirect("classes")


@require_POST
@instructor_required
def remove(request: HttpRequest, class_id: int, member_id: int) -> HttpResponse:
    """Also from an archived class: that takes somebody off the list of those due."""
    group = taught_class(request, class_id, even_archived=True)
    member = get_object_or_404(group.members, pk=member_id)
    name = members.member_labels(group)[member.user_id]
    members.remove(member)
    messages.success(request, _("%(name)s is no longer in the class.") % {"name": name})
    return redirect(group)
