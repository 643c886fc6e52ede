"""`adambank report`."""

from typing import Annotated

import typer

from adambank.cli.options import (
    HERE,
    VintageOption,
    WorkspaceOption,
)

app = typer.Typer()


@app.command()
def report(
    workspace: WorkspaceOption = HERE,
    vintage: VintageOption = None,
    show: Annotated[bool, typer.Option("--open", help="Open it in the browser.")] = False,
) -> None:
    """Write the HTML report, and print its path.

    Example: adambank report --open
    """
    from adambank.report.writing import write_report

    page = write_report(workspace, vintage)
    print(page)
    if show:
        import webbrowser

        webbrowser.open(page.as_uri())
