"""Items and questions are marked as assumed exactly where the engine cites an assumption."""

from random import Random

import pytest

from quizzes.questions.engine.source import MAKERS, themes
from quizzes.questions.syllabus import syllabus_of


@pytest.mark.parametrize("kind", MAKERS)
def test_the_marks_follow_the_citations(catalogue, kind):
    items = syllabus_of(catalogue).items
    for _, item_id, theme in (entry for entry in themes() if entry[0] == kind):
        cited = []
        for scene in theme.scenes:
            alone = theme.model_copy(update={"scenes": (scene,)})
            question = MAKERS[kind](catalogue, alone, Random(0))
            cited.append("training assumption" in question.citation.en)
            assert question.assumed == cited[-1], (item_id, scene)
        assert items[item_id].assumed == all(cited), item_id


def test_an_item_with_some_assumed_scenes_can_be_asked_without_them(catalogue):
    item = syllabus_of(catalogue).items["lamp-failure:javor:entry"]
    assert {item.ask(Random(seed)).assumed for seed in range(12)} == {True, False}
    assert not any(item.ask(Random(seed), assumed=False).assumed for seed in range(12))
