"""Choose by lot what a leg holds, favouring the signs that its driver needs most."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from random import Random

from quizzes.scenarios.endless.journey import Journey
from quizzes.scenarios.endless.lineside import FEATURES
from quizzes.scenarios.lineside import DISTANT_BOARD

CANDIDATES = 16  # legs that are drawn, of which the one with the most wanted signs is driven
DARK = "dark"  # stands among the known signs for the rules on an unlit signal

STOP, CALL_ON = "stoj", "oprezna-voznja"
EXPECT_STOP, CAUTION = "ocekuj-stoj", "oprezno-ocekuj-stoj"
CLEAR_AHEAD = "slobodno-ocekuj-slobodno-ili-oprezno"
RESTRICTED_EXIT = "ogranicena-brzina-zuto-zeleno"
INDICATOR, DEPARTURE = "voziti-ogranicenom-brzinom", "polazak"
GRADIENT_BOARD = "nagib-pruge"
# Nothing that a driver does shows that these were read.
SCENERY = frozenset({DISTANT_BOARD, GRADIENT_BOARD, INDICATOR})
# By what the entry signal shows: the aspects of a distant signal, a block signal and a repeater.
ANNOUNCEMENTS = {
    "stop": (EXPECT_STOP, CAUTION, "glavni-signal-signalizira-stoj"),
    "restricted": (
        "ocekuj-ogranicenje-brzine",
        "slobodno-ocekuj-ogranicenje-brzine",
        "glavni-signal-signalizira-ogranicenje-brzine",
    ),
    "clear": ("ocekuj-slobodno", CLEAR_AHEAD, "glavni-signal-signalizira-slobodno"),
}
REPEATER = frozenset(aspects[2] for aspects in ANNOUNCEMENTS.values())
# By whether the train takes the loop, and whether the exit signal is at stop.
ENTRY_ASPECTS = {
    (False, False): CLEAR_AHEAD,
    (False, True): CAUTION,
    (True, False): "ogranicena-brzina-ocekuj-ogranicenje-brzine",
    (True, True): "ogranicena-brzina-ocekuj-stoj",
}
# By whether the train leaves the loop, and whether the line has automatic block.
EXIT_ASPECTS = {
    (False, False): "slobodno",
    (False, True): CLEAR_AHEAD,
    (True, False): RESTRICTED_EXIT,
    (True, True): "ogranicena-brzina-ocekuj-slobodno-ili-oprezno",
}


@dataclass(frozen=True)
class Stretch:
    """A line, and the station at its end."""

    from_loop: bool
    block: bool
    features: tuple[str, ...]
    gradient: int
    repeater: bool
    loop: bool
    stops: bool  # the exit signal is at stop
    # open; held, until the train stands; call-on, after that; dark, held behind an unlit distant
    # signal; or follows, behind a train that is held there
    entry: str
    opposing: str  # a train that is "waiting" in the station, one that is "arriving", or ""
    indicator: bool

    def signs(self) -> Iterator[str]:
        """Yield the signs that a driver is sure to meet, whatever their pace."""
        yield EXIT_ASPECTS[self.from_loop, self.block]
        for feature in self.features:
            yield from FEATURES[feature].signs
        ahead = "stop" if self.entry != "open" else "restricted" if self.loop else "clear"
        distant, block, repeater = ANNOUNCEMENTS[ahead]
        yield DARK if self.entry == "dark" else block if self.block else distant
        if self.repeater:
            yield repeater
        if self.entry != "open" or self.stops:
            yield STOP
        yield CALL_ON if self.entry == "call-on" else ENTRY_ASPECTS[self.loop, self.stops]
        if self.indicator:
            yield INDICATOR


@dataclass(frozen=True)
class Plan:
    journey: Journey
    known: frozenset[str]
    stretches: tuple[Stretch, Stretch]

    @property
    def signs(self) -> set[str]:
        return {sign for stretch in self.stretches for sign in stretch.signs()}


def repertoire() -> frozenset[str]:
    """Return every sign that a leg can hold."""
    signals = [*ENTRY_ASPECTS.values(), *EXIT_ASPECTS.values(), STOP, CALL_ON, INDICATOR, DARK]
    announcing = [sign for aspects in ANNOUNCEMENTS.values() for sign in aspects]
    lineside = [sign for feature in FEATURES.values() for sign in feature.signs]
    return frozenset([*signals, *announcing, *lineside, DEPARTURE, DISTANT_BOARD, GRADIENT_BOARD])


def plan_leg(journey: Journey, known: Collection[str], wanted: Mapping[str, float]) -> Plan:
    """Return a leg of `known` signs, besides the main and distant signals' first aspects.

    `wanted` weighs the signs to favour. With none, every leg that the dice give is as likely.
    """
    random = journey.random("plan", journey.leg)
    plans = [_draw(journey, frozenset(known), random) for _ in range(CANDIDATES)]
    return max(plans, key=lambda plan: sum(wanted.get(sign, 0) for sign in sorted(plan.signs)))


def _draw(journey: Journey, known: frozenset[str], random: Random) -> Plan:
    features = _features(journey, known, random)
    first = _stretch(known, random, journey.from_loop, features[::2], None)
    return Plan(journey, known, (first, _stretch(known, random, first.loop, features[1::2], first)))


def _features(journey: Journey, known: frozenset[str], random: Random) -> tuple[str, ...]:
    """Return up to three things beside the line, each of another family."""
    offered = {
        name: feature
        for name, feature in FEATURES.items()
        if known.issuperset(feature.signs) and not (name == "halt" and journey.stock == "freight")
    }
    chosen: list[str] = []
    for _ in range(random.choice((2, 3, 3))):
        taken = {FEATURES[name].family for name in chosen}
        if names := [name for name in offered if offered[name].family not in taken]:
            chosen += random.choices(names, [offered[name].weight for name in names])
    return tuple(chosen)


def _stretch(
    known: frozenset[str],
    random: Random,
    from_loop: bool,
    features: tuple[str, ...],
    before: Stretch | None,
) -> Stretch:
    """`before` is the leg's first stretch, if this is its last."""
    block = random.random() < 0.5 or (from_loop and RESTRICTED_EXIT not in known)
    loop = random.random() < 0.45
    stops = before is not None or random.random() < 0.3
    entries = {
        "open": 12,
        "held": 2,
        "follows": 5 * (block and not (before and before.opposing == "arriving")),
        "dark": 2 * (not block and DARK in known),
        "call-on": 2 * (stops and CALL_ON in known),
    }
    entry = random.choices(list(entries), list(entries.values()))[0]
    opposing = random.choice(("", "waiting", "arriving" if stops and not before else "waiting"))
    return Stretch(
        from_loop=from_loop,
        block=block,
        features=features,
        gradient=random.choice((0, 0, -5, -3, 3, 6)),
        repeater=not block and known >= REPEATER and random.random() < 0.5,
        loop=loop,
        stops=stops,
        entry=entry,
        opposing="" if entry == "follows" else opposing,
        indicator=loop and entry != "call-on" and INDICATOR in known and random.random() < 0.5,
    )
