"""`adambank exhibit`."""

from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.asking import ReferenceOption
from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    FromOption,
    RunOption,
    ToOption,
    VintageOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress
from adambank.databank.errors import InputError

app = typer.Typer()


@app.command()
def exhibit(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Files in exhibits/. By default all.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write an .xlsx, .html, .tex, .svg, .png or .pdf file.")
    ] = None,
    listed: Annotated[bool, typer.Option("--list", help="Only list the tables and charts.")] = False,
    first: FromOption = None,
    last: ToOption = None,
    vintage: VintageOption = None,
    run: RunOption = None,
    reference: ReferenceOption = None,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Print the tables and charts that exhibits/ defines, or write them for publication.

    Example: adambank exhibit supply_and_use --out balance.xlsx
    """
    from adambank.databank.exhibits.computing import Choice, compute_exhibit
    from adambank.databank.exhibits.definition import Definition, exhibit_files, find_exhibit
    from adambank.databank.exhibits.markup import plain_text
    from adambank.databank.exhibits.rendering import format_of, write_exhibits
    from adambank.databank.store.store import Store
    from adambank.databank.workspace import Workspace
    from adambank.pipelines.routine.standing import warn_if_outdated

    files, choice = Workspace(workspace), Choice(vintage, run, reference, first, last)
    known = {path: name for name, path in exhibit_files(files).items()}
    paths = [find_exhibit(files, name) for name in names] if names else list(known)
    if not paths:
        raise InputError('there is no table or chart yet; define one in exhibits/NAME.toml, as in rows = ["fY"]')
    if listed:
        if out is not None or any(choice):
            raise InputError("--list takes no file, vintage, run or periods")
        found = {known[path]: files.read_toml(path, Definition) for path in paths}
        rows = [(name, "chart" if own.chart else "table", own.title) for name, own in found.items()]
        print_table(("name", "kind", "title"), rows, form)
        return
    if out is not None:
        format_of(out)
        if form != Format.TABLE:
            raise InputError("--format is for printing; with --out, the file's extension names the format")
    store = Store(files.root)
    exhibits = [compute_exhibit(files, store, path, choice, warn_if_outdated) for path in paths]
    for warning in (warning for own in exhibits for warning in own.warnings):
        progress(f"warning: {warning}")
    if out is not None:
        write_exhibits(exhibits, out)
        print(f"wrote {', '.join(own.name for own in exhibits)} to {out}")
    elif form == Format.TABLE:
        print("\n\n".join(map(plain_text, exhibits)))
    else:
        header = ("exhibit", "section", "label", "period", "value", "status")
        print_table(header, [figure for own in exhibits for figure in own.figures()], form)
