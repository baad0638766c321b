"""The forms for a draft's parts."""

from collections.abc import Callable
from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from aspects.diagram import diagram_of
from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.access import instructor_required
from quizzes.scenarios import library
from quizzes.scenarios.builder import drafts, history, sentences, train_names
from quizzes.scenarios.builder.basics import BasicsForm
from quizzes.scenarios.builder.forms import PartForm
from quizzes.scenarios.builder.history import undoable
from quizzes.scenarios.builder.items import ITEM_FORMS, StartForm
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.builder.words import HEADINGS, PARTS, placed
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Scenario


def back_to(scenario: Scenario, part: str = "") -> HttpResponse:
    return redirect(reverse("builder-scenario", args=[scenario.pk]) + (f"#{part}" if part else ""))


def show_saved(scenario: Scenario, pick: str) -> HttpResponse:
    address = reverse("builder-scenario", args=[scenario.pk])
    return redirect(f"{address}?{urlencode({'pick': pick, 'saved': '1'})}")


def complain(request: HttpRequest, error: ScenarioError | library.EditConflict) -> None:
    if isinstance(error, ScenarioError):
        for problem in error.problems[:5]:
            messages.error(request, say(placed(problem)))
    else:
        messages.error(request, _("Somebody has just changed this scenario, so nothing was done."))


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
@undoable
def basics(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    assert request.user.is_authenticated
    scenario = own_scenario(request, scenario_id)
    try:
        script = library.script_of(scenario.draft)
    except ScenarioError:
        return back_to(scenario)
    form = BasicsForm(script, request.user, request.POST if request.method == "POST" else None)
    present = drafts.digest(drafts.basics_of(scenario.draft))
    return _edited(request, scenario, form, "", present, partial(drafts.save_basics, scenario))


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
@undoable
def item(request: HttpRequest, scenario_id: UUID, group: str) -> HttpResponse:
    """`?was=` names the item to edit by its digest. Without it, the item is new."""
    scenario = own_scenario(request, scenario_id)
    if group not in ITEM_FORMS:
        raise Http404
    held = {drafts.digest(one): one for one in scenario.draft.get(group, [])}
    was = request.GET.get("was", "")
    try:
        script = library.script_of(scenario.draft)
        if was and was not in held and request.method != "POST":
            raise library.EditConflict
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
        return back_to(scenario)
    sent = request.POST if request.method == "POST" else None
    form = ITEM_FORMS[group](script, held.get(was) or _prefilled(request), sent)
    if sent is None and "when" in request.GET and group in ("questions", "hints"):
        form.focus_first_text()
    present = was if was in held else ""

    def save(part: drafts.Document, was: str) -> None:
        old = held.get(was, {}).get("name") if group == "trains" else None
        base = train_names.renamed(script, old, part["name"]) if old else None
        drafts.save_item(scenario, group, part, was, base)

    return _edited(request, scenario, form, group, present, save)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
@undoable
def start(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    """The starting state as rows of menus. `?do=` adds a row."""
    scenario = own_scenario(request, scenario_id)
    try:
        script = library.script_of(scenario.draft)
    except ScenarioError:
        return back_to(scenario)
    lines = [*script.file.start, *request.GET.getlist("do")]
    form = StartForm(script, {"do": lines}, request.POST if request.method == "POST" else None)
    present = drafts.digest(scenario.draft.get("start"))

    def save(part: drafts.Document, was: str) -> None:
        if was != present:
            raise library.EditConflict
        drafts.save(scenario, {"start": part["do"]})

    return _edited(request, scenario, form, "start", present, save)


def _prefilled(request: HttpRequest) -> drafts.Document:
    """Return what the address says of a new item: `?when=…&when=…&do=…&section=…`."""
    given = {key: request.GET[key] for key in ("line", "section", "kind") if key in request.GET}
    return given | {key: request.GET.getlist(key) for key in ("when", "do") if key in request.GET}


def _edited(
    request: HttpRequest,
    scenario: Scenario,
    form: PartForm,
    group: str,
    present: str,
    save: Callable[[drafts.Document, str], None],
) -> HttpResponse:
    """Saves a valid form. Otherwise shows it again, with everything that was entered."""
    was, status = request.POST.get("was", present), 200
    context: dict[str, Any] = {"scenario": scenario, "form": form, "group": group}
    if "save" not in request.POST:  # a menu has changed, and the menus after it depend on it
        form.errors.clear()
    elif not form.is_valid():
        status = 400
    else:
        before = scenario.draft
        try:
            save(form.part(), was)
        except ScenarioError as error:
            context["problems"], status = [placed(problem) for problem in error.problems], 400
        except library.EditConflict:
            context["conflict"], was, status = True, present, 409
        else:
            return _show_changed(scenario, group, before)
    context |= {"was": was, "heading": HEADINGS[group][bool(was)] if group else None}
    context["diagram"] = diagram_of(catalogue(), form.script.layout, form.script.start)
    return render(request, "scenarios/builder/part.html", context, status=status)


def _show_changed(scenario: Scenario, group: str, before: drafts.Document) -> HttpResponse:
    """Go to the draft's page, with the item that a form has saved picked."""
    items = scenario.draft.get(group, []) if group in drafts.GROUPS else []
    changed = [item for item in items if item not in before.get(group, [])]
    if not changed:
        return back_to(scenario)
    return show_saved(scenario, f"{group} {drafts.digest(changed[-1])}")


@require_POST
@instructor_required
def undo(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    try:
        if request.POST.get("version") != str(scenario.version):
            raise library.EditConflict
        history.undo(request, scenario)
    except library.EditConflict as error:
        complain(request, error)
    else:
        messages.success(request, _("The last change is undone."))
    return back_to(scenario)


@require_POST
@instructor_required
@undoable
def remove(request: HttpRequest, scenario_id: UUID, group: str) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    if group not in ITEM_FORMS:
        raise Http404
    was = request.POST.get("was") or "-"
    try:
        if group == "trains" and (users := _users_of_train(scenario, was)):
            message = _("First remove or change what needs this train: %(items)s.")
            messages.error(request, message % {"items": "; ".join(users)})
            return back_to(scenario)
        drafts.save_item(scenario, group, None, was)
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
        return back_to(scenario)
    return back_to(scenario, group)


def _users_of_train(scenario: Scenario, was: str) -> list[str]:
    script = library.script_of(scenario.draft)
    train = script.file.trains[drafts.place_of(scenario, "trains", was)]
    keys = train_names.users(script, train.name)
    return [say(PARTS.get(key) or sentences.label(script, key)) for key in keys]
