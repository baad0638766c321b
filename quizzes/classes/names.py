"""People's names as lists show them, so that namesakes differ."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Any, Protocol

from aspects.search.words import plain


class Named(Protocol):
    """An account, or what a record has kept of one."""

    @property
    def display_name(self) -> str: ...

    @property
    def staff_number(self) -> str: ...

    @property
    def username(self) -> str: ...


def labels(people: Iterable[Named]) -> list[str]:
    """Return a label for each of these different people, in their order. No two are the same.

    It is the name. A namesake's adds the staff number or, where that does not tell, the user name.
    Pass the whole list, and not one page of it.
    """
    listed = list(people)
    namesakes = defaultdict(list)
    for person in listed:
        namesakes[name_key(person)].append(person.staff_number.casefold())
    found = []
    used: Counter[str] = Counter()
    for person in listed:
        numbers = namesakes[name_key(person)]
        label = person.display_name
        if len(numbers) > 1:
            telling = numbers.count(person.staff_number.casefold()) == 1
            label = full_label(person) if telling else _marked(person, person.username)
        used[label] += 1  # the user name of a deleted account can be taken again
        found.append(label if used[label] == 1 else f"{label} ({used[label]})")
    return found


def labels_by_id(users: Iterable[Any]) -> dict[int, str]:
    """Return the `labels` of accounts, by their ids."""
    listed = list(users)
    return dict(zip((user.pk for user in listed), labels(listed), strict=True))


def full_label(person: Named) -> str:
    """Return the name with the staff number or else the user name, for somebody named alone."""
    return _marked(person, person.staff_number or person.username)


def _marked(person: Named, mark: str) -> str:
    name = person.display_name
    return f"{name} ({mark})" if mark and mark != name else name


def name_key(person: Named) -> tuple[str, ...]:
    """The same for names that differ only in case, diacritics or the order of their words."""
    return tuple(sorted(plain(person.display_name).split()))
