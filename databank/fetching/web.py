"""One request over HTTP, with a time-out, retries, a limit on size and the system's certificates."""

import re
import ssl
import time
from collections.abc import Mapping
from typing import NamedTuple

import httpx
import truststore

from adambank.databank.errors import FailureError
from adambank.databank.fetching.secrets import with_secrets
from adambank.databank.formats import limits
from adambank.databank.settings.sources import SourceSettings

FIRST_PAUSE = 1.0  # seconds; it doubles with each retry
_LONGEST_PAUSE = 30.0
_SLOWEST_REPLY = 10  # times the time-out, which alone would let a reply trickle for ever
_PASSING = (408, 429, 500, 502, 503, 504)


class Reply(NamedTuple):
    status: int
    reason: str
    headers: Mapping[str, str]
    content: bytes


def shown(url: str) -> str:
    """An address for a message. Its query and its user may hold a key or a password."""
    return re.sub(r"(?<=//)[^/]*@|[?#].*", "", url)


def request(url: str, settings: SourceSettings, post: object = None, headers: Mapping[str, str] | None = None) -> Reply:
    """The last reply, whatever its status. It is a GET, unless there is JSON to `post`."""
    attempt = 0
    while True:
        pause, last = FIRST_PAUSE * 2**attempt, attempt == settings.retries
        try:
            reply = _send(url, settings.timeout, post, headers)
        except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
            if "certificate" in str(error).lower():
                message = f"the certificate of {shown(url)} is not trusted by this computer's certificate store"
                raise FailureError(f"{message}: {error}") from None
            if last:
                reason = f"no answer in {settings.timeout:g} s" if isinstance(error, httpx.TimeoutException) else error
                raise FailureError(f"no whole reply from {shown(url)}: {reason}") from None
        else:
            if last or reply.status not in _PASSING:
                return reply
            asked = reply.headers.get("Retry-After", "")
            pause = float(asked) if re.fullmatch("[0-9]{1,6}", asked) else pause
        attempt += 1
        time.sleep(min(pause, _LONGEST_PAUSE))


def _send(url: str, timeout: float, post: object, headers: Mapping[str, str] | None) -> Reply:
    # An office that inspects TLS puts its own authority in the system's store, which Python does not read by itself.
    certificates = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    with (
        httpx.Client(verify=certificates, timeout=timeout, follow_redirects=True) as client,
        client.stream("GET" if post is None else "POST", with_secrets(url), json=post, headers=headers) as reply,
    ):
        if url.startswith("https:") and any(one.url.scheme != "https" for one in (*reply.history, reply)):
            raise FailureError(f"{shown(url)} leads on to an address that is not https")
        return Reply(reply.status_code, reply.reason_phrase, reply.headers, _body(reply, timeout))


def _body(reply: httpx.Response, timeout: float) -> bytes:
    too_large = FailureError(f"the reply is larger than the limit of {limits.FILE_BYTES // 10**6} MB; ask for less")
    stated = reply.headers.get("Content-Length", "")
    if stated.isdecimal() and int(stated) > limits.FILE_BYTES:
        raise too_large
    content, deadline = bytearray(), time.monotonic() + _SLOWEST_REPLY * timeout
    for chunk in reply.iter_bytes():
        content += chunk
        if len(content) > limits.FILE_BYTES:
            raise too_large
        if time.monotonic() > deadline:
            raise httpx.ReadTimeout("the reply is too slow")
    return bytes(content)
