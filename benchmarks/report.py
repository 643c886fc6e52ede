"""The report on a generated bank of 10,000 series with many vintages, beside one of 1,000. It needs Chromium."""

import tempfile
import time
from pathlib import Path

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.periods import Span
from adambank.databank.provenance import Input, Method, SeriesInfo, Status, Step
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.report.writing import write_report
from benchmarks.measure import report
from tests.adambank.report.chromium import Reader, chromium

SPAN, VINTAGES = Span.parse(1986, 2040), 12
VIEWS = ("", "series/x500", "series/x501", "search/number 7", "changes")


def add_vintage(root: Path, size: int, seed: int) -> None:
    """Every figure differs from the last vintage's, and every series has a formula of its own."""
    draft, figures = Bank.blank(SPAN).edit(), np.random.default_rng(seed).uniform(90, 110, (size, len(SPAN)))
    for number in range(size):
        inputs = tuple(Input(f"x{number // divisor}") for divisor in (2, 3, 5))
        step = Step(Method.FORMULA, f"x{number} = {' + '.join(name for name, _ in inputs)}", None, inputs)
        draft.declare(SeriesInfo(f"x{number}", f"Series number {number}", "million"))
        draft.put(f"x{number}", slice(None), figures[number], Status.DERIVED, step)
    (root / "adambank.toml").write_text(f"[constants]\nseed = {seed}\n", encoding="utf-8")
    store = Store(root)
    store.release(store.add_vintage(draft.freeze(), [], take_snapshot(Workspace(root))).id)


def measure(root: Path, size: int) -> dict[str, float]:
    """Seconds to write the report after a new vintage, and to open each view in turn in one tab."""
    for seed in range(VINTAGES):
        if seed == VINTAGES - 1:
            write_report(root)
        add_vintage(root, size, seed)
    start = time.perf_counter()
    page = write_report(root)
    seconds = {"writing": time.perf_counter() - start}
    with chromium() as browser:
        reader = Reader(browser)
        for view in VIEWS:
            start = time.perf_counter()
            reader.open(page, view)
            seconds[f"opening #{view}"] = time.perf_counter() - start
    return seconds


def main() -> None:
    with tempfile.TemporaryDirectory() as small, tempfile.TemporaryDirectory() as large:
        few, many = measure(Path(small), 1_000), measure(Path(large), 10_000)
    for what in many:
        report(f"{what}, 10,000 series / 1,000", many[what], few[what], 15)


if __name__ == "__main__":
    main()
