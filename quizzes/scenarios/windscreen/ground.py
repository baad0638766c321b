"""What never moves: tracks, platforms, roads and buildings. A browser is sent it once."""

import hashlib
import json
from functools import lru_cache
from typing import Any

from aspects.interlocking.layout import SIDES, Layout, Leg, Platform
from aspects.interlocking.trains.sighting import OPEN_CROSSING, warned_distance
from quizzes.scenarios.windscreen.stands import HEADING
from quizzes.scenarios.windscreen.survey import Survey, survey_of

Json = dict[str, Any]

STATION_TRACK = 400  # metres
STATIONS_APART = 1200
ROADS_APART = 150


def key_of(content: object) -> str:
    """Return a short name that changes with the content."""
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:8]


def _track(survey: Survey, leg: Leg) -> Json:
    section = survey.layout.sections[leg.section]
    others = [other for other in section.legs if other is not leg]
    return {
        "knots": survey.knots[leg],
        "length": section.length,
        "ends": survey.ends(leg),
        "blades": [any(other.end(side) == leg.end(side) for other in others) for side in SIDES],
        "wire": bool(section.wire),
        "curves": [
            [curve.offset, curve.length, curve.radius * (1 if curve.turn == "right" else -1)]
            for curve in section.curves
        ],
    }


def _platform(survey: Survey, platform: Platform) -> Json:
    leg = survey.layout.sections[platform.section].legs[0]
    return {
        "track": survey.numbers[leg],
        "west": round(survey.along(leg, platform.offset), 1),
        "east": round(survey.along(leg, platform.offset + platform.length), 1),
        "side": 1 if platform.side == "south" else -1,
    }


def _roads(survey: Survey) -> list[float]:
    """Return the layout's crossings, and then those with no equipment that a marker warns of."""
    layout = survey.layout
    roads = [survey.place(road.section, road.offset)[0] for road in layout.crossings.values()]
    for marker in layout.markers.values():
        metres = warned_distance(layout, marker)
        if marker.entry == OPEN_CROSSING and metres and not marker.invalid:
            start = survey.place(marker.section, marker.offset)[0]
            place = start + HEADING[marker.direction] * metres
            if all(abs(place - road) > ROADS_APART for road in roads):
                roads.append(place)
    return [round(road, 1) for road in roads]


def _buildings(survey: Survey) -> list[float]:
    """Return a place for each station's or halt's building: by a platform, or else by a loop."""
    layout = survey.layout
    places = [
        survey.place(platform.section, platform.offset + platform.length / 2)[0]
        for platform in layout.platforms.values()
    ]
    for section in layout.sections.values():
        if not section.line and section.length >= STATION_TRACK and layout.switches:
            places.append(survey.place(section.name, section.length / 2)[0])
    kept: list[float] = []
    for place in places:
        if all(abs(place - other) > STATIONS_APART for other in kept):
            kept.append(round(place, 1))
    return kept


@lru_cache(maxsize=128)
def ground_of(layout: Layout) -> Json:
    survey = survey_of(layout)
    ground = {
        "tracks": [_track(survey, leg) for leg in survey.knots],
        "platforms": [_platform(survey, platform) for platform in layout.platforms.values()],
        "roads": _roads(survey),
        "buildings": _buildings(survey),
    }
    return ground | {"key": key_of(ground)}
