"""`adambank model residuals`."""

from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import (
    HERE,
    BankOption,
    Format,
    FormatOption,
    FromOption,
    ModelOption,
    ToOption,
    VintageOption,
    WorkspaceOption,
)
from adambank.cli.output import print_series, print_table, progress

if TYPE_CHECKING:
    pass

app = typer.Typer()
_HOLDS, _MISSES_SHOWN = 1e-6, 20


@app.command()
def residuals(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Print these equations' residuals in each period.")
    ] = None,
    first: FromOption = None,
    last: ToOption = None,
    model: ModelOption = None,
    bank: BankOption = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Test each equation on the bank's own figures, and list those that miss most."""
    from adambank.databank.periods import Span
    from adambank.model.calibration.residuals import largest_misses, residuals
    from adambank.model.scenarios.cases import Case

    case = Case.open(workspace, model, bank, vintage)
    span = case.bank.span
    beyond = first is not None and case.span(first, first, None).last > case.bank.last_data
    window = case.span(first, last, span if beyond else Span(span.first, case.bank.last_data))
    if names:
        table = residuals(case.model, case.bank, window)
        for name in names:
            if name in case.model:
                case.model.relation(name)  # refuses an exogenous variable
        print_series(table.select(case.names(names, table)), form)
        return
    misses = largest_misses(case.model, case.bank, window)
    missing, untested = [m for m in misses if m.error > _HOLDS], sum(m.period is None for m in misses)
    progress(
        f"{window}: {len(misses) - len(missing) - untested:,} equations hold to {_HOLDS:g}, {len(missing):,} do not, "
        f"and {untested:,} cannot be tested for want of figures."
    )
    if form == Format.TABLE and len(missing) > _MISSES_SHOWN:
        progress(f"These are the {_MISSES_SHOWN} worst; --format csv lists all.")
    rows = [
        [m.relation.name, m.relation.kind, m.period, m.actual, m.residual, m.error, m.relation.equation.place]
        for m in (missing[:_MISSES_SHOWN] if form == Format.TABLE else misses)
    ]
    if form == Format.TABLE:  # the figures differ too much in size to share their decimals
        rows = [[f"{cell:.6g}" if isinstance(cell, float) else cell for cell in row] for row in rows]
    if rows or form != Format.TABLE:
        print_table(["equation", "class", "period", "actual", "residual", "error", "place"], rows, form)
