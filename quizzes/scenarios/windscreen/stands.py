"""Where each signal, marker and switch signal stands. Articles are the Signalni pravilnik's."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from aspects.catalogue.rulebooks import CROATIAN
from aspects.interlocking.layout import Direction, Layout, Leg, Marker, Signal, Switch
from quizzes.scenarios.windscreen.survey import TRACK_SPACING, Survey, survey_of

LEFT, MIDDLE, RIGHT = -1, 0, 1
HEADING = {"east": 1, "west": -1}
TOGETHER = 12  # metres within which one sign would hide another
MAX_WARNING = 600  # metres from the warning of a signal on the left to that signal
STUB_END = "kraj-krnjeg-kolosijeka"
RED_DISC = "lopar-stoj"
LEFT_MAIN, LEFT_DISTANT = "glavni-signal-na-lijevoj-strani", "predsignal-na-lijevoj-strani"


class Stand(NamedTuple):
    along: float
    across: float  # of the middle of its track
    side: int  # 1 south of the track, -1 north of it, 0 in it
    kind: Literal["signal", "marker", "switch"]
    name: str
    section: str
    rank: int = 0  # how many signs stand between it and the track

    def speaks_to(self, leg: Leg) -> bool:
        """Whether it is meant for a train on this leg: a derailer may lie on the other one."""
        if self.kind == "switch":
            return self.name in (*leg.derailers, *dict(leg.switches))
        return leg.section == self.section


def _hand(survey: Survey, thing: Signal | Marker) -> int:
    """Return the driver's right (3(22)), or the outer side of parallel lines (3(23))."""
    layout = survey.layout
    usual = RIGHT if layout.signal_side == "right" else LEFT
    if not layout.sections[thing.section].line:
        return usual
    along, across = survey.place(thing.section, thing.offset)
    taken = set()
    for leg in survey.knots:
        if layout.sections[leg.section].line and survey.reaches(leg, along):
            apart = (survey.across(leg, along) - across) * HEADING[thing.direction]
            if TRACK_SPACING / 2 < abs(apart) < 2 * TRACK_SPACING:
                taken.add(RIGHT if apart > 0 else LEFT)
    return -usual if taken == {usual} else usual


def _announced_left(survey: Survey) -> Iterator[str]:
    """Yield the signals of which a board warns that they stand on the left (87(1))."""
    layout = survey.layout
    for marker in layout.markers.values():
        if marker.entry not in (LEFT_MAIN, LEFT_DISTANT):
            continue
        along, across = survey.place(marker.section, marker.offset)
        ahead = []
        for signal in layout.signals.values():
            fits = signal.main if marker.entry == LEFT_MAIN else signal.kind == "distant"
            place = survey.place(signal.section, signal.offset)
            distance = (place[0] - along) * HEADING[marker.direction]
            same_way = signal.direction == marker.direction and abs(place[1] - across) < 1
            if fits and same_way and 0 <= distance <= MAX_WARNING:
                ahead.append((distance, signal.name))
        yield from (name for _, name in sorted(ahead)[:1])


def _marker_hand(survey: Survey, marker: Marker) -> int:
    in_station = not survey.layout.sections[marker.section].line
    if marker.entry == STUB_END or (marker.entry == RED_DISC and in_station):  # 32(4), 57(12)
        return MIDDLE
    if marker.entry in (LEFT_MAIN, LEFT_DISTANT) or marker.turntable:  # 87(4), 25(5)
        return RIGHT
    if str(marker.shows.get("hectometre", "0"))[-1] in "13579":  # 70(3)
        return LEFT
    return _hand(survey, marker)


def _stand(survey: Survey, thing: Signal | Marker, hand: int) -> Stand:
    along, across = survey.place(thing.section, thing.offset)
    side = hand * HEADING[thing.direction]
    if isinstance(thing, Signal):
        return Stand(along, across, side, "signal", thing.name, thing.section)
    return Stand(along, across, side, "marker", thing.name, thing.section)


def _switch_stand(survey: Survey, switch: Switch) -> Stand:
    """A switch signal stands at the blades, on the side away from the branch."""
    legs = survey.layout.sections[switch.section].legs
    if switch.kind == "derailer":
        leg = next(leg for leg in legs if switch.name in leg.derailers)
        along = survey.along(leg, switch.offset)
        across = survey.across(leg, along)
        side = -1 if across < survey.across(legs[0], along) else 1
        return Stand(along, across, side, "switch", switch.name, switch.section)
    normal, branch = survey.knots[legs[0]], survey.knots[legs[-1]]
    if switch.kind == "double-slip":
        along = (normal[0].along + normal[-1].along) / 2
        across = max(survey.across(leg, along) for leg in legs)
        return Stand(along, across, 1, "switch", switch.name, switch.section)
    tip, heel = (0, -1) if legs[0].points[0] == legs[-1].points[0] else (-1, 0)
    side = -1 if branch[heel].across > normal[heel].across else 1
    return Stand(normal[tip].along, normal[tip].across, side, "switch", switch.name, switch.section)


def _side_by_side(layout: Layout, stands: list[Stand]) -> list[Stand]:
    """Return the stands, those that would hide an earlier one further from the track."""
    placed: dict[tuple[int, int, Direction | None], list[Stand]] = {}
    for stand in stands:
        thing = (layout.signals if stand.kind == "signal" else layout.markers).get(stand.name)
        facing = thing.direction if thing and stand.kind != "switch" else None
        row = placed.setdefault((round(stand.across), stand.side, facing), [])
        rank = sum(abs(other.along - stand.along) < TOGETHER for other in row)
        row.append(stand._replace(rank=rank if stand.side else 0))
    return [stand for row in placed.values() for stand in row]


@lru_cache(maxsize=128)
def stands_of(layout: Layout) -> tuple[Stand, ...]:
    """Return them from west to east."""
    survey = survey_of(layout)
    left = set(_announced_left(survey))
    stands = []
    for signal in sorted(layout.signals.values(), key=lambda signal: bool(signal.post)):
        # The signals of Priloga 6 stand left of the track.
        on_left = (signal.post or signal.name) in left or signal.system.rulebook != CROATIAN
        stands.append(_stand(survey, signal, LEFT if on_left else _hand(survey, signal)))
    for marker in layout.markers.values():
        stands.append(_stand(survey, marker, _marker_hand(survey, marker)))
    for switch in layout.switches.values():
        first_half = layout.sections[switch.section].legs[0].switches[:1]
        if switch.kind != "double-slip" or first_half[0][0] == switch.name:
            stands.append(_switch_stand(survey, switch))
    return tuple(sorted(_side_by_side(layout, stands)))
