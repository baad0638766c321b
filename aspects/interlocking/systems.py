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
    unannounced: bool = False  # it needs no distant signal
    stands_near: bool = False  # it may stand nearer than the braking distance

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

    does: str  # limit, stop, call, brake, horn, pantograph or breaker
    until: str | None
    rule: str
    binds: str = "all"  # or train, shunting, electric, or raised (a pantograph)
    way: str | None = None  # straight or diverging: only if the next facing switch lies so
    exempt: str | None = None  # the traction system that it does not bind
    breach: str | None = None  # the incident, where it is not the usual one for `does`
    both_ways: bool = False
    cleared: str | None = None  # what the sign shows instead of going away
    since: int = 2  # the first scenario format in which it holds


@dataclass(frozen=True, slots=True)
class TrainEnd:
    """The signs for a train's head or tail, and what follows when it has no fit one."""

    usual: str
    rule: str
    others: tuple[str, ...]
    unfit: tuple[str, ...]
    speed_without: int | None
    needed_to_leave: bool


@dataclass(frozen=True, slots=True)
class Tables:
    systems: Mapping[str, System]
    defaults: Mapping[str, str]
    duties: Mapping[str, Duty]
    positions: Mapping[str, Mapping[str, str]]  # by kind of element, then position: an entry
    train_ends: Mapping[str, TrainEnd]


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
        unannounced=entry.get("unannounced", False),
        stands_near=entry.get("stands_near", False),
    )


def _duty(row: dict[str, Any]) -> Duty:
    return Duty(
        does=row["does"],
        until=row.get("until"),
        rule=row["rule"],
        binds=row.get("binds", "all"),
        way=row.get("way"),
        exempt=row.get("except"),
        breach=row.get("breach"),
        both_ways=row.get("both_ways", False),
        cleared=row.get("cleared"),
        since=row.get("since", 2),
    )


def _train_end(row: dict[str, Any]) -> TrainEnd:
    return TrainEnd(
        usual=row["usual"],
        rule=row["rule"],
        others=tuple(row.get("others", ())),
        unfit=tuple(row.get("unfit", ())),
        speed_without=row.get("speed_without"),
        needed_to_leave=row.get("needed_to_leave", False),
    )


@cache
def tables() -> Tables:
    systems: dict[str, System] = {}
    defaults: dict[str, str] = {}
    duties: dict[str, Duty] = {}
    positions: dict[str, dict[str, str]] = {}
    train_ends: dict[str, TrainEnd] = {}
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
            duties[name] = _duty(duty)
        positions.update(table.get("positions", {}))
        for end, row in table.get("train_ends", {}).items():
            train_ends[end] = _train_end(row)
    return Tables(systems, defaults, duties, positions, train_ends)
