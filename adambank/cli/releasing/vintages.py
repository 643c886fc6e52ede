"""`adambank vintages`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress
from adambank.databank.errors import InputError

if TYPE_CHECKING:
    from datetime import datetime

    from adambank.databank.store.store import Store

app = typer.Typer()


@app.command()
def vintages(
    log: Annotated[
        bool, typer.Option("--log", help="List who published, approved or rolled back what, and when.")
    ] = False,
    runs: Annotated[bool, typer.Option("--runs", help="List the simulation runs of each vintage.")] = False,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """List the vintages, which are the stored versions of the bank, and name any that is damaged.

    Example: adambank vintages --log
    """
    from adambank.databank.store.store import Store

    if log and runs:
        raise InputError("give --log or --runs, not both")
    store = Store(workspace)
    if not store.numbers():
        store.require_workspace()
        progress("There is no vintage yet; build one with `adambank update`.")
        if form == Format.TABLE:
            return
    (_print_log if log else _print_runs if runs else _print_vintages)(store, form)


def _print_vintages(store: "Store", form: Format) -> None:
    rows = [
        (
            vintage.id,
            vintage.state,
            _time(vintage.created, form),
            vintage.author,
            f"{len(vintage.approved_by)} of {vintage.approvals_needed}" if vintage.approvals_needed else None,
            len(store.run_paths(vintage.id)),
            vintage.fingerprint[:12] if form == Format.TABLE else vintage.fingerprint,
            vintage.problem,
            "; ".join(vintage.holds) or None,
        )
        for vintage in store.vintages()
    ]
    _print(("vintage", "state", "created", "by", "approvals", "runs", "fingerprint", "problem", "held"), rows, form)
    store.log()  # says so, after the list, if the pointer is damaged


def _print_log(store: "Store", form: Format) -> None:
    rows = [(_time(e.when, form), e.vintage, e.action, e.who, e.account, e.approvals or None) for e in store.log()]
    _print(("when", "vintage", "action", "who", "account", "approvals_needed"), rows, form)


def _print_runs(store: "Store", form: Format) -> None:
    from adambank.databank.store.records import Address

    runs = [store.verified(run) for number in store.numbers() for run in store.runs(number)]
    rows = [(run.vintage, run.name, run.serial, _time(run.created, form), run.author, run.problem) for run in runs]
    _print(("vintage", "run", "serial", "created", "by", "problem"), rows, form)
    for run in runs:
        if run.problem == "damaged":
            file = run.path.relative_to(store.root).as_posix()
            progress(f"{file} is damaged. {store.advice(Address(run.vintage, run.name))}.")


def _print(header: Sequence[str], rows: Sequence[Sequence[object]], form: Format) -> None:
    """A table for people has no empty columns."""
    kept = [n for n in range(len(header)) if form != Format.TABLE or not rows or any(r[n] is not None for r in rows)]
    print_table([header[n] for n in kept], [[row[n] for n in kept] for row in rows], form)


def _time(moment: "datetime", form: Format) -> str:
    from adambank.databank.store.records import local_time

    return local_time(moment) if form == Format.TABLE else moment.isoformat()
