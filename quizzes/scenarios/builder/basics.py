"""The form for a scenario's settings, and the stations to choose from."""

from django import forms
from django.contrib.auth.base_user import AbstractBaseUser
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from aspects import interlocking as il
from aspects.templatetags.signs import say
from quizzes.scenarios.builder import permissions
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.forms import PartForm, Words, flag, menu, number
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.schema import FORMAT, MAX_SECONDS
from quizzes.scenarios.models import Station

DEPARTURES = [
    ("signs", _("are given by the trainee, or by events")),
    ("automatic", _("are given automatically")),
    ("assumed", _("are left out")),
]


def station_choices(user: AbstractBaseUser) -> list[tuple[str, str]]:
    built_in = [(name, il.load_station(name).name) for name in il.station_names()]
    playable = Station.objects.filter(author=user.pk, playable=True)
    own = playable.order_by("name").values_list("pk", "name")
    return built_in + [(str(key), name) for key, name in own]


def unfinished_note(user: AbstractBaseUser) -> str:
    """Return why some of the user's stations are not among the choices, or "" if all are."""
    unfinished = Station.objects.filter(author=user.pk, playable=False)
    names = ", ".join(unfinished.order_by("name").values_list("name", flat=True))
    note = _("Not offered until their drawings are finished: %(names)s.")
    return note % {"names": names} if names else ""


def station_keys(choice: str) -> Document:
    """A scenario takes a copy of an own station."""
    if choice in il.station_names():
        return {"station": choice, "layout": None}
    return {"station": None, "layout": Station.objects.get(pk=choice).source}


class BasicsForm(PartForm):
    title = Words(_("Title"), 100, 1, required=True)
    summary = Words(_("Summary, for the list"), 500)
    briefing = Words(_("Briefing, read before the run"), 4000, 5)
    debrief = Words(_("Comment, read after the run"), 4000, 3)
    place = forms.ChoiceField()
    difficulty = menu(_("Level"), "easy", "medium", "hard")
    seat = menu(_("The trainee sits at"), "panel", "cab", "shunter")
    train = forms.ChoiceField()
    light = menu(_("Light, in the cab"), "day", "dusk", "night", "fog")
    departure = forms.ChoiceField(
        label=_("The signs of departure"),
        choices=[("", _("as usual for this seat")), *DEPARTURES],
        required=False,
    )
    switch_signals = flag(_("In the cab, the driver must read the switch signals"))
    all_duties = flag(_("Every sign by the track binds trains, as in a new scenario"))
    pass_mark = number(_("Pass mark, in per cent"), 1, 100, 80)
    time_limit = number(_("Time limit, in seconds of the scenario's clock"), 1, MAX_SECONDS, 1800)
    incident = number(_("Penalty for an incident"), 0, 100, 25)
    refusal = number(_("Penalty for a refused command"), 0, 100, 0)
    hint = number(_("Penalty for a hint"), 0, 100, 0)
    allow = forms.MultipleChoiceField(
        label=_("The trainee may also"),
        choices=lambda: [(verb, say(label)) for verb, label in permissions.LABELS.items()],
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )

    def __init__(self, script: Script, user: AbstractBaseUser, data: QueryDict | None) -> None:
        super().__init__(script, script.document | script.document.get("penalties", {}), data)
        kept = ("", _("%(station)s, as it is now") % {"station": script.layout.name})
        self.fields["place"] = forms.ChoiceField(
            label=_("Station"),
            choices=[kept, *station_choices(user)],
            required=False,
            help_text=unfinished_note(user),
        )
        self.fields["train"] = forms.ChoiceField(
            label=_("The train to drive, or to lead by signs"),
            choices=[("", "–"), *((name, name) for name in script.names.trains)],
            required=False,
        )
        if script.file.format == FORMAT:
            del self.fields["all_duties"]
            return
        self.fields["all_duties"].help_text = _(
            "This is an older scenario, in which only speed limits, the red disc and the signs for "
            "the horn and the overhead wire may bind. If you tick this, check the solution again."
        )
        self.fields["departure"] = forms.ChoiceField(
            label=self.fields["departure"].label,
            choices=[("", _("are left out, as in every older scenario")), *DEPARTURES],
            required=False,
        )

    def part(self) -> Document:
        part = super().part()
        part["penalties"] = {name: part.pop(name) for name in ("incident", "refusal", "hint")}
        if part["seat"] == "panel":
            part["train"] = None
        if part.pop("all_duties", False):  # the departures stay as they were
            part |= {"format": FORMAT, "departure": part["departure"] or "assumed"}
        place = part.pop("place")
        return part | (station_keys(place) if place else {})
