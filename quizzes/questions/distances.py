"""Distances to work out for a speed or a braking distance that changes each time."""

from collections.abc import Iterator
from functools import partial
from random import Random

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.distances import BRAKING_DISTANCES, BrakingTable, Span, SpeedRule, SpeedTable
from aspects.text import Text
from quizzes.questions.chapters import chapter_of
from quizzes.questions.items import Item, Maker, citation
from quizzes.questions.question import Question, worded

Rule = SpeedTable | SpeedRule | BrakingTable | Span
SPEEDS = range(30, 161, 5)

FOR_SPEED = Text(
    "{title}: koliko metara propisuje Pravilnik za dopuštenu brzinu od {speed} km/h?",
    "{title}: how many metres does the rulebook prescribe for a permitted speed of {speed} km/h?",
)
FOR_BRAKING = Text(
    "{title}: koliko metara propisuje Pravilnik uz zaustavni put od {braking} m?",
    "{title}: how many metres does the rulebook prescribe for a braking distance of {braking} m?",
)
LONGEST = Text(
    "{title}: koliko najviše metara smije iznositi uz zaustavni put od {braking} m?",
    "{title}: how many metres may it be at most, for a braking distance of {braking} m?",
)
SHORTEST = Text(
    "{title}: na koliko se najmanje metara smije iznimno skratiti uz zaustavni put od {braking} m?",
    "{title}: to how few metres may it be cut by exception, for a braking distance of {braking} m?",
)
TABLE = Text("Najmanje daljine: {rows}.", "The least distances: {rows}.")
BETWEEN = Text(
    "Za {slow} km/h treba najmanje {near} m, a za {fast} km/h {far} m. Između toga daljina raste"
    " razmjerno brzini: {near} + ({speed} − {slow}) × {rise} / {run} = {metres} m.",
    "{slow} km/h needs at least {near} m, and {fast} km/h needs {far} m. In between, the distance"
    " grows in proportion: {near} + ({speed} − {slow}) × {rise} / {run} = {metres} m.",
)
PER_SPEED = Text(
    "Za svaki km/h računa se {factor} m: {factor} × {speed} = {metres} m.",
    "Each km/h counts for {factor} m: {factor} × {speed} = {metres} m.",
)
STEPPED = Text(
    "Do {up_to} km/h najmanje {metres} m, a za veće brzine najmanje {above} m.",
    "At least {metres} m up to {up_to} km/h, and at least {above} m at higher speeds.",
)
BY_BRAKING = Text("Zaustavni put → propisano: {rows}.", "Braking distance → prescribed: {rows}.")
SPANNED = Text(
    "Iznimno smije biti do {cut} % kraća od zaustavnog puta, a najviše {most} × zaustavni put{cap}:"
    " ovdje od {low} do {high} m.",
    "By exception it may be up to {cut}% under the braking distance, and at most {most} × the"
    " braking distance{cap}: here from {low} to {high} m.",
)
CAPPED = Text(", ali ne više od {cap} m", ", but no more than {cap} m")


def distance_items(catalogue: Catalogue) -> Iterator[Item]:
    tables = catalogue.frame.distances
    makers: list[tuple[str, Rule, Maker]] = []
    makers += [("sighting", one, partial(_sighting, one)) for one in tables.by_speed]
    makers += [("speed", one, partial(_by_speed, one)) for one in tables.speed_rules]
    makers += [("braking", one, partial(_by_braking, one)) for one in tables.by_braking_distance]
    makers += [("span", one, partial(_span, one)) for one in tables.spans]
    for family, rule, maker in makers:
        chapter, roles = chapter_of(rule.refs[0]), ("driver", "dispatcher")
        yield Item(f"distance:{family}:{rule.id}", chapter, {"distance": maker}, rule.refs, roles)


def _question(rule: Rule, prompt: Text, metres: int, explanation: Text, **given: int) -> Question:
    return Question(
        mode="number",
        prompt=worded(prompt.format(title=rule.title.text, **given)),
        keys=((str(metres),),),
        unit="m",
        explanation=worded(explanation),
        citation=citation(rule.refs),
    )


def _sighting(table: SpeedTable, random: Random) -> Question:
    # The rulebook does not say how to round, so only whole results are asked for.
    exact = {speed: table.at(speed) for speed in SPEEDS}
    whole = {speed: int(at) for speed, at in exact.items() if at and at.denominator == 1}
    speed, metres = random.choice(list(whole.items()))
    first = min(table.metres)
    if speed in table.metres or speed < first:
        rows = (f"{'≤ ' * (v == first)}{v} km/h → {m} m" for v, m in sorted(table.metres.items()))
        explanation = TABLE.format(rows=", ".join(rows))
    else:
        slow = max(row for row in table.metres if row < speed)
        fast = min(row for row in table.metres if row > speed)
        near, far = table.metres[slow], table.metres[fast]
        explanation = BETWEEN.format(
            slow=slow, fast=fast, near=near, far=far, rise=far - near, run=fast - slow,
            speed=speed, metres=metres,
        )  # fmt: skip
    return _question(table, FOR_SPEED, metres, explanation, speed=speed)


def _by_speed(rule: SpeedRule, random: Random) -> Question:
    speed = random.randrange(60, 161, 10)
    metres = rule.at(speed)
    if rule.step:
        explanation = STEPPED.format(**dict(rule.step))
    else:
        explanation = PER_SPEED.format(factor=rule.per_km_h, speed=speed, metres=metres)
    return _question(rule, FOR_SPEED, metres, explanation, speed=speed)


def _by_braking(table: BrakingTable, random: Random) -> Question:
    braking = random.choice(BRAKING_DISTANCES)
    rows = ", ".join(f"{distance} m → {metres} m" for distance, metres in table.metres.items())
    explanation = BY_BRAKING.format(rows=rows)
    return _question(table, FOR_BRAKING, table.metres[braking], explanation, braking=braking)


def _span(span: Span, random: Random) -> Question:
    braking = random.choice(BRAKING_DISTANCES)
    low, high = span.limits(braking)
    explanation = SPANNED.format(
        cut=round(100 * (1 - span.least)),
        most=Text(f"{span.most:g}".replace(".", ","), f"{span.most:g}"),
        cap=CAPPED.format(cap=span.cap) if span.cap else "",
        low=low,
        high=high,
    )
    prompt, metres = random.choice([(SHORTEST, low), (LONGEST, high)])
    return _question(span, prompt, metres, explanation, braking=braking)
