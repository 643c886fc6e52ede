"""The workspace's tables and charts. The page draws them, so an update need not wait for Matplotlib."""

from base64 import b64encode
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from adambank.databank.errors import InputError
from adambank.databank.exhibits.computing import Choice, addresses_read, compute_exhibit
from adambank.databank.exhibits.definition import Definition, exhibit_files
from adambank.databank.exhibits.exhibit import Block, Exhibit
from adambank.databank.exhibits.rendering import render
from adambank.databank.store.records import Address
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.report.figures import Data
from adambank.report.folder import DataFolder


def exhibits_of(
    workspace: Workspace, store: Store, vintage: int, unusable: Mapping[str, str], folder: DataFolder
) -> list[Data]:
    """One that is faulty, or that reads one of the `unusable` runs, has a fault and no figures."""
    reasons = {Address(vintage, run.lower()): reason for run, reason in unusable.items()}

    def entry(name: str, path: Path) -> Data:
        about: Data = {"name": name, "title": name}
        try:
            state = name, workspace.read_text(path), workspace.settings.notice
            definition = workspace.read_toml(path, Definition)
            about["title"] = definition.title or name
            read = addresses_read(definition, store, vintage)
            for number, run in read:
                if run and (reason := reasons.get(Address(number, run.lower()))):
                    return about | {"fault": f"It needs the run {run}: {reason}"}
            make = partial(_exhibit, workspace, store, vintage, path)
            stored = [file for address in read if (file := _file_of(store, address))]
            return about | {"file": folder.add_once("exhibit", stored, make, state)}
        except InputError as error:
            return about | {"fault": str(error)}

    return [entry(name, path) for name, path in exhibit_files(workspace).items()]


def _file_of(store: Store, address: Address) -> Path | None:
    """None if it is not there. Computing the exhibit then tells which row asks for it."""
    try:
        path = store.path(address)
    except InputError:
        return None
    return path if path.is_file() else None


def _exhibit(workspace: Workspace, store: Store, vintage: int, path: Path) -> Data:
    """A download leaves the report, so it takes the workspace's notice along."""
    exhibit = compute_exhibit(workspace, store, path, Choice(vintage))
    notice = " ".join((workspace.settings.notice or "").split())
    noticed = exhibit if notice in exhibit.note else replace(exhibit, note=f"{notice} {exhibit.note}".strip())
    forms = ("xlsx", "tex") if exhibit.chart else ("xlsx", "html", "tex")
    marked = {None: "Figures in italics are", "lines": "Dotted or dashed lines are"}.get(exhibit.chart, "Pale bars are")
    return {
        "chart": exhibit.chart,
        "periods": [period.ordinal for period in exhibit.periods],
        "heads": list(map(str, exhibit.periods)),
        "blocks": [_block(exhibit, block) for block in exhibit.blocks],
        "footnotes": exhibit.footnotes(marked),
        "warnings": exhibit.warnings,
        "downloads": {form: b64encode(render([noticed], form)).decode() for form in forms},
    }


def _block(exhibit: Exhibit, block: Block) -> Data:
    lines = [
        {
            "label": line.label,
            "bold": line.bold,
            "values": line.values.tolist(),
            "statuses": line.status.tolist(),
            "texts": line.texts,
            "marks": exhibit.marks(line),
        }
        for line in block.lines
    ]
    return {"title": block.title, "lines": lines}
