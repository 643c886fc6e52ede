"""The [sources] settings."""

from databank.settings.base import Section

TABLE_FORMATS = ("dst-io", "cells")


class SourceSettings(Section):
    files: str
    format: str | None = None
    credit: str = ""
    year: int | None = None

    @property
    def holds_tables(self) -> bool:
        return self.format in TABLE_FORMATS
