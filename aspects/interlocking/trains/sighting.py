"""From how far a driver sees each thing: as the rulebook demands, or by training assumption 36."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cache, lru_cache
from math import ceil

import yaml

from aspects.catalogue.distances import Distances
from aspects.interlocking.layout import Layout, Marker, Signal
from aspects.interlocking.systems import DATA, LOADER

UNLIT = {"day": 200, "dusk": 160, "night": 120, "fog": 70}  # metres; whatever has no lamp
LAMP_IN_FOG = 100
LOW_SIGNAL = 100  # Signalni pravilnik 17(8), and a shunting signal likewise
FIRST_ROCKFALL_SIGNAL = 200  # 60(6)
ROCKFALL = "stoj-odron-na-pruzi"
# The markers that a table of distances.yaml covers: 34(17) and 57(28).
TABLES = {
    "ploca-ocekuj-ogranicenje-brzine": "vidljivost-ploca",
    "pocetak-ogranicene-brzine": "vidljivost-ploca",
    "kraj-ogranicene-brzine": "vidljivost-ploca",
    "lopar-stoj": "vidljivost-lopara",
    "lopar-lagano": "vidljivost-lopara",
    "opozivni-signal": "vidljivost-lopara",
}
OPEN_CROSSING = "pazi-zeljeznicko-cestovni-prijelaz"
# The markers that warn of a place a set distance ahead, with its table: 67(8) and 68(4).
WARNING_TABLES = {OPEN_CROSSING: "opomenica-prijelaza", "mjesto-rada-na-pruzi": "opomenica-radova"}


@cache
def _distances() -> Distances:
    text = (DATA / "hr-2015" / "distances.yaml").read_text(encoding="utf-8")
    return Distances.model_validate(yaml.load(text, LOADER))


@lru_cache(maxsize=512)
def _by_speed(table: str, speed: int) -> int:
    found = next(row for row in _distances().by_speed if row.id == table)
    return ceil(found.at(speed) or Fraction(max(found.metres.values())))


@cache
def _by_braking_distance(table: str) -> Mapping[int, int]:
    return next(row.metres for row in _distances().by_braking_distance if row.id == table)


def warned_distance(layout: Layout, marker: Marker) -> int | None:
    """Return the metres from a marker to the open crossing or the works that it warns of."""
    if marker.entry not in WARNING_TABLES:
        return None
    braking_distance = layout.sections[marker.section].braking_distance
    return _by_braking_distance(WARNING_TABLES[marker.entry])[braking_distance]


def _of_signal(layout: Layout, signal: Signal) -> int:
    section = layout.sections[signal.section]
    if "stitni-stoj" in signal.system.aspects:  # 84(5)
        return 200
    if signal.main:  # 7(9)-(10)
        return _by_speed("glavni-signal", section.speed)
    if signal.kind in ("distant", "repeater"):  # 9(8)-(9), 12(7)
        return _by_speed("predsignal", section.speed)
    if signal.kind == "control":  # 36(8): from the switch-on point's signal, which 37(10) places
        return max(2 * section.speed, LOW_SIGNAL)
    return LOW_SIGNAL


def _of_marker(layout: Layout, marker: Marker, light: str) -> int:
    section = layout.sections[marker.section]
    if marker.entry == ROCKFALL:  # 60(8); it is a lamp
        metres = max(_by_speed("glavni-signal", section.speed), FIRST_ROCKFALL_SIGNAL)
        return LAMP_IN_FOG if light == "fog" else metres
    if marker.entry in TABLES and light != "fog":
        return _by_braking_distance(TABLES[marker.entry])[section.braking_distance]
    # The rulebook's distances, none over 200 m, hold by night too: only fog and rain are excepted.
    return UNLIT["fog" if light == "fog" else "day"]


def sighting_distance(layout: Layout, kind: str, name: str, light: str) -> int:
    """Return the metres from which it can be seen. `kind` is that of a `Sight`."""
    if kind == "signal":
        metres = _of_signal(layout, layout.signals[name])
        return min(metres, LAMP_IN_FOG) if light == "fog" else metres
    if kind == "marker":
        return _of_marker(layout, layout.markers[name], light)
    return UNLIT[light]
