"""What a signal shows: now, before the one that a train has come to, and after a failure."""

from collections.abc import Collection, Iterable
from random import Random

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.diagram import Diagram, diagram_of
from aspects.diagram.words import ROLES
from aspects.text import Text
from quizzes.questions.engine.asking import NOTHING, ask, option
from quizzes.questions.engine.combinations import table_row
from quizzes.questions.engine.facts import (
    joined,
    named,
    own_line,
    route_facts,
    signal_fact,
    situation,
)
from quizzes.questions.engine.scenes import Scene, Theme, is_croatian, played
from quizzes.questions.question import Option, Question

CALL_ON, RESERVE = "oprezna-voznja", "sezana-stoj-rezervna-luc"
# Signs of other signals that a learner might give to a system with few of its own.
_BORROWED = {
    "one-meaning": (
        "slobodno-ocekuj-slobodno-ili-oprezno",
        "oprezno-ocekuj-stoj",
        "ogranicena-brzina-ocekuj-stoj",
        "ogranicena-brzina-ocekuj-slobodno-ili-oprezno",
    ),
    "semaphore": ("oprezno-ocekuj-stoj",),
    "semaphore-distant": ("ocekuj-ogranicenje-brzine",),
    "boundary": ("slobodno", "oprezno-ocekuj-stoj", "manevriranje-slobodno"),
    "shunting": ("slobodno", CALL_ON),
    "bistrica-distant": ("bistrica-uvozni-stoj",),
    "sezana-exit": ("sezana-omejena-hitrost",),
}
_DARK = Text("Ništa: signal je neosvijetljen", "Nothing: the signal is dark")
_FAILURES = {
    "dark": Text("Signal {name} postane neosvijetljen.", "Signal {name} goes dark."),
    "red": Text("Na signalu {name} pregori crveno svjetlo.", "The red lamp of {name} fails."),
    "yellow": Text("Na signalu {name} pregore žuta svjetla.", "The yellow lamps of {name} fail."),
    "green": Text("Na signalu {name} pregori zeleno svjetlo.", "The green lamp of {name} fails."),
}
_PLACED = Text("{sign}, svjetlom {place}", "{sign}, with the {place} lamp")
_LOWER_LEFT = Text("dolje lijevo", "lower left")
_OTHER_PLACES = (
    Text("gore desno", "upper right"),
    Text("gore lijevo", "upper left"),
    Text("dolje desno", "lower right"),
)
_OWN_FAULTS = ("lamp-failed", "no-lamp-left", "reserve-lamp")
_ONE_MEANING = Text(
    "Jednoznačni signal ne kaže ništa o sljedećem glavnom signalu.",
    "A one-meaning signal says nothing of the next main signal.",
)
_NOT_NEEDED = Text(
    "Pregorjelo svjetlo nije dio tog znaka, pa se znak ne mijenja.",
    "The failed lamp is no part of that aspect, so the aspect stays.",
)
_SHOWS = Text("Signal {name} pokazuje {sign}.", "Signal {name} shows {sign}.")


def _option(catalogue: Catalogue, aspect: str | None) -> Option:
    if aspect == RESERVE:
        return option(_PLACED.format(sign=named(catalogue, aspect), place=_LOWER_LEFT), aspect)
    return option(named(catalogue, aspect) if aspect else _DARK, aspect)


def _wrong(
    catalogue: Catalogue, signal: il.Signal, right: str | None, barred: Collection[str] = ()
) -> list[Option]:
    """One of each name: both signs called »Ograničena brzina« can be defended at an exit."""
    offered = [*signal.system.aspects, *_BORROWED.get(signal.system.name, ())]
    if signal.kind == "block" and right == signal.system.rest:
        barred = [*barred, CALL_ON]  # 6(30) lets a train into a block section with it
    by_name = {
        catalogue.entries[aspect].name: aspect
        for aspect in (offered if signal.kind == "exit" else reversed(offered))
        if aspect not in barred
    }
    by_name.pop(catalogue.entries[right].name if right else "", None)
    return [_option(catalogue, aspect) for aspect in by_name.values()]


def _diagram(catalogue: Catalogue, scene: Scene, hidden: Iterable[str] = ()) -> Diagram:
    """The signals that repeat or announce the subject would give it away, so they are blank."""
    layout, state, subject = scene.layout, scene.state, scene.subject
    ahead = 1 if subject.direction == "east" else -1
    telling = [
        other.name
        for other in layout.signals.values()
        if other.direction == subject.direction
        and ((subject.point[0] - other.point[0]) * ahead > 0 or other.subject)
    ]
    routes = [layout.routes[lock.route] for lock in state.locks]
    near = {subject.name, *scene.words, *state.occupied, *(name for name, _ in state.faults)}
    near.update(name for route in routes for name in (route.start, *route.sections))
    if following := il.next_signal(layout, state, subject.name, main=True):
        near.add(following)
    return diagram_of(
        catalogue,
        layout,
        state,
        marks={("signal", subject.name): "subject"},
        masked=[subject.name],
        blank=[*telling, *hidden],
        omit=["markers", "routes"] if _called_on(state) else ["markers"],
        around=near,
    )


def _called_on(state: il.State) -> bool:
    return any(lock.mode == "callon" for lock in state.locks)


def _why(scene: Scene) -> tuple[str | None, list[il.Reason], list[str]]:
    """The aspect, the engine's reasons and the aspect's own article."""
    layout, state, signal = scene.layout, scene.state, scene.subject
    explained = il.explain(layout, state, signal.name)
    aspect = explained.shown.aspect
    # That a signal stays at stop afterwards is no part of what is asked.
    idle = ["dropped"]
    if not is_croatian(layout):  # Priloga 6 has no normal aspects or km/h
        idle += ["at-rest", "restricted-speed"]
    reasons = [reason for reason in explained.why if reason.kind not in idle]
    return aspect, reasons, [signal.system.aspects[aspect].rule] if aspect else []


def _verdict(catalogue: Catalogue, name: str, aspect: str | None, form: Text = _SHOWS) -> Text:
    if aspect is None:
        return Text("Signal {name} je neosvijetljen.", "Signal {name} is dark.").format(name=name)
    return form.format(name=name, sign=named(catalogue, aspect))


def _ask_indicator(catalogue: Catalogue, scene: Scene, random: Random) -> Question:
    layout, state, signal = scene.layout, scene.state, scene.subject
    explained = il.explain(layout, state, signal.name)
    speed = explained.shown.speed
    number = Text("Svijetli broj {n}", "It shows the number {n}")
    unlit = Text("Uopće ne svijetli", "It shows no number at all")
    tens = (speed or layout.speed) // 10
    texts = [unlit, *(number.format(n=n) for n in (tens, tens * 10, 2))]
    right = texts.pop(1 if speed else 0)
    lit = Text(
        "Broj na pokazivaču množi se s 10, pa {n} znači {v} km/h.",
        "The indicator's number is multiplied by 10, so {n} means {v} km/h.",
    )
    dark = Text(
        "Pokazivač svijetli samo uz znak za ograničenu brzinu.",
        "The indicator is lit only with an aspect for a restricted speed.",
    )
    return ask(
        random,
        layout,
        _diagram(catalogue, scene),
        question=Text(
            "Što pokazuje pokazivač brzine na signalu {name}?",
            "What does the speed indicator of signal {name} show?",
        ).format(name=signal.name),
        facts=situation(layout, state, signal),
        right=option(right),
        wrong=[option(text) for text in texts],
        verdict=lit.format(n=tens, v=speed) if speed else dark,
        reasons=[one for one in explained.why if one.kind.endswith(("-speed", "-entry"))],
        rules=["Signalni pravilnik 15(2)" if speed else "Signalni pravilnik 15(7)"],
    )


def ask_aspect(catalogue: Catalogue, theme: Theme, random: Random) -> Question:
    scene = theme.scene(random.choice(theme.scenes))
    if "indicator" in scene.words:
        return _ask_indicator(catalogue, scene, random)
    signal = scene.subject
    aspect, reasons, rules = _why(scene)
    return ask(
        random,
        scene.layout,
        _diagram(catalogue, scene),
        question=Text("Što pokazuje signal {name}?", "What does signal {name} show?").format(
            name=signal.name
        ),
        facts=situation(scene.layout, scene.state, signal),
        right=_option(catalogue, aspect),
        wrong=_wrong(catalogue, signal, aspect),
        verdict=_verdict(catalogue, signal.name, aspect),
        reasons=reasons,
        remark=table_row(catalogue, scene),
        rules=rules,
    )


def _passed(scene: Scene) -> Iterable[Text]:
    """What lay between the two signals. The rest follows from the aspect that the driver sees."""
    layout, state, signal = scene.layout, scene.state, scene.subject
    yield signal_fact(layout, signal)
    yield from own_line(layout, state, signal)
    if signal.kind == "block":
        yield Text("Prostorni odsjek iza njega je slobodan.", "The block beyond it is free.")
    for lock in state.locks:
        route = layout.routes[lock.route]
        # At Ilirska Bistrica the entry signal's aspect does not tell the speed.
        own = any(post.signal == signal.name for post in route.posts)
        if own or (route.start == signal.subject and signal.system.name == "bistrica-distant"):
            yield from route_facts(layout, state, route, lock.mode)


def ask_previous(catalogue: Catalogue, theme: Theme, random: Random) -> Question:
    scene = theme.scene(random.choice(theme.scenes))
    signal, seen = scene.subject, scene.layout.signals[scene.words[1]]
    aspect, reasons, rules = _why(scene)
    question = Text(
        "Vlak dolazi pred {role} {seen}, čiji znak vidite na shemi."
        " Što mu je prije toga pokazao signal {name}?",
        "A train comes to {role} {seen}, whose aspect is on the diagram."
        " What did signal {name} show it before that?",
    )
    moment = Text(
        "Znak signala {seen} nije se mijenjao. Shema prikazuje stanje prije prolaska vlaka.",
        "The aspect of {seen} has not changed. The diagram shows the moment before the train came.",
    )
    shown = _verdict(catalogue, seen.name, il.show(scene.layout, scene.state, seen.name).aspect)
    showed = Text("Signal {name} pokazivao je {sign}.", "Signal {name} showed {sign}.")
    return ask(
        random,
        scene.layout,
        _diagram(catalogue, scene),
        question=question.format(role=ROLES[seen.kind], seen=seen.name, name=signal.name),
        facts=[moment.format(seen=seen.name), *_passed(scene)],
        right=_option(catalogue, aspect),
        wrong=_wrong(catalogue, signal, aspect),
        verdict=joined([shown, _verdict(catalogue, signal.name, aspect, showed)]),
        reasons=reasons,
        remark=_ONE_MEANING if signal.system.name == "one-meaning" else table_row(catalogue, scene),
        rules=rules,
    )


def _failure_reasons(scene: Scene, failed: str, reasons: list[il.Reason]) -> list[il.Reason]:
    """What became of the faulty signal, and then what that does to the one asked about."""
    signal = scene.subject
    why = il.explain(scene.layout, scene.state, failed).why
    own = [reason for reason in why if reason.kind in _OWN_FAULTS]
    return own if failed == signal.name else own + reasons


def _failure_rivals(
    catalogue: Catalogue, signal: il.Signal, right: str | None, earlier: str | None
) -> list[Option]:
    """The likely guesses, that nothing changes and that all goes to »Stoj«, and the rest."""
    # A call-on may be given at a faulty signal (6(31)), and code 5 is more restrictive than 3.
    barred = [CALL_ON, *["ogranicena-brzina-ocekuj-stoj"] * (right == "oprezno-ocekuj-stoj")]
    if right == RESERVE:
        stop = named(catalogue, earlier)
        placed = [_PLACED.format(sign=stop, place=place) for place in _OTHER_PLACES]
        others = _wrong(catalogue, signal, right)
        return [*(option(text, earlier) for text in placed), *others, _option(catalogue, None)]
    guesses = dict.fromkeys([earlier, "stoj"])
    likely = [_option(catalogue, aspect) for aspect in guesses if aspect != right]
    rest = _wrong(catalogue, signal, right, barred) + [_option(catalogue, None)] * bool(right)
    rest = [one for one in rest if all(one.text != other.text for other in likely)]
    return likely + rest


def ask_failure(catalogue: Catalogue, theme: Theme, random: Random) -> Question:
    scene = theme.scene(random.choice(theme.scenes))
    layout, signal = scene.layout, scene.subject
    _, failed, fault = scene.commands[-1].split()
    before = played(scene.station, scene.commands[:-1])
    aspect, reasons, rules = _why(scene)
    # Tehnički pravilnik 34(4) asks for a more restrictive aspect, but does not say which.
    assumptions = [11] if fault != "dark" and aspect != RESERVE else []
    wrong = _failure_rivals(catalogue, signal, aspect, il.show(layout, before, signal.name).aspect)
    unaffected = il.show(layout, before, failed) == il.show(layout, scene.state, failed)
    until = Text("Do kvara signal {name} pokazuje {sign}.", "Until then {name} shows {sign}.")
    earlier = [
        _verdict(catalogue, name, il.show(layout, before, name).aspect, until)
        for name in (failed, signal.name)
    ]
    question = Text(
        "{fault} Što tada pokazuje signal {name}?", "{fault} What does {name} show then?"
    )
    return ask(
        random,
        layout,
        _diagram(catalogue, scene, [failed] * (fault != "dark")),
        question=question.format(fault=_FAILURES[fault].format(name=failed), name=signal.name),
        facts=[
            signal_fact(layout, layout.signals[failed]),
            *situation(layout, before, signal),
            *earlier,
        ],
        right=_option(catalogue, aspect),
        wrong=wrong,
        verdict=_verdict(catalogue, signal.name, aspect),
        reasons=_failure_reasons(scene, failed, reasons),
        remark=_NOT_NEEDED if unaffected else NOTHING,
        rules=rules,
        assumptions=assumptions,
    )
