"""What a teaching screen shows: its pictures, and the engine's states. It needs no request."""

from dataclasses import dataclass

from aspects import interlocking as il
from aspects.catalogue.base import Wording
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Sign
from aspects.diagram import Diagram, diagram_of
from aspects.diagram.model import Section, Switch
from quizzes.course.schema import Engine, EngineState, Illustration
from quizzes.questions.engine.scenes import played
from quizzes.questions.question import Picture
from quizzes.scenarios.looks import signal_picture

CLOSE_UP = (120, 160)  # the piece of the diagram that shows a switch, shaped like a picture
MAX_HEIGHT = 260  # of a diagram, unless what it must show needs more
MARGIN = 60


@dataclass(frozen=True)
class Figure:
    picture: Picture
    sign: Sign
    caption: Wording | None
    dark: bool


@dataclass(frozen=True)
class Stop:
    """A signal or a switch that the train meets, in one state."""

    name: str
    tappable: bool
    picture: Picture | None = None  # of a signal
    sign: Sign | None = None  # what the signal shows; None if it is dark
    speed: int | None = None
    switch: Switch | None = None
    close_up: Diagram | None = None  # of a switch


@dataclass(frozen=True)
class Scene:
    """One state of an engine screen."""

    state: EngineState
    stops: tuple[Stop, ...]
    diagram: Diagram
    westwards: bool  # the train runs from right to left

    @property
    def marked(self) -> list[str]:
        """Return the names of the elements that can be tapped, as the diagram orders them."""
        return [element.name for element in self.diagram.elements if element.mark]


def figure_of(catalogue: Catalogue, illustration: Illustration) -> Figure:
    sign = catalogue.entries[illustration.sign]
    form = sign.forms[illustration.form]
    look = form.look.model_copy(update={"lamps": ()}) if illustration.dark else form.look
    picture = Picture(look=look, night=form.night or illustration.night)
    return Figure(picture, sign, illustration.caption, illustration.dark)


def scenes_of(catalogue: Catalogue, engine: Engine) -> list[Scene]:
    """Return every state of an engine screen, as the engine works it out."""
    layout = il.load_station(engine.station)
    taps = list(dict.fromkeys(state.tap for state in engine.states if state.tap))
    kinds = {name: "signal" if name in layout.signals else "switch" for name in taps}
    wanted = (*engine.watch, *taps, *engine.around)
    westwards = layout.signals[engine.watch[0]].direction == "west"
    scenes = []
    for written in engine.states:
        state = played(engine.station, (*engine.start, *written.do))
        diagram = diagram_of(
            catalogue,
            layout,
            state,
            marks={(kind, name): "subject" for name, kind in kinds.items()},
            omit=("markers", "overlaps", "consent"),
            around=wanted,
        )
        stops = tuple(
            _signal_stop(catalogue, layout, state, name, name in taps)
            if name in layout.signals
            else _switch_stop(diagram, name)
            for name in _in_order(engine, taps, diagram, westwards)
        )
        scenes.append(Scene(written, stops, _band(diagram, wanted), westwards))
    return scenes


def _band(diagram: Diagram, wanted: tuple[str, ...]) -> Diagram:
    """Return a large station's diagram without the tracks far above or below these elements."""
    left, top, width, height = diagram.box
    heights = [element.label[1] for element in diagram.elements if element.name in wanted]
    span = max(max(heights) - min(heights) + 2 * MARGIN, MAX_HEIGHT)
    if height <= span + MARGIN:
        return diagram
    start = max(min((min(heights) + max(heights) - span) // 2, top + height - span), top)
    inside = range(start + MARGIN // 3, start + span - MARGIN // 3)
    signals = tuple(signal for signal in diagram.signals if signal.at[1] in inside)
    return diagram.model_copy(update={"box": (left, start, width, span), "signals": signals})


def _in_order(engine: Engine, taps: list[str], diagram: Diagram, westwards: bool) -> list[str]:
    """Return the watched signals, with each switch that can be tapped in its place among them."""
    signals = {signal.name: signal for signal in diagram.signals}
    forwards = -1 if westwards else 1
    places = {name: signals[name].at[0] * forwards for name in engine.watch}
    names = list(engine.watch)
    for switch in diagram.switches:
        if switch.name in taps and switch.name not in signals:
            places[switch.name] = switch.at[0] * forwards
            passed = sum(places[name] <= places[switch.name] for name in names)
            names.insert(passed, switch.name)
    return names


def _signal_stop(
    catalogue: Catalogue, layout: il.Layout, state: il.State, name: str, tappable: bool
) -> Stop:
    shown = il.show(layout, state, name)
    picture = signal_picture(layout, name, shown)
    return Stop(name, tappable, picture, catalogue.entries.get(shown.aspect or ""), shown.speed)


def _switch_stop(diagram: Diagram, name: str) -> Stop:
    switch = next(switch for switch in diagram.switches if switch.name == name)
    width, height = CLOSE_UP
    close_up = Diagram(
        station=diagram.station,
        box=(switch.at[0] - width // 2, switch.at[1] - height // 2, width, height),
        sections=tuple(section for section in diagram.sections if _passes(section, switch)),
        switches=(switch.model_copy(update={"mark": None}),),
    )
    return Stop(name, tappable=True, switch=switch, close_up=close_up)


def _passes(section: Section, switch: Switch) -> bool:
    """Return whether the section reaches into the switch's close-up."""
    distances = [x - switch.at[0] for leg in section.legs for x, _ in leg]
    return min(distances) < CLOSE_UP[0] / 2 and max(distances) > -CLOSE_UP[0] / 2
