"""The [schedule], [release] and [execution] settings."""

from zoneinfo import ZoneInfo, available_timezones

from pydantic import Field, field_validator

from adambank.databank.errors import did_you_mean
from adambank.databank.settings.base import Section


class ScheduleSettings(Section):
    cron: str = "0 6 * * *"
    timezone: str = "UTC"
    poll_seconds: int = Field(default=10, ge=1)
    settle_seconds: float = Field(default=10, ge=0)
    statbank_seconds: int = Field(default=900, ge=1)

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, name: str) -> str:
        try:
            ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            hint = did_you_mean(name, available_timezones()) or ' (write it as "Europe/Copenhagen")'
            raise ValueError(f"there is no time zone {name}{hint}") from None
        return name


class ReleaseSettings(Section):
    approvals: int = Field(default=0, ge=0)


class ExecutionSettings(Section):
    workers: int = Field(default=1, ge=1, le=256)
    dask_scheduler: str | None = Field(default=None, min_length=1)
