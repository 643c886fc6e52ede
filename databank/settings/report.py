"""The [report] settings."""

from databank.settings.base import Section


class ReportSettings(Section):
    key_series: tuple[str, ...] = ()
