"""The update's speed and memory, each beside its reference: python -m benchmarks.update"""

import shutil
import tempfile
from collections.abc import Callable
from itertools import count
from pathlib import Path

from adambank.workspaces import create_workspace
from benchmarks.measure import ADAMBANK, SHARED, Cost, paired, python, report, run

WORKBOOKS = SHARED / "data" / "dst-io-69"
READ_WITH_OPENPYXL = """
import pathlib, sys, pandas
for path in sorted(pathlib.Path(sys.argv[1]).glob("*.xlsx")):
    pandas.read_excel(path, sheet_name=None, engine="openpyxl")
"""


def from_nothing(command: tuple[object, ...], made: Path) -> Cost:
    shutil.rmtree(made, ignore_errors=True)
    return run(command)


def after_edit(command: tuple[object, ...], path: Path, line: str) -> Callable[[], Cost]:
    """Each time, the file ends with `line`, and a new number stands in it."""
    text, numbers = path.read_text(encoding="utf-8"), count(1)

    def edited() -> Cost:
        path.write_text(f"{text}\n{line.format(next(numbers))}\n", encoding="utf-8")
        return run(command)

    return edited


def beside_dagster(what: str, ours: Callable[[], Cost], limit: float) -> None:
    cost, dagster = paired(ours, lambda: run(python("import dagster")))
    report(f"{what} / import dagster", cost.seconds, dagster.seconds, limit)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        demo, denmark = Path(folder, "demo"), Path(folder, "denmark")
        beside_dagster("demo", lambda: from_nothing((*ADAMBANK, "demo", demo), demo), 15)
        beside_dagster("unchanged maj87 update", lambda: run((*ADAMBANK, "update", "-w", demo)), 2)
        if not WORKBOOKS.is_dir():
            print(f"The denmark figures need Statistics Denmark's workbooks in {WORKBOOKS}")
            return
        create_workspace(denmark, "denmark", WORKBOOKS)
        update, read = (*ADAMBANK, "update", "-w", denmark), (*python(READ_WITH_OPENPYXL), WORKBOOKS)
        first, reading = paired(lambda: from_nothing(update, denmark / "bank"), lambda: run(read))
        report("first denmark update / pandas.read_excel with openpyxl", first.seconds, reading.seconds, 0.35)
        report("its memory / 1 GB", first.megabytes, 1000, 1, "MB")
        beside_dagster("unchanged denmark update", lambda: run(update), 2)
        rule, scenario = denmark / "projections" / "overrides.rules", denmark / "scenarios" / "vat.upd"
        beside_dagster("update after an edited rule", after_edit(update, rule, "fCo 2025 * growth 1.{}"), 7)
        beside_dagster("update after an edited scenario", after_edit(update, scenario, "fCo * * + {}"), 4)
        beside_dagster("simulate", lambda: run((*ADAMBANK, "simulate", "--scenario", "vat", "-w", denmark)), 1)


if __name__ == "__main__":
    main()
