"""The forms for trains, events, goals, bans, questions, hints and portable signs."""

from collections.abc import Mapping
from itertools import count
from typing import TYPE_CHECKING, Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from aspects.interlocking.commands import MAX_WAGONS
from aspects.interlocking.systems import tables
from aspects.interlocking.trains.calls import MAX_CALLS
from aspects.store import catalogue
from aspects.templatetags.signs import say
from aspects.text import Text
from quizzes.scenarios.builder import menus, references, sentences
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.forms import PartForm, Words, flag, number
from quizzes.scenarios.builder.names import CHOICES
from quizzes.scenarios.builder.phrases import Phrases
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.schema import LIMITS, MAX_CONDITIONS, MAX_SECONDS
from quizzes.scenarios.format.sentences import capitalised
from quizzes.scenarios.stations.editor.trackside.stretches import SLOW_SPEED

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

MAX_COMMANDS = 10
SPARE_STOPS = 2  # empty rows under a timetable
_TIMES = {"arrives": _("Arrives (s)"), "departs": _("Departs (s)"), "passes": _("Or passes (s)")}


def _rule() -> forms.Field:
    return forms.CharField(
        label=_("The rule behind it"),
        max_length=120,
        required=False,
        help_text=_("For example: Signalni pravilnik 6(2)"),
    )


class ItemForm(PartForm):
    """One item of a list. Each has conditions, and some need at least one."""

    needs_condition = True

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        self.held = part
        items = references.items_of(script.document, references.FOLLOWING)
        own = next((key for key, item in items if item == part), "")
        self.phrases.append(
            Phrases("when", script, MAX_CONDITIONS, part.get("when", []), data, own)
        )

    def clean(self) -> None:
        super().clean()
        if self.needs_condition and not self.cleaned_data["when"]:
            self.add_error(None, _("Choose at least one condition."))

    def part(self) -> Document:
        """No form shows an id, but one that is posted is taken."""
        name = self.data.get("id") or self.held.get("id")
        return super().part() | ({"id": name} if name else {})


def _optional(
    label: "StrOrPromise", blank: "StrOrPromise", named: Mapping[str, Text]
) -> forms.Field:
    choices = [("", blank), *((value, say(name)) for value, name in named.items())]
    return forms.ChoiceField(label=label, choices=choices, required=False)


def _sections(script: Script) -> dict[str, Text]:
    names = menus.sections(script.layout, plain=True)
    return {name: sentences.element(script, name) for name in names}


class TrainForm(ItemForm):
    needs_condition = False
    name = forms.CharField(label=_("Train number"), max_length=24)
    place = forms.ChoiceField()
    direction = forms.ChoiceField(
        label=_("Direction, if it stands"), choices=[("east", _("east")), ("west", _("west"))]
    )
    length = number(_("Length (m)"), 10, 1500, 200)
    speed = number(_("Top speed (km/h), if below line speed"), 10, 160, None)
    wagons = number(_("Wagons that can be uncoupled"), 1, MAX_WAGONS, None)

    MAIN = ("name", "place", "direction", "length")
    EQUIPMENT = ("speed", "kind", "wagons", "traction", "head", "tail")

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        self.fields["place"] = forms.ChoiceField(label=_("Where"), choices=self._places())
        self.initial["place"] = next(
            (f"{k} {part[k]}" for k in ("line", "section") if k in part), ""
        )
        taken = script.names.trains
        self.initial.setdefault("name", next(str(n) for n in count(2101) if str(n) not in taken))
        usual = _("the usual")
        self.fields["kind"] = _optional(_("Kind of train"), usual, CHOICES["KIND"])
        self.fields["traction"] = _optional(
            pgettext_lazy("item", "Traction"), usual, CHOICES["TRACTION"]
        )
        for end, label in (("head", _("Sign at the head")), ("tail", _("Sign at the tail"))):
            signs = [*menus.offered(script, "carry", "CARRIED", {"END": end})[1:], part.get(end)]
            named = {sign: sentences.word(script, "CARRIED", sign) for sign in signs if sign}
            self.fields[end] = _optional(label, _("the proper sign"), named)
        self.stops = min(len(part.get("timetable", [])) + SPARE_STOPS, MAX_CALLS)
        for row in range(self.stops):
            self._add_stop(row, [*part.get("timetable", []), *[{}] * SPARE_STOPS][row])

    def _places(self) -> list[Any]:
        script = self.script
        lines = [
            (f"line {name}", say(sentences.word(script, "LINE", name)))
            for name in menus.offered(script, "arrive", "LINE", {})
        ]
        tracks = _sections(script)
        if (own := self.held.get("section")) in script.layout.sections:
            tracks[own] = sentences.element(script, own)
        standing = [(f"section {name}", say(words)) for name, words in tracks.items()]
        return [(_("It arrives from"), lines), (_("It stands on"), standing)]

    def _add_stop(self, row: int, timing: Document) -> None:
        self.fields[f"stop-{row}-at"] = _optional(
            pgettext_lazy("item", "Place"), "–", _sections(self.script)
        )
        for key, label in _TIMES.items():
            self.fields[f"stop-{row}-{key}"] = number(label, 1, MAX_SECONDS, None)
        self.initial |= {f"stop-{row}-{key}": value for key, value in timing.items()}

    @property
    def main(self) -> list[forms.BoundField]:
        return [self[name] for name in self.MAIN]

    @property
    def equipment(self) -> list[forms.BoundField]:
        return [self[name] for name in self.EQUIPMENT]

    @property
    def equipped(self) -> bool:
        return any(field.value() for field in self.equipment)

    @property
    def timetable(self) -> list[list[forms.BoundField]]:
        return [[self[f"stop-{row}-{key}"] for key in ("at", *_TIMES)] for row in range(self.stops)]

    @property
    def timed(self) -> bool:
        return any(field.value() for row in self.timetable for field in row)

    def clean(self) -> None:
        super().clean()
        rows = []
        for row in range(self.stops):
            stop = {
                key: self.cleaned_data.pop(f"stop-{row}-{key}", None) for key in ("at", *_TIMES)
            }
            stopping = stop["arrives"] or stop["departs"]
            if any(stop.values()) and not (stop["at"] and bool(stopping) != bool(stop["passes"])):
                message = _(
                    "Choose the place, and give the arrival, the departure or both, "
                    "or else only when the train passes."
                )
                self.add_error(f"stop-{row}-at", message)
            rows += [stop] * bool(stop["at"])
        self.cleaned_data["timetable"] = rows

    def part(self) -> Document:
        part = super().part()
        # What a request leaves out altogether stays as it was.
        inputs = {key: key for key in self.EQUIPMENT[1:]} | {"timetable": "stop-0-at"}
        part |= {key: self.held.get(key) for key, name in inputs.items() if name not in self.data}
        key, name = part.pop("place").split()
        return part | {key: name} | ({"direction": None} if key == "line" else {})


class EventForm(ItemForm):
    say = Words(_("A message to the trainee"), 1000)

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        self.phrases.append(Phrases("do", script, MAX_COMMANDS, part.get("do", []), data))

    def part(self) -> Document:
        """An event that does and says nothing marks a moment, which others can follow."""
        part = super().part()
        if not (part["do"] or any(part["say"].values()) or part.get("id")):
            part["id"] = references.unused_id(self.script.document)
        return part


class GoalForm(ItemForm):
    text = Words(_("In your own words"), 500, help_text=_("If empty, the conditions are shown."))
    points = number(_("Points"), 1, 100, 1)
    by = number(_("By this second at the latest"), 1, MAX_SECONDS, None)
    optional = flag(_("Optional: the run can be completed without it"))
    rule = _rule()


class BanForm(ItemForm):
    text = Words(_("In your own words"), 500, help_text=_("If empty, the conditions are shown."))
    penalty = number(_("Penalty, in percentage points"), 0, 100, 25)
    fatal = flag(_("It ends the run as a failure"))
    rule = _rule()


def _pictures() -> list[Any]:
    source = catalogue()
    groups = {kind: list[tuple[str, str]]() for kind in source.kinds}
    for sign in source.signs:
        variant = f" ({say(sign.variant)})" if sign.variant else ""
        groups[sign.kind].append((sign.id, sign.name + variant))
    return [("", "–"), *((say(source.kinds[kind].title), groups[kind]) for kind in groups)]


class QuestionForm(ItemForm):
    prompt = Words(_("The question"), 1000, required=True)
    picture = forms.ChoiceField(label=_("Picture"), choices=_pictures, required=False)
    right = Words(_("Right answers, one a line"), 4000, listed=True, required=True)
    wrong = Words(_("Wrong answers, one a line"), 4000, 3, listed=True, required=True)
    explanation = Words(_("Explanation"), 1000)
    points = number(_("Points"), 1, 100, 1)
    rule = _rule()


class HintForm(ItemForm):
    needs_condition = False
    text = Words(_("Hint"), 1000, required=True)


class PortableForm(PartForm):
    kind = forms.ChoiceField()
    section = forms.ChoiceField()
    speed = number(pgettext_lazy("item", "Speed (km/h)"), 5, 160, None, step_size=5)
    entry = forms.ChoiceField(
        label=pgettext_lazy("item", "Sign"), choices=_pictures, required=False
    )
    direction = forms.ChoiceField(
        label=_("For trains that run"), choices=[("east", _("east")), ("west", _("west"))]
    )
    at = number(
        _("Metres from the section's west end"),
        0,
        50_000,
        None,
        help_text=_("If empty, a place is found where all the boards fit."),
    )
    length = number(_("Length (m)"), 10, 10_000, None, help_text=_("If empty, 200 m."))

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        self.held = part
        kinds = [(kind, say(capitalised(name))) for kind, name in sentences.PORTABLE.items()]
        self.fields["kind"] = forms.ChoiceField(label=_("What is marked"), choices=kinds)
        lengths = {name: section.length for name, section in script.layout.sections.items()}
        places = [(n, f"{say(words)}, {lengths[n]} m") for n, words in _sections(script).items()]
        self.fields["section"] = forms.ChoiceField(label=_("Where"), choices=places)
        if "name" not in part:
            self.initial.setdefault("speed", SLOW_SPEED)

    def part(self) -> Document:
        part = super().part()
        unused = ["length"] if part["kind"] == "sign" else ["entry", "direction"]
        duty = tables().duties.get(part["entry"]) if part["kind"] == "sign" else None
        if part["kind"] not in ("slow", "works") and not (duty and duty.does == "limit"):
            unused.append("speed")
        return {key: part[key] for key in part if key not in unused} | {
            "name": self.held.get("name")
        }


class StartForm(PartForm):
    """The commands that arrange the station before the clock starts."""

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        self.phrases.append(Phrases("do", script, LIMITS["start"], part["do"], data, "start"))


ITEM_FORMS: dict[str, type[PartForm]] = {
    "portable": PortableForm,
    "trains": TrainForm,
    "events": EventForm,
    "goals": GoalForm,
    "forbidden": BanForm,
    "questions": QuestionForm,
    "hints": HintForm,
}
