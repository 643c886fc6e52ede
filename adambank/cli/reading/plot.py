"""`adambank plot`."""

from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.asking import SERIES_HELP, ReferenceOption, asked, explain_blanks
from adambank.cli.options import HERE, FromOption, RunOption, ToOption, VintageOption, WorkspaceOption

app = typer.Typer()


@app.command()
def plot(
    names: Annotated[list[str], typer.Argument(metavar="NAME...", help=SERIES_HELP)],
    out: Annotated[Path, typer.Option(metavar="FILE", help="A .png, .svg, .pdf, .html or .xlsx file.")],
    first: FromOption = None,
    last: ToOption = None,
    vintage: VintageOption = None,
    run: RunOption = None,
    reference: ReferenceOption = None,
    title: Annotated[str, typer.Option(metavar="TEXT", help="The chart's heading.")] = "",
    workspace: WorkspaceOption = HERE,
) -> None:
    """Draw series as lines, in a file.

    Example: adambank plot "pch(fY)" "pch(fCp)" --run baseline --out growth.png
    """
    from adambank.databank.exhibits.exhibit import Block, Exhibit, lines_of
    from adambank.databank.exhibits.rendering import format_of, write_exhibits
    from adambank.databank.exhibits.subjects import origin_of, reference_of
    from adambank.databank.formula.nodes import REFERENCE
    from adambank.databank.lineage.drawing import printable
    from adambank.databank.store.records import Address
    from adambank.databank.store.selecting import within
    from adambank.databank.store.store import Store

    format_of(out)
    store = Store(workspace)
    address = Address(store.number(vintage), run)
    bank = within(asked(store, address, names, reference), first, last)
    units = {info.unit for info in bank.series}
    block = Block(printable(units.pop()) if len(units) == 1 else "", lines_of(bank))
    compares = any(REFERENCE in name for name in names)
    origin = origin_of([address], [reference_of(store, address, reference)] if compares else [])
    write_exhibits([Exhibit("chart", printable(title), tuple(bank.span), (block,), "lines", origin=origin)], out)
    print(f"wrote {len(bank)} series for {bank.span} to {out}")
    explain_blanks(store, address, bank)
