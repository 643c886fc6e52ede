"""Tell whether an update has anything to do, without doing it."""

from contextlib import suppress
from pathlib import Path

from adambank.databank.errors import AdambankError
from adambank.databank.fetching.refresh import news
from adambank.databank.store.records import Action, State, Vintage
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.notices import notify_of
from adambank.pipelines.routine.state import Update


def vintage_of_files(workspace: Workspace) -> Vintage | None:
    """The vintage that the files give, if it is built and an update would not change its standing."""
    store = Store(workspace.root)
    with suppress(AdambankError):  # the update will fail with the same message, where it is seen
        known = store.find(take_snapshot(workspace))
        given = [event.vintage for event in store.log() if event.action in (Action.PROPOSED, Action.PUBLISHED)]
        needed = max(workspace.settings.release.approvals, 1 if known and known.holds else 0)
        if known and [known.id] == given[-1:] and (known.state != State.CANDIDATE or known.approvals_needed == needed):
            return known
    return None


def why_idle(root: Path) -> str | None:
    """The reason why an update would do nothing. None if it has work, or if that cannot be told."""
    with suppress(AdambankError), Store(root).lock(timeout=0), Update(root, lambda _: None) as update:
        known, runs = vintage_of_files(update.workspace), update.current_runs()
        has_work = not known or (runs and runs.due()) or update.report_is_due()
        if known and not has_work and not news(update.workspace, failures=True):
            update.unfetched = []
            notify_of(update, None)  # sends what could not be sent before, and forgets the troubles that are over
            return f"Nothing to do: the files are those of vintage {known.id}, and no run or report is due."
    return None
