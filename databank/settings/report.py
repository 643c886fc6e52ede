"""The [report] settings."""

from adambank.databank.settings.base import Section


class ReportSettings(Section):
    """Each is a list of series. `supply` and `use` are the two sides of the balance on the first page."""

    key_series: tuple[str, ...] = ()
    supply: tuple[str, ...] = ()
    use: tuple[str, ...] = ()
