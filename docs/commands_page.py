"""Write reference/commands.md from the command line's own help. `make commands` runs this."""

import re
from collections.abc import Iterator
from enum import Enum, EnumType
from pathlib import Path
from typing import Any

from typer.main import get_command

from adambank.cli import build_app

PAGE = Path(__file__).parent / "reference" / "commands.md"
OPENING = """\
<!-- `make commands` writes this page from the help texts in adambank/cli/. Edit those instead. -->

# Commands

`adambank COMMAND --help` prints what this page says about a command. `adambank --version` names the version, and
`adambank --install-completion` makes the Tab key complete commands in your shell. A command ends with exit status 0
when it is done, 1 when a check or a solve has failed, and 2 on bad input.

Many commands share the options below. The first line under a command shows which of them it takes.
"""
SHARED_BY = 4  # an option that this many commands have is described once


def commands_page() -> str:
    groups: dict[str, list[tuple[str, Any]]] = {}
    for name, command in get_command(build_app()).commands.items():
        groups.setdefault(command.rich_help_panel, []).extend(_leaves(name, command))
    options = [one for group in groups.values() for _, command in group for one in command.params if _is_option(one)]
    rows = [_row(option) for option in options]
    shared = [row for row in dict.fromkeys(rows) if rows.count(row) >= SHARED_BY]
    parts = [OPENING, _table(shared)]
    for heading, group in groups.items():
        parts.append(f"## {heading}\n")
        parts += [part for name, command in sorted(group) for part in _section(name, command, shared)]
    return "\n".join(parts)


def _leaves(name: str, command: Any) -> list[tuple[str, Any]]:
    """`model` stands for `model info`, `model backtest` and so on."""
    if not hasattr(command, "commands"):
        return [(name, command)]
    return [leaf for own_name, own in command.commands.items() for leaf in _leaves(f"{name} {own_name}", own)]


def _section(name: str, command: Any, shared: list[str]) -> Iterator[str]:
    description, _, example = command.help.partition("Example:")
    own = [one for one in command.params if _row(one) not in shared]
    usage = [_spelling(one) for one in own if not _is_option(one)]
    usage += ["[OPTIONS]"] if any(map(_is_option, own)) else []
    usage += [f"[{min(one.opts, key=len)}]" for one in command.params if one not in own]
    yield f"### {name}\n\n`{' '.join(['adambank', name, *usage])}`\n\n{_escaped(description.strip())}\n"
    if example:
        yield f"```sh\n{example.strip()}\n```\n"
    if own:
        yield _table([_row(one) for one in own])


def _table(rows: list[str]) -> str:
    return "\n".join(["| Write | Meaning |", "|---|---|", *rows, ""])


def _is_option(parameter: Any) -> bool:
    return parameter.param_type_name == "option"


def _spelling(parameter: Any) -> str:
    names = ", ".join([*parameter.opts, *parameter.secondary_opts])
    value = (parameter.metavar or parameter.opts[0].strip("-").upper()).replace("|", " or ")  # a bar ends a cell
    if not _is_option(parameter):
        return value if parameter.required or value.startswith("[") else f"[{value}]"
    return names if parameter.is_flag else f"{names} {value}"


def _row(parameter: Any) -> str:
    sentences = [_escaped(parameter.help or "")]
    if isinstance(kind := parameter.type_descriptor.annotation, EnumType):
        sentences.append(f"It is one of {', '.join(f'`{choice.value}`' for choice in kind)}.")
    default = parameter.default.value if isinstance(parameter.default, Enum) else parameter.default
    if parameter.show_default and default:
        sentences.append(f"The default is `{default}`.")
    if parameter.multiple and "repeated" not in sentences[0]:
        sentences.append("It may be repeated.")
    return f"| `{_spelling(parameter)}` | {' '.join(sentences)} |"


def _escaped(help_text: str) -> str:
    """Help is plain text but for its backticks, so what Markdown would take for markup is escaped."""
    pieces = re.split(r"(`[^`]*`)", help_text.replace("\\[", "["))
    pieces[::2] = [re.sub(r"([*|])", r"\\\1", piece).replace("<", "&lt;") for piece in pieces[::2]]
    return "".join(pieces)


if __name__ == "__main__":
    PAGE.write_text(commands_page(), encoding="utf-8", newline="\n")
