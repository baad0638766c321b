"""`sigtrainer routes`: a layout's route table, and its warnings."""

import argparse
import json
from collections.abc import Iterable, Iterator

from aspects.interlocking import ROUTE_KINDS, Layout, RouteRow, route_table
from aspects.interlocking.layout import Setting
from aspects.text import Text
from sigtrainer.cli.common import cited, layout_parser, open_layout, reason_json, run


def _as_json(layout: Layout, row: RouteRow) -> dict[str, object]:
    route = row.route
    return {
        "id": route.id,
        "command": str(row.command),
        "kind": route.kind,
        "start": route.start,
        "target": route.target,
        "via": route.via,
        "speed": route.speed or layout.speed,
        "sections": route.sections,
        "switches": dict(row.switches),
        "overlap": {"sections": row.overlap, "switches": dict(row.overlap_switches)},
        "flank": {"switches": dict(row.flank_switches), "signals": row.flank_signals},
        "crossings": row.crossings,
        "conflicts": row.conflicts,
    }


def _settings(settings: Iterable[Setting]) -> list[str]:
    return [f"{name} {position}" for name, position in settings]


def _readable(layout: Layout, row: RouteRow, language: str) -> Iterator[str]:
    route = row.route
    kind = ROUTE_KINDS[route.kind].say(language)
    if route.via:
        kind += Text(", obilazni", ", alternative").say(language)
    yield f"\n{route.id}: {kind}, {route.speed or layout.speed} km/h"
    parts = {
        Text("naredba", "command"): [str(row.command)],
        Text("odsjeci", "sections"): list(route.sections),
        Text("skretnice", "switches"): _settings(row.switches),
        Text("put proklizavanja", "overlap"): [*row.overlap, *_settings(row.overlap_switches)],
        Text("bočna zaštita", "flank protection"): [
            *_settings(row.flank_switches),
            *row.flank_signals,
        ],
        Text("prijelazi", "crossings"): list(row.crossings),
        Text("nesukladni", "conflicts"): list(row.conflicts),
    }
    for label, values in parts.items():
        if values:
            yield f"  {label.say(language):<19}{', '.join(values)}"


def _routes(options: argparse.Namespace) -> int:
    layout, language = open_layout(options.layout), options.language
    rows = route_table(layout)
    if options.json:
        table = {
            "name": layout.name,
            "routes": [_as_json(layout, row) for row in rows],
            "warnings": [reason_json(warning, language) for warning in layout.warnings],
        }
        print(json.dumps(table, ensure_ascii=False))
        return 0
    print(layout.name)
    for row in rows:
        print(*_readable(layout, row, language), sep="\n")
    if not rows:
        print(Text("Shema nema voznih putova.", "The layout has no routes.").say(language))
    if layout.warnings:
        print(Text("\nUpozorenja", "\nWarnings").say(language))
        print(*(f"  {cited(warning, language)}" for warning in layout.warnings), sep="\n")
    return 0


def main(argv: list[str]) -> int:
    parser = layout_parser("routes", "Check a layout, and print its route table and warnings.")
    return run(_routes, parser.parse_args(argv))
