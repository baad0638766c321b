"""The shunter's page."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from aspects import interlocking as il
from aspects.diagram import Mark, diagram_of
from aspects.interlocking.reasons import POSITIONS
from aspects.interlocking.staff import consists
from aspects.interlocking.staff.obeying import stopping_distance
from aspects.interlocking.trains.way import METRE
from aspects.store import catalogue
from aspects.templatetags.signs import say
from aspects.text import Text
from quizzes.scenarios import runs
from quizzes.scenarios.format import Script
from quizzes.scenarios.models import Run
from quizzes.scenarios.panel_controls import Button
from quizzes.scenarios.runner import RunState, leading
from quizzes.scenarios.shunter import palette
from quizzes.scenarios.shunter.scene import scene_of
from quizzes.scenarios.views.common import Attempt, attempt, own_run, run_context

NOT_ON_OFFER = Text("Odaberite jedan od ponuđenih znakova.", "Choose one of the signs on offer.")
UNCOUPLE = Text("Otkvači: {number}", "Uncouple {number}")


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def shunter(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = own_run(request, run_id)
    if run.seat != "shunter":
        return redirect(run)
    try:
        tried = _act(request, run) if request.method == "POST" else Attempt()
        if request.method == "POST" and not (tried.error or "HX-Request" in request.headers):
            return redirect(request.get_full_path())
        context = run_context(run) | {"error": tried.error}
    except runs.Outdated:
        return redirect("scenario-debrief", run_id)
    context["next_goal"] = next((goal for goal in context["goals"] if goal.status == "open"), None)
    context |= _yard(run, context["script"], context["state"], request.GET.get("by") == "sound")
    return render(request, "scenarios/shunter/shunter.html", context, status=tried.status)


def _is_named(run: Run, script: Script) -> bool:
    """A beginner gets the signs in their usual order, with their names."""
    return script.file.difficulty == "easy" and not run.sealed


def _act(request: HttpRequest, run: Run) -> Attempt:
    if "sign" not in request.POST:
        return attempt(request, run)
    script, state = runs.situation(run)
    entries = palette.in_order(None if _is_named(run, script) else state.seed)
    entry = {str(place): entry for place, entry in enumerate(entries)}.get(request.POST["sign"])
    if entry is None:
        return Attempt(400, NOT_ON_OFFER)
    return attempt(request, run, f"sign {script.file.train} {entry}")


def _couplings(layout: il.Layout, engine: il.State, train: il.Train) -> list[Button]:
    if train.velocity or train.crew.kind != "shunting":
        return []
    buttons = []
    if consists.touching(layout, engine, train):
        buttons.append(Button(_("Couple the wagons"), f"couple {train.name}"))
    both = train.crew.west and train.crew.east
    for side, arrow in zip(consists.SIDES, "←→", strict=True):
        for number in range(1, consists.wagons_on(train, side) + 1):
            label = say(UNCOUPLE.format(number=number)) + (f" {arrow}" if both else "")
            action = f"uncouple {train.name} {number}" + (f" {side}" if both else "")
            buttons.append(Button(label, action))
    return buttons


def _switches(layout: il.Layout, engine: il.State) -> list[Button]:
    return [
        Button(
            _("Switch %(name)s: to %(position)s") % {"name": name, "position": say(POSITIONS[lie])},
            f"switch {name} {lie}",
        )
        for name, switch in layout.switches.items()
        for lie in switch.positions
        if lie != il.position(layout, engine, name)
    ]


def _yard(run: Run, script: Script, state: RunState, by_sound: bool) -> dict[str, Any]:
    layout, engine = script.layout, state.engine
    train = leading.movement(script, state)
    marks: dict[Any, Mark] = {("train", script.file.train): "subject"}
    found: dict[str, Any] = {"map": diagram_of(catalogue(), layout, engine, marks=marks)}
    if train is None:
        return found
    night = script.file.light == "night"
    named = _is_named(run, script)
    offered = palette.cards(None if named else state.seed, night, by_sound)
    shunts = train.crew.kind == "shunting"
    return found | {
        "train": train,
        "wagons": consists.wagon_count(train) if shunts else None,
        "braking": -(-stopping_distance(train) // METRE),
        "scene": scene_of(layout, engine, train, night),
        "named": named,
        "by_sound": by_sound,
        "shunting_signs": [card for card in offered if card.group == "shunting" and shunts],
        "brake_signs": [card for card in offered if card.group == "brake-test"],
        "jobs": _couplings(layout, engine, train)
        + (_switches(layout, engine) if "switch" in script.file.allow else []),
    }
