"""What the operator's commands share."""

from typing import Any, NoReturn

from django.core.management import BaseCommand, CommandParser

from aspects.text import Text
from sigtrainer.problems import Problem, both

BAD_ARGUMENTS = Text(
    "Neispravni argumenti; pogledajte „{command} --help”.",
    "Bad arguments ({cause}); see '{command} --help'.",
)
OUT_OF_RANGE = Text("{flag} mora biti od 1 do {most}.", "{flag} must be from 1 to {most}.")


class OperatorCommand(BaseCommand):
    """Its help shows only its own flags, and a bad flag gets one line."""

    requires_system_checks = []
    suppressed_base_arguments = {
        *("--version", "--verbosity", "--settings", "--pythonpath"),
        *("--traceback", "--no-color", "--force-color"),
    }

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)

        def refuse(message: str) -> NoReturn:
            raise Problem(BAD_ARGUMENTS.format(command=parser.prog, cause=message), status=2)

        parser.error = refuse  # type: ignore[method-assign]
        return parser

    def say(self, text: Text) -> None:
        self.stdout.write(both(text))

    def warn(self, text: Text) -> None:
        self.stderr.write(both(text))


def check_range(flag: str, value: int, most: int) -> None:
    if not 1 <= value <= most:
        raise Problem(OUT_OF_RANGE.format(flag=flag, most=most), status=2)
