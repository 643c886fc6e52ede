"""Say that a long solve is still going on."""

import logging
import time

from adambank.databank.periods import Period, Span

_SECONDS = 5.0  # between two messages, and before the first
_log = logging.getLogger("adambank.progress")


class Progress:
    """The messages go to the logger `adambank.progress`, at the level INFO. The command line prints them."""

    def __init__(self) -> None:
        self._started = self._told = time.monotonic()
        self._iterations = 0

    def tick(self, when: Period | Span) -> None:
        self._iterations += 1
        if (now := time.monotonic()) - self._told >= _SECONDS:
            self._told = now
            _log.info(f"Still solving {when}, after {now - self._started:.0f} s and {self._iterations:,} iterations")
