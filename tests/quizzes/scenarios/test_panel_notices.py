"""What the panel says beside the diagram, and that it says it in Croatian."""

import re

import pytest
from django.utils.html import strip_tags

from aspects import interlocking as il
from quizzes.scenarios import library, runs
from quizzes.scenarios.wording import worded
from tests.quizzes.scenarios.samples import script
from tests.quizzes.scenarios.test_panel import ana, give, marked, offered, text  # noqa: F401
from tests.quizzes.scenarios.test_shipped import DOCUMENTS, texts

pytestmark = pytest.mark.django_db
# A command's verb and its first argument, such as "wait 30" or "route A".
COMMAND = re.compile(rf"\b(?:{'|'.join([*il.USAGE, 'go'])}) [A-Z0-9]")


@pytest.fixture
def trainee(request):
    return request.getfixturevalue("ana")


def test_a_refusal_loses_each_reason_as_its_cause_goes(trainee):
    events = [{"when": "time 20", "do": "clear T1"}, {"when": "time 40", "do": "clear SA"}]
    run = runs.start(trainee.learner, script(start=["occupy T1", "occupy SA"], events=events))
    assert marked(give(trainee, run, "route A E1").text, "obstacle") >= {"T1", "SA"}
    page = give(trainee, run, "wait 25").text
    assert marked(page, "obstacle") == {"SA"}
    assert "Odsjek T1 je zauzet" not in page
    assert "desk-refusal" not in give(trainee, run, "wait 25").text


def test_a_train_that_waits_for_consent_says_so_until_it_comes(trainee):
    run = runs.start(trainee.learner, library.shipped()["no-exit-signals"])
    words = "Vlak 7102 čeka izvan sheme na privolu: pruzi R treba privola prema zapadu."
    assert words in text(trainee, run.get_absolute_url())
    page = give(trainee, run, "consent R west").text
    assert "desk-waiting" not in page
    assert 'data-element="7102"' in page


def test_a_block_signal_and_a_normally_clear_one_have_their_buttons(trainee):
    run = runs.start(
        trainee.learner,
        script(
            station="grab",
            trains=[],
            start=["fail WA1"],
            goals=[{"when": "time 900"}],
            forbidden=[],
        ),
    )
    assert "callon P1 WA" in offered(trainee, run, "signal P1")
    assert 'value="callon P1 WA confirm"' in give(trainee, run, "callon P1 WA").text
    give(trainee, run, "callon P1 WA confirm")
    assert "cancel P1" in offered(trainee, run, "signal P1")
    assert {"cancel Z", "route Z IK"} <= offered(trainee, run, "signal Z")
    assert "callon E2 RB" in offered(trainee, run, "signal E2 callon")


def test_the_croatian_panel_shows_commands_only_to_whoever_opens_their_list(trainee):
    for key in ("plain-entry", "false-occupation"):
        run = runs.start(trainee.learner, library.shipped()[key])
        give(trainee, run, "callon A E2")
        page = re.sub(r'<ul class="desk-usage">.*?</ul>', "", text(trainee, run.get_absolute_url()))
        hints = re.findall(r'(?:placeholder|title|aria-label)="(.*?)"', page)
        assert not COMMAND.findall(" ".join([strip_tags(page), *hints]))


def test_no_shipped_scenario_speaks_in_commands():
    for key, document in DOCUMENTS.items():
        assert not [words["hr"] for words in texts(document) if COMMAND.search(words["hr"])], key


@pytest.mark.parametrize("verb", il.USAGE)
def test_every_command_has_croatian_words(verb):
    """Each keyword of its usage line is tried, with 1 for every name and number."""
    required, *optional = re.split(r" ?\[", il.USAGE[verb].replace("]", ""))
    for slots in (f"{required} {part}".split() for part in ("", *optional)):
        choices = [["1" if word.isupper() else word for word in slot.split("|")] for slot in slots]
        for number in range(max(map(len, choices), default=1)):
            words = [choice[number % len(choice)] for choice in choices]
            said = re.findall(r"[\w-]+", worded(" ".join([verb, *words]), "hr"))
            assert not [word for word in (verb, *words) if word in said and not word.isdigit()]
