"""`adambank model linearity`."""

from dataclasses import replace
from typing import Annotated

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
from adambank.cli.output import print_table, progress

app = typer.Typer()


@app.command()
def linearity(
    names: Annotated[list[str] | None, typer.Argument(metavar="[NAME]...", help="By default the key series.")] = None,
    update: Annotated[list[str] | None, typer.Option(metavar="LINE", help="As in 'tg 2020 2025 + 0.01'.")] = None,
    scenario: Annotated[list[str] | None, typer.Option(metavar="F.upd", help="A scenario's file or name.")] = None,
    size: Annotated[
        list[float] | None,
        typer.Option(help="A multiple of the shock, tried with both signs. By default 0.1, 1 and 2."),
    ] = None,
    first: FromOption = None,
    last: ToOption = None,
    model: ModelOption = None,
    bank: BankOption = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Run a shock at several sizes and with both signs, and print the effects side by side.

    Example: adambank model linearity fY --update "fIob 1982 1986 + 1000" --from 1982 --to 1986
    """
    from adambank.model.scenarios import linearity as testing
    from adambank.model.scenarios.cases import Case
    from adambank.model.scenarios.scenario_file import parse_shocks

    case = Case.open(workspace, model, bank, vintage)
    case = replace(case, options=replace(case.options, lineage=False))
    shock = case.scenarios(scenario or (), parse_shocks(update or ()))
    test = testing.linearity(case, shock, names or (), size or testing.SIZES, first, last)
    for note in test.notes:
        progress(f"warning: {note}")
    if form != Format.TABLE:
        print_table(testing.COLUMNS, test.rows(), form)
        return
    print("Each column is the difference from the baseline, divided by the shock's size.")
    print("In a linear model they are equal. The spread is their range, in per cent of the table's largest figure.")
    header = ["period", *(f"size {one:g}" for one in test.sizes), "spread"]
    for number, name in enumerate(test.names):
        print(f"\n{name}")
        columns = zip(test.window, test.per_size[:, number].T.tolist(), test.spread[number], strict=True)
        print_table(header, [[period, *effects, f"{spread:6.2f}"] for period, effects, spread in columns])
