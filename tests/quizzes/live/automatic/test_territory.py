"""Whose each element of a layout is."""

import pytest

from aspects import interlocking as il
from quizzes.live.automatic.territory import Ends, territory_of
from tests.quizzes.live.automatic.traffic import layout_named
from tests.quizzes.live.railway.playing import LAYOUT


def names(territory):
    return {key: station.name.en for key, station in territory.stations.items()}


@pytest.mark.parametrize("name", il.station_names())
def test_every_element_has_an_owner_and_a_switch_only_one(name):
    layout = il.load_station(name)
    territory = territory_of(layout)
    for element in (*layout.sections, *layout.signals, *layout.markers, *layout.crossings):
        assert set(territory.owners(element)) & set(territory.stations)
    assert all(len(territory.owners(switch)) == 1 for switch in layout.switches)
    assert territory.owners("nothing") == ()


def test_a_junction_is_a_seat_of_its_own():
    territory = territory_of(il.load_station("hrast"))
    assert names(territory) == {"1": "Hrast", "2": "Junction J"}
    assert territory.ends["RA"] == Ends("1", "2")
    assert territory.ends["WA"] == Ends(None, "1")
    assert [territory.owners(name) for name in ("E2", "J", "RA")] == [("1",), ("2",), ("1", "2")]


def test_a_file_that_names_no_stations_is_divided_all_the_same():
    named = il.read_layout(LAYOUT)
    bare = il.read_layout(LAYOUT.rpartition("stations:")[0].replace("format: 2", "format: 1"))
    assert list(names(territory_of(bare)).values()) == [f"{bare.name} 1", f"{bare.name} 2"]
    sections = [
        [s.sections for s in territory_of(file).stations.values()] for file in (named, bare)
    ]
    assert sections[0] == sections[1]


def test_tracks_side_by_side_are_one_station_and_a_block_signal_is_the_senders():
    territory = territory_of(layout_named("three-stations"))
    assert list(territory.stations) == ["Breza", "Jela", "Dren"]
    assert territory.owners("Jela.T1") == territory.owners("Jela.T4") == ("Jela",)
    assert (territory.owners("P2"), territory.owners("Q2")) == (("Breza",), ("Jela",))


def test_a_train_is_in_the_charge_of_the_station_that_it_runs_to():
    layout = layout_named("single-line")
    state = il.play(layout, ["train X L west", "consent R east", "train Y R east"])
    territory = territory_of(layout)
    assert [territory.in_charge_of(train) for train in state.trains] == ["Breza", "Jela"]
    assert territory.owners("Jela.PA") == ("Jela",)


def test_a_bare_line_still_has_a_seat():
    layout = il.read_layout(
        "format: 2\nname: Pruga\nspeed: 80\nlines: {L: {sections: [L]}}\n"
        "sections: {L: {length: 900, points: [[0, 0], [5, 0]]}}\n"
    )
    assert territory_of(layout).owners("L") == ("1",)
