import pytest

from aspects import interlocking as il
from aspects.interlocking.verification import verify

SMALL = ["lipa", "javor", "jasen", "ilirska-bistrica", "sezana"]


@pytest.mark.parametrize("station", ["lipa", "jasen"])
def test_safe_without_trains(station):
    assert verify(il.load_station(station), trains=0).verdict == "safe"


@pytest.mark.slow
@pytest.mark.parametrize("station", SMALL)
def test_safe_in_every_state_with_two_trains_and_a_fault(station):
    result = verify(il.load_station(station))
    assert (result.verdict, result.bounds) == ("safe", ()), (result.violation, result.script)


@pytest.mark.slow
def test_a_station_with_no_exit_signals_is_safe():
    assert verify(il.load_station("klen"), trains=1, faults=0).verdict == "safe"


@pytest.mark.slow
def test_hrast_is_safe_in_all_its_parts():
    layout = il.load_station("hrast")
    result = verify(layout)
    assert (result.verdict, result.bounds) == ("bounded", ("parts",)), result.script
    assert result.progress.parts > len(layout.routes)
