"""`adambank inspect`."""

from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.file_options import (
    ColumnsOption,
    DecimalOption,
    EncodingOption,
    LayoutOption,
    RangeOption,
    SeparatorOption,
    SheetOption,
)
from adambank.cli.output import print_table
from adambank.databank.errors import InputError

app = typer.Typer()
_SERIES_SHOWN, _FACTS_SHOWN = 20, 25


class TableFormat(StrEnum):
    DST_IO = "dst-io"
    CELLS = "cells"
    MATRIX = "matrix"


@app.command()
def inspect(
    path: Annotated[Path, typer.Argument(metavar="FILE", help="A file of any format that adambank reads.")],
    sheet: SheetOption = None,
    layout: LayoutOption = None,
    decimal: DecimalOption = None,
    encoding: EncodingOption = None,
    separator: SeparatorOption = None,
    cells: RangeOption = None,
    columns: ColumnsOption = None,
    tables: Annotated[
        TableFormat | None, typer.Option(case_sensitive=False, help="Read input-output tables of this format.")
    ] = None,
    year: Annotated[int | None, typer.Option(help="The year of an input-output table that states none.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every series and all that is skipped.")] = False,
) -> None:
    """Show how a file is read, what is skipped, and the settings to paste into adambank.toml.

    Example: adambank inspect sources/prices.csv --range A3:F40 --columns period=A,value=F
    """
    from adambank.databank.formats.grids.choices import checked_reading, columns_in_words
    from adambank.databank.formats.text import read_bytes
    from adambank.databank.iotable.publications.inspection import inspect_tables, is_dst_workbook
    from adambank.databank.sources import inspection

    reading = checked_reading(sheet, layout, decimal, encoding, separator, cells, columns_in_words(columns or []))
    content, file = read_bytes(path), str(path)
    if tables or is_dst_workbook(content, file, reading):
        found = inspect_tables(content, file, reading, tables or TableFormat.DST_IO, year)
    elif year is not None:
        raise InputError("--year is for input-output tables; add --tables")
    else:
        try:
            found = inspection.inspect_series(content, file, reading)
        except InputError:
            _print_facts(inspection.outward_facts(content, file, reading), everything)
            if opening := inspection.first_cells(content, file, reading):
                print("\nThe file cannot be read as it is. It starts with these cells:\n")
                print_table(opening[0], opening[1:])
                print("\nSay where the table is with --range, --columns, --layout or --separator.")
                print("For an input-output table, add --tables.\n", flush=True)
            raise
    _print_facts(found.facts, everything)
    print()
    print_table(found.header, found.rows if everything else found.rows[:_SERIES_SHOWN])
    if not everything and len(found.rows) > _SERIES_SHOWN:
        print(f"... and {len(found.rows) - _SERIES_SHOWN:,} more; --all lists them")
    print()
    for note in found.notes:
        print(f"note: {inspection.printable(note)}")
    print("\n" * bool(found.notes) + inspection.section(path, reading, found.settings))


def _print_facts(facts: Sequence[str], everything: bool) -> None:
    shown = facts if everything else facts[:_FACTS_SHOWN]
    pairs = [fact.split(": ", 1) for fact in shown]
    if pairs:
        print_table(pairs[0], pairs[1:])
    if len(shown) < len(facts):
        print(f"... and {len(facts) - len(shown):,} more; --all lists them")
