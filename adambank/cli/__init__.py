"""The command line. Each folder is a group of commands, and each file in it is the command of that name.

A command imports what is slow inside its function, so that the others need not wait for it.
"""

import io
import logging
import os
import sys
from importlib import import_module
from typing import TYPE_CHECKING

from adambank.databank.errors import AdambankError

if TYPE_CHECKING:
    import typer

# The folders, with their headings in --help.
_GROUPS = {
    "updating": "Start a workspace and keep it up to date",
    "reading": "Read, publish and exchange figures",
    "explaining": "Explain a figure or a revision",
    "releasing": "Manage the vintages",
    "modelling": "Run the model and test the methods",
}
_EPILOG = "New here? Start with `adambank demo`. Each command's own help has an example: `adambank show --help`."


def build_app() -> "typer.Typer":
    from pkgutil import iter_modules

    import typer  # here, where `main` catches Ctrl+C

    from adambank.cli.program import Program, program

    app = typer.Typer(
        cls=Program, callback=program, epilog=_EPILOG, no_args_is_help=True, pretty_exceptions_enable=False
    )
    for name, heading in _GROUPS.items():
        group = import_module(f"{__name__}.{name}")
        for module in iter_modules(group.__path__):
            own = import_module(f"{group.__name__}.{module.name}").app
            if not isinstance(own.info.name, str):  # the commands of `adambank model` are listed in its own help
                for command in own.registered_commands:
                    command.rich_help_panel = heading
            app.add_typer(own, rich_help_panel=heading)
    return app


def main(arguments: list[str] | None = None) -> None:
    """Exit with 0 when done, 1 when a check or a solve failed, and 2 on bad input."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and more threads only wait
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # on Windows, a pipe would get a code page that lacks many letters
            stream.reconfigure(encoding="utf-8", errors="replace")
    progress = logging.getLogger("adambank.progress")  # a long solve reports here every few seconds
    progress.setLevel(logging.INFO)
    progress.handlers = [logging.StreamHandler(sys.stderr)]
    try:
        from adambank.cli.program import plain_warnings

        with plain_warnings():
            # In `show "f*"` the star stands for series. On Windows, Typer would match it against the names of files.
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
    seen = []  # a chain of causes can run in a circle
    while error is not None and error not in seen:
        seen.append(error)
        error = error.__cause__ or error.__context__
    return any(isinstance(cause, KeyboardInterrupt) for cause in seen)
