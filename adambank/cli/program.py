"""What all commands share: the program's own options, and how warnings are printed."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from adambank.databank.store.records import StoreWarning


class Program(TyperGroup):
    """Typer's help writes `<bool>` after a flag, as if a value had to be typed. This leaves it out."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        commands: list[Any] = [self]
        for command in commands:
            commands += getattr(command, "commands", {}).values()
            for parameter in command.get_params(ctx):
                if getattr(parameter, "is_flag", False):
                    parameter.metavar = ""
        return super().parse_args(ctx, args)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"adambank {version('adambank')}")
        raise typer.Exit


def program(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Build, check, version and explain a model's databank, and run the model on it."""


@contextmanager
def plain_warnings() -> Iterator[None]:
    """The store's warnings are for the user, so each is printed once, and without a line of Python."""
    said: set[str] = set()
    with warnings.catch_warnings(action="always", category=StoreWarning):
        usual = warnings.showwarning

        def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
            if category is not StoreWarning:
                usual(message, category, *place, **more)
            elif str(message) not in said:
                said.add(str(message))
                print(f"warning: {message}", file=sys.stderr)

        warnings.showwarning = show
        yield
