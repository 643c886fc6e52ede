"""`check`."""

import typer

from adambank.cli.options import HERE, Format, FormatOption, WorkspaceOption
from adambank.cli.output import print_table, progress

app = typer.Typer()


@app.command()
def check(workspace: WorkspaceOption = HERE, form: FormatOption = Format.TABLE) -> None:
    """Build the bank and check it, without publishing."""
    from databank.errors import FailureError
    from databank.workspace import Workspace
    from pipelines.checking import check_workspace

    results = check_workspace(Workspace(workspace), progress)
    verdicts = ["passed" if result.passed else "failed" if result.blocking else "warning" for result in results]
    judged = list(zip(results, verdicts, strict=True))
    if form == Format.TABLE:
        rows = [(result.name, verdict, result.tested, len(result.findings)) for result, verdict in judged]
        print_table(("check", "result", "tested", "findings"), rows)
        for result, verdict in judged:
            if result.findings:
                print()
                print_table((f"{result.name} ({verdict})",), [(f"  {found.message}",) for found in result.findings])
    else:
        findings = [
            (result.name, verdict, result.tested, *cells)
            for result, verdict in judged
            for cells in [(f.series, f.period, f.miss, f.message) for f in result.findings] or [(None,) * 4]
        ]
        print_table(("check", "result", "tested", "series", "period", "miss", "message"), findings, form)
    if failed := [result.name for result, verdict in judged if verdict == "failed"]:
        raise FailureError(f"the bank failed its checks ({', '.join(failed)})")
