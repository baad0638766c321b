"""Questions that the catalogue's own data answers: a sign's name, look, meaning and code."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from random import Random
from typing import Any, TypeVar

from rapidfuzz.distance import OSA

from aspects.catalogue.base import Wording
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.numbers import named_number, showing_number
from aspects.catalogue.rulebooks import SLOVENIAN
from aspects.catalogue.signs import Form, Sign
from aspects.drawing import Lights, describe, features
from aspects.search.words import plain
from aspects.text import Text
from quizzes.questions import lookalikes
from quizzes.questions.distractors import offered
from quizzes.questions.grading import LAMP_PLACES, slips_allowed
from quizzes.questions.items import WRONG_OPTIONS, Item, Maker, citation
from quizzes.questions.oral import oral_card
from quizzes.questions.question import Option, Picture, Question, worded

T = TypeVar("T")

NIGHT_SHARE = 0.25  # of the questions on a sign that is the same by day and by night
SAFETY_CLAIMS = {
    "stop",
    "next-stop",
    "restricted",
    "on-sight",
    "crossing-failed",
    "crossing-without-equipment",
}

OFFICIAL_NAME = Text("Kako glasi propisani naziv ovog znaka?", "What is this sign's official name?")
WHICH_SIGN = Text("Koji je ovo znak?", "Which sign is this?")
WHICH_SOUND = Text("Koji znak čujete?", "Which sign do you hear?")
WHICH_PICTURE = Text(
    "Koja slika prikazuje znak koji se zove {name}?", "Which picture shows the sign named {name}?"
)
WHAT_MEANING = Text("Što znači ovaj znak?", "What does this sign mean?")
WHICH_CODE = Text(
    "Koju brojčanu oznaku ovaj znak ima u Prilogu 3?", "What is this sign's code in Prilog 3?"
)
WHOSE_CODE = Text(
    "Koji znak u Prilogu 3 ima brojčanu oznaku {code}?",
    "Which sign has the code {code} in Prilog 3?",
)
LIGHT_IT = Text("Upalite svjetla za znak {name}.", "Light the lamps for {name}.")
TYPE_IT = Text("Upišite propisani naziv ovog znaka.", "Write this sign's official name.")
EXPLAINED = Text("{name}: {meaning}", "{name}: {meaning}")
CODE_IS = Text("{name} ima brojčanu oznaku {code}.{note}", "{name} has the code {code}.{note}")
INFERRED = Text(
    " Vezu broja i slike izveli smo iz redoslijeda u Prilogu.",
    " We inferred which picture the code means from the annex's order.",
)


def name_of(sign: Sign, quoted: bool = False) -> Text:
    """The official name, with its gloss in English."""
    name = f"»{sign.name}«" if quoted else sign.name
    return Text(name, f"{name} ({sign.gloss})")


def name_option(sign: Sign) -> Option:
    return _text_option(name_of(sign), sign.id)


@lru_cache(maxsize=1024)
def _text_option(text: Text, sign_id: str) -> Option:
    return Option(text=worded(text), sign=sign_id)


def pictured(random: Random, form: Form) -> Picture:
    either = form.time == "any" and not form.audible
    return Picture(look=form.look, night=form.night or (either and random.random() < NIGHT_SHARE))


def sign_items(catalogue: Catalogue) -> Iterator[Item]:
    for sign in catalogue.signs:
        yield from _Asker(catalogue, sign).items()


def oral_cards(catalogue: Catalogue, sign: Sign) -> list[Question]:
    """One for each of the sign's forms."""
    return [_Asker(catalogue, sign).oral_on(form) for form in sign.forms]


@dataclass(frozen=True)
class _Asker:
    catalogue: Catalogue
    sign: Sign

    def items(self) -> Iterator[Item]:
        sign = self.sign
        looks: list[tuple[str, Maker, object]] = [
            ("picture-name", self.picture_name, self.visible and not named_number(sign)),
            ("name-picture", self.name_picture, self.comparable),
            ("sound-sign", self.sound_sign, self.audible),
            ("lamps", self.lamps, self.buildable),
            ("typed-name", self.typed_name, self.nameable),
        ]
        makers = {kind: maker for kind, maker, possible in looks if possible}
        yield self._item("look", makers, [form.ref for form in sign.forms])
        yield self._item("meaning", {"picture-meaning": self.meaning, "oral": self.oral}, sign.refs)
        if sign.code and self.comparable:
            yield self._item("code", {"code": self.code}, ["Prilog 3"])

    def _item(self, aspect: str, makers: dict[str, Maker], refs: Sequence[str]) -> Item:
        sign = self.sign
        return Item(
            id=f"{aspect}:{sign.id}",
            chapter=sign.chapter,
            makers=makers,
            refs=tuple(refs),
            roles=self.catalogue.kinds[sign.kind].roles,
            sign=sign.id,
            safety=aspect != "code" and bool(SAFETY_CLAIMS & set(sign.says)),
        )

    @cached_property
    def visible(self) -> list[Form]:
        return [form for form in self.sign.forms if not form.audible]

    @cached_property
    def audible(self) -> list[Form]:
        return [form for form in self.sign.forms if form.audible]

    @cached_property
    def comparable(self) -> list[Form]:
        """The forms that have enough unlike pictures to stand among."""
        return [
            form
            for form in self.visible or self.audible
            if len(lookalikes.wrong_pictures(self.catalogue, self.sign.id, form)) >= WRONG_OPTIONS
        ]

    @cached_property
    def buildable(self) -> list[Form]:
        return [form for form in self.sign.forms if _lamps_alone(form)]

    @cached_property
    def nameable(self) -> list[Form]:
        """The forms that, in their context, have one name only."""
        return [
            form
            for form in self.sign.forms
            if self.sign.official
            and all(
                twin.name == self.sign.name or self._context_of(twin) != self._context_of(self.sign)
                for twin in lookalikes.twins(self.catalogue, form)
            )
        ]

    @cached_property
    def _kept(self) -> dict[tuple[str, int], Any]:
        return {}

    def _once(self, work: Callable[[Form], T], form: Form) -> T:
        """What does not depend on chance is worked out once for each of the sign's forms."""
        key = (work.__name__, id(form))
        if key not in self._kept:
            self._kept[key] = work(form)
        return self._kept[key]  # type: ignore[no-any-return]

    def _context_of(self, sign: Sign) -> Wording:
        return self.catalogue.kinds[sign.kind].context

    def _context(self, form: Form | None = None) -> Wording | None:
        """Where the sign is met, if what the question shows of it would not decide."""
        shared = form and len(lookalikes.twins(self.catalogue, form)) > 1
        dark = form and isinstance(form.look, Lights) and not form.look.lamps
        foreign = self.sign.rulebook == SLOVENIAN
        return self._context_of(self.sign) if shared or dark or foreign else None

    def _about(self, random: Random, form: Form, prompt: Text) -> Question:
        """A choice on a picture or sound, still without its options."""
        drawn = {"prompt": worded(prompt), "picture": pictured(random, form)}
        return self._once(self._explained, form).model_copy(update=drawn)

    def _explained(self, form: Form) -> Question:
        return Question(
            mode="choice",
            prompt=worded(WHICH_SIGN),
            context=self._context(form),
            explanation=worded(
                EXPLAINED.format(name=name_of(self.sign, True), meaning=self.sign.meaning.text)
            ),
            citation=citation([form.ref, *self.sign.meaning.refs]),
        )

    def _wrong_names(self, form: Form) -> list[Option]:
        return list(map(name_option, lookalikes.wrong_names(self.catalogue, self.sign.id, form)))

    def _naming(self, random: Random, form: Form, prompt: Text) -> Question:
        options = self._once(self._wrong_names, form)
        question = self._about(random, form, prompt)
        return self._placed(_offering(random, question, name_option(self.sign), options))

    def _placed(self, question: Question) -> Question:
        """Adds the context if an option from another kind of signal says much the same.

        A distant signal's yellow could pass for »Glavni signal signalizira Stoj«.
        """
        others = [self.catalogue.entries[option.sign or ""] for option in question.options]
        claims = set(self.sign.says)
        if any(other.kind != self.sign.kind and claims & set(other.says) for other in others):
            return question.model_copy(update={"context": self._context_of(self.sign)})
        return question

    def picture_name(self, random: Random) -> Question:
        prompt = OFFICIAL_NAME if self.sign.official else WHICH_SIGN
        return self._naming(random, random.choice(self.visible), prompt)

    def sound_sign(self, random: Random) -> Question:
        return self._naming(random, random.choice(self.audible), WHICH_SOUND)

    def meaning(self, random: Random) -> Question:
        question = self._about(random, random.choice(self.visible or self.audible), WHAT_MEANING)
        signs = (self.sign, *lookalikes.wrong_meanings(self.catalogue, self.sign.id))
        right, *wrong = (Option(text=one.gist, sign=one.id) for one in signs)
        return self._placed(_offering(random, question, right, wrong))

    def _pictures(self, form: Form) -> list[Option]:
        if number := named_number(self.sign):  # on one picture alone, it would tell the key
            wrong = list(showing_number(self.catalogue, number))
        else:
            others = lookalikes.wrong_pictures(self.catalogue, self.sign.id, form)
            wrong = [(sign, other.look) for sign, other in others]
        return [
            Option(picture=Picture(look=look, night=form.night), sign=sign.id)
            for sign, look in [(self.sign, form.look), *wrong]
        ]

    def _among_pictures(self, random: Random, prompt: Text) -> Question:
        form = random.choice(self.comparable)
        right, *wrong = self._once(self._pictures, form)
        question = self._about(random, form, prompt).model_copy(
            update={"picture": None, "context": self._context()}
        )
        return self._placed(_offering(random, question, right, wrong))

    def name_picture(self, random: Random) -> Question:
        return self._among_pictures(random, WHICH_PICTURE.format(name=name_of(self.sign, True)))

    def code(self, random: Random) -> Question:
        sign = self.sign
        if random.random() < 0.5:
            question = self._among_pictures(random, WHOSE_CODE.format(code=sign.code))
        else:
            signs = (sign, *lookalikes.wrong_codes(self.catalogue, sign.id))
            right, *wrong = (_text_option(Text(*[one.code or ""] * 2), one.id) for one in signs)
            asked = self._about(random, random.choice(self.comparable), WHICH_CODE)
            question = _offering(random, asked, right, wrong)
        note = INFERRED if sign.code_inferred else ""
        told = CODE_IS.format(name=name_of(sign, True), code=sign.code, note=note)
        return question.model_copy(
            update={"explanation": worded(told), "citation": citation(["Prilog 3", sign.refs[0]])}
        )

    def lamps(self, random: Random) -> Question:
        return self._once(self._lighting, random.choice(self.buildable))

    def _lighting(self, form: Form) -> Question:
        # One signal may give a name in two ways, as with codes 6b and 6d. Either is right.
        same = [
            s for s in lookalikes.namesakes(self.catalogue, self.sign) if s.kind == self.sign.kind
        ]
        ways = [form, *(one for sign in same for one in sign.forms if _lamps_alone(one))]
        name = name_of(self.sign, True)
        return Question(
            mode="lamps",
            prompt=worded(LIGHT_IT.format(name=name)),
            context=self._context_of(self.sign),
            solution=Picture(look=form.look),
            keys=tuple(dict.fromkeys(features(one.look).lamps for one in ways)),
            explanation=worded(EXPLAINED.format(name=name, meaning=describe(form.look))),
            citation=citation([form.ref]),
        )

    @cached_property
    def _typing(self) -> dict[str, Any]:
        names = [name for name in (self.sign.name, self.sign.listed_as) if name]
        own = {plain(name) for name in names}
        others = {plain(n) for s in self.catalogue.signs for n in (s.name, s.listed_as) if n} - own
        rivals = sorted(
            other
            for other in others
            if any(OSA.distance(other, name) <= 2 * slips_allowed(name) for name in own)
        )
        return {"mode": "typed", "keys": tuple((n,) for n in names), "rivals": tuple(rivals)}

    def typed_name(self, random: Random) -> Question:
        question = self._about(random, random.choice(self.nameable), TYPE_IT)
        return question.model_copy(update=self._typing)

    def oral(self, random: Random) -> Question:
        return self.oral_on(random.choice(self.sign.forms))

    def oral_on(self, form: Form) -> Question:
        context = self._context(form)
        card = oral_card(self.catalogue, self.sign, form, name_of(self.sign, True))
        picture = Picture(look=form.look, night=form.night)
        return card.model_copy(update={"picture": picture, "context": context})


def _offering(random: Random, question: Question, right: Option, wrong: list[Option]) -> Question:
    options, keys = offered(random, [question.prompt, question.context], right, wrong)
    return question.model_copy(update={"options": options, "keys": keys})


def _lamps_alone(form: Form) -> bool:
    """Whether one or two lamps, one above the other, make the whole aspect."""
    look = form.look
    return (
        isinstance(look, Lights)
        and look.layout == "column"
        and 0 < len(look.lamps) <= LAMP_PLACES
        and "dark" not in look.lamps[:1]
        and not (look.speed or look.depart or look.crossings or look.badge)
    )
