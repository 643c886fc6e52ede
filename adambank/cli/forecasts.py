"""What `diff` and `why` print about two baselines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from adambank.cli.options import Format
from adambank.cli.output import print_table, progress
from adambank.databank.errors import listing
from adambank.databank.lineage.drawing import number, printable
from adambank.databank.lineage.rendering import finite
from adambank.databank.periods import Period, Span
from adambank.databank.revisions.history import replaced_runs
from adambank.databank.store.records import Address
from adambank.databank.store.store import Store
from adambank.model.forecasts.choosing import baselines_on, series_to_show
from adambank.model.forecasts.revision import GROUPS, ForecastRevision, Row, compare_forecasts

_YEARS, _SERIES = 5, 12  # years after the data, and series, that the tables show


def as_data(row: Row) -> dict[str, object]:
    return {key: finite(cell) if isinstance(cell, float) else str(cell) for key, cell in row._asdict().items()}


@dataclass(frozen=True)
class ShownForecast:
    """The series and the periods that `diff` shows of a revision."""

    revision: ForecastRevision
    names: list[str]
    span: Span
    notes: tuple[str, ...]

    @classmethod
    def of(
        cls,
        store: Store,
        revision: ForecastRevision,
        series: Sequence[str],
        first: str | None,
        last: str | None,
        near: bool,
    ) -> "ShownForecast":
        """With `near`, the periods end a few years after the data, unless the user names one."""
        span, last_data = revision.span, max(revision.old_run.last_data, revision.new_run.last_data)
        if near and first is None and last is None:
            last = str(min(span.last, last_data + _YEARS * span.frequency))
        notes = revision.notes
        if replaced := [one.reference for one in replaced_runs(store, revision.new) if one != revision.old]:
            notes += (
                f"Other baselines to compare with, from before the judgement was edited: {listing(replaced[::-1])}.",
            )
        return cls(revision, series_to_show(store, revision, series), revision.periods(first, last), notes)

    def data(self) -> dict[str, object]:
        return {"notes": self.revision.notes, "rows": list(map(as_data, self.revision.rows(self.names, self.span)))}

    def print(self, form: Format) -> None:
        if form == Format.TABLE:
            _print_tables(self.revision, self.names, self.span)
        else:
            print_table(Row._fields, self.revision.rows(self.names, self.span), form)
        for note in self.notes:
            (print if form == Format.TABLE else progress)(printable(note))


def _print_tables(revision: ForecastRevision, names: Sequence[str], span: Span) -> None:
    """Last round's errors, and then a table for each series."""
    shown = names[:_SERIES]
    if revision.outcomes and (errors := [row for row in revision.rows(shown, span) if math.isfinite(row.error)]):
        print("\nLast round's errors (the outcome less the forecast; growth in per cent):")
        header = ("name", "period", "forecast", "outcome", "error", "forecast growth", "outcome growth", "growth error")
        _print_aligned(header, [[row.name, str(row.period), *_error_cells(row)] for row in errors])
        if assumed := [f"{row.name} in {row.period}" for row in errors if revision.is_assumed(row)]:
            print(printable(f"These outcomes are assumed, not published: {', '.join(assumed)}."))
    for name in shown:
        rows = revision.rows([name], span)
        run = revision.new_run if name in revision.new_run else revision.old_run
        about = ", ".join(filter(None, (run.info(name).description, run.info(name).unit)))
        print("\n" + printable(f"{rows[0].name}: {about}" if about else rows[0].name))
        header_cells = ("period", "old", "new", "old %", "new %", "change", *GROUPS, "remainder")
        _print_aligned(header_cells, [[str(row.period), *_cells(row, _decimals(rows))] for row in rows])
    print("\nThe columns with % are growth. The five columns after the change add up to it.")
    if len(names) > _SERIES:
        print(f"These are {_SERIES} of {len(names):,} series. For all, add --forecast --format csv.")


def split_of(
    store: Store, old: Address, new: Address, name: str, period: Period
) -> tuple[ForecastRevision, Row] | None:
    """None unless both have a baseline, in which this figure was a forecast."""
    if period <= store.load(old.vintage, None, [], lineage=False).last_data:
        return None
    if (baselines := baselines_on(store, old, new)) is None:
        return None
    revision = compare_forecasts(store, *baselines)
    row = revision.row(name, period)
    return (revision, row) if math.isfinite(row.change) else None


def print_split(revision: ForecastRevision, row: Row) -> None:
    """One figure's revision, by its causes."""
    decimals = _decimals([row])
    print(f"From {revision.old} to {revision.new}:\n")
    print(printable(f"{row.name} {row.period}: {number(row.old)} -> {number(row.new)}"), end="")
    if math.isfinite(row.new_growth - row.old_growth):
        print(f", and its growth: {row.old_growth:z.2f} -> {row.new_growth:z.2f} per cent", end="")
    print("\nThe forecast has become data, so the change is last round's error." if math.isfinite(row.error) else "")
    if revision.is_assumed(row):
        print("This outcome is assumed, not published.")
    parts = [(getattr(row, group), label) for group, label in GROUPS.items()]
    parts += [(row.remainder, "remainder: the interaction of the changes"), (row.change, "in all")]
    texts = [_text(part, decimals, "+") or "?" for part, _ in parts]
    for text, (_, label) in zip(texts, parts, strict=True):
        print(f"  {text.rjust(max(map(len, texts)))}  {label}")
    for note in revision.notes:
        print(printable(note))


def _print_aligned(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """The figures come as texts, since levels, growth rates and different series need their own decimals."""
    first, *others = (max(map(len, column)) for column in zip(header, *rows, strict=True))
    for label, *cells in (header, *rows):
        print(printable("  ".join([label.ljust(first), *map(str.rjust, cells, others)]).rstrip()))


def _decimals(rows: Sequence[Row]) -> int:
    """Enough for six digits of the level."""
    largest = max((abs(figure) for row in rows for figure in (row.old, row.new) if math.isfinite(figure)), default=0)
    return min(8, max(0, 5 - math.floor(math.log10(largest or 1e5))))


def _text(figure: float, decimals: int, sign: str = "") -> str:
    return format(figure, f"{sign}z.{decimals}f") if math.isfinite(figure) else ""


def _cells(row: Row, decimals: int) -> list[str]:
    levels = [_text(figure, decimals) for figure in (row.old, row.new)]
    parts = (row.change, *(getattr(row, group) for group in GROUPS), row.remainder)
    return [*levels, _text(row.old_growth, 2), _text(row.new_growth, 2), *(_text(part, decimals) for part in parts)]


def _error_cells(row: Row) -> list[str]:
    levels = [_text(figure, _decimals([row])) for figure in (row.old, row.new, row.error)]
    return [*levels, *(_text(figure, 2) for figure in (row.old_growth, row.new_growth, row.growth_error))]
