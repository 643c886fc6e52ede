"""Requests to StatBank's API, with time-outs and retries."""

import json
import re
import time
from dataclasses import dataclass
from typing import Any

import httpx

from adambank.databank.errors import FailureError
from adambank.databank.formats import limits
from adambank.databank.settings.sources import STATBANK, SourceSettings

FIRST_PAUSE = 1.0  # seconds; it doubles with each retry
_LONGEST_PAUSE = 30.0
_SLOWEST_REPLY = 10  # times the time-out, which alone would let a reply trickle for ever
_PASSING = (408, 429, 500, 502, 503, 504)


class StatBankError(FailureError):
    """`code` is StatBank's errorTypeCode, where it gave one."""

    def __init__(self, message: str, code: str = "") -> None:
        super().__init__(message)
        self.code = code


@dataclass(frozen=True)
class Variable:
    code: str
    values: tuple[str, ...]
    is_time: bool
    can_be_left_out: bool


@dataclass(frozen=True)
class TableInfo:
    updated: str
    variables: tuple[Variable, ...]


def table_info(settings: SourceSettings) -> TableInfo:
    content = _post(settings, "tableinfo", {"format": "JSON"})
    try:
        info = json.loads(content)
        variables = tuple(
            Variable(
                str(variable["id"]),
                tuple(str(value["id"]) for value in variable["values"]),
                bool(variable.get("time")),
                bool(variable.get("elimination")),
            )
            for variable in info["variables"]
        )
        if re.match(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d", info["updated"], re.ASCII):
            return TableInfo(info["updated"], variables)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        pass
    raise StatBankError("the reply to tableinfo does not describe a table")


def table_data(settings: SourceSettings, selection: dict[str, list[str]]) -> bytes:
    """JSON-stat, which has codes, labels and units, and shows when it is cut short. The streaming BULK does not."""
    variables = [{"code": code, "values": values} for code, values in selection.items()]
    return _post(settings, "data", {"format": "JSONSTAT", "variables": variables})


def _post(settings: SourceSettings, function: str, request: dict[str, Any]) -> bytes:
    request = {"table": settings.table, "lang": settings.language, **request}
    url, attempt = (settings.url or STATBANK).rstrip("/"), 0
    while True:
        pause, code = FIRST_PAUSE * 2**attempt, ""
        try:
            with httpx.stream("POST", f"{url}/{function}", json=request, timeout=settings.timeout) as reply:
                content = _body(reply, settings.timeout)
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            reason = f"no answer in {settings.timeout:g} s" if isinstance(error, httpx.TimeoutException) else error
            problem = f"no whole reply from {url}: {reason}"
        else:
            code, message = _error(content)
            if reply.status_code == 200 and not code:
                return content
            problem = f"StatBank answered {code or reply.status_code}: {message or reply.reason_phrase}"
            if reply.status_code not in _PASSING:
                raise StatBankError(problem, code)
            asked = reply.headers.get("Retry-After", "")
            pause = float(asked) if re.fullmatch("[0-9]{1,6}", asked) else pause
        if (attempt := attempt + 1) > settings.retries:
            raise StatBankError(problem, code)
        time.sleep(min(pause, _LONGEST_PAUSE))


def _body(reply: httpx.Response, timeout: float) -> bytes:
    content, deadline = bytearray(), time.monotonic() + _SLOWEST_REPLY * timeout
    for chunk in reply.iter_bytes():
        content += chunk
        if len(content) > limits.FILE_BYTES:
            raise StatBankError(f"the reply is larger than the limit of {limits.FILE_BYTES // 10**6} MB; select less")
        if time.monotonic() > deadline:
            raise httpx.ReadTimeout("the reply is too slow")
    return bytes(content)


def _error(content: bytes) -> tuple[str, str]:
    """An error reply is JSON with `errorTypeCode` and `message`, whatever format was asked for."""
    try:
        reply = json.loads(content[:10_000])
        return " ".join(str(reply["errorTypeCode"]).split()), " ".join(str(reply.get("message", "")).split())
    except (ValueError, KeyError, TypeError, RecursionError):
        return "", ""
