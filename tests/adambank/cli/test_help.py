"""The help is grouped by task, and each command has an example that its own parser accepts."""

import shlex

import pytest
import typer

from adambank.cli import build_app

PROGRAM = typer.main.get_command(build_app())


def commands(group, path=()):
    for name, command in getattr(group, "commands", {}).items():
        yield (*path, name), command
        yield from commands(command, (*path, name))


COMMANDS = dict(commands(PROGRAM))


@pytest.mark.parametrize("path", COMMANDS, ids=" ".join)
def test_each_command_ends_its_help_with_an_example_that_it_accepts(path):
    last = COMMANDS[path].help.splitlines()[-1]
    assert last.startswith(f"Example: adambank {' '.join(path)}")
    words, command = shlex.split(last)[2:], PROGRAM
    while hasattr(command, "commands"):
        command = command.commands[words.pop(0)]
    assert command.make_context("adambank", words).args == []


@pytest.mark.parametrize("path", COMMANDS, ids=" ".join)
def test_each_option_and_argument_is_explained(path):
    assert [parameter.name for parameter in COMMANDS[path].params if not parameter.help] == []


def test_the_commands_are_listed_under_their_tasks(cli):
    shown = cli("--help").out
    order = ["keep it up to date", " init  ", "exchange figures", " plot  ", "Manage the vintages", " rollback  "]
    assert sorted(order, key=shown.index) == order
    assert all(isinstance(command.rich_help_panel, str) for command in PROGRAM.commands.values())


@pytest.mark.parametrize("command", ["", "simulate", "model residuals"])
def test_a_flag_is_shown_with_no_value(cli, command):
    shown = cli(*command.split(), "--help").out
    assert "--help" in shown
    assert "<bool>" not in shown
