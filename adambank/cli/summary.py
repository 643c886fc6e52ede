"""What an update ends with: the vintage, what was revised, what needs a look, and where the report is."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from adambank.databank.bank import Bank
from adambank.databank.errors import listing
from adambank.databank.provenance import Method
from adambank.databank.revisions.comparison import Revision, compare
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.outcome import Outcome

_SERIES_SHOWN = 3


def print_outcome(outcome: Outcome, root: Path) -> None:
    print(_standing(outcome))
    for hold in outcome.holds:
        print(f"held: {hold}")
    for line in _news(outcome, root):
        print(line)
    if outcome.runs:
        print(f"Simulated {listing(outcome.runs, 6)}.")
    remarks = [f"note: {note}" for note in outcome.notes]
    remarks += [f"warning: {warning}" for warning in outcome.warnings if warning not in outcome.holds]
    if remarks:
        print("This needs a look:" if len(remarks) == 1 else "These need a look:", *remarks, sep="\n")
    if outcome.report is not None:
        print(f"Report: {outcome.report}")


def _standing(outcome: Outcome) -> str:
    number, wanted = outcome.vintage, outcome.approvals_wanted
    if outcome.holds:
        stays = "No vintage is current" if outcome.current is None else f"Vintage {outcome.current} stays current"
        remedy = f"Mend the files, or release it if its figures are right: adambank approve {number}"
        return f"Vintage {number} is held, and not released. {stays}.\n{remedy}"
    if wanted:
        needs = f"{wanted} approval{'s' * (wanted > 1)} to become current: adambank approve {number}"
        return f"Built vintage {number}. It needs {needs}" if outcome.is_new else f"Vintage {number} needs {needs}"
    if outcome.is_new:
        return f"Published vintage {number}."
    if number == outcome.current and outcome.replaced:
        return f"The current vintage has changed back from {outcome.replaced} to {number}, whose files are here again."
    current = ", which is current" if number == outcome.current else f". A rollback has made {outcome.current} current"
    return f"No new vintage: the files are those of vintage {number}{current}."


def _news(outcome: Outcome, root: Path) -> list[str]:
    """The vintage is compared with the one that it has replaced, or will replace once it is approved."""
    before = outcome.replaced or (outcome.current if outcome.is_new else None)
    if before is None or before == outcome.vintage:
        return []
    store = Store(root)
    try:
        old, new = (store.load(number, lineage=False) for number in (before, outcome.vintage))
    except UnreadableError:
        return [f"Vintage {before} cannot be read, so the revisions cannot be listed."]
    if old.span.frequency != new.span.frequency:
        return [
            f"Vintage {before} is {old.span.frequency} and this one {new.span.frequency}, so they are not compared."
        ]
    lines = list(_changes(store, old, new, before, outcome.vintage))
    if not lines:
        return [f"Every figure is the same as in vintage {before}."]
    return [*lines, f"See all changes with: adambank diff {before} {outcome.vintage}"]


def _changes(store: Store, old: Bank, new: Bank, before: int, number: int) -> Iterator[str]:
    found = compare(old, new, by_size=False)
    if new.last_data != old.last_data:
        yield f"The data end in {new.last_data}. In vintage {before} they ended in {old.last_data}."
    if revised := [revision for revision in found.revisions if not math.isnan(revision.change)]:
        which, shown = _telling(revised, store, number)
        largest = f"The largest revisions{which}, in proportion:"
        yield f"Revised {_figures(found.figures)} in {len(revised):,} series since vintage {before}. {largest}"
        yield from (_revision(revision, revision.period > new.last_data) for revision in shown[:_SERIES_SHOWN])
    if found.new_figures:
        yield f"Added {_figures(found.new_figures)} to series that vintage {before} has."
    if found.lost_figures:
        yield f"Lost {_figures(found.lost_figures)} that vintage {before} has."
    for verb, names in (("Added", found.added), ("Dropped", found.dropped)):
        if names:
            yield f"{verb} {len(names):,} series: {listing(names, 6)}."


def _telling(revised: Sequence[Revision], store: Store, vintage: int) -> tuple[str, Sequence[Revision]]:
    """The key series, or else the sources' figures. Add-factors near 0 would otherwise top every list."""
    keys = {name.lower() for name in Workspace(store.root).settings.report.key_series}
    if shown := [revision for revision in revised if revision.name.lower() in keys]:
        return " of the key series", shown
    if shown := in_sources(revised, store, vintage):
        return " in the sources", shown
    return "", revised


def in_sources(revised: Sequence[Revision], store: Store, vintage: int) -> list[Revision]:
    """The revisions of figures that were read from a source."""
    bank = store.load(vintage, names=[revision.name for revision in revised])
    steps = [(revision, bank.step_of(revision.name, revision.period)) for revision in revised]
    return [revision for revision, step in steps if step and step.method in (Method.SOURCE, Method.AGGREGATION)]


def _revision(revision: Revision, is_projected: bool) -> str:
    per_cent = 100 * revision.relative
    share = "" if math.isnan(per_cent) else f" ({per_cent:+,.{1 if abs(per_cent) >= 1 else 2}f} %)"
    size = max(abs(revision.old), abs(revision.new))
    digits = max(6, math.ceil(math.log10(size)), math.ceil(math.log10(size / abs(revision.change))) + 2)
    figure = f"{revision.name} in {revision.period}" + (", a projection" if is_projected else "")
    return f"  {figure}: from {revision.old:.{digits}g} to {revision.new:.{digits}g}{share}"


def _figures(count: int) -> str:
    return f"{count:,} figure{'s' * (count > 1)}"
