"""A key or a password in an address comes from the environment, because each vintage keeps the settings."""

import os
import re
from urllib.parse import quote

from adambank.databank.errors import FailureError, InputError, Place

_VARIABLE = re.compile(r"\$\{(\w+)\}")
_WRITTEN_OUT = re.compile(
    r"""^\w+://[^/?@:]*:(?!\$\{)[^/?@]+@                                      # user:password@
    | [?&][\w-]*((api|access|auth|subscription|registration)[_-]?key|token|password|secret)=(?!\$\{)[^&]
    | [?&]key=[\w-]{20,}(&|$)                                                # a short one may choose the series
    """,
    re.IGNORECASE | re.VERBOSE,
)


def with_secrets(url: str) -> str:
    """Each `${NAME}` is replaced by that environment variable. Show the result in no message."""

    def value(found: re.Match[str]) -> str:
        if not os.environ.get(found[1]):
            raise FailureError(f"the environment variable {found[1]}, which the address names, is not set")
        return quote(os.environ[found[1]], safe="")

    return _VARIABLE.sub(value, url)


def refuse_written_secret(url: str, place: Place) -> None:
    if _WRITTEN_OUT.search(url):
        raise InputError(
            "this address holds a key or a password, and each vintage would keep a copy of it. "
            "Write ${SOURCE_KEY} in its place, and put the secret in the environment variable SOURCE_KEY",
            place,
        )
