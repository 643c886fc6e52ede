"""The [balancing], [taxes] and [splits] settings."""

from databank.settings.base import Section


class BalancingSettings(Section):
    pass


class TaxSettings(Section):
    pass


class SplitSettings(Section):
    pass
