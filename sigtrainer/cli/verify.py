"""`sigtrainer verify`: check the safety of the interlocking in every state of a layout."""

import argparse
import json
import sys
import time
from collections.abc import Callable, Iterator

from aspects.interlocking import Layout
from aspects.interlocking.verification import PROPERTIES, Progress, Result, verify
from aspects.interlocking.verification.search import (
    DEFAULT_BOUND,
    DEFAULT_LENGTH,
)
from aspects.text import Text
from sigtrainer.cli.common import cited, layout_parser, open_layout, reason_json, run

STATUSES = {"safe": 0, "unsafe": 1, "bounded": 3, "undecided": 4}

_SCOPE = Text(
    "{name}: vlakova istodobno najviše {trains} (duljine do {length} m), kvarova najviše {faults}.",
    "{name}: trains at a time, at most {trains} (up to {length} m long); faults, at most {faults}.",
)
_VERDICTS = {
    "safe": Text(
        "SIGURNO. Pretražena su sva dostižna stanja: {states}. U svakome vrijedi:",
        "SAFE. All {states} reachable states were explored. In each of them:",
    ),
    "unsafe": Text(
        "NIJE SIGURNO. Prekršeno je svojstvo: {broken}.", "UNSAFE. This does not hold: {broken}."
    ),
    "bounded": Text(
        "NEPOTPUNO. Pretragu je skratila granica.{bounds}\n"
        "Dosegnutih stanja: {states}. Nasumičnih vožnji cijelom shemom: {runs}.\n"
        "U svemu što je pregledano vrijedi:",
        "INCOMPLETE. A bound cut the search short.{bounds}\n"
        "States reached: {states}. Random runs over the whole layout: {runs}.\n"
        "In all that was examined:",
    ),
    "undecided": Text(
        "NEODLUČENO. Pretraga i vožnja u stvarnom vremenu ne slažu se u vezi sa stanjem do kojega\n"
        "vode ove naredbe. Sigurnost nije ni dokazana ni opovrgnuta.",
        "UNDECIDED. The search and a run in real time disagree about the state to which these\n"
        "commands lead. Safety is neither shown nor refuted.",
    ),
}
_BOUNDS = {
    "parts": Text(
        "Shema je pretražena po dijelovima (dovršeno: {parts}): svaki vozni put zasebno,\n"
        "a zatim svaka dva sa zajedničkim elementom, s jednim vlakom i bez kvara.\n"
        "Za pretragu cijele sheme dodajte --whole.",
        "The layout was explored in parts ({parts} finished): each route alone,\n"
        "then each two that share an element, with one train and no fault.\n"
        "To explore the whole layout, add --whole.",
    ),
    "states": Text(
        "Dosegnut je najveći dopušteni broj stanja (--max-states {bound}).",
        "The limit on states was reached (--max-states {bound}).",
    ),
}
_REPLAY = Text(
    "Spremite ovaj ispis u datoteku i ponovite ga naredbom: sigtrainer simulate {layout} DATOTEKA",
    "Save this output to a file, and replay it with: sigtrainer simulate {layout} FILE",
)
_COUNTS = (
    Text("stanja", "states"),
    Text("dijelova", "parts"),
    Text("nasumičnih vožnji", "random runs"),
)


def _number(value: int) -> Text:
    return Text(f"{value:,}".replace(",", " "), f"{value:,}")


class _Meter:
    """Progress on standard error: one line that changes on a terminal, or else a line at times."""

    def __init__(self, language: str) -> None:
        self.language, self.terminal = language, sys.stderr.isatty()
        self.started = self.due = time.monotonic()

    def __call__(self, progress: Progress) -> None:
        if (now := time.monotonic()) < self.due:
            return
        self.due = now + (0.2 if self.terminal else 5)
        counts = [
            f"{name.say(self.language)}: {_number(count).say(self.language)}"
            for name, count in zip(_COUNTS, progress, strict=True)
            if count or name is _COUNTS[0]
        ]
        line = f"[{now - self.started:.0f} s] {', '.join(counts)}"
        print(
            f"\r{line}\x1b[K" if self.terminal else f"{line}\n", end="", file=sys.stderr, flush=True
        )

    def close(self) -> None:
        if self.terminal:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)


def _readable(layout: Layout, result: Result, options: argparse.Namespace) -> Iterator[str]:
    """With a script, all else is a comment, so that `simulate` can read the whole output."""
    language, violation = options.language, result.violation
    scope = _SCOPE.format(
        name=layout.name, trains=options.trains, length=options.length, faults=options.faults
    )
    states, parts, runs = result.progress
    bounds = (_BOUNDS[name].format(parts=parts, bound=options.max_states) for name in result.bounds)
    verdict = _VERDICTS[result.verdict].format(
        states=_number(states),
        bounds="".join(f"\n{text.say(language)}" for text in bounds),
        runs=runs,
        broken=PROPERTIES[violation.breaks] if violation else "",
    )
    told = [scope.say(language), verdict.say(language)]
    if result.verdict in ("safe", "bounded"):
        yield from told
        yield from (f"  - {text.say(language)}" for text in PROPERTIES.values())
        return
    told += [cited(violation.reason, language)] if violation else []
    told.append(_REPLAY.format(layout=options.layout).say(language))
    yield from (f"# {line}" for line in "\n".join(told).splitlines())
    for command, remark in result.lines:
        yield f"{command or ''!s:<24} # {remark.say(language)}" if remark else str(command)


def _as_json(layout: Layout, result: Result, options: argparse.Namespace) -> str:
    violation = result.violation
    report = {
        "layout": layout.name,
        "verdict": result.verdict,
        "bounds": result.bounds,
        "states": result.progress.states,
        "parts": result.progress.parts,
        "random_runs": result.progress.runs,
        "trains": options.trains,
        "length": options.length,
        "faults": options.faults,
        "max_states": options.max_states,
        "violation": violation
        and {"property": violation.breaks} | reason_json(violation.reason, options.language),
        "script": result.script,
    }
    return json.dumps(report, ensure_ascii=False)


def _verify(options: argparse.Namespace) -> int:
    layout, meter = open_layout(options.layout), _Meter(options.language)
    try:
        result = verify(
            layout,
            trains=options.trains,
            faults=options.faults,
            length=options.length,
            max_states=options.max_states,
            whole=options.whole,
            progress=(lambda progress: None) if options.quiet else meter,
        )
    finally:
        meter.close()
    lines = (
        [_as_json(layout, result, options)] if options.json else _readable(layout, result, options)
    )
    print(*lines, sep="\n", flush=True)
    return STATUSES[result.verdict]


def _whole(least: int, most: int) -> Callable[[str], int]:
    def parse(word: str) -> int:
        if not (
            word.isascii() and word.isdigit() and len(word) < 20 and least <= int(word) <= most
        ):
            raise argparse.ArgumentTypeError(
                f"‘{word[:40]}’ is not a whole number from {least} to {most}"
            )
        return int(word)

    return parse


def main(argv: list[str]) -> int:
    parser = layout_parser("verify", "Check the interlocking's safety in every reachable state.")
    parser.epilog = "exit status: 0 safe, 1 unsafe, 2 bad input, 3 cut short, 4 undecided"
    add = parser.add_argument
    add("--trains", type=_whole(0, 2), default=2, metavar="N", help="at a time; default: 2")
    add("--faults", type=_whole(0, 1), default=1, metavar="N", help="at a time; default: 1")
    add(
        "--length",
        type=_whole(10, 1500),
        default=DEFAULT_LENGTH,
        metavar="METRES",
        help=f"of the longest train; default: {DEFAULT_LENGTH}",
    )
    add(
        "--max-states",
        type=_whole(1, 10**12),
        default=DEFAULT_BOUND,
        metavar="N",
        help=f"default: {DEFAULT_BOUND}",
    )
    add(
        "--whole",
        action=argparse.BooleanOptionalAction,
        help="all routes together, or in parts; default: whole for a small layout",
    )
    add("--quiet", action="store_true", help="show no progress")
    return run(_verify, parser.parse_args(argv))
