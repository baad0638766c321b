"""What the page is told after an edit: the selection, and reminders."""

import pytest

from quizzes.scenarios.stations import changes
from quizzes.scenarios.stations.editor.history import History
from tests.quizzes.scenarios.editor.drawings import SIGNALS, drawn, edited
from tests.quizzes.scenarios.editor.tracks import MAIN, SECOND, track

SLOW = {"type": "stretch", "tool": "slow", "start": [29, 0], "end": [31, 0]}


def made(document, edit, selected=None):
    request = changes.Request(version=1, edit=edit, selected=selected)
    return changes.make(request, document, History())


@pytest.mark.parametrize(
    ("edits", "reminded"),
    [([MAIN], False), ([MAIN, SECOND], True), ([MAIN, SECOND, SIGNALS], False)],
    ids=["single line", "parallel lines", "double track"],
)
def test_a_slow_section_on_one_of_parallel_lines_calls_for_green_discs(edits, reminded):
    """Art. 57(19) names parallel lines alone, where 57(10) names double track too."""
    notes = made(drawn(*edits), SLOW).notes
    assert ["57(19)" in note.hr for note in notes] == [True] * reminded


def test_a_diamond_stays_selected_when_it_becomes_a_slip():
    document = edited(drawn(MAIN), track((0, -2), (28, -2), (32, 2), (60, 2)))
    slip = {"type": "intersection", "at": [30, 0], "kind": "slip"}
    assert made(document, slip, "sections/X1").selected == "double_slips/1"
