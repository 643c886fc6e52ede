"""`adambank simulate`."""

from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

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
from adambank.cli.output import progress
from adambank.databank.errors import InputError, Place

app = typer.Typer()


class SolveMethod(StrEnum):
    NEWTON = "newton"
    GAUSS_SEIDEL = "gauss-seidel"


class Terminal(StrEnum):
    CONSTANT = "constant"
    BANK = "bank"


_ROLE, _SOLVER = "'NAME [FIRST LAST]'", "Solver"


@app.command()
def simulate(
    first: FromOption = None,
    last: ToOption = None,
    update: Annotated[
        list[str] | None,
        typer.Option(
            metavar="LINE",
            help="A shock: a series, its first and last period, and the change, as in 'tg 2020 2025 + 0.01'.",
        ),
    ] = None,
    scenario: Annotated[
        list[str] | None, typer.Option(metavar="F.upd", help="A scenario's file or name. Several are applied in turn.")
    ] = None,
    exogenise: Annotated[
        list[str] | None,
        typer.Option(metavar=_ROLE, help="Switch off a series' equation, so that the series keeps its given figures."),
    ] = None,
    goal: Annotated[
        list[str] | None,
        typer.Option(metavar=_ROLE, help="A target (goal): an endogenous series that keeps its given figures."),
    ] = None,
    means: Annotated[
        list[str] | None,
        typer.Option(metavar=_ROLE, help="An instrument (means): an exogenous series that moves to reach a target."),
    ] = None,
    show: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A series, pattern or expression to print. @fY is the baseline's."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write every series to this file, for the simulated periods.")
    ] = None,
    model: ModelOption = None,
    bank: BankOption = None,
    vintage: VintageOption = None,
    static: Annotated[
        bool,
        typer.Option(
            "--static", help="Take lagged figures from the bank, not from the solution.", rich_help_panel=_SOLVER
        ),
    ] = False,
    method: Annotated[
        SolveMethod | None, typer.Option(help="How to solve the equations. By default newton.", rich_help_panel=_SOLVER)
    ] = None,
    damping: Annotated[
        float | None, typer.Option(help="Gauss-Seidel's weight on the old value.", rich_help_panel=_SOLVER)
    ] = None,
    tolerance: Annotated[
        float | None,
        typer.Option(
            help="The largest relative error that a solution may leave in an equation.", rich_help_panel=_SOLVER
        ),
    ] = None,
    max_iterations: Annotated[
        int | None, typer.Option(min=1, help="The most iterations to try in one period.", rich_help_panel=_SOLVER)
    ] = None,
    terminal: Annotated[
        Terminal | None,
        typer.Option(help="What a lead reads after the last simulated period.", rich_help_panel=_SOLVER),
    ] = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Solve the model, and print how shocks or a scenario move it from the baseline.

    Example: adambank simulate --update "tg * * + 0.01" --show fY --show fCp
    """
    from adambank.cli.experiment import print_experiment
    from adambank.databank.formats.files import check_writable, write_bank
    from adambank.model.control.lines import tells_the_loss
    from adambank.model.scenarios.cases import Case
    from adambank.model.scenarios.scenario_file import parse_directive, parse_shocks
    from adambank.validation.runs import checked_run

    if out is not None:
        check_writable(out)
        if out.exists() and bank is not None and bank.exists() and out.samefile(bank):
            raise InputError(
                "--out would overwrite the bank with only the simulated periods; choose another file", Place(str(out))
            )
    case = Case.open(workspace, model, bank, vintage)
    given: dict[str, Any] = {"method": method, "damping": damping, "tolerance": tolerance, "terminal": terminal}
    given |= {"max_iterations": max_iterations, "static": static, "lineage": False}
    case = replace(case, options=replace(case.options, **{key: v for key, v in given.items() if v is not None}))
    changes = parse_shocks(update or (), flags=("exogenise", "goal", "means"))
    for role, flag, texts in (
        ("exogenised", "exogenise", exogenise),
        ("goals", "goal", goal),
        ("means", "means", means),
    ):
        for text in texts or ():
            directives = parse_directive(role, text.replace(",", " ").split(), Place(f"--{flag} {text}"))
            changes = replace(changes, directives=(*changes.directives, *directives))
    experiment = case.experiment(case.scenarios(scenario or (), changes), first, last)
    run, baseline, window = experiment
    if case.workspace is not None and case.is_own:
        checked = checked_run(case.workspace, run, window)
        run, baseline = checked, checked if baseline is run else baseline
    names = show or ([] if out else case.key_series(run))
    for note in run.notes:
        if bank is not None or note not in case.bank.notes:  # a vintage's own notes were shown when it was built
            progress(f"{'note' if tells_the_loss(note) else 'warning'}: {note}")
    if out is not None:
        write_bank(run.over(window), out)
        progress(f"Solved {window}, and wrote {len(run):,} series to {out}")
    elif not show:
        progress(f"Solved {window}. Choose other series with --show, or write all with --out.")
    if names:
        print_experiment(run, baseline, window, names, case.model.program, form)
