"""Exchange series with other programs: `convert` and `export`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import HERE, FromOption, RunOption, ToOption, VintageOption, WorkspaceOption
from adambank.cli.output import progress
from databank.errors import InputError, did_you_mean
from databank.periods import Frequency, Period, Span

if TYPE_CHECKING:
    from databank.bank import Bank

app = typer.Typer()


class FrequencyName(StrEnum):
    ANNUAL = "annual"
    QUARTERLY = "quarterly"
    MONTHLY = "monthly"


class Aggregate(StrEnum):
    SUM = "sum"
    AVERAGE = "average"
    LAST = "last"


class Layout(StrEnum):
    ROWS = "rows"
    COLUMNS = "columns"


OutArgument = Annotated[Path, typer.Argument(metavar="OUT", help="A .csv, .xlsx, .parquet, .gbk, .tsd or .prn file.")]
GekkoOption = Annotated[bool, typer.Option("--gekko", help="Write CSV as Gekko does: a row a series, and semicolons.")]


@app.command()
def convert(
    source: Annotated[Path, typer.Argument(metavar="IN", help="A file of the kinds that OUT can be, or .px or .json.")],
    target: OutArgument,
    frequency: Annotated[
        FrequencyName | None, typer.Option(case_sensitive=False, help="The frequency to take, or to aggregate to.")
    ] = None,
    aggregate: Annotated[
        Aggregate | None, typer.Option(case_sensitive=False, help="How quarters or months become years.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The sheet of IN to read.")] = None,
    layout: Annotated[Layout | None, typer.Option(case_sensitive=False, help="Where the series stand in IN.")] = None,
    decimal: Annotated[str | None, typer.Option(metavar="MARK", help="The decimal mark of IN: . or ,")] = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="The text encoding of IN.")] = None,
    gekko: GekkoOption = False,
) -> None:
    """Write a file's series in another format. The extensions name the formats."""
    from databank.formats.block import Reading
    from databank.formats.files import MIXED_FREQUENCIES, check_writable, read_blocks
    from databank.formats.frequencies import natural
    from databank.formats.naming import bank_of
    from databank.formats.text import read_bytes

    if decimal not in (None, ".", ","):
        raise InputError(f"--decimal is . or , but not {decimal}")
    check_writable(target)
    content = read_bytes(source)
    if target.exists() and target.samefile(source):
        raise InputError("the file would be written over itself; give OUT another name", str(target))
    blocks = read_blocks(content, str(source), Reading(sheet, layout, decimal, encoding))
    groups = [blocks]
    if target.suffix.lower() in MIXED_FREQUENCIES and not frequency and not aggregate:
        groups = [own for one in Frequency if (own := [block for block in blocks if natural(block.first) == one])]
    wanted = Frequency[frequency.name] if frequency else None
    banks, notes = zip(*(bank_of(group, str(source), wanted, aggregate) for group in groups), strict=True)
    for note in (note for own in notes for note in own):
        progress(f"note: {note}")
    _write(list(banks), target, gekko)


@app.command()
def export(
    target: OutArgument,
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Only these series; * and ? are wildcards.")
    ] = None,
    workspace: WorkspaceOption = HERE,
    first: FromOption = None,
    last: ToOption = None,
    vintage: VintageOption = None,
    run: RunOption = None,
    gekko: GekkoOption = False,
) -> None:
    """Write the current vintage, another one or a simulation run to a file. The extension names the format."""
    from databank.bank import matching
    from databank.formats.files import check_writable
    from databank.store.store import Store
    from databank.workspace import Workspace

    check_writable(target)
    bank = Store(Workspace(workspace).root).load(vintage, run, lineage=False)
    if names:
        found = {pattern: matching(pattern, bank.names) for pattern in names}
        if unknown := [pattern for pattern, own in found.items() if not own]:
            raise InputError(f"no series is called {unknown[0]}{did_you_mean(unknown[0], bank.names)}")
        bank = bank.select(dict.fromkeys(name for own in found.values() for name in own))
    window = bank.span.positions(*(None if given is None else Period.parse(given) for given in (first, last)))
    if window.start == window.stop:
        raise InputError(f"--from and --to leave no period of the bank's {bank.span}")
    _write([bank.over(Span(bank.span[window.start], bank.span[window.stop - 1]))], target, gekko)


def _write(banks: "list[Bank]", target: Path, gekko: bool) -> None:
    from databank.formats.files import write_banks

    write_banks(banks, target, gekko=gekko)
    print(f"wrote {', '.join(f'{len(bank)} series for {bank.span}' for bank in banks)} to {target}")
