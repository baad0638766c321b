"""Give each section its speed, braking distance, gradient, wire and curves, and add platforms."""

from dataclasses import replace
from itertools import pairwise

from aspects.interlocking.layout import Curve, Platform, Section
from aspects.interlocking.layouts.problems import Place
from aspects.interlocking.layouts.schema import LineEntry, SectionEntry
from aspects.interlocking.layouts.track import Track


def _curves(track: Track, name: str, entry: SectionEntry) -> tuple[Curve, ...]:
    place: Place = ("sections", name, "curves")
    curves = sorted(Curve(**curve.model_dump()) for curve in entry.curves)
    for curve in curves:
        track.section(name, place, curve.offset + curve.length)
    if any(first.offset + first.length > second.offset for first, second in pairwise(curves)):
        track.problems.add(place, "Lukovi se preklapaju.", "The curves overlap.")
    return tuple(curves)


def _described(track: Track, section: Section) -> Section:
    """A section's own value goes before its line's, and the line's before the layout's."""
    file = track.file
    entry = file.sections.get(section.name)
    line = file.lines[section.line] if section.line else LineEntry(sections=[section.name])
    wire = (entry and entry.wire) or line.wire or file.wire
    return replace(
        section,
        speed=line.speed or file.speed,
        braking_distance=int(line.braking_distance or file.braking_distance),
        gradient=entry.gradient if entry else 0,
        wire=None if wire == "none" else wire,
        curves=_curves(track, section.name, entry) if entry else (),
    )


def described_sections(track: Track) -> dict[str, Section]:
    return {name: _described(track, section) for name, section in track.sections.items()}


def platforms(track: Track) -> dict[str, Platform]:
    found = {}
    for name, entry in track.file.platforms.items():
        place = ("platforms", name)
        section = track.section(entry.section, place, entry.offset + entry.length)
        if section and not section.plain:
            track.problems.add(
                place,
                f"Odsjek {section.name} ima skretnicu. Peron stoji uz običan odsjek.",
                f"Section {section.name} has a switch. A platform lies along a plain section.",
            )
        found[name] = Platform(name, **entry.model_dump())
    return found
