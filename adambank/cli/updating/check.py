"""`adambank check`."""

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress

app = typer.Typer()


@app.command()
def check(workspace: WorkspaceOption = HERE, form: FormatOption = Format.TABLE) -> None:
    """Build the bank and check it, without publishing.

    Example: adambank check --format csv
    """
    from adambank.databank.errors import FailureError
    from adambank.databank.workspace import Workspace
    from adambank.pipelines.routine.trial import check_workspace, finding_rows

    results = check_workspace(Workspace(workspace), progress)
    if form == Format.TABLE:
        rows = [(result.name, result.verdict, result.tested, len(result.findings)) for result in results]
        print_table(("check", "result", "tested", "findings"), rows)
        for result in results:
            if result.findings:
                print()
                print_table([f"{result.name} ({result.verdict})"], [[f"  {f.message}"] for f in result.findings])
    else:
        print_table(*finding_rows(results), form)
    if failed := [result.name for result in results if result.verdict == "failed"]:
        raise FailureError(f"the bank failed its checks ({', '.join(failed)})")
