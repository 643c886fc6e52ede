"""The [sources] settings."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from adambank.databank.settings.base import Section
from adambank.databank.settings.expectations import Expectations

_READING = ("sheet", "layout", "decimal", "encoding")
_MAPPING = ("mapping", "series", "scale", "aggregate", "overrides")
_STATBANK = ("table", "select", "language", "url", "timeout", "retries")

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


class SourceSettings(Section):
    files: str = ""
    format: Annotated[Literal["dst-io", "cells"] | None, _AnyCase] = None
    credit: str = ""
    year: int | None = None
    optional: bool = False  # its files may be absent
    expect: Expectations | None = None

    sheet: str | None = None
    layout: Annotated[Literal["rows", "columns"] | None, _AnyCase] = None
    decimal: Literal[".", ","] | None = None
    encoding: str | None = None

    mapping: str | None = None
    series: dict[str, MappedSeries] = Field(default_factory=dict)
    scale: float = 1.0
    aggregate: _Aggregate = None
    overrides: bool = False

    table: str | None = None
    select: dict[str, _Codes] = Field(default_factory=dict)
    language: Annotated[Literal["en", "da"], _AnyCase] = "en"
    url: str = "https://api.statbank.dk/v1"
    timeout: float = Field(default=60.0, gt=0, le=3600)
    retries: int = Field(default=3, ge=0, le=10)

    @property
    def holds_tables(self) -> bool:
        return self.format is not None

    @field_validator("url")
    @classmethod
    def _web_address(cls, url: str) -> str:
        if not re.fullmatch(r"https?://[^\s/]\S*", url):
            raise ValueError("write an address that starts with https:// or http://")
        return url.rstrip("/")

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.files) == bool(self.table):
            raise ValueError("give either `files`, a pattern under sources/, or `table`, a table in StatBank")
        if self.table and not (self.mapping or self.series):
            raise ValueError("a StatBank source needs `series` or `mapping`, to say which row is which series")
        if self.table:
            kind, allowed = "a StatBank source", {*_MAPPING, *_STATBANK}
        elif self.holds_tables:
            kind, allowed = "a source of tables", {"files", "format", "year"}
        else:
            kind, allowed = "a file of series", {"files", "optional", *_MAPPING, *_READING}
        given = {
            name for name, field in type(self).model_fields.items() if getattr(self, name) not in (field.default, {})
        }
        if stray := sorted(given - allowed - {"credit", "expect"}):
            raise ValueError(f"`{stray[0]}` does not apply to {kind}")
        return self
