"""The forms for events, goals, bans, questions, hints and portable signs."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from aspects.interlocking.systems import tables
from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.scenarios.builder import references, sentences
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.forms import ItemForm, PartForm, Words, flag, number
from quizzes.scenarios.builder.phrases import Phrases
from quizzes.scenarios.builder.train_form import TrainForm
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.schema import LIMITS, MAX_SECONDS
from quizzes.scenarios.format.sentences import capitalised
from quizzes.scenarios.stations.editor.trackside.stretches import SLOW_SPEED

MAX_COMMANDS = 10


def _rule() -> forms.Field:
    return forms.CharField(
        label=_("The rule behind it"),
        max_length=120,
        required=False,
        help_text=_("For example: Signalni pravilnik 6(2)"),
    )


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


def _pictures(standing: bool = False) -> list[Any]:
    source = catalogue()
    groups = {kind: list[tuple[str, str]]() for kind in source.kinds}
    for sign in source.signs:
        if standing and all(form.audible for form in sign.forms):
            continue
        variant = f" ({say(sign.variant)})" if sign.variant else ""
        groups[sign.kind].append((sign.id, sign.name + variant))
    return [
        ("", "–"),
        *((say(source.kinds[kind].title), groups[kind]) for kind in groups if groups[kind]),
    ]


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
        label=pgettext_lazy("item", "Sign"),
        choices=lambda: _pictures(standing=True),
        required=False,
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
        places = [
            (n, f"{say(words)}, {lengths[n]} m")
            for n, words in sentences.plain_sections(script).items()
        ]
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
