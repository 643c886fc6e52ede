"""The [schedule], [release] and [execution] settings."""

from databank.settings.base import Section


class ScheduleSettings(Section):
    pass


class ReleaseSettings(Section):
    pass


class ExecutionSettings(Section):
    pass
