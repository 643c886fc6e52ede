"""The command line. Each folder is a group of commands, and each file in it is the command of that name.

A command imports what is slow inside its function, so that the others need not wait for it.
"""

import io
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pkgutil import iter_modules
from typing import Annotated, Any

import typer

from adambank.databank.errors import AdambankError
from adambank.databank.store.records import StoreWarning

_GROUPS = ("updating", "reading", "explaining", "releasing", "modelling")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"adambank {version('adambank')}")
        raise typer.Exit


def _program(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Build, check, version and explain a model's databank, and run the model on it."""


def build_app() -> typer.Typer:
    app = typer.Typer(callback=_program, no_args_is_help=True, pretty_exceptions_enable=False)
    for name in _GROUPS:
        group = import_module(f"{__name__}.{name}")
        for command in iter_modules(group.__path__):
            app.add_typer(import_module(f"{group.__name__}.{command.name}").app)
    return app


@contextmanager
def _plain_warnings() -> Iterator[None]:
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


def main(arguments: list[str] | None = None) -> None:
    """Exit with 0 when done, 1 when a check or a solve failed, and 2 on bad input."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and more threads only wait
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # on Windows, a pipe would get a code page that lacks many letters
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        # In `show "f*"` the star stands for series. On Windows, Typer would match it against the names of files.
        with _plain_warnings():
            build_app()(arguments, prog_name="adambank", windows_expand_args=False)
    except AdambankError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(error.exit_status)
    except BrokenPipeError:  # as in `adambank show ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"error: {place}{error.strerror or error}", file=sys.stderr)
        sys.exit(2)
    except (KeyboardInterrupt, Exception) as error:
        if not _is_interruption(error):
            raise
        sys.exit(130)


def _is_interruption(error: BaseException | None) -> bool:
    """DuckDB, and a library that is being imported, answer Ctrl+C with an error of their own."""
    if error is None:
        return False
    return isinstance(error, KeyboardInterrupt) or _is_interruption(error.__cause__ or error.__context__)
