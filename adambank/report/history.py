"""The vintage beside those before it: their figures for the charts, what changed, and the log of releases."""

from dataclasses import asdict
from functools import partial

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


def history_of(store: Store, vintage: Vintage, bank: Bank, folder: DataFolder) -> tuple[Data, list[str]]:
    """Also gives a fault for each earlier vintage that cannot be read."""
    earlier: list[Data] = []
    changes, faults = None, []
    for number in _numbers_before(store, vintage):
        path = store.path(Address(number))
        try:
            if not path.is_file():
                raise UnreadableError(store.subject(Address(number)), "lost", "The report leaves it out.")
            figures = folder.add_once("figures", [path], partial(_figures, store, number))
            changes = changes or folder.add_once(
                "changes", [path, vintage.path], partial(_changes, store, number, vintage.id, bank)
            )
        except UnreadableError as error:
            faults.append(str(error))
        else:
            earlier.append({"name": number, "figures": figures, "baseline": _baseline(store, number, folder)})
    events = store.log()[::-1][:_MOST_EVENTS]
    log = [(local_time(event.when), event.vintage, event.action, event.who) for event in events]
    return {"earlier": earlier, "changes": changes, "log": log}, faults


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


def _baseline(store: Store, number: int, folder: DataFolder) -> str | None:
    """The same file as when that vintage was current, so it is seldom read again."""

    def figures() -> Data:
        settings = store.run(number, BASELINE).settings
        return figures_of(
            store.load(number, BASELINE, lineage=False).over(Span.parse(settings["first"], settings["last"]))
        )

    try:
        return folder.add_once("run", [store.path(Address(number, BASELINE))], figures)
    except InputError:  # it has none, or none that can be read
        return None


def _changes(store: Store, old: int, new: int, bank: Bank) -> Data:
    before = store.load(old, lineage=False)
    if before.span.frequency != bank.span.frequency:  # no figure of the one can be held against one of the other
        before = Bank.blank(bank.span, before.series)
    by_size, in_proportion = (compare(before, bank, by_size=by_size) for by_size in (True, False))
    return {
        "since": old,
        "figures": {"revised": by_size.figures, "new": by_size.new_figures, "lost": by_size.lost_figures},
        "revisedCount": len(by_size.revisions),
        "revisions": {"By size": _largest(by_size), "In per cent": _largest(in_proportion)},
        "added": by_size.added,
        "dropped": by_size.dropped,
        "files": [asdict(file) for file in changed_files(store.files(old), store.files(new))],
    }


def _largest(comparison: Comparison) -> list[tuple[object, ...]]:
    shown = comparison.revisions[:_MOST_REVISIONS]
    return [(each.name, str(each.period), each.old, each.new, each.relative, each.periods) for each in shown]
