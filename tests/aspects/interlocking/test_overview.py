from aspects import interlocking as il

LIPA = il.load_station("lipa")


def test_a_panel_sees_the_route_its_overlap_and_the_timers():
    view = il.overview(LIPA, il.play(LIPA, ["route A E1", "wait 2"]))
    assert [name for name, s in view.sections.items() if s.route] == ["SA", "T1", "S1"]
    assert view.sections["S2"].overlap_of == ("A-E1",)
    assert view.sections["S1"].leg.switches == (("1", "reverse"),)
    assert view.switches["2"] == ("moving", ("A-E1",))
    assert view.timers == (("switch", "1", 4), ("switch", "2", 4))


def test_a_routes_status_follows_its_life():
    state, statuses = il.State(), []
    for command in ("route A E1", "wait 30", "fail 1", "occupy L1", "cancel A", "occupy SA"):
        state = il.play(LIPA, [command], state)
        statuses.append(il.overview(LIPA, state).routes[0].status)
    assert statuses == ["setting", "set", "stopped", "stopped", "cancelling", "entered"]


def test_the_choices_from_a_signal():
    assert {str(choice.command) for choice in il.choices(LIPA, "A")} == {
        "route A E1",
        "route A E2",
        "callon A E1",
        "callon A E2",
        "route A R",
        "route A R via T1",
    }
    assert il.choices(LIPA, "P1") == ()


def test_every_choice_sets_the_routes_that_it_promises():
    for layout in (il.load_station(name).worked_by_hand() for name in il.station_names()):
        for choice in (c for start in layout.signals for c in il.choices(layout, start)):
            last = choice.routes[-1]
            consent = [f"consent {last.target} {last.direction}"] if last.block else []
            state = il.play(layout, [*consent, choice.command])
            assert {lock.route for lock in state.locks} == {route.id for route in choice.routes}


def test_masts_are_painted_by_what_the_signal_announces():
    assert [LIPA.mast(name) for name in ("A", "E1", "PB")] == ["two-meaning", "one-meaning", None]
