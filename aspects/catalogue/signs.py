"""What a chapter file holds: kinds of signal, and the signs that they give."""

from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from aspects.catalogue.base import Record, Ref, Refs, Slug, Statement, Wording, Words
from aspects.drawing import Look, Sound

Role = Literal["driver", "dispatcher", "shunter"]
Code = Annotated[str, StringConstraints(pattern=r"^\d{1,2}[a-d]?$")]


def code_order(code: str) -> tuple[int, str]:
    """Sorts codes as Prilog 3 lists them."""
    return int(code.rstrip("abcd")), code


class Facts(Record):
    """What a kind says for all its signs, and a sign may add for itself.

    A topic that both leave empty is one on which the regulation is silent.
    """

    regular: tuple[Statement, ...] = ()  # what the signal shows when no movement is intended
    fault: tuple[Statement, ...] = ()  # what to do when it is dark, unclear or faulty
    placement: tuple[Statement, ...] = ()
    sighting: tuple[Statement, ...] = ()
    notes: tuple[Statement, ...] = ()


class Kind(Facts):
    id: Slug
    name: Wording  # of one such signal: "Glavni signal"
    title: Wording  # of the group, as a heading: "Glavni signali"
    about: Statement
    # Where one meets it. A question says this when the look or the name alone does not decide.
    context: Wording
    roles: Annotated[tuple[Role, ...], Field(min_length=1)]  # the study tracks that include it


class Form(Record):
    """One way in which a sign is given: by day, by night, by sound, or as a variant."""

    figure: Annotated[str, StringConstraints(pattern=r"^\d{1,3}a?$")] | None = None
    time: Literal["day", "night", "any"] = "any"
    ref: Ref  # the paragraph that describes it
    from_text: bool = False  # drawn from the rulebook's words, with no figure to compare
    caption: Wording | None = None  # what sets it apart from the sign's other forms
    look: Look

    @property
    def night(self) -> bool:
        return self.time == "night"

    @property
    def audible(self) -> bool:
        return isinstance(self.look, Sound)


class Entry(Facts):
    id: Slug
    kind: Slug
    name: Words
    official: bool = True  # false where the regulation gives no name, and `name` is ours
    gloss: Words  # the name in English
    variant: Wording | None = None  # what sets it apart from the other signs of this name
    listed_as: Words | None = None  # its name in Prilog 3, where that differs
    code: Code | None = None
    code_inferred: bool = False  # only the order of Prilog 3 ties the code to this sign
    meanings: Literal["one", "two", "both"] | None = None
    refs: Refs  # the paragraph that defines the sign comes first
    forms: Annotated[tuple[Form, ...], Field(min_length=1)]  # the most typical one comes first
    # The claims that `gist` makes. A gist whose claims another sign also makes is true of
    # that sign too, so the two are never offered together.
    says: Annotated[tuple[Slug, ...], Field(min_length=1)]
    # Further signs whose gist one could defend for this one. Two signs that list each other
    # are not offered together by name or picture either.
    also_true: tuple[Slug, ...] = ()
    gist: Wording  # the meaning in one sentence that does not name the sign
    meaning: Statement
    action: Statement | None = None  # None where the regulation prescribes nothing
    keywords: tuple[Words, ...] = ()  # everyday words that people search with

    @property
    def figures(self) -> list[str]:
        return list(dict.fromkeys(form.figure for form in self.forms if form.figure))


class Sign(Entry):
    """An entry, with what it takes from its chapter."""

    chapter: Slug
    rulebook: Slug
    old: bool


class Heading(Record):
    id: Slug
    number: Words  # as the rulebook prints it: "II", "A"
    title: Wording
    short_title: Wording  # for menus
    old: bool = False  # still in use, but no longer installed
    kinds: tuple[Kind, ...]


class Chapter(Heading):
    entries: tuple[Entry, ...]


class Confusion(Record):
    """Two signs that learners mix up, and what tells them apart."""

    pair: tuple[Slug, Slug]
    difference: Wording
    refs: tuple[Ref, ...] = ()
