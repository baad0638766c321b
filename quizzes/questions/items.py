"""An item is one thing to learn. It can be asked in several ways, and is scheduled as one."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from random import Random

from aspects.catalogue.base import Wording
from aspects.catalogue.rulebooks import article_of, cite
from aspects.text import Text
from quizzes.questions.question import Option, Question, Response, worded

Maker = Callable[[Random], Question]
ROLES = ("driver", "dispatcher", "shunter")
WRONG_OPTIONS = 3

KINDS: dict[str, Text] = {
    "picture-name": Text("Slika → naziv", "Picture → name"),
    "name-picture": Text("Naziv → slika", "Name → picture"),
    "picture-meaning": Text("Slika → značenje", "Picture → meaning"),
    "picture-action": Text("Slika → postupak", "Picture → action"),
    "sound-sign": Text("Zvuk → znak", "Sound → sign"),
    "code": Text("Brojčana oznaka ↔ znak", "Code ↔ sign"),
    "lamps": Text("Paljenje svjetala", "Light the lamps"),
    "typed-name": Text("Upisivanje naziva", "Type the name"),
    "fault": Text("Neispravan signal", "Dark or faulty signal"),
    "term": Text("Pojmovi", "Terms"),
    "distance": Text("Udaljenosti", "Distances"),
    "rule": Text("Pravila", "Rules"),
    "all-that-apply": Text("Više točnih odgovora", "Choose all that apply"),
    "order": Text("Redoslijed koraka", "Put the steps in order"),
    "aspect": Text("Shema: što pokazuje signal", "Diagram: what the signal shows"),
    "previous-aspect": Text("Shema: prethodni signal", "Diagram: the signal before"),
    "route": Text("Shema: postavljanje voznog puta", "Diagram: setting a route"),
    "lamp-failure": Text("Shema: kvar svjetla", "Diagram: a lamp fails"),
    "boundary-signal": Text("Shema: granični kolosiječni signal", "Diagram: the boundary signal"),
    "combination": Text("Slovenske kombinacije", "Slovenian combinations"),
    "oral": Text("Usmene kartice", "Oral cards"),
}
SELF_GRADED = frozenset({"oral"})
GRADED = frozenset(KINDS) - SELF_GRADED


@dataclass(frozen=True, eq=False)
class Item:
    id: str  # schedules point to it, so it never changes
    chapter: str
    makers: Mapping[str, Maker]  # by kind of question
    refs: tuple[str, ...] = ()  # the paragraphs that it asks about
    roles: tuple[str, ...] = ROLES
    sign: str | None = None
    safety: bool = False  # a wrong answer, acted on, would endanger a movement
    assumed: bool = False  # every question's key rests on a training assumption

    def ask(self, random: Random, kinds: Collection[str] = KINDS, assumed: bool = True) -> Question:
        """A question of one of `kinds`. The same seed gives the same question.

        Some of an item's situations may rest on a training assumption. `assumed=False` passes
        them over, unless the item has no others.
        """
        kind = random.choice([kind for kind in self.makers if kind in kinds])
        question = self.makers[kind](random)
        while question.assumed and not (assumed or self.assumed):
            question = self.makers[kind](random)
        known = {"item": self.id, "chapter": self.chapter, "sign": self.sign, "safety": self.safety}
        return question.model_copy(update=known | {"kind": kind})


def shuffled(
    random: Random, right: Sequence[Option], wrong: Sequence[Option], count: int = WRONG_OPTIONS
) -> tuple[tuple[Option, ...], tuple[Response, ...]]:
    """The right options among `count` of the wrong ones, and the question's keys."""
    options = [*right, *random.sample(wrong, min(count, len(wrong)))]
    random.shuffle(options)
    key = tuple(str(place) for place, option in enumerate(options) if option in right)
    return tuple(options), (key,)


def citation(refs: Iterable[str]) -> Wording:
    """References, with the regulation's name. Those of Priloga 6 and TSI OPE already carry it."""
    return _citation(tuple(refs))


@lru_cache(maxsize=2048)
def _citation(listed: tuple[str, ...]) -> Wording:
    croatian = any(article_of(ref) or ref.startswith("Prilog ") for ref in listed)
    form = "Signalni pravilnik, {refs}" if croatian else "{refs}"
    return worded(Text(form, form).format(refs=cite(listed)))
