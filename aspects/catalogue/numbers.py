"""Signs whose name holds the number on their picture, and other signs set to show the same."""

import re
from contextlib import suppress
from functools import lru_cache
from itertools import product

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Sign
from aspects.drawing import Look, ParameterError, describe, parameters, with_parameters

_NUMBER = re.compile(r"\d+")


def named_number(sign: Sign) -> str | None:
    """Return the number that both the name and a picture hold, as on the plate for 25 kV."""
    for number in _NUMBER.findall(sign.name):
        if any(_shows(form.look, number) for form in sign.forms):
            return str(number)
    return None


@lru_cache(maxsize=8)
def showing_number(catalogue: Catalogue, number: str) -> tuple[tuple[Sign, Look], ...]:
    """Return the adjustable signs that can show this number, each with that look."""
    found = []
    for sign in catalogue.signs:
        look = sign.forms[0].look
        # A speed indicator shows tens of km/h.
        for name, value in product(parameters(look), (number, f"{number}0")):
            with suppress(ParameterError):
                adjusted = with_parameters(look, {name: value})
                if _shows(adjusted, number):
                    found.append((sign, adjusted))
                    break
    return tuple(found)


def _shows(look: Look, number: str) -> bool:
    return number in _NUMBER.findall(describe(look).hr)
