"""Time whole commands, and print ratios beside their limits. It needs Linux or macOS."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import adambank

SHARED = Path(os.environ.get("ADAMBANK_SHARED", Path(__file__).parents[2] / "shared"))
ADAMBANK = (sys.executable, "-m", "adambank")


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


def python(code: str) -> tuple[str, ...]:
    return sys.executable, "-c", code


@cache
def _compile() -> None:
    """As pip has done for the references. Under PYTHONDONTWRITEBYTECODE, a clone would be compiled at every start."""
    compileall.compile_dir(Path(adambank.__file__).parent, quiet=1)


def run(command: Sequence[object]) -> Cost:
    _compile()
    with tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            errors.seek(0)
            raise SystemExit(f"{command} failed:\n{errors.read()}")
    return Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def median(measure: Callable[[], Cost], repeats: int = 5) -> Cost:
    return sorted(measure() for _ in range(repeats))[repeats // 2]


def paired(ours: Callable[[], Cost], reference: Callable[[], Cost], repeats: int = 5) -> tuple[Cost, Cost]:
    """The pair with the median ratio. The two take turns, since a shared machine's speed drifts."""
    pairs = [(ours(), reference()) for _ in range(repeats)]
    return sorted(pairs, key=lambda pair: pair[0].seconds / pair[1].seconds)[repeats // 2]


def report(what: str, ours: float, reference: float, limit: float, unit: str = "s") -> None:
    """One line: our figure, the reference, their ratio and the most that the ratio may be."""
    ratio = ours / reference
    verdict = "met" if ratio <= limit else "MISSED"
    print(f"{what}: {ours:.4g} / {reference:.4g} {unit} = {ratio:.3g} (at most {limit:.3g}: {verdict})", flush=True)
