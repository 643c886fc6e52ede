"""Share work among processes where that is safe, and do it in this process where it is not."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
_MOST_PROCESSES = 4  # each holds a whole workbook in memory
_LEAST_FOR_A_PROCESS = 3  # fewer items do not repay its start


def in_processes(work: Callable[[Item], Result], items: Sequence[Item]) -> Generator[Result, None, None]:
    """The results in order. What a pool cannot do, because it does not start or loses a process, is done here."""
    processes, done = min(os.cpu_count() or 1, _MOST_PROCESSES, len(items) // _LEAST_FOR_A_PROCESS), 0
    if processes > 1 and _may_spawn():
        with suppress(BrokenExecutor, OSError, NotImplementedError), ExitStack() as stack:
            pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _follow_parent)
            stack.callback(pool.shutdown, cancel_futures=True)
            for result in pool.map(work, items):
                yield result
                done += 1
    yield from map(work, items[done:])


def _may_spawn() -> bool:
    """A spawned process runs the main script again, and a user's script may lack `if __name__ == "__main__"`.

    A notebook has no script, a package's `__main__` is not run again, and the `adambank` command has that guard.
    """
    if multiprocessing.current_process().daemon:  # such as a Dask worker, which may have no children
        return False
    main = sys.modules["__main__"]
    if spec := getattr(main, "__spec__", None):
        return bool(spec.name.rpartition(".")[2] == "__main__")
    script = getattr(main, "__file__", None)
    return script is None or Path(script).name == "adambank"


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end with it if it is killed."""

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()
