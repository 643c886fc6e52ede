"""Commands that explain figures: lineage, diff and why."""

import json
import math
from collections.abc import Sequence
from dataclasses import asdict
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import HERE, Format, FormatOption, RunOption, VintageOption, WorkspaceOption
from adambank.cli.output import print_table, progress
from databank.errors import listing

if TYPE_CHECKING:
    from databank.revisions.history import Difference
    from databank.store.store import Store

app = typer.Typer()
_ROWS, _LINES = 20, 6  # revisions, and changed lines of a file, that a table shows
_FIGURES = 20_000  # in a lineage, without --all: a simulated figure rests on most of the bank


class LineageFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    MERMAID = "mermaid"


class WhyFormat(StrEnum):
    TEXT = "text"
    JSON = "json"


class Order(StrEnum):
    RELATIVE = "relative"
    ABSOLUTE = "absolute"


Name = Annotated[str, typer.Argument(metavar="NAME", help="A series.")]
Depth = Annotated[int | None, typer.Option(min=0, metavar="N", help="Levels to show. By default a screenful.")]
Whole = Annotated[bool, typer.Option("--all", help="Fold nothing, however large it gets.")]
Old = Annotated[str | None, typer.Argument(metavar="[A]", help="A vintage (3), a run (baseline) or both (3:baseline).")]
New = Annotated[str | None, typer.Argument(metavar="[B]", help="What A is compared with.")]


@app.command()
def lineage(
    name: Name,
    period: Annotated[str | None, typer.Argument(metavar="[PERIOD]", help="By default the last with data.")] = None,
    down: Annotated[bool, typer.Option("--down", help="What depends on it, model equations included.")] = False,
    depth: Depth = None,
    whole: Whole = False,
    vintage: VintageOption = None,
    run: RunOption = None,
    form: Annotated[LineageFormat, typer.Option("--format", case_sensitive=False)] = LineageFormat.TEXT,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Show where a figure comes from, or what depends on it."""
    from databank.lineage import rendering, stored
    from databank.lineage.tree import Node
    from databank.store.store import Store

    store, fold = Store(workspace), not whole and form != LineageFormat.JSON
    number = store.number(vintage)
    tree = (
        stored.dependents(store, name, number, run, depth, period, fold)
        if down
        else stored.lineage(store, name, period, number, run, depth, fold, None if whole else _FIGURES)
    )
    if form == LineageFormat.JSON:
        _print_json(rendering.as_data(tree))
    else:
        print(rendering.as_mermaid(tree) if form == LineageFormat.MERMAID else rendering.as_text(tree, whole))
    if isinstance(tree, Node) and math.isnan(tree.value) and run is None:
        _point_to_baseline(store, number)
    elif isinstance(tree, Node) and not whole and any(node.folded for node in tree.walk()):
        progress("Some of it is folded: see --depth N and --all.")


@app.command()
def diff(
    a: Old = None,
    b: New = None,
    series: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only these. Takes wildcards.")] = None,
    absolute: Annotated[float, typer.Option(metavar="X", help="Ignore changes no larger than this.")] = 1e-9,
    relative: Annotated[float, typer.Option(metavar="X", help="Ignore changes no larger than this share.")] = 1e-9,
    sort: Annotated[Order, typer.Option(case_sensitive=False, help="Which revisions are largest.")] = Order.ABSOLUTE,
    top: Annotated[
        int | None, typer.Option(min=0, metavar="N", help=f"Revisions to list: {_ROWS} in a table, else all.")
    ] = None,
    run: RunOption = None,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Compare two vintages or runs: by default the previous and the current, or the current and the candidate."""
    from databank.lineage.drawing import printable
    from databank.lineage.rendering import finite
    from databank.revisions import history
    from databank.store.store import Store

    difference = history.diff(Store(workspace), a, b, absolute, relative, series or (), sort == Order.ABSOLUTE, run)
    found = difference.comparison
    shown = found.revisions[: _ROWS if top is None and form == Format.TABLE else top]
    header = ("name", "period", "old", "new", "change", "per_cent", "periods", "description")
    rows = [
        (r.name, str(r.period), *map(finite, (r.old, r.new, r.change, 100 * r.relative)), r.periods, r.description)
        for r in shown
    ]
    if form == Format.JSON:
        sides = {"old": difference.old._asdict(), "new": difference.new._asdict()}
        counts = {"figures": found.figures, "new_figures": found.new_figures, "lost_figures": found.lost_figures}
        causes = {"files": [asdict(file) for file in difference.files], "notes": difference.notes}
        revisions = [dict(zip(header, row, strict=True)) for row in rows]
        _print_json(
            {**sides, **causes, "added": found.added, "dropped": found.dropped, **counts, "revisions": revisions}
        )
        return
    for line in _summary(difference):
        (print if form == Format.TABLE else progress)(printable(line))
    if form == Format.CSV:
        print_table(header, rows, form)
    elif rows:
        print(f"\nThe largest revision of each series ({len(rows)} of {len(found.revisions):,}):")
        print_table(header, _rounded(rows))


@app.command()
def why(
    name: Name,
    period: Annotated[str, typer.Argument(metavar="PERIOD")],
    a: Old = None,
    b: New = None,
    depth: Depth = None,
    whole: Whole = False,
    run: RunOption = None,
    form: Annotated[WhyFormat, typer.Option("--format", case_sensitive=False)] = WhyFormat.TEXT,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Split a revision, or with --run a scenario's multiplier, into its causes."""
    from databank.revisions import history, rendering
    from databank.store.store import Store

    store = Store(workspace)
    old, new = history.pair(store, a, b, run)
    cause = history.why(store, name, period, old.reference, new.reference, depth, not whole and form == WhyFormat.TEXT)
    if form == WhyFormat.JSON:
        _print_json({"from": old._asdict(), "to": new._asdict(), **rendering.as_data(cause)})
    else:
        print(f"From {old} to {new}:\n\n{rendering.as_text(cause, whole)}")
    if math.isnan(cause.old) and math.isnan(cause.new) and new.run is None:
        _point_to_baseline(store, new.vintage)


def _point_to_baseline(store: "Store", vintage: int) -> None:
    from databank.store.records import BASELINE

    if BASELINE in store.run_paths(vintage):
        progress(f"A vintage holds no simulated figures. For those, add --run {BASELINE}.")


def _summary(difference: "Difference") -> list[str]:
    from databank.lineage.drawing import count

    found = difference.comparison
    lines = [f"From {difference.old} to {difference.new}:", *difference.notes]
    for file in difference.files:
        lines += [f"  {file.kind} {file.change}: {file.name}", *(f"      {line}" for line in file.lines[:_LINES])]
        if len(file.lines) > _LINES:
            lines.append(f"      ... and {count(len(file.lines) - _LINES, 'more line')}")
    for verb, names in (("added", found.added), ("dropped", found.dropped)):
        if names:
            lines.append(f"{len(names):,} series {verb}: {listing(names, 12)}")
    counts = ((found.figures, "revised"), (found.new_figures, "new"), (found.lost_figures, "gone"))
    figures = ", ".join(f"{count(amount, 'figure')} {verb}" for amount, verb in counts if amount)
    return [*lines, f"{figures}, in {len(found.revisions):,} series." if figures else "No figure is revised."]


def _rounded(rows: Sequence[Sequence[object]]) -> list[list[object]]:
    """The rows have different units, so each figure gets its own decimals."""
    from databank.lineage.drawing import number

    texts = [[number(cell) if isinstance(cell, float) else "" for cell in row[2:5]] for row in rows]
    width = max(len(text) for row in texts for text in row)
    return [
        [*row[:2], *(text.rjust(width) for text in figures), *row[5:]] for row, figures in zip(rows, texts, strict=True)
    ]


def _print_json(data: object) -> None:
    """A large tree is not indented, which would make it several times as large."""
    text = json.dumps(data, ensure_ascii=False)
    print(text if len(text) > 200_000 else json.dumps(data, indent=1, ensure_ascii=False))
