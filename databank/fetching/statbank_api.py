"""The two functions of StatBank's API that are used: tableinfo and data."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from adambank.databank.errors import FailureError
from adambank.databank.fetching.web import request
from adambank.databank.settings.sources import STATBANK, SourceSettings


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
    name: str
    updated: str
    variables: tuple[Variable, ...]


def table_info(settings: SourceSettings, table: str) -> TableInfo:
    content = _post(settings, "tableinfo", {"table": table, "format": "JSON"})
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
            return TableInfo(table, info["updated"], variables)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        pass
    raise StatBankError("the reply to tableinfo does not describe a table")


def table_data(settings: SourceSettings, table: str, selection: Mapping[str, Sequence[str]]) -> bytes:
    """JSON-stat, which has codes, labels and units, and shows when it is cut short. The streaming BULK does not."""
    variables = [{"code": code, "values": values} for code, values in selection.items()]
    return _post(settings, "data", {"table": table, "format": "JSONSTAT", "variables": variables})


def _post(settings: SourceSettings, function: str, body: dict[str, Any]) -> bytes:
    url = f"{(settings.url or STATBANK).rstrip('/')}/{function}"
    reply = request(url, settings, {"lang": settings.language, **body})
    code, message = _error(reply.content)
    if reply.status != 200 or code:
        raise StatBankError(f"StatBank answered {code or reply.status}: {message or reply.reason}", code)
    return reply.content


def _error(content: bytes) -> tuple[str, str]:
    """An error reply is JSON with `errorTypeCode` and `message`, whatever format was asked for."""
    try:
        reply = json.loads(content[:10_000])
        return " ".join(str(reply["errorTypeCode"]).split()), " ".join(str(reply.get("message", "")).split())
    except (ValueError, KeyError, TypeError, RecursionError):
        return "", ""
