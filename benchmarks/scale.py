"""What ten times the `denmark` bank's series cost in time and memory: python -m benchmarks.scale

First a whole update, with nine more series for each of the bank's: half from a source and half from formulas.
Then the store alone, less the cost of starting Python: writing, loading and comparing ten copies of the bank.
"""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.provenance import Input, Origin
from adambank.databank.revisions.comparison import compare
from adambank.databank.store.snapshot import Snapshot
from adambank.databank.store.store import Store
from benchmarks.measure import ADAMBANK, SHARED, Cost, median, report, run

TIMES, LIMIT = 10, 15


def _workspace(root: Path) -> Path:
    run([*ADAMBANK, "init", root, "--template", "denmark", "--sources", SHARED / "data" / "dst-io-69"])
    return root


def _enlarge(root: Path, bank: Bank) -> None:
    years = [str(period) for period in bank.span if period <= bank.last_data]
    figures = np.random.default_rng(0).uniform(1, 100, ((TIMES - 1) * len(bank) // 2, len(years)))
    rows = [f"read{n},Made-up figures,none,{','.join(map(repr, row))}" for n, row in enumerate(figures.tolist())]
    header = f"series,description,unit,{','.join(years)}"
    (root / "sources" / "more.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    formulas = (
        f'SERIES made{n} "Made-up figures" "none"; FRML _I made{n} = fY*read{n}/read{n // 2}[-1];\n'
        for n in range(len(rows))
    )
    (root / "formulas" / "more.frm").write_text("".join(formulas), encoding="utf-8")
    with (root / "adambank.toml").open("a", encoding="utf-8") as settings:
        settings.write('\n[sources.more]\nfiles = "more.csv"\ncredit = "made up"\n')


def _copies(bank: Bank, times: int) -> Bank:
    """Each copy has names, steps and origins of its own."""
    copies = range(times)
    origins = (
        origin and Origin(origin.file, f"{origin.sheet}{n}", origin.cells)
        for n in copies
        for origin in bank.origins.ravel().tolist()
    )
    return replace(
        bank,
        series=tuple(replace(info, name=f"{info.name}__{n}") for n in copies for info in bank.series),
        values=np.concatenate([bank.values * (1 + n / 7) for n in copies]),
        status=np.tile(bank.status, (times, 1)),
        made_by=np.concatenate([np.where(bank.made_by < 0, -1, bank.made_by + n * len(bank.steps)) for n in copies]),
        origins=np.fromiter(origins, object).reshape(-1, len(bank.span)),
        steps=tuple(
            replace(step, inputs=tuple(Input(f"{name}__{n}", shift) for name, shift in step.inputs))
            for n in copies
            for step in bank.steps
        ),
    )


def _exercise(root: str, times: int) -> None:
    """With no copies, it does all the rest, for the cost to subtract."""
    bank = Store(root).load()
    bank = _copies(bank, times) if times else Bank.from_dict(2000, {"x": [1.0]})
    with tempfile.TemporaryDirectory() as folder:
        store = Store(folder)
        store.release(store.add_vintage(bank, (), Snapshot("", ())).id)
        compare(bank, store.load())


def _report(what: str, large: Cost, small: Cost) -> None:
    report(f"{what}, time", large.seconds, small.seconds, LIMIT)
    report(f"{what}, memory", large.megabytes, small.megabytes, LIMIT, "MB")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        small, large = _workspace(Path(folder, "small")), _workspace(Path(folder, "large"))
        once = run([*ADAMBANK, "update", "-w", small])
        _enlarge(large, Store(small).load(lineage=False))
        tenfold = run([*ADAMBANK, "update", "-w", large])
        _report(f"update, {len(Store(large).series()):,} / {len(Store(small).series()):,} series", tenfold, once)

        def stored(times: int) -> Cost:
            return median(lambda: run([sys.executable, "-m", "benchmarks.scale", small, times]), 3)

        start, *costs = map(stored, (0, 1, TIMES))
        once, tenfold = (Cost(cost.seconds - start.seconds, cost.megabytes - start.megabytes) for cost in costs)
        _report("the store alone", tenfold, once)


if __name__ == "__main__":
    _exercise(sys.argv[1], int(sys.argv[2])) if len(sys.argv) > 1 else main()
