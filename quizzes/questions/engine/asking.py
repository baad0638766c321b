"""Puts a question together, with the articles and the training assumptions that it rests on."""

from collections.abc import Iterable, Sequence
from random import Random

from aspects import interlocking as il
from aspects.diagram import Diagram
from aspects.text import Text
from quizzes.questions.distractors import offered
from quizzes.questions.engine.facts import joined, same
from quizzes.questions.engine.scenes import is_croatian
from quizzes.questions.question import Option, Question, worded

_ASSUMED = Text(
    "Pretpostavka za vježbu br. {number} (nije iz propisa): {text}",
    "Training assumption {number} (not from the regulations): {text}",
)
_ASSUMPTION = Text("pretpostavka za vježbu br. {number}", "training assumption {number}")
_SLOVENIAN = "Priloga 6"
NOTHING = same("")


def option(text: Text, sign: str | None = None) -> Option:
    return Option(text=worded(text), sign=sign)


def _citation(layout: il.Layout, rules: Iterable[str], assumptions: Iterable[int]) -> Text:
    """Each regulation once, with its articles. The Croatian ones do not hold in Slovenia."""
    articles: dict[str, list[str]] = {}
    for rule in dict.fromkeys(rules):
        book, _, article = rule.rpartition(" ")
        if is_croatian(layout) or book == _SLOVENIAN:
            articles.setdefault(book, []).append(article)
    cited = [
        same(f"{book}, {listed[0]}")
        if book == _SLOVENIAN
        else Text("{book}, čl.\u00a0{all}", "{book}, art.\u00a0{all}").format(
            book=book, all=", ".join(listed)
        )
        for book, listed in articles.items()
    ]
    return joined([*cited, *(_ASSUMPTION.format(number=number) for number in assumptions)], "; ")


def ask(
    random: Random,
    layout: il.Layout,
    diagram: Diagram,
    *,
    question: Text,
    facts: Iterable[Text] = (),
    right: Option,
    wrong: Sequence[Option],
    verdict: Text = NOTHING,
    reasons: Sequence[il.Reason] = (),
    remark: Text = NOTHING,
    rules: Iterable[str] = (),
    assumptions: Iterable[int] = (),
) -> Question:
    """The prompt's first line is the question. Any assumption behind a reason is stated in it."""
    assumed = sorted({*assumptions, *(one.assumption for one in reasons if one.assumption)})
    notes = [_ASSUMED.format(number=number, text=il.ASSUMPTIONS[number]) for number in assumed]
    prompt = joined([question, joined(facts), *notes], "\n")
    options, keys = offered(random, [prompt], right, wrong)
    cited = [*rules, *(reason.rule for reason in reasons if reason.rule)]
    return Question(
        mode="choice",
        context=worded(Text("Kolodvor {name}", "{name} station").format(name=layout.name)),
        prompt=worded(prompt),
        diagram=diagram,
        options=options,
        keys=keys,
        explanation=worded(joined([verdict, *(reason.text for reason in reasons), remark])),
        citation=worded(_citation(layout, cited, assumed)),
        assumed=bool(assumed),
    )
