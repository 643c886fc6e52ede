"""The [estimation] settings."""

from databank.settings.base import Section


class EstimationSettings(Section):
    pass
