"""The key to a diagram, drawn with the diagram's own symbols."""

from functools import cache
from typing import Any, NamedTuple, get_args

from aspects.diagram import model, words
from aspects.diagram.model import Diagram, Element
from aspects.diagram.signals import failure, lamp
from aspects.diagram.symbols import halo, symbol, warning
from aspects.interlocking.reasons import POSITIONS
from aspects.text import Text


class Key(NamedTuple):
    picture: str
    text: Text


_UNNAMED: dict[str, Any] = {"name": "", "label": (0, 0)}


def _key(drawn: Element | str, text: Text) -> Key:
    inside = drawn if isinstance(drawn, str) else symbol(drawn)
    frame = 'class="d-drawing" viewBox="-38 -17 76 34" width="57" height="26" aria-hidden="true"'
    return Key(f"<svg {frame}>{inside}</svg>", text)


def _track(**state: Any) -> model.Section:
    return model.Section(**_UNNAMED, legs=(((-34, 0), (34, 0)),), **state)


def _signal(head: str, lamps: tuple[str, ...] = (), slots: int = 2, **state: Any) -> Element:
    known = {"at": (-34, 0), "direction": "east", "section": "", "role": "", "view": "lit"}
    return model.Signal(**_UNNAMED, head=head, lamps=lamps, slots=slots, **known | state)


def _switch(**state: Any) -> str:
    return symbol(model.Switch(**_UNNAMED, at=(0, 4 if "derailer" in state else 0), **state))


def _meeting(level: str) -> str:
    other = '<path class="d-track" d="M-14 16L14-16"/>'
    return other + symbol(_track(meetings=(model.Meeting(at=(0, 0), other="", level=level),)))


def _barriers(state: str) -> str:
    drawn = symbol(model.Crossing(**_UNNAMED, at=(0, 0), state=state))
    return f'<g transform="scale(.7)">{drawn}</g>'


@cache
def _tracks() -> dict[str, Key]:
    return {
        "route": _key(_track(held="route", heading="east"), words.HELD["route"]),
        "shunt": _key(_track(held="shunt", heading="east"), words.HELD["shunt"]),
        "overlap": _key(_track(overlap=True), words.OVERLAP),
        "occupied": _key(_track(occupied=True), Text("zauzet odsjek", "occupied section")),
    }


def _marked(mark: model.Mark) -> Key:
    sample = model.Train(**_UNNAMED, path=(), direction="east", section="", mark=mark)
    return _key(halo(sample) + (warning((0, 0)) if mark == "obstacle" else ""), words.MARKS[mark])


@cache
def _symbols() -> dict[str, Key]:
    """By the feature that calls for each."""
    fork = model.Section(**_UNNAMED, legs=(((-34, 8), (34, 8)), ((-34, 8), (34, -14))))
    rail = '<path class="d-track" d="M-34 4h68"/>'
    head = '<rect class="d-head" x="-10" y="-9" width="20" height="18" rx="9"/>'
    main = Text("{kind} glavni signal", "{kind} main signal")
    crossing = Text("cestovni prijelaz: {state}", "level crossing: {state}")
    derailer = Text("iskliznica {state}", "derailer {state}")
    wrong_track = model.Line(**_UNNAMED, consent="east", regular="west")
    red, yellow = ("red",), ("yellow",)
    return {
        "free": _key(_track(), Text("slobodan odsjek", "free section")),
        "switch": _key(
            fork, Text("skretnica vodi debljom crtom", "a switch leads along the thick line")
        ),
        "diamond": _key(
            _meeting("diamond"),
            Text("križište: kolosijeci se sijeku u razini", "a diamond: tracks cross on the level"),
        ),
        "over": _key(
            _meeting("over"),
            Text(
                "jedan kolosijek prelazi iznad drugoga", "a flyover: one track is above the other"
            ),
        ),
        "locked": _key(
            _switch(locked=True),
            Text("blokirana skretnica ili iskliznica", "locked switch or derailer"),
        ),
        "moving": _key(_switch(position="moving"), POSITIONS["moving"]),
        "lost": _key(
            warning((0, 0)), Text("bez kontrole položaja ili u kvaru", "detection lost, or failed")
        ),
        **{
            f"derailer {state}": _key(
                rail + _switch(derailer=True, position=state),
                derailer.format(state=POSITIONS[state]),
            )
            for state in ("on", "off")
        },
        **{
            mast: _key(_signal("main", red, mast=mast), main.format(kind=words.MASTS[mast]))
            for mast in ("two-meaning", "one-meaning")
        },
        "mixed": _key(_signal("main", red, mast="mixed"), words.MASTS["mixed"]),
        "distant": _key(_signal("distant", yellow, 1), words.ROLES["distant"]),
        "repeater": _key(_signal("distant", ("yellow", "white")), words.ROLES["repeater"]),
        "boundary": _key(_signal("boundary", red * 2), words.ROLES["boundary"]),
        "dwarf": _key(_signal("dwarf", red, 1), words.ROLES["shunting"]),
        "crossing": _key(_signal("crossing", ("dark", "yellow")), words.ROLES["control"]),
        "semaphore": _key(
            _signal("semaphore", red), Text("likovni glavni signal", "semaphore main signal")
        ),
        "vane": _key(
            _signal("vane", yellow, 1), Text("likovni predsignal", "mechanical distant signal")
        ),
        "indicator": _key(
            _signal("main", ("green", "yellow"), indicator=True, speed=40),
            Text("pokazivač brzine (4 = 40 km/h)", "speed indicator (4 = 40 km/h)"),
        ),
        "departure": _key(
            _signal("main", ("green",), departure_light=True, departure=True),
            Text("svijetli »Polazak«", "»Polazak« is lit"),
        ),
        "colours": _key(
            "".join(
                lamp(x, 0, colour, 7) for x, colour in ((-18, "red"), (0, "yellow"), (18, "green"))
            ),
            Text("crveno, žuto i zeleno svjetlo", "red, yellow and green light"),
        ),
        "flashing": _key(
            head + lamp(0, 0, "yellow-flashing"), Text("trepćuće svjetlo", "flashing light")
        ),
        "dark": _key(_signal("main", view="dark"), Text("neosvijetljen signal", "dark signal")),
        "failed": _key(
            failure(0, 0, "green"),
            Text("svjetlo te boje u kvaru", "the lamp of that colour has failed"),
        ),
        "masked": _key(
            _signal("main", view="masked"), Text("skriven signalni znak", "hidden aspect")
        ),
        "blank": _key(_signal("main", view="blank"), words.VIEWS["blank"]),
        **{
            f"barriers {state}": _key(
                _barriers(state),
                crossing.format(state=words.CROSSINGS[state]),
            )
            for state in ("open", "closed")
        },
        "consent": _key(
            model.Line(**_UNNAMED, consent="east"),
            Text("pruga i smjer privole", "a line and its consent"),
        ),
        "block": _key(
            model.Line(**_UNNAMED, block=True, consent="east"),
            Text("pruga s automatskim pružnim blokom", "a line with automatic block"),
        ),
        "line speed": _key(
            model.Line(**_UNNAMED, consent="east", speed=120),
            Text("pruga i njezina brzina u km/h", "a line and its speed in km/h"),
        ),
        "wrong track": _key(
            f'<g transform="translate(0 4)">{symbol(wrong_track)}</g>', words.WRONG_TRACK
        ),
        "platform": _key(_track(platforms=((-24, 7, 24, 15),)), Text("peron", "platform")),
        "gradient": _key(
            model.Section(**_UNNAMED, legs=((),), gradient=8, note=(0, 0)),
            Text("nagib: klin se diže kao pruga", "gradient: the wedge rises as the track does"),
        ),
        "unwired": _key(
            model.Section(**_UNNAMED, legs=((),), unwired=True, note=(0, 0)), words.UNWIRED
        ),
        "marker": _key(
            model.Marker(**_UNNAMED, at=(0, 0), direction="east", sign="", shape="plate"),
            Text(
                "oznaka ili prijenosni signal, sa smjerom",
                "a marker or portable sign, and its direction",
            ),
        ),
        "train": _key(
            model.Train(**_UNNAMED, path=((-30, 0), (0, 0)), direction="east", section=""),
            Text("vlak", "train"),
        ),
        **{mark: _marked(mark) for mark in get_args(model.Mark)},
    }


def _features(diagram: Diagram) -> set[str | None]:
    found: set[str | None] = {
        "free",
        "colours",
        "flashing",
        *(one.mark for one in diagram.elements),
    }
    for section in diagram.sections:
        found.update(meeting.level for meeting in section.meetings)
        found |= {"route" if section.held == "callon" else section.held}
        found |= {"overlap" if section.overlap else None, "occupied" if section.occupied else None}
        beside = {
            "platform": section.platforms,
            "gradient": section.gradient,
            "unwired": section.unwired,
            "lost": section.failed,
        }
        found |= {name for name, present in beside.items() if present}
    for switch in diagram.switches:
        found |= {"derailer on", "derailer off"} if switch.derailer else {"switch"}
        found |= {switch.position, "locked" if switch.locked else None}
    for signal in diagram.signals:
        found |= {
            signal.role if signal.head == "distant" else signal.head,
            signal.mast,
            signal.view,
        }
        fitted = {
            "indicator": signal.indicator,
            "departure": signal.departure_light,
            "failed": signal.faults,
        }
        found |= {name for name, present in fitted.items() if present}
    for crossing in diagram.crossings:
        found |= {"barriers open", "barriers closed", crossing.state}
    for line in diagram.lines:
        found |= {"consent", "block" if line.block else None}
        found |= {"line speed" if line.speed else None, "wrong track" if line.regular else None}
    return found | {one.kind for one in (*diagram.markers, *diagram.trains)}


# A panel's legend holds these from the start, so that it does not shift with every command.
_PASSING = {"locked", "moving", "lost", "dark", "failed", "train", "selected", "target", "obstacle"}


def legend(diagram: Diagram, interactive: bool = False) -> tuple[list[Key], list[Key]]:
    """The keys to the track's states, and to the other symbols."""
    needed = _features(diagram) | ({*_PASSING, *_tracks()} if interactive else set())
    return (
        [key for name, key in _tracks().items() if name in needed],
        [key for name, key in _symbols().items() if name in needed],
    )
