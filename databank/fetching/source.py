"""A source that is fetched, and the folder where its replies are kept."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

from adambank.databank.errors import InputError
from adambank.databank.formats.text import write_bytes
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.sources.replies import latest_reply, reply_folder
from adambank.databank.workspace import Workspace

Progress = Callable[[str], None]
STAMP = "%Y%m%dT%H%M%S"


class RequestError(InputError):
    """The service has something that the settings do not provide for. An earlier reply is no remedy for that."""


@dataclass(frozen=True)
class Source:
    """`setting` is the path of its table in the settings. An `optional` one need not have any reply."""

    workspace: Workspace
    name: str
    settings: SourceSettings
    setting: tuple[str, ...]
    optional: bool

    @property
    def folder(self) -> Path:
        return reply_folder(self.workspace, self.settings)

    @property
    def kept(self) -> Path | None:
        return latest_reply(self.workspace, self.settings)

    @property
    def remedy(self) -> str:
        """For a reply that is refused because it differs from the last."""
        return f"to accept it, move {self.workspace.name(self.folder)} away"

    def keep(self, content: bytes, stamp: str, ending: str) -> Path:
        """Write the reply as the newest, also where a clock has been set back."""
        if kept := self.kept:
            last = datetime.strptime(kept.relative_to(self.folder).parts[0][:15], STAMP)
            stamp = max(stamp, (last + timedelta(seconds=1)).strftime(STAMP))
        return self.write(stamp + ending, content)

    def write(self, name: str, content: bytes) -> Path:
        path = self.folder / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot be made: {error.strerror}", self.workspace.name(path.parent)) from None
        write_bytes(path, content)
        return path


def fetched_sources(workspace: Workspace) -> list[Source]:
    """Those of [sources], and the outside controls. The bank can be built without a control."""
    settings = workspace.settings
    sources = [Source(workspace, name, one, ("sources", name), one.optional) for name, one in settings.sources.items()]
    sources += [
        Source(workspace, f"the control {name}", control.source, ("checks", "controls", name, "source"), True)
        for name, control in settings.checks.controls.items()
    ]
    return [source for source in sources if source.settings.is_fetched]
