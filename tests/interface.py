"""Describes the public interface as data. `python -m tests.interface` prints it, for a release."""

import argparse
import dataclasses
import inspect
import json
import pkgutil
import re
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from unittest import mock

import django
import pydantic
from django.core.management import get_commands, load_command_class
from django.urls import URLResolver, get_resolver

from sigtrainer import cli

PACKAGES = (
    "aspects.diagram",
    "aspects.drawing",
    "aspects.interlocking",
    "aspects.interlocking.verification",
    "quizzes.scenarios.format",
    "quizzes.scenarios.runner",
)
# In the manual, but in no `__all__`.
DOCUMENTED = (
    "aspects.text:Text",
    "aspects.interlocking.causes:CAUSES",
    "aspects.interlocking.conditions:CONDITIONS",
    "aspects.interlocking.meaning:MEANINGS",
    "aspects.interlocking.refusals:REFUSALS",
    "aspects.templatetags.diagrams:track_diagram",
    "sigtrainer.wsgi:application",
)
OURS = ("aspects", "quizzes", "sigtrainer")


def exported_names():
    return [f"{package}:{name}" for package in PACKAGES for name in import_module(package).__all__]


def parameters_of(function):
    """Return the parameters as Python writes them, without annotations."""
    written = []
    for parameter in inspect.signature(function).parameters.values():
        text = parameter.name
        if parameter.default is not parameter.empty:
            plain = isinstance(parameter.default, str | int | float | None)
            text += f"={parameter.default!r}" if plain else "=..."
        marks = {
            parameter.VAR_POSITIONAL: "*",
            parameter.VAR_KEYWORD: "**",
            parameter.KEYWORD_ONLY: "keyword ",
            parameter.POSITIONAL_ONLY: "positional ",
        }
        written.append(marks.get(parameter.kind, "") + text)
    return written


def describe_name(name):
    """Return the signatures of a function, or of a class and its members. Data has None."""
    if name == "sigtrainer.wsgi:application":  # importing it would set up a second site
        source = (Path(import_module("sigtrainer").__file__).parent / "wsgi.py").read_text("utf-8")
        return {name: None} if re.search(r"^application\b", source, re.MULTILINE) else {}
    value = pkgutil.resolve_name(name)
    if not inspect.isclass(value):
        return {name: parameters_of(value) if inspect.isfunction(inspect.unwrap(value)) else None}
    found = {name: None}
    with suppress(ValueError):  # an exception with no constructor of its own
        found[name] = parameters_of(value)
    members = set()
    for base in value.__mro__:
        if base.__module__.startswith(OURS):
            members |= set(vars(base))
    if dataclasses.is_dataclass(value):
        members |= {field.name for field in dataclasses.fields(value)}
    if issubclass(value, pydantic.BaseModel):
        members |= set(value.model_fields)
    for member in sorted(members):
        if not member.startswith(("_", "model_")):
            method = inspect.getattr_static(value, member, None)
            found[f"{name}.{member}"] = (
                parameters_of(method) if inspect.isfunction(method) else None
            )
    return found


def routes(resolver=None, prefix=""):
    """Yield every route. A placeholder keeps its converter, but not its name."""
    for entry in (resolver or get_resolver()).url_patterns:
        route = prefix + re.sub(r"<(\w+:)?\w+>", r"<\1>", str(entry.pattern)).replace(
            "<>", "<str:>"
        )
        if isinstance(entry, URLResolver):
            yield from routes(entry, route)
        else:
            yield route


class _Parsing(Exception):
    """Carries a command's parser out, before the command runs."""


def _parser_of(command):
    if command not in cli.ENGINE_COMMANDS:
        app = get_commands()[command]
        return load_command_class(app, command).create_parser("sigtrainer", command)

    def stop(parser, *args, **kwargs):
        raise _Parsing(parser)

    with mock.patch.multiple(argparse.ArgumentParser, parse_args=stop, parse_intermixed_args=stop):
        try:
            cli.main([command])
        except _Parsing as parsing:
            return parsing.args[0]


def describe_command(command):
    """Return a command's flags by name, and its positional arguments by number."""
    found = {}
    position = 0
    for action in _parser_of(command)._actions:
        position += not action.option_strings
        for name in action.option_strings or [f"argument {position}"]:
            found[f"{command} {name}"] = {
                "required": action.required,
                "takes_value": action.nargs != 0,
                "choices": action.choices and list(action.choices),
            }
    return found


def variables():
    """Return the environment variables that the site's code names."""
    found = set()
    for path in Path(import_module("sigtrainer").__file__).parent.rglob("*.py"):
        found |= set(re.findall(r'"(SIGTRAINER_[A-Z_]+|DATABASE_URL)"', path.read_text("utf-8")))
    return sorted(found)


def describe():
    commands = [name for name, app in get_commands().items() if app.startswith(OURS)]
    interface = {"python": {}, "arguments": {}}
    for name in (*exported_names(), *DOCUMENTED):
        interface["python"] |= describe_name(name)
    for command in sorted({*commands, *cli.ENGINE_COMMANDS, "changepassword"}):
        interface["arguments"] |= describe_command(command)
    interface["routes"] = dict.fromkeys(sorted(routes()))
    interface["variables"] = dict.fromkeys(variables())
    return interface


if __name__ == "__main__":
    django.setup()
    sections = []
    for section, entries in describe().items():  # an entry a line
        lines = [f"  {json.dumps(name)}: {json.dumps(value)}" for name, value in entries.items()]
        sections.append(f'"{section}": {{\n' + ",\n".join(lines) + "\n}")
    print("{" + ",\n".join(sections) + "}")
