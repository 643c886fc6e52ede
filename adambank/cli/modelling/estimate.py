"""`adambank estimate`."""

from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    FromOption,
    ToOption,
    VintageOption,
    WorkspaceOption,
    period_of,
)
from adambank.cli.output import print_table, progress
from adambank.databank.errors import InputError

if TYPE_CHECKING:
    from adambank.model.estimation.estimates import Estimates

app = typer.Typer()


@app.command()
def estimate(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME]...", help="Estimate only these equations. Wildcards (* and ?) work."),
    ] = None,
    first: FromOption = None,
    last: ToOption = None,
    vintage: VintageOption = None,
    accept: Annotated[bool, typer.Option("--accept", help="Accept the last proposal, and estimate nothing.")] = False,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Fit the model's coefficients, and propose a new coefficient file.

    Example: adambank estimate fCp --from 1995
    """
    from adambank.databank.workspace import Workspace
    from adambank.estimating import estimate_and_propose
    from adambank.model.estimation import coefficients

    opened = Workspace(workspace)
    if accept:
        if names or first or last or vintage:
            raise InputError("--accept takes the last proposal as it is. Estimate first, and accept afterwards")
        changed = coefficients.accept(opened)
        progress(f"Accepted: {len(changed)} coefficient(s) changed in {coefficients.ACCEPTED}. Next: adambank update")
        return
    estimates = estimate_and_propose(opened, names or (), period_of(first), period_of(last), vintage, progress)
    _print_estimates(estimates, coefficients.accepted_coefficients(opened), form)
    progress(f"Wrote {coefficients.PROPOSED}. The model is unchanged until you run `adambank estimate --accept`.")


def _print_estimates(estimates: "Estimates", accepted: dict[str, float], form: Format) -> None:
    from adambank.estimating import COEFFICIENT_COLUMNS, COLUMNS, coefficient_rows, estimate_rows
    from adambank.model.estimation.coefficients import statistics

    if form != Format.TABLE:
        print_table(COLUMNS, estimate_rows(estimates, accepted), form)
        return
    for fit in estimates.fits:
        print(f"{fit.place}: {fit.text}\n{statistics(fit)}")
        print_table(COEFFICIENT_COLUMNS, coefficient_rows(fit, accepted))
        print()
