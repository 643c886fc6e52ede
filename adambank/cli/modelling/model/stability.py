"""`adambank model stability`."""

from typing import Annotated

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

app = typer.Typer()


@app.command()
def stability(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Only these equations; * and ? work.")
    ] = None,
    start: Annotated[
        str | None,
        typer.Option("--break", metavar="PERIOD", help="The first period after the break. By default the middle one."),
    ] = None,
    recursive: Annotated[
        bool, typer.Option("--recursive", help="Print the estimates on a sample that grows by a period at a time.")
    ] = False,
    first: FromOption = None,
    last: ToOption = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Test whether the coefficients stay the same over the sample, by Chow's test and the CUSUM test.

    Example: adambank model stability fCp --break 2008
    """
    from adambank import estimating
    from adambank.databank.errors import InputError
    from adambank.databank.workspace import Workspace

    if recursive and start:
        raise InputError("--recursive tests no single break, so leave out --break")
    sample = period_of(first), period_of(last)
    estimates, _ = estimating.estimate_on(Workspace(workspace), names or (), *sample, vintage, progress)
    if recursive:
        print_table(estimating.RECURSIVE_COLUMNS, estimating.recursive_rows(estimates), form)
    else:
        print_table(estimating.STABILITY_COLUMNS, estimating.stability_rows(estimates, period_of(start)), form)
