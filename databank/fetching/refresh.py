"""Bring the fetched sources up to date, or only ask whether there is anything new.

httpx is slow to import, so the modules that use it are imported only for a workspace that has such a source.
"""

from dataclasses import dataclass, replace
from pathlib import Path

from adambank.databank.errors import AdambankError, FailureError
from adambank.databank.fetching.secrets import refuse_written_secret
from adambank.databank.fetching.source import Progress, RequestError, Source, fetched_sources
from adambank.databank.store.keeping.checkout import PINNED
from adambank.databank.workspace import Workspace

_POLL_TIMEOUT = 10.0


@dataclass(frozen=True)
class Fetch:
    """What became of a source. With a `problem`, `file` is the earlier reply, which stays in use, or is empty."""

    source: str
    file: str
    fetched: bool = False
    problem: str = ""

    def __str__(self) -> str:
        if self.problem:
            outcome = f"{self.file} stays in use" if self.file else "the update goes on without it"
            return f"{self.source}: {self.problem}; {outcome}"
        return f"{self.source}: {'fetched' if self.fetched else 'nothing newer than'} {self.file}"


def refresh(workspace: Workspace, progress: Progress = lambda _: None) -> list[Fetch]:
    """Fetch what has changed. A failure is an error only where a reply is needed and there is no earlier one."""
    sources, fetches = fetched_sources(workspace), []
    for source in sources:
        refuse_written_secret(source.settings.address or "", workspace.place(*source.setting, "url"))
    if sources and (workspace.root / PINNED).exists():
        progress(f"Nothing is fetched while {PINNED} is in the workspace")
        return []
    for source in sources:
        kept = source.kept
        try:
            path = _fetch(source, progress)
            fetches.append(Fetch(source.name, workspace.name(path), path != kept))
        except RequestError:
            raise
        except AdambankError as error:
            if kept is not None or source.optional:
                fetches.append(Fetch(source.name, workspace.name(kept) if kept else "", problem=str(error)))
            elif isinstance(error, FailureError):
                what = ", ".join(source.settings.statbank_tables) or source.name
                raise FailureError(f"cannot fetch {what}: {error}", workspace.place(*source.setting)) from None
            else:
                raise
    return fetches


def _fetch(source: Source, progress: Progress) -> Path:
    from adambank.databank.fetching import addresses, statbank

    return addresses.fetch(source) if source.settings.address else statbank.fetch(source, progress)


def news(workspace: Workspace, failures: bool = False) -> dict[str, str]:
    """For each source that has something newer than its kept reply, a text that changes with what that is.

    A service that does not answer has no news, unless `failures` count as news.
    """
    found = {}
    for source in [] if (workspace.root / PINNED).exists() else fetched_sources(workspace):
        from adambank.databank.fetching import addresses, statbank

        brief = {"retries": 0, "timeout": min(source.settings.timeout, _POLL_TIMEOUT)}
        polled = replace(source, settings=source.settings.model_copy(update=brief))
        try:
            found[source.name] = (addresses if source.settings.address else statbank).poll(polled)
        except AdambankError:
            found[source.name] = "no answer" if failures else ""
    return {name: mark for name, mark in found.items() if mark}
