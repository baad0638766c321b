"""The `sigtrainer` command."""

import os
import sys
from importlib import import_module

from sigtrainer.problems import Problem

# These need no database and no data folder, so they start without Django.
ENGINE_COMMANDS = ("simulate", "verify", "routes")


def main(argv: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if argv is None else argv
    if arguments and arguments[0] in ENGINE_COMMANDS:
        status: int = import_module(f"sigtrainer.commands.{arguments[0]}").main(arguments[1:])
        return status

    from django.core.management import execute_from_command_line

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sigtrainer.settings")
    try:
        execute_from_command_line(["sigtrainer", *arguments])
    except Problem as problem:
        print(problem, file=sys.stderr)
        return 1
    return 0
