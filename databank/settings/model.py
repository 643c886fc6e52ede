"""The [model] settings."""

from databank.settings.base import Section


class ModelSettings(Section):
    pass
