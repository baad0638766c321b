"""A survey's report claims no more than was explored, at whatever moment it is read."""

import pytest

from aspects import interlocking as il
from aspects.interlocking.verification import search, stages
from aspects.interlocking.verification.stages import Survey
from tests.aspects.interlocking.playing import edited
from tests.aspects.interlocking.verification import sabotage


@pytest.fixture(autouse=True)
def _small_searches(monkeypatch):
    monkeypatch.setattr(stages, "TRAINS", 0)
    monkeypatch.setattr(search, "RUNS", 1)
    monkeypatch.setattr(search, "RUNS_IF_BOUNDED", 2)


def reports(layout, max_states=1_000_000):
    told = []
    Survey(layout, max_states, lambda report: told.append(report.model_copy(deep=True))).run()
    return told


def test_only_the_last_report_of_a_whole_search_says_safe():
    *earlier, last = reports(il.read_layout(sabotage.PLAIN_TRACK))
    assert {(report.verdict, report.finished) for report in earlier} == {("bounded", False)}
    assert (last.verdict, last.finished, last.stages[-1].name) == ("safe", True, "whole")
    assert all(stage.done == stage.total for stage in last.stages)


def test_a_layout_that_is_too_large_to_explore_whole_is_never_safe(monkeypatch):
    monkeypatch.setattr(search, "SMALL_LAYOUT", 0)
    last = reports(il.read_layout(sabotage.PLAIN_TRACK))[-1]
    assert (last.verdict, last.finished) == ("bounded", True)
    assert "whole" not in [stage.name for stage in last.stages]


def test_a_part_that_the_limit_cut_short_does_not_count():
    last = reports(il.load_station("lipa"), max_states=3)[-1]
    assert (last.verdict, last.finished) == ("bounded", True)
    assert not any(stage.done for stage in last.stages)


def test_a_check_that_is_stopped_between_an_alarm_and_its_counterexample_is_undecided():
    *_, before, last = reports(edited("lipa", add="routes: [{start: A, target: E1, speed: 100}]\n"))
    assert (before.verdict, before.finished) == ("undecided", False)
    assert (last.verdict, last.violation) == ("unsafe", ("speed", "A", (40,)))
    assert last.steps[0].command == "route A E1"
