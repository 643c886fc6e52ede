"""`simulate`, `model info` and `model residuals`."""

import json
from collections import Counter
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from adambank.cli.options import HERE, Format, FormatOption, FromOption, ToOption, VintageOption, WorkspaceOption
from adambank.cli.output import print_series, print_table, progress
from databank.errors import InputError, Place

if TYPE_CHECKING:
    from model.experiments import Experiment

app = typer.Typer()
model_app = typer.Typer(help="Look into a model.", no_args_is_help=True)
app.add_typer(model_app, name="model")


class SolveMethod(StrEnum):
    NEWTON = "newton"
    GAUSS_SEIDEL = "gauss-seidel"


class Terminal(StrEnum):
    CONSTANT = "constant"
    BANK = "bank"


ModelOption = Annotated[
    Path | None, typer.Option("--model", metavar="F.frm", help="A model other than the workspace's.")
]
BankOption = Annotated[Path | None, typer.Option("--bank", metavar="FILE", help="A bank other than the workspace's.")]
_ROLE, _SOLVER = "'NAME [FIRST LAST]'", "Solver"
_HOLDS, _MISSES_SHOWN = 1e-6, 20


@app.command()
def simulate(
    first: FromOption = None,
    last: ToOption = None,
    update: Annotated[list[str] | None, typer.Option(metavar="LINE", help="As in 'tg 2020 2025 + 0.01'.")] = None,
    scenario: Annotated[str | None, typer.Option(metavar="F.upd", help="A scenario's file or name.")] = None,
    exogenise: Annotated[list[str] | None, typer.Option(metavar=_ROLE, help="Drop a series' equation.")] = None,
    goal: Annotated[list[str] | None, typer.Option(metavar=_ROLE, help="Hold a series by moving a means.")] = None,
    means: Annotated[list[str] | None, typer.Option(metavar=_ROLE, help="An exogenous series to solve for.")] = None,
    show: Annotated[list[str] | None, typer.Option(metavar="NAME", help="A series to print; * and ? work.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write every series over the window.")] = None,
    model: ModelOption = None,
    bank: BankOption = None,
    vintage: VintageOption = None,
    static: Annotated[bool, typer.Option("--static", help="Read lags from the bank.", rich_help_panel=_SOLVER)] = False,
    method: Annotated[SolveMethod | None, typer.Option(help="By default newton.", rich_help_panel=_SOLVER)] = None,
    damping: Annotated[
        float | None, typer.Option(help="Gauss-Seidel's weight on the old value.", rich_help_panel=_SOLVER)
    ] = None,
    tolerance: Annotated[float | None, typer.Option(help="The largest relative miss.", rich_help_panel=_SOLVER)] = None,
    max_iterations: Annotated[int | None, typer.Option(min=1, help="In a period.", rich_help_panel=_SOLVER)] = None,
    terminal: Annotated[
        Terminal | None, typer.Option(help="What leads read beyond the window.", rich_help_panel=_SOLVER)
    ] = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Solve the model, and print how updates or a scenario move it from the baseline."""
    from databank.formats.files import check_writable, write_bank
    from model.cases import Case
    from model.scenario_file import parse_directive

    if out is not None:
        check_writable(out)
        if out.exists() and bank is not None and bank.exists() and out.samefile(bank):
            raise InputError("this is the bank, and the result holds only the simulated periods", Place(str(out)))
    case = Case.open(workspace, model, bank, vintage)
    given: dict[str, Any] = {"method": method, "damping": damping, "tolerance": tolerance, "terminal": terminal}
    given |= {"max_iterations": max_iterations, "static": static}
    case = replace(case, options=replace(case.options, **{key: v for key, v in given.items() if v is not None}))
    changes = case.scenario(scenario, update or ())
    for role, flag, texts in (
        ("exogenised", "exogenise", exogenise),
        ("goals", "goal", goal),
        ("means", "means", means),
    ):
        for text in texts or ():
            directives = parse_directive(role, text.replace(",", " ").split(), Place(f"--{flag} {text}"))
            changes = replace(changes, directives=(*changes.directives, *directives))
    experiment = case.experiment(changes, first, last)
    run, _, window = experiment
    names = case.names(show, run) if show else [] if out else case.key_series(run)
    for note in run.notes:
        if bank is not None or note not in case.bank.notes:  # a vintage's own notes were shown when it was built
            progress(f"warning: {note}")
    if out is not None:
        write_bank(run.over(window), out)
        progress(f"Solved {window}, and wrote {len(run):,} series to {out}")
    elif not show:
        progress(f"Solved {window}. Choose other series with --show, or write all with --out.")
    if names:
        _print_experiment(experiment, names, form)


def _print_experiment(experiment: "Experiment", names: list[str], form: Format) -> None:
    from model.multipliers import multipliers

    run, baseline, window = experiment
    levels = run.select(names).over(window)
    if baseline is None or baseline is run:
        print_series(levels, form)
        return
    differences, per_cents = (multipliers(run, baseline, names, window, per_cent) for per_cent in (False, True))
    if form == Format.TABLE:
        print("Difference from the baseline")
        print_series(differences)
        print("\nPer cent from the baseline")
        print_series(per_cents)
        return
    tables = (baseline.select(names).over(window), levels, differences, per_cents)
    rows = [[name, period, *(table.value(name, period) for table in tables)] for name in names for period in window]
    print_table(["series", "period", "baseline", "value", "difference", "per_cent"], rows, form)


@model_app.command()
def info(
    file: Annotated[Path | None, typer.Argument(metavar="[F.frm]", help="By default the workspace's model.")] = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Count a model's equations and variables, and show how it is ordered."""
    from databank.workspace import Workspace
    from model.loading import read_model, require_model
    from model.ordering import blocks_of, structure_of, unlagged_reads

    model = read_model(file) if file else require_model(Workspace(workspace))
    reads = unlagged_reads(model)
    structure, loops = structure_of(reads), [block for block in blocks_of(reads) if block.feedback]
    shifts = {0}.union(*(flat.shifts for flat in model.flats))
    kinds = Counter(relation.kind for relation in model.afterwards)
    counts = [
        ("equations", len(model.relations), "equations that are solved, one for each endogenous variable"),
        ("exogenous", len(model.exogenous), f"exogenous variables, of which {len(model.terms):,} are J, D and Z terms"),
        ("prologue", len(structure.prologue), "equations before the first loop"),
        ("simultaneous", len(structure.simultaneous), "equations in and between the loops"),
        ("epilogue", len(structure.epilogue), "equations after the last loop"),
        ("blocks", len(loops), "loops, each solved by itself"),
        ("feedback", sum(len(block.feedback) for block in loops), "variables that the solver iterates on"),
        ("afterwards", len(model.afterwards), f"equations run after each period: {kinds['T']} T and {kinds['Y']} Y"),
        ("longest_lag", -min(shifts), "periods"),
        ("longest_lead", max(shifts), "periods"),
    ]
    for warning in model.warnings:
        progress(f"warning: {warning}")
    if form == Format.JSON:
        print(json.dumps({key: count for key, count, _ in counts}, indent=1))
    else:
        print_table(["item", "count", "meaning"], counts, form)


@model_app.command()
def residuals(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Print these equations' residuals in each period.")
    ] = None,
    first: FromOption = None,
    last: ToOption = None,
    model: ModelOption = None,
    bank: BankOption = None,
    vintage: VintageOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Test each equation on the bank's own figures, and list those that miss most."""
    from databank.periods import Span
    from model.cases import Case
    from model.residuals import largest_misses, residuals

    case = Case.open(workspace, model, bank, vintage)
    span = case.bank.span
    beyond = first is not None and case.span(first, first, None).last > case.bank.last_data
    window = case.span(first, last, span if beyond else Span(span.first, case.bank.last_data))
    if names:
        table = residuals(case.model, case.bank, window)
        for name in names:
            if name in case.model:
                case.model.relation(name)  # refuses an exogenous variable
        print_series(table.select(case.names(names, table)), form)
        return
    misses = largest_misses(case.model, case.bank, window)
    missing, untested = [m for m in misses if m.error > _HOLDS], sum(m.period is None for m in misses)
    progress(
        f"{window}: {len(misses) - len(missing) - untested:,} equations hold to {_HOLDS:g}, {len(missing):,} do not, "
        f"and {untested:,} cannot be tested for want of figures."
    )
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
