"""The checkers stand apart from the engine, and their model of a train does what trains do."""

import ast
from pathlib import Path

import pytest

from aspects import interlocking as il
from aspects.catalogue.loader import load_catalogue
from aspects.interlocking import verification
from aspects.interlocking.systems import tables
from aspects.interlocking.verification.model import Model
from aspects.interlocking.verification.packing import TRAINS
from aspects.interlocking.verification.promises import PROMISES
from aspects.interlocking.verification.search import Search
from aspects.interlocking.verification.signals import judge_all
from aspects.interlocking.verification.track import Track
from aspects.interlocking.verification.traffic import Runner, Traffic


def test_every_aspect_that_the_engine_can_show_has_a_promise():
    shown = {aspect for system in tables().systems.values() for aspect in system.aspects}
    assert shown == set(PROMISES) <= set(load_catalogue().entries)


@pytest.mark.parametrize(
    "module", ["promises", "track", "signals", "flanks", "switches", "traffic"]
)
def test_a_checker_takes_only_data_types_and_the_aspects_from_the_engine(module):
    source = Path(verification.__file__).with_name(f"{module}.py").read_text(encoding="utf-8")
    taken = {
        name.name
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.ImportFrom)
        and node.module.startswith("aspects")
        and ".verification" not in node.module
        for name in node.names
    }
    types = {"Direction", "Layout", "Leg", "Lock", "Mode", "Point", "Signal", "State"}
    assert taken <= {*types, "Indications"}


def judged(station, *commands, **changes):
    layout = il.load_station(station)
    return judge_all(Track(layout), il.play(layout, commands)._replace(**changes))


def test_a_verdict_follows_the_switches():
    verdicts, violation = judged("lipa", "route A E1", "wait 30")
    assert violation is None
    assert verdicts["A"][2:7] == ("route", ("SA", "S1", "T1"), {"1", "2"}, ("S2",), "E1")
    assert verdicts["E1"].mode is None


@pytest.mark.parametrize(
    ("station", "route", "changes", "expected"),
    [
        ("lipa", "A E2", {"occupied": {"T2"}}, ("occupied", "A", ("T2",))),
        ("lipa", "A E2", {"occupied": {"S2"}}, ("overlap", "A", ("S2",))),
        ("lipa", "A E2", {"thrown": {"2"}}, ("overlap", "A", ("2",))),
        ("lipa", "A E2", {"moving": (("1", 3),)}, ("position", "A", ("1",))),
        ("lipa", "E2 R", {"thrown": {"2"}}, ("position", "E2", ("2",))),
        ("lipa", "E2 R", {"turned": {"R"}}, ("consent", "E2", ("R",))),
        ("javor", "A K", {"closed": set()}, ("crossing", "A", ("Z1",))),
        ("javor", "G1 R", {"thrown": {"I1"}}, ("flank", "G1", ("I1",))),
        ("hrast", "A E2", {"occupied": {"U3"}}, ("flank", "A", ("U3",))),
        ("hrast", "A G3", {"occupied": {"U3"}}, ("flank", "A", ("U3",))),
    ],
)
def test_a_state_that_the_engine_would_never_reach(station, route, changes, expected):
    assert judged(station, f"route {route}", "wait 30")[1] is None
    assert judged(station, f"route {route}", "wait 30", **changes)[1] == expected


@pytest.mark.parametrize(
    ("first", "second", "kind"),
    [("route A E2", "route B D2", "conflict"), ("route A E2", "callon B D1", "overlap")],
)
def test_two_routes_that_exclude_each_other(first, second, kind):
    layout = il.load_station("lipa")
    one, other = (il.play(layout, [command, "wait 30"]) for command in (first, second))
    both = other._replace(locks=one.locks + other.locks)
    assert judge_all(Track(layout), both)[1].kind == kind


def test_a_train_derails_on_a_switch_or_derailer_that_does_not_lie_for_it():
    traffic = Traffic(Track(il.load_station("javor")), most=1, length=200)

    def accident(thrown, moving=()):
        moves = traffic.moves((Runner(("N",), "east"),), thrown, moving, ())
        return next(move.violation for move in moves if move.kind == "head")

    assert accident({"I1"})[:2] == ("derailment", "2")
    assert accident({"2"})[:2] == ("derailment", "I1")
    assert accident({"2", "I1"}, moving={"2"})[:2] == ("derailment", "2")
    assert accident({"2", "I1"}) is None


def test_the_search_runs_trains_over_all_the_track():
    model = Model(il.load_station("sezana"), trains=2, length=200)
    search = Search(model, faults=False, bound=10**9, traced=False)
    assert not list(search.alarms(lambda states: None))
    reached = {model.positions[packed & TRAINS] for packed in search.seen}
    covered = {tuple(sorted(train.sections for train in trains)) for trains in reached}
    assert {name for trains in covered for train in trains for name in train} == set(
        model.layout.sections
    )
    # One train enters while another leaves, and each may be longer than a switch.
    assert (("SA", "S1", "T1"), ("T2", "S2", "SB")) in covered
    assert any(train.mode == "held" for trains in reached for train in trains)
