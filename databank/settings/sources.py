"""The [sources] settings."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from adambank.databank.errors import InputError
from adambank.databank.settings.base import Section
from adambank.databank.settings.expectations import Expectations

_READING = ("sheet", "layout", "decimal", "encoding", "separator", "range", "columns")
_MAPPING = ("mapping", "series", "scale", "aggregate", "estimate_partial_year", "overrides")
_FETCHING = ("url", "timeout", "retries", "optional")
_STATBANK = ("table", "select", "language", *_FETCHING)
_OF_FORMAT = {"dst-io": ("year",), "cells": ("year", "cells", "filter"), "matrix": ("year", "sheet", "decimal")}
STATBANK = "https://api.statbank.dk/v1"

_AnyCase = BeforeValidator(lambda value: value.strip().lower() if isinstance(value, str) else value)
_Aggregate = Annotated[Literal["sum", "average", "last"] | None, _AnyCase]
_Codes = Annotated[
    list[str],
    BeforeValidator(lambda codes: [str(code) for code in (codes if isinstance(codes, list) else [codes])]),
    Field(min_length=1),
]


class MappedSeries(Section):
    """Which row of a source is a basis series. A text alone stands for `row`."""

    row: str
    scale: float | None = None
    aggregate: _Aggregate = None
    description: str = ""
    unit: str = ""

    @model_validator(mode="before")
    @classmethod
    def _row_alone(cls, given: Any) -> Any:
        return {"row": given} if isinstance(given, str) else given


class CellColumns(Section):
    """What a list of cells calls its columns, or a table in StatBank its variables."""

    row: str | None = None
    column: str | None = None
    value: str | None = None
    year: str | None = None
    sheet: str | None = None
    section: str | None = None


class SourceSettings(Section):
    files: str = ""
    format: Annotated[Literal["dst-io", "cells", "matrix"] | None, _AnyCase] = None
    credit: str = ""
    year: int | None = None
    optional: bool = False  # its files may be absent
    expect: Expectations | None = None

    sheet: str | None = None
    layout: Annotated[Literal["rows", "columns"] | None, _AnyCase] = None
    decimal: Literal[".", ","] | None = None
    encoding: str | None = None
    separator: str | None = None
    range: str | None = None  # of cells, such as "B5:H40"
    columns: dict[str, Any] = Field(default_factory=dict)  # which of them hold period, value, name or nothing

    mapping: str | None = None
    series: dict[str, MappedSeries] = Field(default_factory=dict)
    scale: float = 1.0
    aggregate: _Aggregate = None
    estimate_partial_year: bool = False
    overrides: bool = False

    cells: CellColumns | None = None
    filter: dict[str, _Codes] = Field(default_factory=dict)

    table: str | None = None
    tables: tuple[str, str, str, str, str] | None = None  # NAIO1F to NAIO5F, which together stand for the workbooks
    ignore: tuple[str, ...] = ()
    select: dict[str, _Codes] = Field(default_factory=dict)
    language: Annotated[Literal["en", "da"], _AnyCase] = "en"
    url: str | None = None
    timeout: float = Field(default=60.0, gt=0, le=3600)
    retries: int = Field(default=3, ge=0, le=10)

    @property
    def holds_tables(self) -> bool:
        return self.format is not None

    @property
    def statbank_tables(self) -> tuple[str, ...]:
        """Empty if this is no StatBank source."""
        return self.tables or ((self.table,) if self.table else ())

    @property
    def address(self) -> str | None:
        """The file to fetch. In a StatBank source, `url` is the API's address instead."""
        return None if self.statbank_tables else self.url

    @property
    def is_fetched(self) -> bool:
        return bool(self.statbank_tables or self.address)

    @field_validator("url")
    @classmethod
    def _web_address(cls, url: str | None) -> str | None:
        if url is not None and not re.fullmatch(r"https?://[^\s/]\S*", url):
            raise ValueError("write an address that starts with https:// or http://")
        return url

    @field_validator("separator", "range", "columns")
    @classmethod
    def _readable(cls, given: Any, info: ValidationInfo) -> Any:
        from adambank.databank.formats.grids.choices import checked_reading

        try:
            checked_reading(**{"cells" if info.field_name == "range" else str(info.field_name): given})
        except InputError as error:
            raise ValueError(str(error)) from None
        return given

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if [bool(self.files or self.address), bool(self.table), bool(self.tables)].count(True) != 1:
            raise ValueError(
                "give either `files`, a pattern under sources/, or `url`, an address, or `table`, a table in StatBank"
            )
        kind, allowed = self._statbank_kind() if self.statbank_tables else self._file_kind()
        given = {
            name for name, field in type(self).model_fields.items() if getattr(self, name) not in (field.default, {})
        }
        if stray := sorted(given - allowed - {"credit", "expect"}):
            raise ValueError(f"`{stray[0]}` does not apply to {kind}")
        return self

    def _statbank_kind(self) -> tuple[str, set[str]]:
        """What to call the source in an error, and the settings that apply to it."""
        if bool(self.tables) != (self.format == "dst-io") or self.format == "matrix":
            raise ValueError('from StatBank, the format "cells" takes one `table`, and "dst-io" takes five `tables`')
        if self.tables:
            return "StatBank's input-output tables", {"format", "tables", "ignore", *_STATBANK} - {"select", "optional"}
        if self.holds_tables:
            return "a StatBank source of tables", {"format", "cells", *_STATBANK} - {"optional"}
        if not (self.mapping or self.series):
            raise ValueError("a StatBank source needs `series` or `mapping`, to say which row is which series")
        return "a StatBank source", {*_MAPPING, *_STATBANK}

    def _file_kind(self) -> tuple[str, set[str]]:
        place = {"files", *(_FETCHING if self.address else ())}
        if self.format:
            return "a source of tables", {"format", *place, *_OF_FORMAT[self.format]} - {"optional"}
        return "a file of series", {"optional", *place, *_MAPPING, *_READING}
