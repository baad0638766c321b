"""A broken engine or a bad project table is caught, with a script that the engine accepts."""

import pytest

from aspects import interlocking as il
from aspects.interlocking import engine
from aspects.interlocking.verification import verify
from tests.aspects.interlocking.playing import edited, layout_named
from tests.aspects.interlocking.verification import sabotage
from tests.aspects.interlocking.verification.sabotage import without


def caught(layout, **scope):
    """The violation, and the states before and after the counterexample's last command."""
    result = verify(layout, **scope)
    assert result.verdict == "unsafe"
    assert result.progress.runs == 0, "the search itself must find it, not a random run"
    *first, last = result.script
    before = il.play(layout, first)
    return result.violation, before, il.play(layout, [last], before)


def test_a_route_released_too_early_ends_in_a_collision(monkeypatch):
    layout = il.read_layout(sabotage.PLAIN_TRACK)
    assert verify(layout, faults=0).verdict == "safe"
    sabotage.release_on_entry(monkeypatch)
    violation, before, _ = caught(layout, faults=0)
    assert (violation.breaks, violation.kind) == ("collision", "collision")
    assert violation.element in before.occupied


def test_one_train_cannot_collide(monkeypatch):
    sabotage.release_on_entry(monkeypatch)
    assert verify(il.read_layout(sabotage.PLAIN_TRACK), trains=1, faults=0).verdict == "safe"


@pytest.mark.parametrize(
    ("broken", "kinds"),
    [
        (sabotage.throw_when_locked, {"moved-locked", "moved-signalled"}),
        (sabotage.throw_when_occupied, {"moved-occupied"}),
        (sabotage.release_on_entry, {"moved-ahead"}),
        (sabotage.no_approach_locking, {"moved-approached"}),
    ],
)
def test_a_switch_that_moves_when_it_must_not(monkeypatch, broken, kinds):
    broken(monkeypatch)
    violation, before, after = caught(il.load_station("sezana"), faults=0)
    assert violation.breaks == "switch"
    assert violation.kind in kinds
    assert violation.element in before.thrown ^ after.thrown


@pytest.mark.parametrize(
    ("station", "broken", "kind", "faults"),
    [
        ("sezana", without("free_sections"), "occupied", 0),
        ("sezana", without("overlap"), "overlap", 0),
        ("sezana", without("head_on_protection"), "consent", 0),
        ("sezana", without("following_protection"), "occupied", 0),
        ("sezana", without("switch_positions"), "position", 1),
        ("sezana", without("correct_signalling"), "next-dark", 1),
        ("sezana", sabotage.clear_before_the_switches_settle, "unasked", 0),
        ("jasen", without("crossings_secured"), "crossing", 1),
        ("javor", without("flank_protection"), "flank", 1),
        ("lipa", sabotage.announce_a_dark_block_signal, "next-dark", 1),
    ],
)
def test_a_signal_that_clears_over_an_unsecured_route(monkeypatch, station, broken, kind, faults):
    broken(monkeypatch)
    layout = il.load_station(station)
    violation, _, after = caught(layout, faults=faults, trains=1 - faults)
    assert (violation.breaks, violation.kind) == ("route", kind)
    assert not il.show(layout, after, violation.element).stop


@pytest.mark.parametrize(
    ("name", "broken", "kinds", "elements"),
    [
        ("layouts/flank-derailer.yaml", sabotage.overlook_flank_derailers, {"flank"}, {"I1"}),
        ("diamond", sabotage.overlook_diamonds, {"diamond"}, {"XA", "XB"}),
        (
            "layouts/short-overlap.yaml",
            sabotage.overlap_of_one_section,
            {"overlap", "moved-signalled"},
            {"2"},
        ),
    ],
)
def test_protection_that_the_engine_fails_to_derive(monkeypatch, name, broken, kinds, elements):
    assert verify(layout_named(name), trains=0, faults=0).verdict == "safe"
    broken(monkeypatch)
    violation, _, _ = caught(layout_named(name), trains=0, faults=0)
    assert violation.kind in kinds
    assert elements & {violation.element, *violation.details}


def test_approach_locking_that_looks_at_one_section_only(monkeypatch):
    """The exit signal is 760 m beyond the entry signal's section, and braking takes 1000 m."""
    sabotage.approach_locking_by_one_section(monkeypatch)
    violation, before, _ = caught(il.load_station("lipa"), trains=1, faults=0)
    assert violation.kind == "moved-approached"
    assert il.load_station("lipa").signals[violation.details[0]].section not in before.occupied


def test_a_fault_is_needed_to_show_that_faults_go_unsupervised(monkeypatch):
    sabotage.unsupervised_faults(monkeypatch)
    layout = il.load_station("sezana")
    assert verify(layout, trains=0, faults=0).verdict == "safe"
    violation, _, after = caught(layout, trains=0)
    assert violation.breaks == "route"
    assert len(after.faults) == 1


@pytest.mark.parametrize(
    ("station", "entry", "expected"),
    [
        ("javor", "{start: A, target: E1, flank: {}}", ("flank", "I1")),
        ("lipa", "{start: A, target: E1, speed: 100}", ("speed", 40)),
        ("jasen", "{start: A, target: K, speed: 40}", ("speed", 30)),
        ("javor", "{start: A, target: G1, overlap: []}", ("moved-signalled", "A")),
    ],
)
def test_a_bad_project_table(station, entry, expected):
    violation, _, _ = caught(edited(station, add=f"routes: [{entry}]\n"), trains=0, faults=0)
    assert (violation.kind, *violation.details) == expected


def test_a_project_table_may_trade_the_overlap_for_20_kmh():
    layout = edited("sezana", add="routes: [{start: A, target: E1, overlap: []}]\n")
    assert verify(layout, trains=1, faults=0).verdict == "safe"


@pytest.mark.parametrize("station", ["lipa", "sezana", "ilirska-bistrica"])
@pytest.mark.parametrize(
    "broken", [sabotage.always_announce_clear, sabotage.announce_restricted_as_clear]
)
def test_a_signal_that_announces_too_much(monkeypatch, station, broken):
    broken(monkeypatch)
    result = verify(il.load_station(station), trains=0, faults=0)
    assert (result.verdict, result.violation.breaks) == ("unsafe", "announcement")


def test_a_counterexample_holds_nothing_that_it_can_do_without(monkeypatch):
    sabotage.throw_when_locked(monkeypatch)
    script = verify(il.load_station("lipa")).script
    assert [line.split()[0] for line in script] == ["route", "switch"]


def test_a_large_layout_is_caught_in_parts(monkeypatch):
    sabotage.throw_when_locked(monkeypatch)
    assert caught(il.load_station("hrast"))[0].breaks == "switch"


def test_an_engine_that_breaks_the_reductions_is_not_called_safe(monkeypatch):
    """The search forgets the count of emergency releases; this engine acts on it."""
    honest = engine._HANDLERS["consent"]

    def consent(layout, state, command, log):
        faults = state.faults | {("PA", "dark")} if state.emergency_releases else state.faults
        return honest(layout, state._replace(faults=faults), command, log)

    monkeypatch.setitem(engine._HANDLERS, "consent", consent)
    result = verify(il.load_station("sezana"), trains=0, faults=0)
    assert (result.verdict, result.violation) == ("undecided", None)
    assert result.script[-1].startswith("consent")
