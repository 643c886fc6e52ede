"""`adambank update`."""

import typer

from adambank.cli.options import HERE, WorkspaceOption

app = typer.Typer()


@app.command()
def update(workspace: WorkspaceOption = HERE) -> None:
    """Build, check and publish the bank, simulate the baseline and the scenarios, and write the report.

    Only what has changed is done again. It ends with what was revised, and with what needs a look.

    Example: adambank update -w demo
    """
    from adambank import updating
    from adambank.cli.bar import shown_progress
    from adambank.cli.summary import print_outcome
    from adambank.pipelines.routine.outcome import RunsFailedError

    try:
        with shown_progress() as progress:
            outcome = updating.update(workspace, progress)
    except RunsFailedError as error:
        print_outcome(error.outcome, workspace)
        raise
    print_outcome(outcome, workspace)
