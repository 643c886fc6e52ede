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
from adambank.databank.errors import FailureError, InputError, listing
from adambank.databank.periods import Span, in_stretches

if TYPE_CHECKING:
    from adambank.model.calibration.residuals import Miss

app = typer.Typer()
_HOLDS, _MISSES_SHOWN = 1e-6, 20


@app.command()
def residuals(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Print these equations' residuals in each period.")
    ] = None,
    first: FromOption = None,
    last: ToOption = None,
    as_written: Annotated[
        bool,
        typer.Option(
            "--as-written", help="Print residuals of the left side as it is written, such as dlog(c). Needs a NAME."
        ),
    ] = False,
    bare: Annotated[
        bool,
        typer.Option(
            "--no-add-factors",
            help="Leave out the add-factors (J-terms) and the exogenising D and Z terms. Needs a NAME.",
        ),
    ] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with status 1 if an equation does not hold.")] = False,
    model: ModelOption = None,
    bank: BankOption = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Test each equation on the bank's own figures, and list those with the largest residuals.

    Example: adambank model residuals fCp --as-written --from 2015
    """
    from adambank.model.calibration.residuals import largest_misses, residuals
    from adambank.model.scenarios.cases import Case

    case = Case.open(workspace, model, bank, vintage)
    span = case.bank.span
    beyond = first is not None and case.span(first, first, None).last > case.bank.last_data
    window = case.span(first, last, span if beyond else Span(span.first, case.bank.last_data))
    if (as_written or bare) and not names:
        raise InputError('--as-written and --no-add-factors need the names of the equations; "*" gives all')
    if strict and bare:
        raise InputError("--strict tests the equations with their add-factors, so leave out --no-add-factors")
    misses = largest_misses(case.model, case.bank, window) if strict or not names else []
    if names:
        table = residuals(case.model, case.bank, window, as_written, not bare)
        for name in names:
            if name in case.model:
                case.model.relation(name)  # refuses an exogenous variable
        table = table.select(case.names(names, table))
        print_series(table, form)
        misses = [miss for miss in misses if miss.relation.name in table]
    else:
        _print_misses(misses, window, form)
    if strict and (missing := [miss.relation.name for miss in misses if miss.error > _HOLDS]):
        raise FailureError(f"these equations do not hold in {window}: {listing(missing)}")
    if strict and all(miss.period is None for miss in misses):
        raise FailureError(f"no equation could be tested in {window}, because figures are missing")


def _print_misses(misses: "list[Miss]", window: Span, form: Format) -> None:
    missing, untested = [m for m in misses if m.error > _HOLDS], sum(m.period is None for m in misses)
    holding = len(misses) - len(missing) - untested
    progress(
        f"{window}: {holding:,} {'equation holds' if holding == 1 else 'equations hold'} to within {_HOLDS:g}, "
        f"{len(missing):,} {'does' if len(missing) == 1 else 'do'} not, "
        f"and {untested:,} cannot be tested because figures are missing."
    )
    tested = (m for m in misses if m.period is not None)
    if partly := [f"{m.relation.name} in {in_stretches(m.untested)}" for m in tested if m.untested]:
        progress(f"Missing figures leave some periods untested: {listing(partly)}.")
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
