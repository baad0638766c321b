"""Sighting and placement distances, by line speed and by braking distance."""

from fractions import Fraction
from itertools import pairwise
from math import ceil

from aspects.catalogue.base import Record, Refs, Slug, Wording

BRAKING_DISTANCES = (700, 1000, 1500)  # art. 2(13)


class SpeedTable(Record):
    id: Slug
    title: Wording
    metres: dict[int, int]
    refs: Refs

    def at(self, speed: int) -> Fraction | None:
        """The distance, interpolated between rows. The rulebook gives none above its last row."""
        rows = sorted(self.metres.items())
        if speed <= rows[0][0]:
            return Fraction(rows[0][1])
        for (slower, near), (faster, far) in pairwise(rows):
            if speed <= faster:
                return near + Fraction(speed - slower, faster - slower) * (far - near)
        return None


class Derived(Record):
    """A sighting distance that is a share of another signal's."""

    title: Wording
    table: Slug
    factor: float = 1
    refs: Refs


class Step(Record):
    up_to: int
    metres: int
    above: int


class SpeedRule(Record):
    """A placement that grows with the speed, evenly or in one step."""

    id: Slug
    title: Wording
    per_km_h: int = 0
    step: Step | None = None
    refs: Refs

    def at(self, speed: int) -> int:
        if self.step:
            return self.step.metres if speed <= self.step.up_to else self.step.above
        return self.per_km_h * speed


class BrakingTable(Record):
    id: Slug
    title: Wording
    metres: dict[int, int]
    refs: Refs


class Span(Record):
    id: Slug
    title: Wording
    least: float
    most: float
    cap: int | None = None
    refs: Refs

    def limits(self, braking_distance: int) -> tuple[int, int]:
        most = round(self.most * braking_distance)
        return round(self.least * braking_distance), min(most, self.cap or most)


class Result(Record):
    title: Wording
    metres: int | None
    rounded: bool = False
    limits: tuple[int, int] | None = None
    refs: Refs


class Distances(Record):
    by_speed: tuple[SpeedTable, ...]
    derived: tuple[Derived, ...]
    speed_rules: tuple[SpeedRule, ...]
    by_braking_distance: tuple[BrakingTable, ...]
    spans: tuple[Span, ...]

    def for_speed(self, speed: int) -> list[Result]:
        exact = {table.id: table.at(speed) for table in self.by_speed}
        results = [_at_least(table, exact[table.id]) for table in self.by_speed]
        for rule in self.derived:
            base = exact[rule.table]
            results.append(_at_least(rule, base and base * Fraction(rule.factor)))
        return results + [_at_least(rule, Fraction(rule.at(speed))) for rule in self.speed_rules]

    def for_braking_distance(self, metres: int) -> list[Result]:
        return [
            Result(title=span.title, metres=metres, limits=span.limits(metres), refs=span.refs)
            for span in self.spans
        ] + [
            Result(title=table.title, metres=table.metres[metres], refs=table.refs)
            for table in self.by_braking_distance
        ]


def _at_least(rule: SpeedTable | Derived | SpeedRule, exact: Fraction | None) -> Result:
    """Only minimums come out fractional, so a fraction of a metre rounds up."""
    if exact is None:
        return Result(title=rule.title, metres=None, refs=rule.refs)
    rounded = exact.denominator != 1
    return Result(title=rule.title, metres=ceil(exact), rounded=rounded, refs=rule.refs)
