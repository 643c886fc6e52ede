"""What is settled between the pieces of all sources before they go into a bank: their units and their names."""

import re
from collections.abc import Sequence
from dataclasses import replace

from adambank.databank.formats.text import read_bytes
from adambank.databank.sources.pieces import Piece
from adambank.databank.sources.scales import unit_factor
from adambank.databank.workspace import SETTINGS_FILE, Workspace

_FOLDERS_WITH_NAMES = ("mappings", "formulas", "checks", "projections", "model")


def in_first_units(pieces: Sequence[Piece], units: dict[str, str]) -> tuple[list[Piece], list[str]]:
    """A series keeps the multiplier of the first file that gives it. `units` holds those so far, and is added to."""
    converted, notes = [], []
    for piece in pieces:
        name, stated = piece.info.name, piece.info.unit
        wanted = units.setdefault(name.lower(), stated) if stated else ""
        if stated == wanted or (factor := unit_factor(stated, wanted)) == 1:
            converted.append(piece)
            continue
        step = replace(piece.step, text=f"{piece.step.text}, times {factor:g} to be in {wanted}")
        converted.append(replace(piece, info=replace(piece.info, unit=wanted), values=piece.values * factor, step=step))
        notes.append(f"{piece.file}: converted {name} from {stated} to {wanted}, which an earlier file has it in")
    return converted, notes


def under_former_names(workspace: Workspace, pieces: Sequence[Piece]) -> list[Piece]:
    """Copies of the series that the workspace's files call by the name that release 0.1 gave them."""
    names = {piece.info.name.lower() for piece in pieces}
    renamed = [piece for piece in pieces if piece.former_name and piece.former_name.lower() not in names]
    words = workspace.remember("words", lambda: _words(workspace)) if renamed else set()
    return [
        replace(piece, info=replace(piece.info, name=piece.former_name))
        for piece in renamed
        if piece.former_name.lower().encode() in words
    ]


def _words(workspace: Workspace) -> set[bytes]:
    paths = [path for folder in _FOLDERS_WITH_NAMES for path in workspace.files(folder)]
    contents = (read_bytes(path, workspace.name(path)) for path in (workspace.root / SETTINGS_FILE, *paths))
    return {word for content in contents for word in re.findall(rb"\w+", content.replace(b"\0", b"").lower())}
