"""The forms for trains, events, goals, bans, questions and hints."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.forms import PartForm, Words, flag, number
from quizzes.scenarios.builder.phrases import Phrases
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.schema import MAX_CONDITIONS, MAX_SECONDS

MAX_COMMANDS = 10


def _rule() -> forms.Field:
    return forms.CharField(
        label=_("The rule behind it"),
        max_length=120,
        required=False,
        help_text=_("For example: Signalni pravilnik 6(2)"),
    )


def _id() -> forms.Field:
    return forms.CharField(
        label=_("A name for it"),
        max_length=40,
        required=False,
        help_text=_("One word. Needed only if another condition is to follow this."),
    )


class ItemForm(PartForm):
    """One item of a list. Each has conditions, and some need at least one."""

    needs_condition = True

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        self.phrases.append(
            Phrases("when", script.names, MAX_CONDITIONS, part.get("when", []), data)
        )

    def clean(self) -> None:
        super().clean()
        if self.needs_condition and not self.cleaned_data["when"]:
            self.add_error(None, _("Choose at least one condition."))


class TrainForm(ItemForm):
    needs_condition = False
    name = forms.CharField(label=_("Train number"), max_length=24)
    place = forms.ChoiceField()
    direction = forms.ChoiceField(
        label=_("Direction, if it stands"), choices=[("east", _("east")), ("west", _("west"))]
    )
    length = number(_("Length (m)"), 10, 1500, 200)
    speed = number(_("Top speed (km/h), if below line speed"), 10, 160, None)

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        edited = {*self.fields, "line", "section", "when"}
        # What only a file can give, such as a timetable, outlives an edit.
        self.kept = {key: value for key, value in part.items() if key not in edited}
        layout = script.layout
        lines = [(f"line {n}", _("arrives on line %(name)s") % {"name": n}) for n in layout.lines]
        tracks = [(f"section {n}", _("stands in %(name)s") % {"name": n}) for n in layout.sections]
        self.fields["place"] = forms.ChoiceField(label=_("Where"), choices=lines + tracks)
        self.initial["place"] = next(
            (f"{k} {part[k]}" for k in ("line", "section") if k in part), ""
        )

    def part(self) -> Document:
        part = self.kept | super().part()
        key, name = part.pop("place").split()
        return part | {key: name} | ({"direction": None} if key == "line" else {})


class EventForm(ItemForm):
    say = Words(_("A message to the trainee"), 1000)
    id = _id()

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        self.phrases.append(Phrases("do", script.names, MAX_COMMANDS, part.get("do", []), data))


class GoalForm(ItemForm):
    text = Words(_("In your own words"), 500, help_text=_("If empty, the conditions are shown."))
    points = number(_("Points"), 1, 100, 1)
    by = number(_("By this second at the latest"), 1, MAX_SECONDS, None)
    optional = flag(_("Optional: the run can be completed without it"))
    rule = _rule()
    id = _id()


class BanForm(ItemForm):
    text = Words(_("In your own words"), 500, help_text=_("If empty, the conditions are shown."))
    penalty = number(_("Penalty, in percentage points"), 0, 100, 25)
    fatal = flag(_("It ends the run as a failure"))
    rule = _rule()
    id = _id()


def _pictures() -> list[Any]:
    source = catalogue()
    groups = {kind: list[tuple[str, str]]() for kind in source.kinds}
    for sign in source.signs:
        variant = f" ({say(sign.variant)})" if sign.variant else ""
        groups[sign.kind].append((sign.id, sign.name + variant))
    return [("", "–"), *((say(source.kinds[kind].title), one) for kind, one in groups.items())]


class QuestionForm(ItemForm):
    prompt = Words(_("The question"), 1000, required=True)
    picture = forms.ChoiceField(label=_("Picture"), choices=_pictures, required=False)
    right = Words(_("Right answers, one a line"), 4000, listed=True, required=True)
    wrong = Words(_("Wrong answers, one a line"), 4000, 3, listed=True, required=True)
    explanation = Words(_("Explanation"), 1000)
    points = number(_("Points"), 1, 100, 1)
    rule = _rule()
    id = _id()


class HintForm(ItemForm):
    needs_condition = False
    text = Words(_("Hint"), 1000, required=True)


ITEM_FORMS: dict[str, type[ItemForm]] = {
    "trains": TrainForm,
    "events": EventForm,
    "goals": GoalForm,
    "forbidden": BanForm,
    "questions": QuestionForm,
    "hints": HintForm,
}
