"""The [checks] settings."""

from databank.settings.base import Section


class CheckSettings(Section):
    pass
