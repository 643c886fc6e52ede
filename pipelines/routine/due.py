"""Tell whether an update has anything to do, without doing it."""

from contextlib import suppress
from pathlib import Path

from adambank.databank.errors import AdambankError
from adambank.databank.fetching.refresh import news
from adambank.databank.store.records import Action, State, Vintage
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.notices import UPDATE, notify
from adambank.pipelines.routine.state import Update


def vintage_of_files(workspace: Workspace) -> Vintage | None:
    """The vintage that the files give, if it is built and an update would not change its standing."""
    store = Store(workspace.root)
    with suppress(AdambankError):  # the update will fail with the same message, where it is seen
        known = store.find(take_snapshot(workspace))
        given = [event.vintage for event in store.log() if event.action in (Action.PROPOSED, Action.PUBLISHED)]
        needed = workspace.settings.release.approvals
        if known and [known.id] == given[-1:] and (known.state != State.CANDIDATE or known.approvals_needed == needed):
            return known
    return None


def why_idle(root: Path) -> str | None:
    """The reason why an update would do nothing. None if it has work, or if that cannot be told."""
    with suppress(AdambankError), Store(root).lock(timeout=0), Update(root, lambda _: None) as update:
        known, runs = vintage_of_files(update.workspace), update.current_runs()
        if known and not (runs and runs.due()) and not update.report_is_due() and not news(update.workspace):
            notify(root, {UPDATE: None})  # a failure that is over is told again if it comes back
            return f"Nothing to do: the files are those of vintage {known.id}, and no run or report is due."
    return None
