"""The update's speed and memory, each beside its reference: python -m benchmarks.update"""

import shutil
import tempfile
from pathlib import Path

from adambank.workspaces import create_workspace
from benchmarks.measure import ADAMBANK, SHARED, Cost, median, python, report, run

WORKBOOKS = SHARED / "data" / "dst-io-69"
READ_WITH_OPENPYXL = """
import pathlib, sys, pandas
for path in sorted(pathlib.Path(sys.argv[1]).glob("*.xlsx")):
    pandas.read_excel(path, sheet_name=None, engine="openpyxl")
"""


def from_nothing(command: tuple[object, ...], made: Path) -> Cost:
    shutil.rmtree(made, ignore_errors=True)
    return run(command)


def main() -> None:
    dagster = median(lambda: run(python("import dagster"))).seconds
    with tempfile.TemporaryDirectory() as folder:
        demo, denmark = Path(folder, "demo"), Path(folder, "denmark")
        report(
            "demo / import dagster",
            median(lambda: from_nothing((*ADAMBANK, "demo", demo), demo), 3).seconds,
            dagster,
            15,
        )
        unchanged = median(lambda: run((*ADAMBANK, "update", "-w", demo)))
        report("unchanged maj87 update / import dagster", unchanged.seconds, dagster, 2)
        if not WORKBOOKS.is_dir():
            print(f"The denmark figures need Statistics Denmark's workbooks in {WORKBOOKS}")
            return
        create_workspace(denmark, "denmark", WORKBOOKS)
        update = (*ADAMBANK, "update", "-w", denmark)
        first = median(lambda: from_nothing(update, denmark / "bank"), 3)
        reading = run((*python(READ_WITH_OPENPYXL), WORKBOOKS))
        report("first denmark update / pandas.read_excel with openpyxl", first.seconds, reading.seconds, 0.25)
        report("its memory / 1 GB", first.megabytes, 1000, 1, "MB")
        report("unchanged denmark update / import dagster", median(lambda: run(update)).seconds, dagster, 2)


if __name__ == "__main__":
    main()
