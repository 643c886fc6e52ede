"""A bank as the API hands it out: a vintage, a run, a file or a frame."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import pandas as pd

from adambank.api.frames import Names, When, bank_of, frame_of, from_pandas, listed, spelled, to_pandas
from adambank.api.trees import Causes, Lineage
from adambank.databank import bank as core
from adambank.databank.errors import InputError
from adambank.databank.exhibits.subjects import program_of, stored_subject
from adambank.databank.formats import files
from adambank.databank.formats.grids.choices import checked_reading
from adambank.databank.formula.queries import Subject, ask
from adambank.databank.lineage import stored
from adambank.databank.lineage.links import Links
from adambank.databank.lineage.tree import trace
from adambank.databank.periods import Span
from adambank.databank.provenance import Status
from adambank.databank.revisions.causes import explain, explain_change
from adambank.databank.revisions.changes import changed_files
from adambank.databank.revisions.comparison import TOLERANCE, compare
from adambank.databank.revisions.history import tables_of
from adambank.databank.store.records import Address
from adambank.databank.store.selecting import search, within
from adambank.databank.store.snapshot import File
from adambank.databank.store.store import Store

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Home(NamedTuple):
    """Where a bank is stored."""

    store: Store
    address: Address


@dataclass(frozen=True, eq=False)
class Difference:
    """`revisions` has each series' largest, and `files` those of the workspace that differ between two vintages."""

    revisions: pd.DataFrame
    added: list[str]
    dropped: list[str]
    files: pd.DataFrame


class Bank:
    """Series over a span of periods. It never changes. Names ignore case, and may have * and ?."""

    def __init__(
        self,
        bank: core.Bank,
        home: Home | None = None,
        built_from: tuple[File, ...] = (),
        baseline: "Bank | None" = None,
    ) -> None:
        self._bank, self._home, self._files, self._baseline = bank, home, built_from, baseline

    @classmethod
    def from_frame(cls, frame: pd.DataFrame) -> "Bank":
        """One column a series. The index holds periods: years, texts such as 2020Q1, or pandas' own."""
        return cls(bank_of(frame))

    def __repr__(self) -> str:
        address = "" if self._home is None else f"{self._home.address}, "
        return f"<Bank: {address}{len(self._bank):,} series, {self._bank.span}>"

    def __contains__(self, name: str) -> bool:
        return name in self._bank

    @property
    def last_final(self) -> pd.Period:
        return to_pandas(self._bank.last_final)

    @property
    def last_data(self) -> pd.Period:
        return to_pandas(self._bank.last_data)

    @property
    def notes(self) -> list[str]:
        """What the steps that made or read the bank had to tell."""
        return list(self._bank.notes)

    def series(
        self,
        names: Names = "*",
        first: When | None = None,
        last: When | None = None,
        *,
        reference: "Bank | None" = None,
    ) -> pd.DataFrame:
        """One column a series or expression, over a PeriodIndex. An end that is not given is where the figures end.

        `@fY` is fY in `reference`, which for a scenario's run is by default its baseline.
        """
        return frame_of(self._part(names, first, last, reference))

    def status(
        self,
        names: Names = "*",
        first: When | None = None,
        last: When | None = None,
        *,
        reference: "Bank | None" = None,
    ) -> pd.DataFrame:
        """As `series`, with each figure's status in its place."""
        part = self._part(names, first, last, reference)
        return frame_of(part, np.array([str(status) for status in Status])[part.status])

    def find(self, text: str = "") -> pd.DataFrame:
        """The series with every word of `text` in their name or description."""
        found = search(text, self._bank.series) if text else self._bank.series
        return pd.DataFrame(map(astuple, found), columns=["name", "description", "unit", "source"]).set_index("name")

    def lineage(
        self, name: str, period: When | None = None, *, depth: int | None = None, whole: bool = False
    ) -> Lineage:
        """Where a figure comes from. The tree is folded to a screenful, unless `depth` or `whole` is given."""
        hashes = {file.name: file.sha256 for file in self._files}
        return Lineage(trace(self._bank, name, spelled(period), depth, hashes, not whole), whole)

    def dependents(
        self, name: str, period: When | None = None, *, depth: int | None = None, whole: bool = False
    ) -> Lineage:
        """What depends on a series or on one figure. For a vintage, that includes its model's equations."""
        if self._home is None:
            return Lineage(Links(self._bank).down(name, depth, spelled(period), not whole), whole)
        store, (vintage, run) = self._home
        return Lineage(stored.dependents(store, name, vintage, run, depth, spelled(period), not whole), whole)

    def diff(self, old: "Bank", *, absolute: float = TOLERANCE, relative: float = TOLERANCE) -> Difference:
        """A figure is revised if it has moved by more than `absolute`, and by more than `relative` times itself."""
        comparison = compare(old._bank, self._bank, absolute, relative)
        rows = [
            (r.name, to_pandas(r.period), r.old, r.new, r.change, r.relative, r.periods) for r in comparison.revisions
        ]
        revisions = pd.DataFrame(rows, columns=["name", "period", "old", "new", "change", "relative", "periods"])
        changes = changed_files(old._files, self._files) if old._files and self._files else ()
        changed = pd.DataFrame(map(astuple, changes), columns=["name", "kind", "change", "lines"])
        return Difference(
            revisions.set_index("name"), list(comparison.added), list(comparison.dropped), changed.set_index("name")
        )

    def why(
        self,
        name: str,
        period: When,
        old: "Bank | None" = None,
        *,
        since: When | None = None,
        depth: int | None = None,
        whole: bool = False,
    ) -> Causes:
        """Why a figure differs from that in `old`, an earlier vintage or a run's baseline, or from that of `since`."""
        if since is not None and old is None:
            change = explain_change(self._bank, name, from_pandas(period), from_pandas(since), depth, not whole)
            return Causes(change, whole)
        if old is None or since is not None:
            raise InputError("give either `old`, a bank to compare with, or `since`, an earlier period")
        home = self._home
        tables = tuple if home is None else lambda: tables_of(home.store, home.address.vintage)
        return Causes(explain(old._bank, self._bank, name, from_pandas(period), depth, not whole, tables=tables), whole)

    def project(self, rules: Names, last: When) -> "Bank":
        """A new bank, carried past its data to `last` by rules: lines such as those of projections/*.rules."""
        from adambank.databank.projections.projection import apply_rules
        from adambank.databank.projections.rules import parse_rules

        bank, parsed = self._bank, parse_rules("\n".join(listed(rules)), "rules")
        future = Span(bank.last_data + 1, from_pandas(last).end(bank.span.frequency))
        patterns = (name for rule in parsed.rules if rule.is_pattern for name in rule.names)
        needed = {name: future for pattern in patterns for name in core.matching(pattern, bank.names)}
        return Bank(apply_rules(bank.over(Span(bank.span.first, future.last)), parsed, needed), None, self._files)

    def plot(
        self,
        names: Names,
        first: When | None = None,
        last: When | None = None,
        *,
        ax: "Axes | None" = None,
        reference: "Bank | None" = None,
    ) -> "Axes":
        """Draw series with Matplotlib. The style of a line tells the figures' status."""
        from adambank.api.plots import plot_series  # Matplotlib is slow to import

        return plot_series(self._part(names, first, last, reference), ax)

    def write(self, path: str | Path) -> None:
        """The extension gives the format, as for `adambank export`."""
        files.write_bank(self._bank, Path(path))

    def _part(self, names: Names, first: When | None, last: When | None, reference: "Bank | None") -> core.Bank:
        return within(self._ask(names, reference), spelled(first), spelled(last))

    def _ask(self, names: Names, reference: "Bank | None" = None) -> core.Bank:
        subject, home = Subject.of(self._bank), self._home
        if home is not None:  # the store is opened only for a reference, a set or a constant
            subject = replace(
                subject,
                load_reference=lambda own: stored_subject(*home).load_reference(own),
                read_program=lambda: program_of(*home),
            )
        if (other := self._baseline if reference is None else reference) is not None:
            subject = replace(subject, load_reference=other._bank.select)
        result = ask(listed(names), subject)
        for note in result.notes:
            warnings.warn(note, stacklevel=4)
        return result


def read_bank(
    path: str | Path,
    *,
    sheet: str | None = None,
    layout: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    range: str | None = None,
    columns: Mapping[str, str | int | Sequence[str | int]] | None = None,
) -> Bank:
    """A bank in a file of any format that `adambank convert` reads. Its `notes` tell what was left out.

    The other arguments are the settings of a source, as in `range="A3:F40", columns={"period": "A", "value": "F"}`.
    """
    reading = checked_reading(sheet, layout, decimal, encoding, separator, range, columns)
    return Bank(files.read_bank(Path(path), reading=reading))
