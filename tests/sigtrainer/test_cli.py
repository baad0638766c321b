"""The `sigtrainer` command itself."""

from importlib.metadata import version

import pytest
from django.core.management import get_commands

from sigtrainer.cli import ENGINE_COMMANDS, main
from sigtrainer.cli.usage import COMMANDS


@pytest.mark.parametrize("arguments", [[], ["--help"], ["-h"], ["help"]])
def test_help_lists_every_command_of_ours_and_few_of_djangos(capsys, arguments):
    assert main(arguments) == 0
    listed = {line.split()[0] for line in capsys.readouterr().out.splitlines() if line}
    ours = {
        name
        for name, app in get_commands().items()
        if app.split(".")[0] in ("sigtrainer", "quizzes", "aspects")
    }
    assert ours | set(ENGINE_COMMANDS) <= listed
    assert "startapp" not in listed


def test_every_listed_command_exists():
    assert set(COMMANDS) <= {*get_commands(), *ENGINE_COMMANDS}


def test_the_version_is_ours_and_not_djangos(capsys):
    assert main(["--version"]) == 0
    assert capsys.readouterr().out == f"sigtrainer {version('sigtrainer')}\n"


def test_an_unknown_command_gets_one_line(capsys):
    assert main(["posluzi"]) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert "'posluzi'" in line


def test_a_commands_help_shows_only_its_own_flags(sqlite_site):
    shown = sqlite_site.run("help", "serve").stdout
    assert "--workers" in shown
    assert "--pythonpath" not in shown


@pytest.mark.parametrize("command", [["sync_catalogue"], ["tidy"], ["changepassword", "ana"]])
def test_on_an_empty_database_a_command_says_what_to_do(site, command):
    done = site.run(*command)
    [line] = done.stderr.splitlines()
    assert (done.returncode, done.stdout) == (1, "")
    assert "Run 'sigtrainer migrate' first" in line
