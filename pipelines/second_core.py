"""A process that works ahead of an update: it parses new workbooks into the cache, and then gathers the evidence.

Nothing depends on it. What it does not get done, the update does itself, and reports any fault.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from databank.bank import Bank
from databank.iotable.reading import read_editions, table_sources
from databank.workspace import Workspace
from model.estimation.evidence_file import Evidence

_WORTH_READING = 2_000_000  # bytes


class SecondCore:
    def __init__(self, requests: IO[bytes], replies: IO[bytes]) -> None:
        self._requests, self._replies = requests, replies

    def start_on_evidence(self, bank: Bank) -> None:
        with suppress(OSError), self._requests:
            pickle.dump(bank.without_lineage(), self._requests)

    def evidence(self) -> Evidence | None:
        """Waits for it. None if it was not asked for, or the process has failed."""
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            self._requests.close()
            gathered: Evidence = pickle.load(self._replies)
            return gathered
        return None


@contextmanager
def second_core(workspace: Workspace, new_bytes: int) -> Iterator[SecondCore | None]:
    """`new_bytes` is the size of the sources that have not been parsed before."""
    if (os.cpu_count() or 1) < 2 or not (new_bytes >= _WORTH_READING or workspace.settings.estimation.has_evidence):
        yield None
        return
    command = [sys.executable, "-P", "-m", __name__, str(workspace.root)]  # -P: no module from the user's folder
    pipe, environment = subprocess.PIPE, os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment) as process:
        assert process.stdin is not None and process.stdout is not None
        try:
            yield SecondCore(process.stdin, process.stdout)
        finally:
            process.kill()


class _Backwards(Workspace):
    """The update reads from the first file, so the two meet."""

    def source_files(self, pattern: str) -> list[Path]:
        return super().source_files(pattern)[::-1]


def _read_ahead(workspace: Workspace) -> None:
    for source in table_sources(workspace):
        read_editions(workspace, source)


def _gather(workspace: Workspace) -> Evidence:
    """The model is parsed while the update builds the bank."""
    from model.estimation.evidence import gather_evidence
    from model.loading import require_model
    from model.scenarios import run_scenario

    require_model(workspace)
    bank = pickle.load(sys.stdin.buffer)
    return gather_evidence(workspace, bank, run_scenario(workspace, bank))


if __name__ == "__main__":
    gc.set_threshold(500_000)
    _read_ahead(_Backwards(sys.argv[1]))
    if (workspace := Workspace(sys.argv[1])).settings.estimation.has_evidence:
        pickle.dump(_gather(workspace), sys.stdout.buffer)
        sys.stdout.flush()
