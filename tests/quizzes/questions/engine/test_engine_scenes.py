"""Every situation in items.yaml can be played, whichever a seed picks."""

from itertools import combinations
from random import Random

import pytest

from aspects import interlocking as il
from quizzes.questions.engine.scenes import played
from quizzes.questions.engine.source import MAKERS, themes

THEMES = {item: (kind, theme) for kind, item, theme in themes()}
ORDER = ["consent", "route", "shunt", "occupy", "fail"]


def test_every_scene_makes_a_question(catalogue):
    for kind, theme in THEMES.values():
        for scene in theme.scenes:
            alone = theme.model_copy(update={"scenes": (scene,)})
            assert len(MAKERS[kind](catalogue, alone, Random(0)).options) >= 3, scene


@pytest.mark.parametrize("item", [item for item in THEMES if item.startswith("route:")])
def test_the_engine_refuses_a_route_for_each_obstacle_and_for_nothing_else(item):
    _, theme = THEMES[item]
    scene = theme.scene(theme.scenes[0])
    for obstacles in [(), *((one,) for one in theme.obstacles)]:
        verdicts = set()
        for harmless in combinations(theme.harmless, 3 - len(obstacles)):
            added = sorted(harmless + obstacles, key=lambda one: ORDER.index(one.split()[0]))
            try:
                state = played(scene.station, (*scene.commands, *added))
            except il.RefusedError:
                continue
            verdicts.add(il.step(scene.layout, state, " ".join(scene.words))[1].accepted)
        assert verdicts == {not obstacles}, obstacles
