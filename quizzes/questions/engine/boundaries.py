"""When a boundary signal returns to »Vožnja zabranjena« (Tehnički pravilnik 33(5)-(6))."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from random import Random
from typing import NamedTuple

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.diagram import diagram_of
from aspects.text import Text
from quizzes.questions.engine.asking import ask, option
from quizzes.questions.engine.facts import signal_fact
from quizzes.questions.engine.scenes import Scene, Theme
from quizzes.questions.items import WRONG_OPTIONS
from quizzes.questions.question import Question

_EVENTS = {
    "occupy": Text("Kada vlak zauzme odsjek {name}", "When the train occupies section {name}"),
    "clear": Text("Kada vlak oslobodi odsjek {name}", "When the train has cleared section {name}"),
}
_EXIT_AT_STOP = Text(
    "Kada signal {exit} pokaže »Stoj«", "When exit signal {exit} returns to »Stoj«"
)
_SHORT = Text(
    "Vlak je toliko kratak da oslobodi {first} dok {exit} još dopušta vožnju.",
    "The train is so short that it clears {first} while {exit} still shows proceed.",
)
_UNDISTURBED = Text(
    "Izlazni signal {exit} dopušta vožnju sve dok vlak ne stigne do njega.",
    "Exit signal {exit} shows proceed until the train reaches it.",
)
_LONG = Text(
    "Vlak je toliko dug da se {exit} vrati na »Stoj« dok je {first} još zauzet.",
    "The train is so long that {exit} returns to »Stoj« while {first} is still occupied.",
)


def _run(sections: tuple[str, ...], long: bool) -> Iterator[str]:
    """What train detection reports as a train runs on from the first section."""
    if long:
        yield from (f"occupy {name}" for name in sections[1:])
        yield from (f"clear {name}" for name in sections[:-1])
    else:
        for behind, ahead in pairwise(sections):
            yield from (f"occupy {ahead}", f"clear {behind}")
    yield f"clear {sections[-1]}"


def _facts(layout: il.Layout, signal: il.Signal, route: il.Route, long: bool) -> Iterator[Text]:
    yield signal_fact(layout, signal)
    yield Text(
        "Vlak vozi voznim putem {id} ({kind}).", "A train runs over route {id} ({kind})."
    ).format(id=route.id, kind=il.ROUTE_KINDS[route.kind])
    first = signal.beyond or ""
    switches = [name for name, _ in route.legs[route.sections.index(first)].switches]
    if not switches:
        yield Text(
            "Kolosijek je podijeljen bez srednje skretnice.",
            "The track is divided with no middle switch.",
        )
        if route.block:
            yield _UNDISTURBED.format(exit=route.posts[-1].signal)
        return
    yield Text(
        "Prvi odsjek iza signala je {first}, sa skretnicom {switch}.",
        "The first section beyond the signal is {first}, with switch {switch}.",
    ).format(first=first, switch=switches[0])
    if route.block:
        yield (_LONG if long else _SHORT).format(first=first, exit=route.posts[-1].signal)


class Passage(NamedTuple):
    route: il.Route
    waiting: il.State  # with the train before the route
    steps: tuple[str, ...]
    last: str  # the step that puts the signal back
    reasons: tuple[il.Reason, ...]


@cache
def _passage(scene: Scene) -> Passage:
    layout, name = scene.layout, scene.subject.name
    route = layout.routes[scene.state.locks[0].route]
    state = waiting = il.play(layout, [f"occupy {route.approach}"], scene.state)
    steps = tuple(_run((route.approach, *route.detection), "long" in scene.words))
    for step in steps:
        state = il.play(layout, [step], state)
        if il.show(layout, state, name).stop:
            return Passage(route, waiting, steps, step, il.explain(layout, state, name).why)
    raise ValueError(f"signal {name} at {scene.station} never returns to stop")


def _options(signal: il.Signal, passage: Passage, random: Random) -> tuple[Text, list[Text]]:
    """Events near the signal. Those in the section beyond it, and the exit's, always stand."""
    route = passage.route
    order = (route.approach, *route.detection)
    at = order.index(signal.beyond or "")
    events, likely = {}, []
    for step in passage.steps:
        verb, section = step.split()
        if section in order[at - 1 : at + 2]:
            events[step] = _EVENTS[verb].format(name=section)
        if section == signal.beyond:
            likely.append(step)
    if route.block:
        post = route.posts[-1]
        likely.append(f"occupy {route.sections[post.at]}")
        events[likely[-1]] = _EXIT_AT_STOP.format(exit=post.signal)
    right = events.pop(passage.last)
    wrong = [events.pop(step) for step in likely if step in events]
    return right, wrong + random.sample(list(events.values()), WRONG_OPTIONS - len(wrong))


def ask_boundary(catalogue: Catalogue, theme: Theme, random: Random) -> Question:
    scene = theme.scene(random.choice(theme.scenes))
    layout, signal, passage = scene.layout, scene.subject, _passage(scene)
    route, (right, rivals) = passage.route, _options(signal, passage, random)
    question = Text(
        "Kada se signal {name} vraća na »Vožnja zabranjena«?",
        "When does signal {name} return to »Vožnja zabranjena«?",
    )
    return ask(
        random,
        layout,
        diagram_of(
            catalogue,
            layout,
            passage.waiting,
            marks={("signal", signal.name): "subject"},
            omit=["markers"],
            around={route.start, route.approach, *route.detection},
        ),
        question=question.format(name=signal.name),
        facts=_facts(layout, signal, route, "long" in scene.words),
        right=option(right),
        wrong=[option(text) for text in rivals],
        reasons=passage.reasons,
    )
