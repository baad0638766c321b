"""Oral cards: a sign, and the points that a full spoken answer covers."""

from aspects.catalogue.base import Statement
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Form, Sign
from aspects.drawing import describe
from aspects.text import Text
from quizzes.questions.items import citation
from quizzes.questions.question import Point, Question, worded

PROMPT = Text(
    "Recite naglas kako se ovaj znak zove, kako izgleda, što znači i kako postupate.",
    "Say aloud what this sign is called, how it looks, what it means and what you do.",
)
NAME = Text("Naziv", "Name")
LOOK = Text("Izgled", "Appearance")
MEANING = Text("Značenje", "Meaning")
ACTION = Text("Postupak", "What to do")
REGULAR = Text("Redovni znak", "Regular aspect")
EXCEPTIONS = Text("Iznimke od redovnog znaka", "Exceptions to the regular aspect")
FAULT = Text("Kod neispravnosti", "When it is dark or faulty")


def oral_card(catalogue: Catalogue, sign: Sign, form: Form, name: Text) -> Question:
    facts: list[tuple[Text, Statement]] = [(MEANING, sign.meaning)]
    facts += [(ACTION, sign.action)] if sign.action else []
    # With its exceptions: a block signal's regular aspect is not that of other main signals.
    regular = catalogue.facts(sign, "regular")
    facts += [(EXCEPTIONS if at else REGULAR, fact) for at, fact in enumerate(regular)]
    facts += [(FAULT, fact) for fact in catalogue.facts(sign, "fault")[:1]]
    points = [(NAME, name, sign.refs[:1]), (LOOK, describe(form.look), (form.ref,))]
    points += [(heading, fact.text, fact.refs) for heading, fact in facts]
    return Question(
        mode="oral",
        prompt=worded(PROMPT),
        points=tuple(
            Point(heading=worded(heading), text=worded(text), citation=citation(refs))
            for heading, text, refs in points
        ),
        citation=citation([form.ref, *(ref for _, fact in facts for ref in fact.refs)]),
    )
