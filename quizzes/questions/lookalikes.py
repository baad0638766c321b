"""Chooses wrong options: as like the sign as can be, yet never right for it."""

from collections.abc import Callable, Hashable, Iterable
from functools import lru_cache

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.rulebooks import same_railway
from aspects.catalogue.signs import Form, Sign
from aspects.drawing import (
    Features,
    Look,
    features,
    signature,
)
from aspects.search.words import plain, tokens

POOL = 6  # the wrong options of a question are drawn from this many

Among = frozenset[str] | None  # the ids of the only signs that may be offered, as in a lesson

# Every sign is compared with every other.
_plain = lru_cache(maxsize=2048)(plain)


def names_of(sign: Sign) -> set[str]:
    return {_plain(name) for name in (sign.name, sign.listed_as, sign.gloss) if name}


def twins(catalogue: Catalogue, form: Form) -> list[Sign]:
    """Every sign that `form` could be taken for, its own included."""
    return catalogue.looking_like(form)


def namesakes(catalogue: Catalogue, sign: Sign) -> list[Sign]:
    """Every sign that goes by one of the sign's names, itself included."""
    names = names_of(sign)
    return [other for other in catalogue.signs if names_of(other) & names]


def _synonyms(catalogue: Catalogue, sign: Sign) -> list[Sign]:
    """Signs so close in meaning that the name of either could be defended for the other."""
    return [
        other
        for other in catalogue.signs
        if other.id in sign.also_true and sign.id in other.also_true
    ]


@lru_cache(maxsize=1024)
def _traits(catalogue: Catalogue, sign_id: str) -> tuple[Features, set[str]]:
    """How the sign looks, and the terms of its name."""
    sign = catalogue.entries[sign_id]
    return features(sign.forms[0].look), {term for _, term in tokens(sign.name)}


@lru_cache(maxsize=1024)
def _nearest(catalogue: Catalogue, sign_id: str) -> tuple[Sign, ...]:
    """The other signs of the same railway, the most easily confused first."""
    sign = catalogue.entries[sign_id]
    confused = catalogue.confused_with(sign)
    seen, said = _traits(catalogue, sign_id)

    def likeness(other: Sign) -> float:
        looks, says = _traits(catalogue, other.id)
        return (
            4 * (other.id in confused)
            + 4 * (other.kind == sign.kind)
            + 1.5 * (other.chapter == sign.chapter)
            + 2 * (looks.family == seen.family)
            + (looks.shape == seen.shape)
            + 2 * _overlap(looks.colours, seen.colours)
            + 2 * _overlap(says, said)
        )

    others = [
        other
        for other in catalogue.signs
        if same_railway(other.rulebook, sign.rulebook) and other.id != sign.id
    ]
    return tuple(sorted(others, key=likeness, reverse=True))


def _nearest_among(catalogue: Catalogue, sign_id: str, among: Among) -> list[Sign]:
    return [other for other in _nearest(catalogue, sign_id) if among is None or other.id in among]


def _overlap(one: Iterable[str], other: Iterable[str]) -> float:
    return len({*one} & {*other}) / (len({*one, *other}) or 1)


def _pool(
    candidates: Iterable[Sign], marks: Callable[[Sign], set[Hashable]], size: int = POOL
) -> tuple[Sign, ...]:
    """The first candidates of which no two share a mark."""
    pool: list[Sign] = []
    taken: set[Hashable] = set()
    for candidate in candidates:
        if len(pool) < size and not marks(candidate) & taken:
            pool.append(candidate)
            taken |= marks(candidate)
    return tuple(pool)


@lru_cache(maxsize=1024)
def wrong_names(
    catalogue: Catalogue, sign_id: str, form: Form, among: Among = None
) -> tuple[Sign, ...]:
    """Signs whose name is not that of anything that looks like `form`."""
    alike = [*twins(catalogue, form), *_synonyms(catalogue, catalogue.entries[sign_id])]
    right = {name for twin in alike for name in names_of(twin)}
    nearest = _nearest_among(catalogue, sign_id, among)
    candidates = [one for one in nearest if not names_of(one) & right]
    if form.audible:  # sounds are few, and any can be taken for any other
        candidates = [one for one in candidates if any(other.audible for other in one.forms)]
    return _pool(
        candidates, lambda one: {*names_of(one)}, len(candidates) if form.audible else POOL
    )


@lru_cache(maxsize=1024)
def wrong_meanings(catalogue: Catalogue, sign_id: str, among: Among = None) -> tuple[Sign, ...]:
    """Signs whose gist is true neither of the sign nor of anything that looks like it."""
    sign = catalogue.entries[sign_id]
    alike = [twin for form in sign.forms for twin in twins(catalogue, form)]

    def defensible(other: Sign) -> bool:
        claims = set(other.says)
        return any(
            claims <= set(twin.says) or claims >= set(twin.says) or other.id in twin.also_true
            for twin in alike
        )

    candidates = (one for one in _nearest_among(catalogue, sign_id, among) if not defensible(one))
    return _pool(candidates, lambda one: {frozenset(one.says), one.gist.hr, one.gist.en})


@lru_cache(maxsize=1024)
def wrong_pictures(
    catalogue: Catalogue, sign_id: str, form: Form, looks: frozenset[Look] | None = None
) -> tuple[tuple[Sign, Form], ...]:
    """Pictures that no sign of this name or this code can look like; only `looks`, if given."""
    sign = catalogue.entries[sign_id]
    right = namesakes(catalogue, sign) + _synonyms(catalogue, sign)
    right += [other for other in catalogue.signs if sign.code and other.code == sign.code]
    taken = {signature(one.look) for other in right for one in other.forms}
    pool: list[tuple[Sign, Form]] = []
    for other in _nearest(catalogue, sign_id):
        usable = [
            one
            for one in other.forms
            if one.audible == form.audible
            and one.time in ("any", "night" if form.night else "day")
            and signature(one.look) not in taken
            and (looks is None or one.look in looks)
        ]
        if usable and len(pool) < POOL:
            pool.append((other, usable[0]))
            taken.add(signature(usable[0].look))
    return tuple(pool)


@lru_cache(maxsize=1024)
def wrong_codes(catalogue: Catalogue, sign_id: str, among: Among = None) -> tuple[Sign, ...]:
    """Signs whose code belongs to nothing of this name or this look.

    So no answer turns on which of several signs of one name Prilog 3 means.
    """
    sign = catalogue.entries[sign_id]
    alike = [twin for form in sign.forms for twin in twins(catalogue, form)]
    right = {None, *(one.code for one in (*alike, *namesakes(catalogue, sign)))}
    nearest = _nearest_among(catalogue, sign_id, among)
    candidates = (one for one in nearest if one.code not in right)
    return _pool(candidates, lambda one: {one.code})
