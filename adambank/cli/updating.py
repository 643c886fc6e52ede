"""`update` and `ui`."""

from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import HERE, WorkspaceOption
from adambank.cli.output import progress
from databank.errors import listing

if TYPE_CHECKING:
    from pipelines.outcome import Outcome

app = typer.Typer()


@app.command()
def update(workspace: WorkspaceOption = HERE) -> None:
    """Build, check and publish the bank, simulate the baseline and the scenarios, and write the report."""
    from adambank import updating
    from pipelines.outcome import RunsFailedError

    try:
        print_outcome(updating.update(workspace, progress))
    except RunsFailedError as error:
        print_outcome(error.outcome)
        raise


@app.command()
def ui(
    workspace: WorkspaceOption = HERE,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 3000,
) -> None:
    """Serve Dagster's UI on this machine, and keep the bank up to date, until Ctrl+C."""
    from pipelines.serving import serve

    serve(workspace, port, "adambank.definitions", lambda line: print(line, flush=True))


def print_outcome(outcome: "Outcome") -> None:
    print(_standing(outcome))
    for note in outcome.notes:
        print(f"note: {note}")
    for warning in outcome.warnings:
        print(f"warning: {warning}")
    if outcome.runs:
        print(f"Simulated {listing(outcome.runs, 6)}.")
    if outcome.report is not None:
        print(f"Report: {outcome.report}")


def _standing(outcome: "Outcome") -> str:
    number, wanted = outcome.vintage, outcome.approvals_wanted
    if wanted:
        needs = f"{wanted} approval{'s' * (wanted > 1)} to become current: adambank approve {number}"
        return f"Built vintage {number}. It needs {needs}" if outcome.is_new else f"Vintage {number} needs {needs}"
    if outcome.is_new:
        return f"Published vintage {number}."
    current = ", which is current" if number == outcome.current else f". A rollback has made {outcome.current} current"
    return f"No new vintage: the files are those of vintage {number}{current}."
