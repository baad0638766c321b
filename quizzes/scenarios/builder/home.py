"""The builder's first page: an instructor's scenarios, and the ways to begin a new one."""

from django import forms
from django.contrib.auth.base_user import AbstractBaseUser
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from aspects.store import catalogue
from aspects.text import Text
from quizzes.access import instructor_required
from quizzes.scenarios import library
from quizzes.scenarios.builder import recording
from quizzes.scenarios.builder.basics import station_choices, station_keys, unfinished_note
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.forms import menu
from quizzes.scenarios.builder.patterns import PATTERNS, fitted
from quizzes.scenarios.builder.patterns.fitting import UnsuitableError, words
from quizzes.scenarios.builder.words import placed
from quizzes.scenarios.format import ScenarioError, read_scenario
from quizzes.scenarios.format.schema import FORMAT, MAX_BYTES
from quizzes.scenarios.models import Scenario

UNTITLED = Text("Novi scenarij", "New scenario")


class NewForm(forms.Form):
    station = forms.ChoiceField()
    title = forms.CharField(
        label=_("Title (you can give it later)"), max_length=100, required=False
    )
    seat = menu(_("The trainee sits at"), "panel", "cab", "shunter")
    pattern = forms.ChoiceField(
        choices=[(name, name) for name in (*PATTERNS, "sketch")], required=False
    )

    def __init__(self, user: AbstractBaseUser, data: QueryDict | None, station: str = "") -> None:
        super().__init__(data, initial={"station": station or "lipa"})
        self.stations = dict(station_choices(user))
        self.fields["station"] = forms.ChoiceField(
            label=_("Station"), choices=self.stations, help_text=unfinished_note(user)
        )

    def document(self) -> Document:
        """Return the new draft. Raises UnsuitableError or ScenarioError."""
        chosen = self.cleaned_data
        document = station_keys(chosen["station"])
        if chosen["title"]:
            document["title"] = {get_language(): chosen["title"]}
        if chosen["pattern"] in PATTERNS:
            return fitted(chosen["pattern"], document)
        seat = "panel" if chosen["pattern"] == "sketch" else chosen["seat"]
        blank = {"format": FORMAT, "title": words(UNTITLED), "seat": seat}
        return library.script_of(blank | document).document


def _imported(request: HttpRequest) -> Document:
    upload = request.FILES.get("file")
    return read_scenario(upload.read(MAX_BYTES + 1) if upload else b"", catalogue()).document


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def home(request: HttpRequest) -> HttpResponse:
    assert request.user.is_authenticated
    importing = request.method == "POST" and "import" in request.POST
    sent = request.POST if request.method == "POST" and not importing else None
    form = NewForm(request.user, sent, request.GET.get("station", ""))
    problems: list[Text] = []
    unsuitable = None
    try:
        if importing or form.is_valid():
            draft = _imported(request) if importing else form.document()
            scenario = Scenario.objects.create(author=request.user, draft=draft)
            if request.POST.get("pattern") == "sketch":
                return recording.begin(request, scenario, "sketch")
            return redirect("builder-scenario", scenario.pk)
    except ScenarioError as error:
        problems = [fault.message if importing else placed(fault) for fault in error.problems]
    except UnsuitableError as error:
        unsuitable = {
            "pattern": PATTERNS[form.cleaned_data["pattern"]].title,
            "station": form.stations[form.cleaned_data["station"]],
            "why": error.text,
        }
    context = {
        "form": form,
        "problems": problems,
        "unsuitable": unsuitable,
        "patterns": PATTERNS,
        "scenarios": request.user.scenarios.select_related("published").order_by("-updated"),
        "examples": [(key, script.file.title) for key, script in library.shipped().items()],
    }
    status = 400 if problems or unsuitable or form.errors else 200
    return render(request, "scenarios/builder/home.html", context, status=status)
