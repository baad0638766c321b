"""Read a layout from a file's bytes, or one of the built-in stations by name."""

import hashlib
import json
from dataclasses import replace
from functools import cache

from aspects.interlocking.layout import Layout, Times
from aspects.interlocking.layouts import placement, project_table, surroundings
from aspects.interlocking.layouts.diamonds import lines_crossed, with_diamonds
from aspects.interlocking.layouts.document import read_document
from aspects.interlocking.layouts.problems import LayoutError, Problem, Problems
from aspects.interlocking.layouts.routes import Finder
from aspects.interlocking.layouts.schema import validate
from aspects.interlocking.layouts.standing import with_standing_routes
from aspects.interlocking.layouts.track import Track
from aspects.interlocking.layouts.trackside import Trackside
from aspects.interlocking.layouts.unsignalled import with_fouling_points
from aspects.interlocking.systems import DATA
from aspects.text import Text


def read_layout(data: bytes | str) -> Layout:
    """The layout in a file's contents. Raises LayoutError, and nothing else, for a bad one."""
    document, lines = read_document(data)
    problems = Problems(lines)
    file = validate(document, problems)
    track = Track(file, problems)
    bare = Layout(
        name=file.name,
        description=Text(file.description.hr, file.description.en) if file.description else None,
        fingerprint=hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()[:16],
        speed=file.speed,
        shunting_speed=file.shunting_speed,
        braking_distance=int(file.braking_distance),
        overlap_length=file.overlap_length,
        signal_side=file.signal_side,
        times=Times(**file.times.model_dump()),
        sections=surroundings.described_sections(track),
        switches=track.switches,
        lines=track.lines,
        platforms=surroundings.platforms(track),
        format=int(file.format),
        stations={prefix: station.name for prefix, station in file.stations.items()},
    )
    layout = Trackside(track, with_diamonds(track, bare)).build()
    layout = project_table.finish(layout, Finder(layout, problems).routes(), file.routes, problems)
    layout = with_standing_routes(with_fouling_points(layout), file, problems)
    return replace(layout, warnings=(*placement.warnings(layout), *lines_crossed(layout)))


def station_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (DATA / "stations").glob("*.yaml")))


def station_source(name: str) -> str:
    """A built-in station's file, for a layout to start from."""
    if name not in station_names():
        known = ", ".join(station_names())
        text = Text(
            f"Nema ugrađenog kolodvora »{name[:40]}«. Ugrađeni su: {known}.",
            f"There is no built-in station ‘{name[:40]}’. Built in: {known}.",
        )
        raise LayoutError([Problem(None, None, text)])
    return (DATA / "stations" / f"{name}.yaml").read_text(encoding="utf-8")


@cache
def load_station(name: str) -> Layout:
    return read_layout(station_source(name))
