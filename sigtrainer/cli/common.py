"""The commands that need only the engine, and so start without Django."""

import argparse
import io
import os
import sys
from collections.abc import Callable
from pathlib import Path

from aspects.interlocking import (
    Layout,
    LayoutError,
    Reason,
    basis,
    load_station,
    read_layout,
    station_names,
)
from aspects.text import LANGUAGES, Text

MAX_FILE = 1_000_000


class InputError(Exception):
    """Ends a command with a message and exit status 2."""

    def __init__(self, *lines: Text) -> None:
        super().__init__(*(line.en for line in lines))
        self.lines = lines


def layout_parser(command: str, description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"sigtrainer {command}", description=description)
    known = ", ".join(station_names())
    parser.add_argument("layout", metavar="LAYOUT", help=f"a layout file, or one of: {known}")
    parser.add_argument("--json", action="store_true", help="print JSON, for programs")
    parser.add_argument("--language", choices=LANGUAGES, default="hr", help="default: hr")
    return parser


def file_error(name: str, error: OSError) -> InputError:
    causes: dict[type, Text] = {
        FileNotFoundError: Text("datoteka ili mapa ne postoji", "no such file or folder"),
        IsADirectoryError: Text("to je mapa", "it is a folder"),
        PermissionError: Text("pristup nije dopušten", "permission denied"),
    }
    cause = causes.get(type(error), error.strerror)
    return InputError(Text("{name}: {cause}.", "{name}: {cause}.").format(name=name, cause=cause))


def read_file(name: str) -> bytes:
    """One byte past the limit at most, so that whoever reads it can refuse it."""
    try:
        with Path(name).open("rb") as file:
            return file.read(MAX_FILE + 1)
    except OSError as error:
        raise file_error(name, error) from None


def open_layout(name: str) -> Layout:
    """A built-in station by its name, or else a file."""
    try:
        if name in station_names() or (name.replace("-", "").isalnum() and not _exists(name)):
            return load_station(name)
        return read_layout(read_file(name))
    except LayoutError as error:
        line = Text("{name}: {message}", "{name}: {message}")
        raise InputError(
            *(line.format(name=name, message=problem.message) for problem in error.problems)
        ) from None


def _exists(name: str) -> bool:
    return os.access(name, os.F_OK)


def cited(reason: Reason, language: str) -> str:
    source = basis(reason)
    return reason.text.say(language) + (f" [{source.say(language)}]" if source else "")


def reason_json(reason: Reason, language: str) -> dict[str, object]:
    return {
        "kind": reason.kind,
        "element": reason.element,
        "rule": reason.rule,
        "assumption": reason.assumption,
        "text": reason.text.say(language),
    }


def run(action: Callable[[argparse.Namespace], int], options: argparse.Namespace) -> int:
    """Run a command's body, turning bad input into a message."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        return action(options)
    except InputError as error:
        for line in error.lines:
            print(line.say(options.language), file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader has gone; keep the interpreter from flushing into the closed pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
