import pytest

from quizzes.scenarios import runner
from tests.quizzes.scenarios.samples import CAB, ENTRY, QUESTION, script

SOLVED = ENTRY["solution"]


def result(actions, **changes):
    graded = runner.play(script(**changes), actions).result
    return graded.percent, graded.passed


def test_goals_and_answers_share_the_score():
    assert result(SOLVED, questions=[QUESTION]) == (100, True)
    assert result(["answer wrong", *SOLVED], questions=[QUESTION]) == (75, False)
    assert result(["answer wrong", *SOLVED], questions=[QUESTION], pass_mark=75) == (75, True)


def test_a_question_that_never_came_up_counts_only_against_an_unfinished_run():
    never = QUESTION | {"when": "in X T2", "points": 6}
    assert result(SOLVED, questions=[never]) == (100, True)
    assert result(["route A E1", "wait 30"], questions=[QUESTION, never]) == (10, False)


def test_points_alone_do_not_pass_a_run_that_misses_a_goal():
    goals = [{"when": "route A E1", "points": 99}, {"when": "stands X T1"}]
    assert result(["route A E1"], goals=goals) == (99, False)


def test_a_late_goal_is_lost_and_ends_the_run_unless_it_is_optional():
    late = {"when": "passed X A", "by": 60}
    assert result(SOLVED, goals=[*ENTRY["goals"], late | {"optional": True}]) == (75, False)
    played = runner.play(script(goals=[*ENTRY["goals"], late]), SOLVED)
    assert (played.state.clock, played.result.ending.code) == (60, "missed")


def test_a_ban_costs_its_penalty_once_and_a_fatal_one_costs_everything():
    actions = ["route A E2", "cancel A", "route A E2", "cancel A", *SOLVED]
    assert result(actions, forbidden=[{"when": "command cancel", "penalty": 15}]) == (85, True)
    assert result(SOLVED, forbidden=[{"when": "stands X T1", "fatal": True}]) == (0, False)


def test_refusals_and_hints_are_free_unless_the_author_prices_them():
    actions, hints = ["consent L west", "consent L west", "hint", *SOLVED], [{"text": "a"}]
    assert result(actions, hints=hints) == (100, True)
    assert result(actions, hints=hints, penalties={"refusal": 10, "hint": 5}) == (75, False)


@pytest.mark.parametrize(
    ("forbidden", "percent"), [([], 75), ([{"when": "incident overspeed", "penalty": 10}], 90)]
)
def test_an_incident_is_paid_for_once(forbidden, percent):
    changes = {"start": ["route A K", "wait 30"], "goals": [{"when": "in X K"}]}
    played = runner.play(script(CAB, forbidden=forbidden, **changes), ["go 50", *["go"] * 6])
    assert (played.result.completed, played.result.percent) == (True, percent)


@pytest.mark.parametrize(
    ("changes", "place", "words"),
    [
        ({"solution": []}, "solution", "no model solution"),
        ({"goals": []}, "goals", "needs a goal"),
        ({"solution": ["route A E2", "wait 400"]}, "goals.1", "misses this goal"),
        ({"solution": ["wait 1", "occupy T1"]}, "solution.2", "no command ‘occupy’"),
        ({"mistake": SOLVED}, "mistake", "passes"),
        ({"seat": "cab"}, "train", "from the start"),
        (
            {"events": [{"when": "time 1", "do": "cancel B"}], "solution": ["wait 5"]},
            "events.1",
            "is refused",
        ),
    ],
)
def test_what_keeps_a_scenario_from_being_published(changes, place, words):
    assert runner.check(script()) == ()
    found = {problem.element: problem.text.en for problem in runner.check(script(**changes))}
    assert words in found[place]
