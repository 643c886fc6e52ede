"""Tell a person of a hold and of a failed update, run or fetch, by e-mail or a webhook, once for each."""

import json
import os
import ssl
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from adambank.databank.errors import AdambankError, InputError
from adambank.databank.settings.operation import NotifySettings
from adambank.databank.settings.root import Settings
from adambank.databank.store.aside import written_aside
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.outcome import runs_failed
from adambank.pipelines.routine.runs import digest
from adambank.pipelines.routine.state import Update

HOLD, UPDATE, RUNS, FETCH = "hold", "update", "runs", "fetch"
_SUBJECTS = {
    HOLD: "a vintage waits for approval",
    UPDATE: "the update has failed",
    RUNS: "a simulation has failed",
    FETCH: "a source could not be fetched",
}
_SENT = "bank/notified.json"
_TIMEOUT = 20  # seconds
Channel = Callable[[NotifySettings, str, str], None]


def notify_of(update: Update, error: str | None, ends_failure: bool = True) -> None:
    """Tell of how the bank stands after a job, and of the `error` that stopped it.

    A job that has not looked at the sources cannot tell that an earlier failure is over: `ends_failure` is then False.
    """
    troubles: dict[str, str | None] = {UPDATE: error} if error or ends_failure else {}
    if update.unfetched is not None:
        troubles[FETCH] = "\n".join(update.unfetched) or None
    with suppress(AdambankError, OSError):  # the error tells of that
        waiting = update.store.candidate()
        troubles[HOLD] = None if waiting is None else "\n".join([_waits(waiting.id), *waiting.holds])
        if (runs := update.current_runs()) and not runs.untried():
            troubles[RUNS] = f"In vintage {runs.vintage}, {text}" if (text := runs_failed(runs.failures())) else None
    update.warnings += notify(update.workspace.root, troubles)


def _waits(number: int) -> str:
    return f"Vintage {number} is not released. If its figures are right, release it with `adambank approve {number}`."


def notify(root: Path, troubles: Mapping[str, str | None]) -> list[str]:
    """`troubles` has the message for each topic that was looked at, or None where all is well.

    Call it with the store's lock held. It gives a warning for each message that could not be sent; the next update
    tries that one again.
    """
    settings = _settings(root)
    if settings is None or not (channels := _channels(settings.notify)):
        return []
    before = _read_sent(root)
    sent, warnings = dict(before), []
    for topic, message in troubles.items():
        for name, send in channels.items():
            key = f"{topic} by {name}"
            if message is None:
                sent.pop(key, None)
            elif sent.get(key) != digest(message):
                try:
                    send(settings.notify, f"{settings.title}: {_SUBJECTS[topic]}", f"{message}\n\nWorkspace: {root}")
                    sent[key] = digest(message)
                except (AdambankError, OSError) as error:
                    warnings.append(f"nobody was told by {name} that {_SUBJECTS[topic]}: {error}")
    if sent != before:
        with suppress(OSError), written_aside(root / _SENT) as aside:  # on a full disk it is better to tell twice
            aside.write_text(json.dumps(sent), encoding="utf-8")
    return warnings


def _settings(root: Path) -> Settings | None:
    """A fault in the settings must reach someone too, and then those of the current vintage say whom."""
    with suppress(AdambankError):
        return Workspace(root).settings
    with suppress(AdambankError, OSError), Store(root).workspace_of() as stored:
        return stored.settings
    return None


def _read_sent(root: Path) -> dict[str, str]:
    with suppress(OSError, ValueError, TypeError):
        return dict(json.loads((root / _SENT).read_bytes()))
    return {}


def _channels(settings: NotifySettings) -> dict[str, Channel]:
    wanted = {"e-mail": (settings.email_to, _send_email), "webhook": (settings.webhook_env, _post)}
    return {name: send for name, (given, send) in wanted.items() if given}


def _secret(variable: str) -> str:
    if not os.environ.get(variable):
        raise InputError(f"the environment variable {variable} is not set")
    return os.environ[variable]


def _send_email(settings: NotifySettings, subject: str, text: str) -> None:
    import smtplib
    from email.message import EmailMessage
    from email.utils import formatdate

    import truststore

    message = EmailMessage()
    message["Subject"], message["Date"] = " ".join(subject.split()), formatdate(localtime=True)
    message["From"], message["To"] = settings.email_from, ", ".join(settings.email_to)
    message.set_content(text, cte="quoted-printable")
    host, security, context = (
        settings.smtp_host or "",
        settings.smtp_security,
        truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT),
    )
    port = settings.smtp_port or {"tls": 465, "starttls": 587, "none": 25}[security]
    server: smtplib.SMTP
    try:
        if security == "tls":
            server = smtplib.SMTP_SSL(host, port, timeout=_TIMEOUT, context=context)
        else:
            server = smtplib.SMTP(host, port, timeout=_TIMEOUT)
        with server:
            if security == "starttls":
                server.starttls(context=context)
            if settings.smtp_user:
                try:
                    server.login(settings.smtp_user, _secret(settings.smtp_password_env))
                except UnicodeError:  # its own message would show a letter of the password
                    raise InputError("the user name and the password must be in ASCII letters") from None
            server.send_message(message)
    except OSError as error:
        tried = f'smtp_host = "{host}", smtp_port = {port} and smtp_security = "{security}"'
        raise InputError(f"{str(error).rstrip('.')}. The settings under [notify] are {tried}") from None


def _post(settings: NotifySettings, subject: str, text: str) -> None:
    """Slack, Teams and Mattermost all show the field `text`. The address is a secret, so no error may quote it."""
    import httpx
    import truststore

    address, variable = _secret(settings.webhook_env or ""), settings.webhook_env
    plain = f"{subject}\n{text}".replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")  # or it is a link
    try:
        body = {"text": plain, "subject": subject, "message": text}
        reply = httpx.post(address, json=body, timeout=_TIMEOUT, verify=truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT))
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise InputError(f"the address in {variable} could not be reached ({type(error).__name__})") from None
    if not reply.is_success:
        raise InputError(f"the address in {variable} answered with the status {reply.status_code}")
