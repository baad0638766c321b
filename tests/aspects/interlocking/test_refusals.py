from aspects import interlocking as il
from tests.aspects.interlocking.playing import refusals, run

LIPA = il.load_station("lipa")


def test_a_refusal_gives_every_reason_of_every_part():
    assert refusals(LIPA, "occupy T2; occupy R; fail 1; fail E2 dark; route A R") == {
        ("occupied", "T2"),
        ("switch-lost", "1"),
        ("target-dark", "E2"),
        ("line-occupied", "R"),
    }


def test_articles_are_cited_and_assumptions_are_not():
    state = il.play(LIPA, ["occupy S1", "fail Q1"])
    cited = {r.kind: (r.rule, r.assumption) for r in il.step(LIPA, state, "route D2 L")[1].reasons}
    assert cited == {
        "occupied": ("Tehnički pravilnik 24(1)", None),
        "no-consent": (None, 8),
        "next-dark": (None, 9),
    }


def test_article_24_is_not_cited_for_shunting():
    javor = il.load_station("javor")
    (reason,) = il.step(javor, il.play(javor, ["fail 2"]), "shunt M1 T1b")[1].reasons
    assert (reason.element, reason.rule, reason.assumption) == ("2", None, 12)


def test_article_25_is_not_cited_between_two_shunting_routes():
    hrast = il.load_station("hrast")
    reasons = il.step(hrast, il.play(hrast, ["shunt G3 U4"]), "shunt G4 U4")[1].reasons
    assert {(r.rule, r.assumption) for r in reasons if r.kind == "conflict"} == {(None, 12)}


def test_only_accepted_emergency_releases_are_counted():
    state, _ = run(LIPA, "route A E2; release A")
    assert il.step(LIPA, state, "release A")[0].emergency_releases == 1


def test_a_lamp_that_the_signal_lacks_cannot_fail():
    assert refusals(LIPA, "fail PB red") == {("no-lamp", "PB")}


def test_polazak_needs_its_light():
    assert refusals(LIPA, "route E1 R; wait 30; depart E1") == {("no-departure-light", "E1")}
