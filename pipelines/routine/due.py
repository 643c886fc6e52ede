"""Tell whether an update has anything to do, without doing it."""

from contextlib import suppress
from pathlib import Path

from adambank.databank.errors import AdambankError
from adambank.databank.sources import statbank
from adambank.databank.sources.replies import latest_reply
from adambank.databank.store.records import Action, State, Vintage
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.state import Update


def newer_tables(workspace: Workspace) -> dict[str, str]:
    """StatBank's stamp for each source that it has a newer table of."""
    stamps = statbank.stamps(workspace)
    kept = {name: latest_reply(workspace, workspace.settings.sources[name]) for name in stamps}
    return {name: stamps[name] for name, reply in kept.items() if stamps[name] > (reply.stem if reply else "")}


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
        if known and not (runs and runs.due()) and not update.report_is_due() and not newer_tables(update.workspace):
            return f"Nothing to do: the files are those of vintage {known.id}, and no run or report is due."
    return None
