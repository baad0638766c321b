"""Undo on a draft's page, and what the page shows after a change."""

from urllib.parse import parse_qs, urlsplit

import pytest

from aspects.diagram.space import around
from aspects.diagram.symbols import extent
from quizzes.scenarios import library
from quizzes.scenarios.builder.board import pins
from quizzes.scenarios.models import Scenario
from tests.quizzes.scenarios.test_builder_board import EASTBOUND, LIPA, Board

GOAL = {"when": ["stands 2101 T2"], "text": "Stoji na T2."}


@pytest.fixture
def board_of(make_user, client_of):
    def made(**keys):
        author = make_user("vesna", "instructor")
        draft = library.script_of(LIPA | keys).document
        return Board(client_of(author), Scenario.objects.create(author=author, draft=draft))

    return made


def undo(board, version=None):
    board.client.post(f"{board.page}undo/", {"version": version or board.scenario.version})


def remove(board, pick):
    assert board.send({"pick": pick, "choice": "remove"}).status_code == 302


def test_undo_restores_each_earlier_draft_exactly(board_of):
    board = board_of(trains=[EASTBOUND], goals=[GOAL], solution=["route A E2", "wait 300"])
    earlier = [board.draft]
    board.choose("line R", "A train arrives at the start")
    earlier.append(board.draft)
    remove(board, "train 2101")
    earlier.append(board.draft)
    board.client.post(f"{board.page}clear/solution/", {"version": board.scenario.version})
    for draft in reversed(earlier):
        assert board.draft != draft
        undo(board)
        assert board.draft == draft
    undo(board)
    assert board.draft == earlier[0]
    assert "/undo/" not in board.client.get(board.page).text


def test_undo_takes_back_neither_two_changes_at_a_double_click_nor_one_made_elsewhere(board_of):
    board = board_of()
    board.choose("line L", "A train arrives at the start")
    board.choose("line R", "A train arrives at the start")
    seen = board.scenario.version
    undo(board, seen)
    undo(board, seen)
    assert len(board.draft["trains"]) == 1
    elsewhere = board.draft | {"goals": [GOAL]}
    library.save_draft(board.scenario, elsewhere, board.scenario.version)
    undo(board)
    assert board.draft == elsewhere


def test_the_consent_goes_with_the_last_train_that_needs_it(board_of):
    board = board_of()
    board.choose("line R", "A train arrives at the start")
    board.choose("line R", "A train arrives later", "The start", seconds=600)
    remove(board, "train 2101")
    assert board.script.file.start == ["consent R west"]
    remove(board, "train 2102")
    assert not board.script.file.start


def test_what_a_form_saves_is_picked_on_the_board(board_of):
    board = board_of()
    fields = {"kind": "slow", "section": "R", "speed": 30, "direction": "east", "save": 1}
    address = board.client.post(f"{board.page}items/portable/", fields).url
    assert parse_qs(urlsplit(address).query)["pick"] == [board.item("portable")]


def test_a_problem_names_its_item_by_the_number_on_the_board(board_of):
    board = board_of(trains=[EASTBOUND], goals=[GOAL], solution=["wait 1"])
    problems = board.client.get(board.page, {"lang": "en"}, follow=True).context["problems"]
    assert any(problem.en.startswith("Goal 2 (Stoji na T2): ") for problem in problems)


def test_portable_boards_cover_nothing_and_show_no_codes(board_of):
    slow = [{"kind": "slow", "section": section, "speed": 30} for section in ("L2", "R")]
    board = board_of(portable=slow)
    diagram = board.client.get(board.page).context["diagram"]
    assert [marker.caption for marker in diagram.markers] == [""] * 12
    boxes = [extent(signal) for signal in diagram.signals]
    for marker in diagram.markers:
        left, top, right, bottom = box = around(marker.at, *pins.BOARD)
        assert not any(a < right and left < c and b < bottom and top < d for a, b, c, d in boxes)
        boxes.append(box)


def test_a_driver_who_stands_at_a_signal_is_told_of_an_order(board_of):
    board = board_of(seat="cab", train="2101", trains=[EASTBOUND])
    board.choose("train 2101", "It is ordered to proceed", "It has stopped before A")
    assert board.draft["events"][0]["when"] == ["near 2101 A 200", "not moving 2101"]
    assert "nalog za vožnju" in board.draft["events"][0]["say"]["hr"]
