"""`sigtrainer simulate`: play commands on a layout."""

import argparse
import io
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from aspects import interlocking
from aspects.catalogue.loader import load_catalogue
from aspects.files import write_whole
from aspects.interlocking import Command, Layout, Outcome, Shown, Signal, State
from aspects.interlocking.decoding import UndecodableError, decode, encoding_of
from aspects.interlocking.reasons import DIRECTIONS, POSITIONS
from aspects.text import Text
from sigtrainer.cli.common import (
    MAX_FILE,
    InputError,
    cited,
    file_error,
    layout_parser,
    open_layout,
    read_file,
    reason_json,
    run,
)

_DARK = Text("neosvijetljen", "dark")
_BARRIERS = {
    "open": Text("otvoren", "open"),
    "closing": Text("zatvara se", "closing"),
    "closed": Text("zatvoren", "closed"),
    "lost": Text("u kvaru", "failed"),
}


def _at_line(number: int, text: Text) -> InputError:
    return InputError(Text("redak {n}: {text}", "line {n}: {text}").format(n=number, text=text))


def _whole(data: bytes) -> Iterator[tuple[int, str]]:
    if len(data) > MAX_FILE:
        raise InputError(Text("Skripta je veća od 1 MB.", "The script is larger than 1 MB."))
    try:
        yield from enumerate(decode(data).split("\n"), 1)
    except UndecodableError as error:
        raise _at_line(error.line, error.text) from None


def _lines(script: str | None) -> Iterator[tuple[int, str]]:
    """Standard input is answered line by line, so that a person or a program can converse."""
    if script and script != "-":
        yield from _whole(read_file(script))
        return
    stream = sys.stdin.buffer
    if isinstance(stream, io.BufferedReader) and not encoding_of(stream.peek(4)).startswith(
        "utf-8"
    ):
        yield from _whole(stream.read(MAX_FILE + 1))
        return
    number = 0
    while data := stream.readline(MAX_FILE):
        try:
            lines = decode(data).removesuffix("\n").split("\n")
        except UndecodableError as error:
            raise _at_line(number + 1, error.text) from None
        yield from enumerate(lines, number + 1)
        number += len(lines)


def _code_and_name(signal: Signal, aspect: str) -> tuple[str | None, str]:
    sign, note = load_catalogue().entries[aspect], signal.system.aspects[aspect].note
    return sign.code, f"{sign.name} ({note})" if note else sign.name


def _signal(signal: Signal, shown: Shown) -> dict[str, object]:
    code, name = _code_and_name(signal, shown.aspect) if shown.aspect else (None, None)
    return {
        "code": code,
        "name": name,
        "dark": shown.dark,
        "speed": shown.speed,
        "departure": shown.departure,
        "entry": shown.aspect,
    }


def _explanation(layout: Layout, state: State, name: str, language: str) -> dict[str, object]:
    explained = interlocking.explain(layout, state, name)
    meaning = explained.meaning
    return {
        "why": [reason_json(reason, language) for reason in explained.why],
        "meaning": {
            "action": meaning.action,
            "speed": meaning.speed,
            "until": meaning.until,
            "expect": meaning.expect,
            "text": meaning.text.say(language),
        },
    }


def _as_json(
    layout: Layout, state: State, command: Command, outcome: Outcome, options: argparse.Namespace
) -> str:
    view, language = interlocking.overview(layout, state), options.language
    signals = {name: _signal(layout.signals[name], shown) for name, shown in view.signals.items()}
    for name in signals if options.explain else ():
        signals[name] |= _explanation(layout, state, name, language)
    line = {
        "command": str(command),
        "accepted": outcome.accepted,
        "reasons": [reason_json(reason, language) for reason in outcome.reasons],
        "signals": signals,
        "switches": {name: switch.position for name, switch in view.switches.items()},
        "crossings": view.crossings,
        "consent": view.consents,
        "occupied": sorted(state.occupied),
        "routes": [
            {"id": r.route.id, "status": r.status, "sections": r.sections, "overlap": r.overlap}
            for r in view.routes
        ],
        "trains": {
            train.name: {"sections": train.sections, "speed": train.speed, "halted": train.halted}
            for train in state.trains
        },
        "events": [
            {key: getattr(event, key) for key in ("kind", "element", "train", "at", "rule")}
            | {"text": event.text.say(language)}
            for event in outcome.events
        ],
        "emergency_releases": state.emergency_releases,
        "confirmed_call_ons": state.confirmed_call_ons,
    }
    return json.dumps(line, ensure_ascii=False)


def _aspect(signal: Signal, shown: Shown, language: str) -> str:
    if shown.aspect is None:
        return _DARK.say(language)
    code, name = _code_and_name(signal, shown.aspect)
    words = f"»{name}«" + (f" ({code})" if code else "")
    return words + f", {shown.speed} km/h" * bool(shown.speed) + ", »Polazak«" * shown.departure


def _facts(layout: Layout, state: State, language: str) -> dict[tuple[str, str], str]:
    """A line about each element, so that what has changed can be printed."""

    def said(hr: str, en: str) -> str:
        return Text(hr, en).say(language)

    view, facts = interlocking.overview(layout, state), {}
    for name, switch in view.switches.items():
        facts["switch", name] = f"{name}: {POSITIONS[switch.position].say(language)}"
    for name, barrier in view.crossings.items():
        facts["crossing", name] = f"{name}: {_BARRIERS[barrier].say(language)}"
    for name, direction in view.consents.items():
        way = DIRECTIONS[direction].say(language)
        facts["line", name] = f"{name}: {said('privola', 'consent')} {way}"
    for name, shown in view.signals.items():
        facts["signal", name] = f"{name}: {_aspect(layout.signals[name], shown, language)}"
    for train in state.trains:
        place = f"{', '.join(train.sections)}; {train.speed} km/h"
        facts["train", train.name] = f"{said('vlak', 'train')} {train.name}: {place}"
    return facts


def _readable(
    layout: Layout, before: State | None, state: State, options: argparse.Namespace
) -> Iterator[str]:
    language = options.language
    old = _facts(layout, before, language) if before else {}
    for (kind, name), fact in _facts(layout, state, language).items():
        if old.get((kind, name)) == fact:
            continue
        yield f"  {fact}"
        if kind == "signal" and options.explain:
            explained = interlocking.explain(layout, state, name)
            yield from (f"      {cited(reason, language)}" for reason in explained.why)
            yield from (f"    → {cited(point, language)}" for point in explained.meaning.points)


def _told(command: Command, outcome: Outcome, language: str) -> Iterator[str]:
    verdict = Text("prihvaćeno", "accepted") if outcome.accepted else Text("ODBIJENO", "REFUSED")
    yield f"> {command}: {verdict.say(language)}"
    yield from (f"  - {cited(reason, language)}" for reason in outcome.reasons)
    for event in outcome.events:
        if event.kind not in ("entered", "signal-cleared", "signal-replaced"):
            rule = f" [{event.rule}]" if event.rule else ""
            yield f"  {'!' * event.incident}+{event.at} s: {event.text.say(language)}{rule}"


def _simulate(options: argparse.Namespace) -> int:
    layout, state = open_layout(options.layout), State()
    if options.load:
        try:
            state = interlocking.load_state(layout, read_file(options.load))
        except interlocking.StateError as error:
            text = Text("{name}: {text}", "{name}: {text}")
            raise InputError(text.format(name=options.load, text=error.text)) from None
    if not options.json:
        for warning in layout.warnings:
            print(cited(warning, options.language), file=sys.stderr)
        print(layout.name, *_readable(layout, None, state, options), sep="\n", flush=True)
    for number, line in _lines(options.script):
        if not (line := line.partition("#")[0].strip()):
            continue
        try:
            command = interlocking.parse_command(layout, line)
        except interlocking.CommandError as error:
            raise _at_line(number, error.text) from None
        before, (state, outcome) = state, interlocking.step(layout, state, command)
        if options.json:
            print(_as_json(layout, state, command, outcome, options), flush=True)
        else:
            changes = _readable(layout, before, state, options)
            print(*_told(command, outcome, options.language), *changes, sep="\n", flush=True)
    if options.save:
        try:
            write_whole(Path(options.save), interlocking.dump_state(layout, state).encode())
        except OSError as error:
            raise file_error(options.save, error) from None
    return 0


def main(argv: list[str]) -> int:
    parser = layout_parser("simulate", "Play interlocking commands, one a line, on a layout.")
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    usage = (f"  {verb} {words}" for verb, words in interlocking.USAGE.items())
    parser.epilog = "\n".join(["commands:", *usage])
    parser.add_argument("script", metavar="SCRIPT", nargs="?", help="default: standard input")
    parser.add_argument(
        "--explain", action="store_true", help="say why each signal shows what it does"
    )
    parser.add_argument("--load", metavar="FILE", help="start from a saved state")
    parser.add_argument("--save", metavar="FILE", help="save the last state as JSON")
    return run(_simulate, parser.parse_intermixed_args(argv))
