"""Tags and filters for the pages of a run."""

from collections.abc import Iterable

from django import template
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language, gettext_lazy, pgettext_lazy

from quizzes.scenarios import wording
from quizzes.scenarios.models import Run, Step
from quizzes.scenarios.runner import Entry, Note

register = template.Library()

KEPT_LINES = 2000
_drawn: dict[object, SafeString] = {}

# A driver learns what a signal shows only by seeing it.
PANEL_ONLY: tuple[str, ...] = (
    "signal-cleared",
    "signal-replaced",
    "route-released",
    "overlap-released",
)
PANEL_ONLY += ("sign-given", "crew-ready")
LABELS = {
    "easy": pgettext_lazy("scenario", "Easy"),
    "medium": pgettext_lazy("scenario", "Medium"),
    "hard": pgettext_lazy("scenario", "Hard"),
    "panel": gettext_lazy("Dispatcher's panel"),
    "cab": gettext_lazy("Driver's cab"),
    "shunter": gettext_lazy("Shunter's post"),
    "day": gettext_lazy("By day"),
    "night": gettext_lazy("At night"),
    "dusk": gettext_lazy("At dusk"),
    "fog": gettext_lazy("In fog"),
}


@register.filter
def label(value: str) -> str:
    """Of a difficulty, a seat or a light."""
    return str(LABELS[value])


@register.filter
def clock(seconds: int) -> str:
    hours, rest = divmod(seconds, 3600)
    minutes = f"{rest // 60:02}:{rest % 60:02}"
    return f"{hours}:{minutes}" if hours else minutes


@register.filter
def worded(action: object, standing: bool | None = None) -> str:
    return wording.worded(str(action), get_language(), bool(standing))


@register.filter
def told(entry: Entry, run: Run) -> list[Note]:
    """What the trainee hears of a step while the run goes on."""
    sealed, unseen = run.sealed, PANEL_ONLY if run.seat == "cab" else ()
    heard = (note for note in entry.notes if note.kind != "why" and note.code not in unseen)
    return [note for note in heard if not (sealed and note.verdict)]


@register.simple_tag
def logged(step: Step, run: Run) -> SafeString:
    return log([step], run)


@register.simple_tag
def log(steps: Iterable[Step], run: Run) -> SafeString:
    """The steps' lines. A step's never change, and every later page of the run repeats them.

    A recording that is undone gives a step's number to a new row.
    """
    reader, found = (run.pk.int, run.sealed, get_language()), []
    for step in steps:
        if (lines := _drawn.get((reader, step.number, step.pk))) is None:
            if len(_drawn) >= KEPT_LINES:
                _drawn.clear()
            lines = render_to_string("scenarios/_logged.html", {"entry": step.entry, "run": run})
            _drawn[reader, step.number, step.pk] = lines
        found.append(lines)
    return SafeString("".join(found))
