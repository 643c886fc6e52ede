"""The vintage beside those before it: their figures for the charts, what changed, and the log of releases."""

import math
from dataclasses import asdict
from functools import partial
from typing import NamedTuple

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Span
from adambank.databank.revisions.changes import changed_files
from adambank.databank.revisions.comparison import Comparison, compare
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.records import BASELINE, Action, Address, Vintage, local_time
from adambank.databank.store.store import Store
from adambank.report.figures import Data, figures_of
from adambank.report.folder import DataFolder

# However long the history and however large the revision, the report stays this small.
_MOST_VINTAGES, _MOST_REVISIONS, _MOST_EVENTS = 5, 500, 200


class Earlier(NamedTuple):
    """An earlier vintage: its number, and the data files of its figures and its baseline."""

    name: int
    figures: str
    baseline: str | None


def earlier_vintages(store: Store, vintage: Vintage, folder: DataFolder) -> tuple[list[Earlier], list[str]]:
    """Also gives a fault for each vintage or baseline that cannot be read."""
    earlier, faults = [], []
    for number in _numbers_before(store, vintage):
        path, figures, baseline = store.path(Address(number)), None, None
        try:
            if not path.is_file():
                raise UnreadableError(store.subject(Address(number)), "lost", "The report leaves it out.")
            figures = folder.add_once("figures", [path], partial(_figures, store, number))
            if BASELINE in store.run_paths(number):
                baseline = run_file(store, Address(number, BASELINE), folder)
        except InputError as error:
            faults.append(str(error))
        if figures:
            earlier.append(Earlier(number, figures, baseline))
    return earlier, faults


def run_file(store: Store, run: Address, folder: DataFolder) -> str:
    """The same file as when that run was the newest, so it is seldom read again."""

    def figures() -> Data:
        settings = store.run(run.vintage, run.run or BASELINE).settings
        return figures_of(store.load(*run, lineage=False).over(Span.parse(settings["first"], settings["last"])))

    return folder.add_once("run", [store.path(run)], figures)


def changes_file(store: Store, old: int, new: int, bank: Bank, terms: str, folder: DataFolder) -> str:
    """`terms` is the data file that names the model's J, D and Z terms."""
    paths = [store.path(Address(number)) for number in (old, new)]
    return folder.add_once("changes", paths, lambda: _changes(store, old, new, bank, set(folder.read(terms))))


def release_log(store: Store) -> list[tuple[object, ...]]:
    events = store.log()[::-1][:_MOST_EVENTS]
    return [(local_time(event.when), event.vintage, event.action, event.who) for event in events]


def waiting_candidate(store: Store) -> Data | None:
    candidate = store.candidate()
    if candidate is None:
        return None
    wanted = candidate.approvals_needed - len(candidate.approved_by)
    return {"name": candidate.id, "holds": candidate.holds, "approvalsWanted": wanted}


def _numbers_before(store: Store, vintage: Vintage) -> list[int]:
    """The vintages that were current before this one, the latest first. For one that never was: all that were."""
    switches = [event.vintage for event in store.log() if event.action in (Action.PUBLISHED, Action.RESTORED)]
    latest_first = switches[::-1]
    if vintage.id in latest_first:
        latest_first = latest_first[latest_first.index(vintage.id) :]
    others = set(store.numbers()) - {vintage.id}
    return [number for number in dict.fromkeys(latest_first) if number in others][:_MOST_VINTAGES]


def _figures(store: Store, number: int) -> Data:
    return figures_of(store.load(number, lineage=False))


def _changes(store: Store, old: int, new: int, bank: Bank, terms: set[str]) -> Data:
    before = store.load(old, lineage=False)
    if before.span.frequency != bank.span.frequency:  # no figure of the one can be held against one of the other
        before = Bank.blank(bank.span, before.series)
    by_size, in_proportion = (compare(before, bank, by_size=by_size) for by_size in (True, False))
    return {
        "since": old,
        "figures": {"revised": by_size.figures, "new": by_size.new_figures, "lost": by_size.lost_figures},
        "revisedCount": sum(not math.isnan(each.change) for each in by_size.revisions),
        "revisions": {"By size": _largest(by_size, terms), "In per cent": _largest(in_proportion, terms)},
        "added": by_size.added,
        "dropped": by_size.dropped,
        "files": [asdict(file) for file in changed_files(store.files(old), store.files(new))],
    }


def _largest(comparison: Comparison, terms: set[str]) -> list[tuple[object, ...]]:
    """A series that has only got new figures is not revised."""
    revised = (each for each in comparison.revisions if not math.isnan(each.old))
    shown = [each for each in revised if each.name.lower() not in terms][:_MOST_REVISIONS]
    return [(each.name, str(each.period), each.old, each.new, each.relative, each.periods) for each in shown]
