"""`adambank diff`."""

import math
from collections.abc import Sequence
from dataclasses import asdict
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    FromOption,
    NewArgument,
    OldArgument,
    RunOption,
    ToOption,
    WorkspaceOption,
)
from adambank.cli.output import print_json, print_table, progress
from adambank.databank.errors import InputError, listing

if TYPE_CHECKING:
    from adambank.cli.forecasts import ShownForecast
    from adambank.databank.revisions.history import Difference
    from adambank.databank.store.store import Store

app = typer.Typer()
_ROWS, _LINES = 20, 6  # revisions, and changed lines of a file, that a table shows


class Order(StrEnum):
    RELATIVE = "relative"
    ABSOLUTE = "absolute"


@app.command()
def diff(
    a: OldArgument = None,
    b: NewArgument = None,
    series: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Compare only these series. Wildcards (* and ?) work.")
    ] = None,
    absolute: Annotated[float, typer.Option(metavar="X", help="Ignore changes no larger than this.")] = 1e-9,
    relative: Annotated[float, typer.Option(metavar="X", help="Ignore changes no larger than this share.")] = 1e-9,
    sort: Annotated[
        Order,
        typer.Option(case_sensitive=False, help="Rank the revisions by their size in per cent or in their own units."),
    ] = Order.ABSOLUTE,
    top: Annotated[
        int | None,
        typer.Option(
            min=0,
            metavar="N",
            help=f"How many revisions to list. By default {_ROWS} in a table, and all in CSV or JSON.",
        ),
    ] = None,
    run: RunOption = None,
    forecast: Annotated[
        bool, typer.Option("--forecast", help="Compare the baselines, and print only the forecast's revision.")
    ] = False,
    first: FromOption = None,
    last: ToOption = None,
    form: FormatOption = Format.TABLE,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Compare two vintages or runs: by default the previous and the current, or the current and the candidate.

    For two baselines, the revision of the forecast is split into data, assumptions, judgement and model.

    Example: adambank diff --forecast --series fY
    """
    from adambank.databank.lineage.drawing import printable
    from adambank.databank.lineage.rendering import finite
    from adambank.databank.revisions import history
    from adambank.databank.store.records import BASELINE
    from adambank.databank.store.store import Store
    from adambank.model.forecasts.choosing import baselines_on
    from adambank.pipelines.routine.standing import warn_if_outdated

    store, run = Store(workspace), run or (BASELINE if forecast else None)
    difference = history.diff(store, a, b, absolute, relative, series or (), sort == Order.ABSOLUTE, run)
    if difference.new.run is not None:
        warn_if_outdated(store, *difference.new)
    is_shown = forecast or form != Format.CSV
    revised = _revised_forecast(store, difference, series or (), (first, last), form, forecast) if is_shown else None
    if revised is None and (first or last):
        raise InputError("--from and --to choose the periods of a forecast, so they need --forecast")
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
        figures = {"added": found.added, "dropped": found.dropped, **counts}
        revisions = {"revisions": [dict(zip(header, row, strict=True)) for row in rows]}
        outlook = {} if revised is None else {"forecast": revised.data()}
        print_json({**sides, **causes, **({} if forecast else figures | revisions), **outlook})
        return
    for line in _summary(difference):
        (print if form == Format.TABLE else progress)(printable(line))
    if revised is not None:
        revised.print(form)
    if forecast:
        return
    if form == Format.CSV:
        print_table(header, rows, form)
        return
    if rows:
        _print_causes(store, difference, len(rows))
        print(f"\nThe largest revision of each series ({len(rows)} of {len(found.revisions):,}):")
        print_table(header, _rounded(rows))
    if difference.new.run is None and baselines_on(store, difference.old, difference.new):
        print("\nTo see what changed in the forecast and why, add --forecast.")


def _print_causes(store: "Store", difference: "Difference", listed: int) -> None:
    """The sources' revised figures come first, if the list of the largest revisions leaves any of them out."""
    from adambank.cli.summary import in_sources
    from adambank.databank.lineage.drawing import count, number

    revisions = difference.comparison.revisions
    if difference.new.run is not None or len(revisions) <= listed:
        return
    causes = in_sources(revisions, store, difference.new.vintage)
    causes = sorted((r for r in causes if not math.isnan(r.change)), key=lambda r: -abs(r.change) / (abs(r.old) or 1))
    if set(causes) <= set(revisions[:listed]):
        return
    print("\nRevised in the sources:")
    for cause in causes[:_LINES]:
        print(f"  {cause.name} in {cause.period}: from {number(cause.old)} to {number(cause.new)}")
    if len(causes) > _LINES:
        print(f"  ... and {count(len(causes) - _LINES, 'more series')}")


def _revised_forecast(
    store: "Store",
    difference: "Difference",
    series: Sequence[str],
    periods: tuple[str | None, str | None],
    form: Format,
    is_asked: bool,
) -> "ShownForecast | None":
    from adambank.cli.forecasts import ShownForecast
    from adambank.model.forecasts.choosing import baselines_on
    from adambank.model.forecasts.revision import compare_forecasts

    old, new = difference.old, difference.new
    if not is_asked and (new.run is None or not baselines_on(store, old, new)):
        return None
    return ShownForecast.of(store, compare_forecasts(store, old, new), series, *periods, near=form == Format.TABLE)


def _summary(difference: "Difference") -> list[str]:
    from adambank.databank.lineage.drawing import count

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
    from adambank.databank.lineage.drawing import number

    texts = [[number(cell) if isinstance(cell, float) else "" for cell in row[2:5]] for row in rows]
    width = max(len(text) for row in texts for text in row)
    return [
        [*row[:2], *(text.rjust(width) for text in figures), *row[5:]] for row, figures in zip(rows, texts, strict=True)
    ]
