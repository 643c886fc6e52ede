"""What a file under exhibits/ may hold. docs/reference/exhibits.md is the reference."""

from pathlib import Path
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.settings.base import Section
from adambank.databank.workspace import Workspace

FOLDER = "exhibits"


class Style(Section):
    """These may stand at the top of the file, in a section or in a row. The innermost wins."""

    show: Literal["levels", "growth", "contributions", "difference", "per_cent"] | None = None
    decimals: int | None = Field(default=None, ge=0, le=12)
    total: str | None = None
    run: str | None = None
    reference: int | str | None = None

    def over(self, outer: "Style") -> "Style":
        own = {key: getattr(self, key) for key in Style.model_fields}
        return Style(**{key: getattr(outer, key) if value is None else value for key, value in own.items()})


class Row(Style):
    series: str
    label: str | None = None
    pyp: str | None = None
    bold: bool = False

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, given: Any) -> Any:
        if not isinstance(given, list):
            return {"series": given} if isinstance(given, str) else given
        if len(given) != 2:
            raise ValueError('write a row as ["label", "expression"], or as { label = "...", series = "..." }')
        return {"label": given[0], "series": given[1]}


class Part(Style):
    title: str = ""
    rows: list[Row] = Field(default_factory=list)


class Definition(Part):
    note: str = ""
    periods: int | str | None = None
    chart: Literal["lines", "bars", "stacked"] | None = None
    section: list[Part] = Field(default_factory=list)

    @model_validator(mode="after")
    def _all_rows_count(self) -> Self:
        if not self.rows and not (self.section and all(part.rows for part in self.section)):
            raise ValueError('give `rows`, at the top or in each section, as in rows = [["GDP", "fY"]]')
        if self.rows and self.section and all(part.rows for part in self.section):
            raise ValueError("the `rows` at the top are not used, since every section has rows of its own; remove them")
        return self


def exhibit_files(workspace: Workspace) -> dict[str, Path]:
    """A workspace's tables and charts by name, in order. One in a subfolder is called `folder/name`."""
    paths = workspace.files(FOLDER, ".toml")
    return {path.relative_to(workspace.root / FOLDER).with_suffix("").as_posix(): path for path in paths}


def find_exhibit(workspace: Workspace, name: str) -> Path:
    """By its name in any case, or by the path of its file."""
    known = exhibit_files(workspace)
    for own, path in known.items():
        if own.lower() == name.lower().removesuffix(".toml") or path == Path(name).resolve():
            return path
    hint = did_you_mean(name, known) or (f"; there are {', '.join(known)}" if known else "")
    raise InputError(f"there is no table or chart {name} in {FOLDER}/{hint}")
