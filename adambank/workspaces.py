"""Make a workspace from a template."""

import shutil
from collections.abc import Mapping, MutableMapping
from functools import reduce
from operator import getitem
from pathlib import Path
from typing import Any

from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.workspace import SETTINGS_FILE, enclosing_workspace

TEMPLATES = Path(__file__).parent / "templates"
_FOLDERS = ("sources", "mappings", "formulas", "checks", "projections", "model", "judgement", "scenarios", "exhibits")


def create_workspace(folder: Path, template: str = "maj87", sources: Path | None = None) -> None:
    """`sources` is a file, or a folder whose files are copied into sources/. No file is ever overwritten."""
    known = sorted(path.name for path in TEMPLATES.iterdir() if path.is_dir())
    if template.lower() not in known:
        hint = did_you_mean(template, known) or f"; there are {', '.join(known)}"
        raise InputError(f"there is no template {template}{hint}")
    if sources is not None and not sources.exists():
        raise InputError("there is no such file or folder", str(sources))
    if folder.is_file() or any(not path.name.startswith(".") for path in folder.glob("*")):
        raise InputError("a new workspace needs a new or empty folder", str(folder))
    _refuse_among_inputs(folder.resolve())
    copies, settings = _template(template.lower(), folder)
    copies |= _copies(sources, folder / "sources") if sources else {}
    for name in _FOLDERS:
        (folder / name).mkdir(parents=True, exist_ok=True)
    for target, origin in copies.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(origin, target)  # not the permissions: the copy must be the user's to edit
    if settings is not None:
        (folder / SETTINGS_FILE).write_text(settings, encoding="utf-8", newline="\n")
    if not (folder / ".gitignore").exists():
        (folder / ".gitignore").write_text("/bank/\n", encoding="utf-8")


def _template(name: str, folder: Path) -> tuple[dict[Path, Path], str | None]:
    """The files to copy. A template that extends another has its files too, and the two's settings merged.

    Its settings then have a table [template], where `extends` names the other, and `without` the settings to drop.
    """
    import tomlkit

    own = tomlkit.parse((TEMPLATES / name / SETTINGS_FILE).read_text(encoding="utf-8"))
    copies, relation = _copies(TEMPLATES / name, folder), own.pop("template", None)
    if relation is None:
        return copies, None
    base = TEMPLATES / relation["extends"]
    merged = tomlkit.parse((base / SETTINGS_FILE).read_text(encoding="utf-8"))
    _merge(merged, own)
    for setting in relation.get("without", ()):
        *path, key = setting.split(".")
        del reduce(getitem, path, merged)[key]
    return _copies(base, folder) | copies, tomlkit.dumps(merged)


def _merge(base: MutableMapping[str, Any], own: Mapping[str, Any]) -> None:
    for key, value in own.items():
        if isinstance(value, Mapping) and key in base:
            _merge(base[key], value)
        else:
            base[key] = value


def _refuse_among_inputs(folder: Path) -> None:
    """A workspace may lie inside another, but not where the other would read its files as its own."""
    outer = enclosing_workspace(folder.parent)
    if outer is not None and any(folder.is_relative_to(outer / name) for name in (*_FOLDERS, "models")):
        raise InputError(f"the workspace {outer} reads the files here, so make the new one elsewhere", str(folder))


def _copies(origin: Path, target: Path) -> dict[Path, Path]:
    if origin.is_file():
        return {target / origin.name: origin}
    return {target / path.relative_to(origin): path for path in origin.rglob("*") if path.is_file()}
