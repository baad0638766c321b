"""Asks the written questions of the bank, with their options drawn and shuffled afresh."""

from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from random import Random

from pydantic import TypeAdapter

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.yamlfile import read
from quizzes.questions import bank
from quizzes.questions.chapters import chapter_of
from quizzes.questions.distractors import offered
from quizzes.questions.items import Item, citation, shuffled
from quizzes.questions.question import Option, Picture, Question, Response
from quizzes.questions.signs import pictured

DATA = Path(__file__).parent / "data"
MULTI_OPTIONS = 5
_KINDS = {"action": "picture-action", "fault": "fault", "multi": "all-that-apply", "order": "order"}


@cache
def load_bank() -> tuple[bank.Item, ...]:
    schema = TypeAdapter(list[bank.Item])
    return tuple(item for path in sorted(DATA.glob("*.yaml")) for item in read(path, schema))


def written_items(catalogue: Catalogue) -> Iterator[Item]:
    for written in load_bank():
        sign = catalogue.entries.get(written.sign or "")
        if written.sign and not sign:  # the database's catalogue has retired it
            continue
        kind = _KINDS.get(written.about) or _KINDS.get(written.type, "rule")
        yield Item(
            id=f"rule:{written.id}",
            chapter=sign.chapter if sign else chapter_of(written.refs[0]),
            makers={kind: partial(_ask, catalogue, written)},
            refs=written.refs,
            roles=written.roles,
            sign=written.sign,
            safety=written.safety,
        )


def _ask(catalogue: Catalogue, written: bank.Item, random: Random) -> Question:
    options, keys = _options(written, random)
    return Question(
        mode=written.type,
        prompt=written.prompt,
        picture=_picture(catalogue, written, random),
        options=options,
        keys=keys,
        explanation=written.explanation,
        citation=citation(written.refs),
    )


def _picture(catalogue: Catalogue, written: bank.Item, random: Random) -> Picture | None:
    if not written.sign:
        return None
    forms = catalogue.entries[written.sign].forms
    if written.dark:
        return Picture(look=forms[0].look.model_copy(update={"lamps": ()}))
    return pictured(random, random.choice(forms))


def _options(written: bank.Item, random: Random) -> tuple[tuple[Option, ...], tuple[Response, ...]]:
    if isinstance(written, bank.Steps):
        ranks = list(range(len(written.steps)))
        while ranks == sorted(ranks):
            random.shuffle(ranks)
        options = tuple(Option(text=written.steps[rank]) for rank in ranks)
        return options, (tuple(str(rank + 1) for rank in ranks),)
    wrong = [Option(text=text) for text in written.wrong]
    if isinstance(written, bank.Choice):
        return offered(random, [written.prompt], Option(text=written.right), wrong)
    count = random.randint(2, min(len(written.right), MULTI_OPTIONS - 1))
    right = [Option(text=text) for text in random.sample(written.right, count)]
    return shuffled(random, right, wrong, MULTI_OPTIONS - count)
