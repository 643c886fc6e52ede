"""Write the report. The data files come first and the page last, so a reader sees the old report or the new one."""

import html
from pathlib import Path
from string import Template

from adambank.databank.garbage import collection_paused
from adambank.databank.store.archive import Reference
from adambank.databank.store.locking import locked
from adambank.databank.store.records import State
from adambank.databank.store.snapshot import program_version
from adambank.databank.workspace import Workspace
from adambank.report.contents import contents_of
from adambank.report.folder import DataFolder, write_whole
from adambank.report.reading import RememberingStore

_PAGE = Path(__file__).parent / "page"


@collection_paused()
def write_report(root: Path, vintage: Reference = None) -> Path:
    """The report on the current vintage is bank/report/index.html. That on another has a folder of its own."""
    workspace, store = Workspace(root), RememberingStore(root)
    store.number(vintage)  # refuses an unknown one before anything is written
    script = _script()
    with locked(store.folder / "report.lock"):
        subject = store.vintage(vintage)
        home = store.folder / ("report" if subject.state == State.CURRENT else f"report-{subject.id}")
        folder = DataFolder(home / "data", program_version() + script)
        page = Template(_read("index.html")).substitute(
            title=html.escape(workspace.settings.title),
            contents=folder.add("contents", contents_of(workspace, store, subject, folder)),
            script=folder.add_text("page", ".js", script),
            style=folder.add_text("style", ".css", _read("style.css")),
        )
        write_whole(home / "index.html", page)
        folder.remove_unused()
    return home / "index.html"


def _script() -> str:
    """The page's scripts as one, since a page on disk cannot import modules. main.js starts it, so it comes last."""
    names = sorted(path.relative_to(_PAGE).as_posix() for path in _PAGE.glob("*/*.js"))
    return "\n".join(['"use strict";', *map(_read, [*names, "main.js"])])


def _read(name: str) -> str:
    return (_PAGE / name).read_text(encoding="utf-8")
