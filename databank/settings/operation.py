"""The [schedule], [release], [notify] and [execution] settings."""

from typing import Literal, Self
from zoneinfo import ZoneInfo, available_timezones

from pydantic import Field, field_validator, model_validator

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
    """`hold` names the checks whose new findings keep a vintage a candidate until someone approves it."""

    approvals: int = Field(default=0, ge=0)
    hold: tuple[Literal["jumps", "revisions", "limits", "outside_controls"], ...] = ()


class NotifySettings(Section):
    """A vintage keeps the settings file, so a secret is given by the name of the environment variable that holds it."""

    webhook_env: str | None = None
    email_to: tuple[str, ...] = ()
    email_from: str = "adambank@localhost"
    smtp_host: str | None = None
    smtp_port: int | None = Field(default=None, ge=1, le=65535)
    smtp_security: Literal["starttls", "tls", "none"] = "starttls"
    smtp_user: str | None = None
    smtp_password_env: str = "ADAMBANK_SMTP_PASSWORD"

    @field_validator("webhook_env", "smtp_password_env")
    @classmethod
    def _variable(cls, name: str) -> str:
        if not name.isidentifier():
            raise ValueError("write the name of an environment variable here, and keep the secret in that variable")
        return name

    @field_validator("email_to", mode="before")
    @classmethod
    def _one_or_more(cls, addresses: object) -> object:
        return [addresses] if isinstance(addresses, str) else addresses

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if bool(self.email_to) != bool(self.smtp_host):
            raise ValueError("e-mail needs both `email_to` and `smtp_host`")
        if any("@" not in address or not address.isprintable() for address in (*self.email_to, self.email_from)):
            raise ValueError("write each e-mail address as name@example.org")
        return self


class ExecutionSettings(Section):
    workers: int = Field(default=1, ge=1, le=256)
    dask_scheduler: str | None = Field(default=None, min_length=1)
