"""What Dagster's UI shows on an asset: counts, years, a preview, the largest revisions and a link to the report."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import quote

import dagster as dg
import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.findings import CheckResult
from adambank.databank.periods import Span
from adambank.databank.provenance import Status
from adambank.databank.revisions.comparison import compare
from adambank.databank.store.records import Vintage
from adambank.databank.store.snapshot import File
from adambank.pipelines.routine.runs import Runs
from adambank.pipelines.routine.state import Update

Metadata = dict[str, Any]
REPORT_URL = "/report/"  # where `adambank ui` serves it
_ROWS, _PERIODS = 8, 5


def of_source(update: Update, files: list[File], span: Span | None) -> Metadata:
    news = [file for file in update.new_sources() if file in files]
    times = [(update.workspace.root / file.name).stat().st_mtime for file in files]
    return {
        "files": len(files),
        "new or changed": len(news),
        "megabytes": round(sum(file.size for file in files) / 1e6, 2),
        **({"years": str(span)} if span else {}),
        **({"last change": dg.MetadataValue.timestamp(max(times))} if times else {}),
        "preview": _table(("file", "SHA-256"), [(file.name, file.sha256[:12]) for file in (news or files)[-_ROWS:]]),
        "report": _link("changes"),
    }


def of_stage(update: Update, before: Bank, after: Bank) -> Metadata:
    """Of the figures that the stage has added or changed."""
    earlier = _aligned(before, after)
    made = ~np.isnan(after.values) & (earlier != after.values)
    own = replace(after, values=np.where(made, after.values, np.nan))
    rows = np.flatnonzero(made.any(axis=1))
    shown = _figures(update, own.select([after.names[row] for row in rows]))
    if update.previous is not None and update.previous.span.frequency == after.span.frequency:
        previous = replace(after, values=np.where(made, _aligned(update.previous, after), np.nan))
        shown |= _revisions(previous, own)
    return {"series in the bank": len(after), **shown, "report": _link("series")}


def of_vintage(update: Update, vintage: Vintage, bank: Bank, previous: Bank | None) -> Metadata:
    counts = np.bincount(bank.status.ravel(), minlength=len(Status))
    comparable = previous is not None and previous.span.frequency == bank.span.frequency
    return {
        "vintage": vintage.id,
        "state": str(vintage.state),
        **({"held because": _table(("finding",), [(hold,) for hold in vintage.holds])} if vintage.holds else {}),
        **_figures(update, bank),
        "last final": str(bank.last_final),
        "last with data": str(bank.last_data),
        "statuses": _table(("status", "figures"), [(str(s), int(counts[s])) for s in Status if s and counts[s]]),
        **(_revisions(previous, bank) if previous is not None and comparable else {}),
        **({"notes": _table(("note",), [(note,) for note in bank.notes])} if bank.notes else {}),
        "file": dg.MetadataValue.path(vintage.path),
        "report": _link("changes"),
    }


def of_run(update: Update, runs: Runs, name: str) -> Metadata:
    """A scenario's preview is of its multipliers."""
    planned, run = runs.planned[name], runs.solved(name)
    names = _previewed(update, run, run.status == Status.SIMULATED)
    periods = Span(planned.window.first, min(planned.window.last, planned.window.first + _PERIODS - 1))
    shown = run.select(names).over(periods)
    metadata: Metadata = {
        "vintage": runs.vintage,
        "model": runs.model_hash(name)[:12],
        "series": len(run),
        "simulated figures": int((run.status == Status.SIMULATED).sum()),
        "years": str(planned.window),
        "preview": _preview(shown),
    }
    if planned.baseline is not None:
        base = _aligned(runs.solved(planned.baseline), shown)
        metadata["difference from the baseline"] = _preview(replace(shown, values=shown.values - base))
    page = "scenarios" if planned.baseline is None else f"scenarios/{quote(name)}"
    return metadata | {"report": _link(page), "settings": dg.MetadataValue.json(runs.settings(name))}


def of_evidence(path: Path | None) -> Metadata:
    return {"file": "none" if path is None else dg.MetadataValue.path(path), "report": _link("model")}


def of_report(runs: Runs, path: Path) -> Metadata:
    failures = runs.failures()
    return {
        "vintage": runs.vintage,
        "runs": len(runs.fresh()),
        **({"failed runs": _table(("run", "message"), failures.items())} if failures else {}),
        "file": dg.MetadataValue.path(path),
        "report": _link(""),
    }


def check_metadata(result: CheckResult) -> Metadata:
    metadata: Metadata = {"figures tested": result.tested, "findings": len(result.findings)}
    if result.findings:
        rows = [(found.series, found.period, found.miss, found.message) for found in result.findings[:50]]
        metadata["what was found"] = _table(("series", "period", "miss", "message"), rows)
    return metadata


def _figures(update: Update, bank: Bank) -> Metadata:
    present = ~np.isnan(bank.values)
    counts: Metadata = {"series": len(bank), "figures": int(present.sum())}
    if not present.any():
        return counts
    columns = np.flatnonzero(present.any(axis=0))
    first, last = bank.span[int(columns[0])], bank.span[int(columns[-1])]
    end = min(last, bank.last_data) if first <= bank.last_data else min(last, first + _PERIODS - 1)
    periods = Span(max(first, end + (1 - _PERIODS)), end)
    shown = bank.select(_previewed(update, bank, present)).over(periods)
    key_series = [name for name in shown.names if name in update.workspace.settings.report.key_series] or shown.names[
        :1
    ]
    lineage = {f"lineage of {name}": _link(f"series/{quote(name)}") for name in key_series}
    return counts | {"years": str(Span(first, last)), "preview": _preview(shown), **lineage}


def _previewed(update: Update, bank: Bank, among: Any) -> list[str]:
    """The key series, or else the first few, of those with a figure `among` the bank's."""
    rows = among.any(axis=1)
    key = [name for name in update.workspace.settings.report.key_series if name in bank and rows[bank.row(name)]]
    return (key or [bank.names[row] for row in np.flatnonzero(rows)[:_ROWS]])[:_ROWS]


def _revisions(old: Bank, new: Bank) -> Metadata:
    comparison = compare(old, new)
    rows = [(r.name, r.period, r.old, r.new, r.change, 100 * r.relative) for r in comparison.revisions[:_ROWS]]
    header = ("series", "period", "old", "new", "change", "per cent")
    return {"revised figures": comparison.figures, **({"largest revisions": _table(header, rows)} if rows else {})}


def _aligned(bank: Bank, like: Bank) -> Any:
    """The values of `bank` in the shape of `like`, and NaN where it has none."""
    values = np.full(like.values.shape, np.nan)
    rows = [row for row, name in enumerate(like.names) if name in bank]
    values[rows] = bank.select([like.names[row] for row in rows]).over(like.span).values
    return values


def _preview(bank: Bank) -> dg.MetadataValue[Any]:
    rows = [(name, *figures) for name, figures in zip(bank.names, bank.values.tolist(), strict=True)]
    return _table(("series", *map(str, bank.span)), rows)


def _link(page: str) -> dg.MetadataValue[Any]:
    return dg.MetadataValue.url(f"{REPORT_URL}#{page}" if page else REPORT_URL)


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> dg.MetadataValue[Any]:
    """Not Markdown, in which a user's text could be a link or an image."""
    schema = dg.TableSchema([dg.TableColumn(title) for title in header])
    records = [dg.TableRecord(dict(zip(header, map(_text, row), strict=True))) for row in rows]
    return dg.MetadataValue.table(records, schema)


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.8g}" if math.isfinite(cell) else ""
    return "" if cell is None else str(cell)
