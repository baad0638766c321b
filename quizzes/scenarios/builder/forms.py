"""What the builder's forms share. The file format has the last word on what is valid."""

from typing import TYPE_CHECKING, Any

from django import forms
from django.http import QueryDict
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from aspects.templatetags.signs import say
from aspects.text import LANGUAGES
from quizzes.scenarios.builder import references
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.phrases import Phrases
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.schema import MAX_CONDITIONS
from quizzes.scenarios.templatetags.runs import LABELS

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

_IN = {"hr": _("in Croatian"), "en": _("in English")}


def number(
    label: "StrOrPromise", least: int, most: int, initial: int | None, **more: Any
) -> forms.Field:
    required = initial is not None
    return forms.IntegerField(
        label=label, min_value=least, max_value=most, initial=initial, required=required, **more
    )


def menu(label: "StrOrPromise", *values: str) -> forms.Field:
    return forms.ChoiceField(label=label, choices=[(value, LABELS[value]) for value in values])


def flag(label: "StrOrPromise") -> forms.Field:
    return forms.BooleanField(label=label, required=False)


class Words(forms.CharField):
    """A text in either language or both. `PartForm` makes an input for each."""

    def __init__(self, label: "StrOrPromise", most: int, rows: int = 2, **more: Any) -> None:
        self.listed = more.pop("listed", False)  # a line an option
        widget = forms.Textarea({"rows": rows}) if rows > 1 else forms.TextInput()
        super().__init__(label=label, max_length=most, widget=widget, **{"required": False} | more)


class PartForm(forms.Form):
    """Reads a part of a draft, and gives it back as plain data."""

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(data, initial=dict(part), use_required_attribute=False)
        self.script, self.phrases = script, list[Phrases]()
        self.texts = {name: one for name, one in self.fields.items() if isinstance(one, Words)}
        own = get_language()
        fields: dict[str, forms.Field] = {}
        for name, field in self.fields.items():
            if not isinstance(field, Words):
                fields[name] = field
                continue
            held = part.get(name, []) if field.listed else [part.get(name, {})]
            for language in sorted(LANGUAGES, key=lambda one: one != own):
                fields[f"{name}_{language}"] = self._in(field, language, language == own)
                lines = [one.get(language, "") for one in held]
                lines = [" ".join(line.split()) for line in lines] if field.listed else lines
                self.initial[f"{name}_{language}"] = "\n".join(lines).rstrip()
        self.fields = fields
        others = [f"{name}_{one}" for name in self.texts for one in LANGUAGES if one != own]
        self.bilingual = any(self[name].value() for name in others) or "bilingual" in (data or {})

    @staticmethod
    def _in(field: Words, language: str, own: bool) -> forms.Field:
        attrs = field.widget.attrs | {"lang": language, "class": "" if own else "other-language"}
        return forms.CharField(
            label=field.label if own else f"{field.label} ({_IN[language]})",
            max_length=field.max_length,
            required=False,
            help_text=field.help_text if own else "",
            widget=type(field.widget)(attrs),
        )

    def focus_first_text(self) -> None:
        name = f"{next(iter(self.texts))}_{get_language()}"
        self.fields[name].widget.attrs["autofocus"] = True

    def clean(self) -> None:
        for name, field in self.texts.items():
            given = {one: self.cleaned_data.pop(f"{name}_{one}", "") for one in LANGUAGES}
            shown = f"{name}_{get_language()}"
            if field.required and not any(given.values()) and shown not in self.errors:
                self.add_error(shown, field.error_messages["required"])
            self.cleaned_data[name] = self._options(shown, given) if field.listed else given
        for phrases in self.phrases:
            self.cleaned_data[phrases.name] = phrases.lines
            self._check(phrases)

    def _check(self, phrases: Phrases) -> None:
        for slot in phrases.slots:
            told = {"what": say(slot.label)}
            if slot.required and not slot.value:
                self.add_error(None, _("Fill in: %(what)s.") % told)
            elif slot.limits and not slot.in_range:
                told |= {"least": str(slot.limits[0]), "most": str(slot.limits[1])}
                message = _("%(what)s: enter a whole number from %(least)s to %(most)s.")
                self.add_error(None, message % told)
            elif slot.typed_name and len(slot.value.split()) > 1:
                self.add_error(None, _("%(what)s: write it without spaces.") % told)
        for row in phrases.filled:
            if row.term == "mishear" and len(row.said.values.keys() - {"TRAIN"}) != 1:
                self.add_error(None, _("Choose exactly one thing that the driver mishears."))

    def _options(self, shown: str, given: dict[str, str]) -> list[dict[str, str]]:
        lists = {
            one: [*filter(str.strip, text.splitlines())] for one, text in given.items() if text
        }
        if len({len(lines) for lines in lists.values()}) > 1:
            self.add_error(shown, _("Both languages need the same number of lines."))
            return []
        return [dict(zip(lists, row, strict=True)) for row in zip(*lists.values(), strict=True)]

    def part(self) -> Document:
        return dict(self.cleaned_data)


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
