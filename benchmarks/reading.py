"""What it costs to read and explain the `denmark` bank: python -m benchmarks.reading"""

import tempfile
from pathlib import Path

from benchmarks.measure import ADAMBANK, SHARED, median, python, report, run

# Another base year revises every volume and deflator, so `why` has the whole chain to follow.
_REVISION = "base_year = 2010", "base_year = 2005"
_EXPLAINING = (
    "lineage pcf 2019",
    "lineage fY 2021",
    "lineage fY 2030 --run baseline",
    "lineage tg --down",
    "why fY 2021",
    "why fY 2030 --run baseline",
)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder) / "denmark"
        run([*ADAMBANK, "init", root, "--template", "denmark", "--sources", SHARED / "data" / "dst-io-69"])
        run([*ADAMBANK, "update", "-w", root])
        settings = root / "adambank.toml"
        settings.write_text(settings.read_text(encoding="utf-8").replace(*_REVISION), encoding="utf-8")
        run([*ADAMBANK, "update", "-w", root])
        run([*ADAMBANK, "approve", 2, "-w", root])  # the template holds so large a revision
        run([*ADAMBANK, "update", "-w", root])

        def seconds(command: str) -> float:
            return median(lambda: run([*ADAMBANK, *command.split(), "-w", root]), 7).seconds

        show = seconds("show fY")
        report(
            "show / importing DuckDB and pandas",
            show,
            median(lambda: run(python("import duckdb, pandas")), 7).seconds,
            1.5,
        )
        for command in _EXPLAINING:
            report(f"{command} / show", seconds(command), show, 2)


if __name__ == "__main__":
    main()
