"""`adambank lineage`."""

import math
from enum import StrEnum
from typing import Annotated

import typer

from adambank.cli.options import HERE, AllOption, DepthOption, NameArgument, RunOption, VintageOption, WorkspaceOption
from adambank.cli.output import point_to_baseline, print_json, progress

app = typer.Typer()
_FIGURES = 20_000  # in a lineage, without --all: a simulated figure rests on most of the bank


class LineageFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    MERMAID = "mermaid"


@app.command()
def lineage(
    name: NameArgument,
    period: Annotated[
        str | None, typer.Argument(metavar="[PERIOD]", help="The period. By default the last one with data.")
    ] = None,
    down: Annotated[
        bool, typer.Option("--down", help="Show what depends on the series, model equations included.")
    ] = False,
    depth: DepthOption = None,
    whole: AllOption = False,
    vintage: VintageOption = None,
    run: RunOption = None,
    form: Annotated[
        LineageFormat, typer.Option("--format", case_sensitive=False, help="How to print the result.")
    ] = LineageFormat.TEXT,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Show where a figure comes from, or what depends on it.

    Example: adambank lineage fY 1985 --depth 2
    """
    from adambank.databank.lineage import rendering, stored
    from adambank.databank.lineage.tree import Node
    from adambank.databank.store.store import Store
    from adambank.pipelines.routine.standing import warn_if_outdated

    store, fold = Store(workspace), not whole and form != LineageFormat.JSON
    number = store.number(vintage)
    warn_if_outdated(store, number, run)
    tree = (
        stored.dependents(store, name, number, run, depth, period, fold)
        if down
        else stored.lineage(store, name, period, number, run, depth, fold, None if whole else _FIGURES)
    )
    if form == LineageFormat.JSON:
        print_json(rendering.as_data(tree))
    else:
        print(rendering.as_mermaid(tree) if form == LineageFormat.MERMAID else rendering.as_text(tree, whole))
    if isinstance(tree, Node) and math.isnan(tree.value) and run is None:
        point_to_baseline(store, number)
    elif isinstance(tree, Node) and not whole and any(node.folded for node in tree.walk()):
        progress("Part of the tree is hidden. Show more with --depth N, or all of it with --all.")
