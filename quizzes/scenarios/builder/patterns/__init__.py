"""Ready-made scenarios that fit themselves to a station. Each comes with a solution that passes."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from aspects import interlocking as il
from aspects.text import Text
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.patterns import crossing, failure, shunting, slow_section
from quizzes.scenarios.builder.patterns.fitting import Fit, UnsuitableError, is_croatian, words
from quizzes.scenarios.builder.rehearsal import Rehearsal
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.format.schema import FORMAT

MAX_FITS = 8  # played through before a station is given up
TIME_LIMIT = 3600
BORROWED = Text(
    " Signali su ovdje slovenski, a vježba se drži hrvatskih propisa: to je pretpostavka za "
    "vježbu.",
    " The signals here are Slovenian, and the exercise follows the Croatian rules: that is a "
    "training assumption.",
)
STUCK = Text(
    "Probne vožnje po ovom obrascu ondje nisu stigle do cilja. Provjerite imaju li vlakovi "
    "signale, vozne putove i vozni vod cijelim putem.",
    "The trial runs of this pattern did not reach their goals there. Check that trains have "
    "signals, routes and an overhead wire all the way.",
)


class Pattern(NamedTuple):
    title: Text
    about: Text
    fits: Callable[[il.Layout], Iterator[Fit]]  # the best first; may raise UnsuitableError


PATTERNS = {
    "crossing": Pattern(
        Text("Križanje dvaju vlakova", "Two trains cross"),
        Text(
            "Prometnik prima dva vlaka iz suprotnih smjerova i otprema ih dalje.",
            "The dispatcher receives two trains from opposite directions and sends them on.",
        ),
        crossing.fits,
    ),
    "failure": Pattern(
        Text("Kvar signala", "A signal fails"),
        Text(
            "Signal se gasi pred vlakom, a prometnik vlak mora provesti dalje.",
            "A signal goes dark before a train, and the dispatcher must get the train past.",
        ),
        failure.fits,
    ),
    "slow": Pattern(
        Text("Lagana vožnja", "A slow section"),
        Text(
            "Strojovođa vozi pokraj prijenosnih signala na otvorenoj pruzi.",
            "The driver meets portable signs on the open line.",
        ),
        slow_section.fits,
    ),
    "shunting": Pattern(
        Text("Manevriranje", "Shunting"),
        Text(
            "Manevarskim voznim putovima, a gdje nema manevarskih signala, ručnim znakovima.",
            "By shunting routes, or by hand signals where there are no shunting signals.",
        ),
        shunting.fits,
    ),
}


def fitted(name: str, blank: Document) -> Document:
    """Return a pattern as a draft on the station that `blank` names. Raises UnsuitableError."""
    pattern = PATTERNS[name]
    blank = {"format": FORMAT, "title": words(pattern.title), "time_limit": TIME_LIMIT} | blank
    layout = library.script_of(blank).layout
    for fit in islice(pattern.fits(layout), MAX_FITS):
        note = Text("", "") if is_croatian(layout) else BORROWED
        briefing = words(Text(fit.briefing.hr + note.hr, fit.briefing.en + note.en))
        document = blank | {"summary": words(pattern.about), "briefing": briefing} | fit.document
        with suppress(ScenarioError, runner.ActionError):
            rehearsal = Rehearsal(library.script_of(document))
            fit.solve(rehearsal)
            if runner.grade(rehearsal.script, rehearsal.state).percent == 100 and rehearsal.passed:
                return drafts.completed(document | {"solution": rehearsal.actions})
    raise UnsuitableError(STUCK)
