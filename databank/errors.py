"""Errors that are the user's to fix. The command line prints them without a traceback."""

import difflib
from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Place(NamedTuple):
    """A file, and a line in it where there is one."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class AdambankError(Exception):
    """Reads like a compiler's message: the place, then what is wrong there."""

    exit_status = 2

    def __init__(self, message: str, place: Place | str | None = None) -> None:
        super().__init__(message if place is None else f"{place}: {message}")


class InputError(AdambankError):
    """A file, a setting or an argument is wrong."""


class FailureError(AdambankError):
    """The input was readable, but a check, a balancing or a solve failed."""

    exit_status = 1


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A hint to append to a message, or nothing when no known name is close."""
    spellings = {candidate.lower(): candidate for candidate in known}
    typed = name.lower()
    close = difflib.get_close_matches(typed, spellings, n=30)
    if len(typed) > 3:  # long enough to be the stem of a family of names
        close = [other for other in close if other.startswith(typed)] or close
    # The first letter is seldom the slip, and in a model's names it tells the kind of series.
    best = min(close, key=lambda other: (_slips(typed, other), other[:1] != typed[:1]), default=None)
    return "" if best is None else f" (did you mean {spellings[best]}?)"


def _slips(typed: str, meant: str) -> int:
    """About how many letters were added, left out, changed or swapped."""
    shared = sum(block.size for block in difflib.SequenceMatcher(None, typed, meant).get_matching_blocks())
    return max(len(typed), len(meant)) - shared


def listing(items: Sequence[object], most: int = 8) -> str:
    """The first few items, and a count of the rest."""
    shown = ", ".join(str(item) for item in items[:most])
    return shown if len(items) <= most else f"{shown} and {len(items) - most} more"
