"""Finds signs by what a person saw: their lamps, or their shape and colours."""

from dataclasses import dataclass

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Form, Sign
from aspects.drawing import Features, features


@dataclass(frozen=True)
class Sighting:
    """What was noticed. Whatever is left empty may have been anything."""

    lamps: tuple[str, ...] = ()  # all of them, top to bottom
    shape: str = ""
    mast: str = ""
    colours: frozenset[str] = frozenset()  # some of the face's

    def __bool__(self) -> bool:
        return bool(self.lamps or self.shape or self.mast or self.colours)

    def fits(self, seen: Features) -> bool:
        return (
            self.lamps in ((), seen.lamps)
            and self.shape in ("", seen.shape)
            # A mast whose colours the rulebook leaves open may be painted any way.
            and (self.mast in ("", seen.mast) or (seen.mast is None and bool(self.lamps)))
            and self.colours <= seen.colours
        )


def matching(catalogue: Catalogue, sighting: Sighting) -> list[tuple[Sign, Form]]:
    """Each sign that fits, with the form that does. Those with no further colour come first."""
    found = []
    for sign in catalogue.signs:
        fitting = [form for form in sign.forms if sighting.fits(features(form.look))]
        if visible := [form for form in fitting if not form.audible]:
            found.append((sign, visible[0]))
    if sighting.colours:
        found.sort(key=lambda match: len(features(match[1].look).colours))
    return found
