"""Layout files of format 2, and a state saved on one, must open for good."""

from pathlib import Path

import pytest

from aspects import interlocking as il

FOLDER = Path(__file__).with_name("layout-format-2")


def stored(name):
    return il.read_layout((FOLDER / f"{name}.yaml").read_bytes())


@pytest.mark.parametrize(
    ("name", "routes"),
    [
        ("klen", {"A-T1", "A-T2", "A-R", "A-R/T1", "B-T1", "B-T2", "B-W", "B-W/T1"}),
        ("grab", {"A-E2", "E2-RA", "E2-RB", "M2~SE", "Z-IK", "Z-VA", "B-D1", "D1-WB"}),
    ],
)
def test_the_layout_opens_with_its_routes(name, routes):
    assert routes <= set(stored(name).routes)


def test_a_saved_call_on_over_a_false_occupation_goes_on():
    layout = stored("grab")
    state = il.load_state(layout, (FOLDER / "grab-state.json").read_bytes())
    assert (state.confirmed_call_ons, il.show(layout, state, "A").aspect) == (1, "oprezna-voznja")
    assert il.play(layout, ["wait 600"], state).train("X").sections == ("T2",)
