"""`adambank update`."""

from typing import TYPE_CHECKING

import typer

from adambank.cli.options import HERE, WorkspaceOption
from adambank.cli.output import progress
from adambank.databank.errors import listing

if TYPE_CHECKING:
    from adambank.pipelines.routine.outcome import Outcome

app = typer.Typer()


@app.command()
def update(workspace: WorkspaceOption = HERE) -> None:
    """Build, check and publish the bank, simulate the baseline and the scenarios, and write the report."""
    from adambank import updating
    from adambank.pipelines.routine.outcome import RunsFailedError

    try:
        print_outcome(updating.update(workspace, progress))
    except RunsFailedError as error:
        print_outcome(error.outcome)
        raise


def print_outcome(outcome: "Outcome") -> None:
    print(_standing(outcome))
    for hold in outcome.holds:
        print(f"held: {hold}")
    for note in outcome.notes:
        print(f"note: {note}")
    for warning in outcome.warnings:
        if warning not in outcome.holds:
            print(f"warning: {warning}")
    if outcome.runs:
        print(f"Simulated {listing(outcome.runs, 6)}.")
    if outcome.report is not None:
        print(f"Report: {outcome.report}")


def _standing(outcome: "Outcome") -> str:
    number, wanted = outcome.vintage, outcome.approvals_wanted
    if outcome.holds:
        stays = "No vintage is current" if outcome.current is None else f"Vintage {outcome.current} stays current"
        remedy = f"Mend the files, or release it if its figures are right: adambank approve {number}"
        return f"Vintage {number} is held, and not released. {stays}.\n{remedy}"
    if wanted:
        needs = f"{wanted} approval{'s' * (wanted > 1)} to become current: adambank approve {number}"
        return f"Built vintage {number}. It needs {needs}" if outcome.is_new else f"Vintage {number} needs {needs}"
    if outcome.is_new:
        return f"Published vintage {number}."
    if number == outcome.current and outcome.replaced:
        return f"The current vintage has changed back from {outcome.replaced} to {number}, whose files are here again."
    current = ", which is current" if number == outcome.current else f". A rollback has made {outcome.current} current"
    return f"No new vintage: the files are those of vintage {number}{current}."
