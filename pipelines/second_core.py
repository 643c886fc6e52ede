"""Parse many new workbooks on a second core while Dagster starts. It only fills the cache, so nothing depends on it."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from databank.iotable.reading import read_editions, table_sources
from databank.workspace import Workspace

_WORTH_A_PROCESS = 2_000_000  # bytes


@contextmanager
def reading_ahead(root: Path, new_bytes: int) -> Iterator[None]:
    if new_bytes < _WORTH_A_PROCESS or (os.cpu_count() or 1) < 2:
        yield
        return
    command = [sys.executable, "-P", "-m", __name__, str(root)]  # -P: no module from the user's folder
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            yield
        finally:
            process.kill()


class _Backwards(Workspace):
    """The update reads from the first file, so the two meet."""

    def source_files(self, pattern: str) -> list[Path]:
        return super().source_files(pattern)[::-1]


if __name__ == "__main__":
    workspace = _Backwards(sys.argv[1])
    for source in table_sources(workspace):
        read_editions(workspace, source)
