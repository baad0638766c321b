"""The rulebooks' aspect tables: what each system of signals shows, read from aspects/data."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

DATA = Path(__file__).resolve().parents[1] / "data"
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_AHEAD = ("stop", "restricted", "clear", "unannounced")


@dataclass(frozen=True, slots=True)
class Aspect:
    """What an aspect needs (coloured lamps), allows at the signal and promises of the next."""

    lamps: frozenset[str]
    allows: str | None
    promises: str | None
    rule: str
    note: str | None  # what the rulebook adds to a name that the signal has twice


@dataclass(frozen=True, slots=True, eq=False)
class System:
    name: str
    rulebook: str
    kinds: tuple[str, ...]
    rest: str
    rows: Mapping[tuple[bool, str], str]  # (restricted speed, what lies ahead) → aspect
    fallback: Mapping[str, str]
    call_on: str | None
    indicator: str | None
    departure: str | None
    rest_rule: str
    dark_rule: str | None
    aspects: Mapping[str, Aspect]

    @property
    def lamps(self) -> frozenset[str]:
        return frozenset().union(*(aspect.lamps for aspect in self.aspects.values()))

    @property
    def announces(self) -> bool:
        """Whether its aspects say anything about the next main signal."""
        return any(aspect.promises for aspect in self.aspects.values())


@dataclass(frozen=True, slots=True)
class Duty:
    """What a marker asks of the driver. A speed limit or a device's duty lasts `until` another."""

    does: str  # limit, stop, horn, pantograph or breaker
    until: str | None
    rule: str


@dataclass(frozen=True, slots=True)
class Tables:
    systems: Mapping[str, System]
    defaults: Mapping[str, str]
    duties: Mapping[str, Duty]


def _system(name: str, rulebook: str, entry: dict[str, Any], known: dict[str, Aspect]) -> System:
    rows = {}
    for restricted in (False, True):
        row = entry.get("restricted", entry["regular"]) if restricted else entry["regular"]
        for ahead in _AHEAD:
            rows[restricted, ahead] = row.get(ahead, row.get("any", entry["rest"]))
    fallback = entry.get("fallback", {})
    used = [entry["rest"], *rows.values(), *fallback.values(), entry.get("call_on")]
    return System(
        name=name,
        rulebook=rulebook,
        kinds=tuple(entry["kinds"]),
        rest=entry["rest"],
        rows=rows,
        fallback=fallback,
        call_on=entry.get("call_on"),
        indicator=entry.get("indicator"),
        departure=entry.get("departure"),
        rest_rule=entry["rest_rule"],
        dark_rule=entry.get("dark_rule"),
        aspects={aspect: known[aspect] for aspect in used if aspect},
    )


@cache
def tables() -> Tables:
    systems: dict[str, System] = {}
    defaults: dict[str, str] = {}
    duties: dict[str, Duty] = {}
    for path in sorted(DATA.glob("*/aspects.yaml")):
        table = yaml.load(path.read_text(encoding="utf-8"), LOADER)
        known = {
            name: Aspect(
                frozenset(a["lamps"]), a.get("allows"), a.get("promises"), a["rule"], a.get("note")
            )
            for name, a in table["aspects"].items()
        }
        for name, entry in table["systems"].items():
            systems[name] = _system(name, path.parent.name, entry, known)
        defaults.update(table.get("defaults", {}))
        for name, duty in table.get("markers", {}).items():
            duties[name] = Duty(duty["does"], duty.get("until"), duty["rule"])
    return Tables(systems, defaults, duties)
