"""The `sigtrainer` command."""

import io
import os
import sys
from contextlib import suppress
from importlib import import_module

from aspects.text import Text
from sigtrainer.cli.usage import COMMANDS, usage
from sigtrainer.problems import Problem, first_line
from sigtrainer.server.signals import clean_exit_on_sigterm

# These need no database and no data folder, so they start without Django.
ENGINE_COMMANDS = ("simulate", "verify", "routes")

UNKNOWN = Text(
    "Nema naredbe {name!r}; popis daje „sigtrainer --help”.",
    "There is no command {name!r}; 'sigtrainer --help' lists them.",
)
NOT_MIGRATED = Text(
    "Baza podataka nije spremna. Najprije pokrenite „sigtrainer migrate”.",
    "The database is not ready. Run 'sigtrainer migrate' first.",
)
NO_DATABASE = Text("Bazu podataka nije moguće koristiti.", "The database cannot be used: {cause}")
NO_FILE = Text("Nije moguće koristiti {path}.", "Cannot use {path} ({cause}).")


def main(argv: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # not every terminal has č and ć
            stream.reconfigure(errors="backslashreplace")
    match arguments:
        case [] | ["help" | "--help" | "-h"]:
            print(usage())
        case ["version" | "--version"]:
            print("sigtrainer", import_module("importlib.metadata").version("sigtrainer"))
        case ["help", name] if name in COMMANDS:
            return main([name, "--help"])
        case [name, *rest] if name in ENGINE_COMMANDS:
            status: int = import_module(f"sigtrainer.cli.{name}").main(rest)
            return status
        case _:
            try:
                with clean_exit_on_sigterm():
                    _run_in_django(arguments)
            except Problem as problem:
                print(problem, file=sys.stderr)
                return problem.status
            except KeyboardInterrupt:
                return 130
    return 0


def _run_in_django(arguments: list[str]) -> None:
    import django
    from django.core.management import execute_from_command_line, get_commands
    from django.db import Error

    from sigtrainer.server import schema

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sigtrainer.settings")
    name = arguments[0]
    try:
        django.setup()
        if name != "help" and name not in get_commands():
            raise Problem(UNKNOWN.format(name=name), status=2)
        if name == "changepassword" and not {"-h", "--help"} & {*arguments} and schema.pending():
            raise Problem(NOT_MIGRATED)  # instead of Django's paragraph
        execute_from_command_line(["sigtrainer", *arguments])
    except Error as error:
        if "--traceback" in arguments:
            raise
        raise Problem(_explained(name, error)) from error
    except OSError as error:
        if "--traceback" in arguments or not error.filename:
            raise
        raise Problem(NO_FILE.format(path=error.filename, cause=first_line(error))) from error


def _explained(command: str, error: Exception) -> Text:
    from django.db import Error

    from sigtrainer.server import schema

    with suppress(Error):
        if command not in ("serve", "migrate", "backup", "restore") and schema.pending():
            return NOT_MIGRATED
    return NO_DATABASE.format(cause=first_line(error))
