"""What it costs to refuse a file past the limits, beside converting a file of one figure.

Run it with `python -m benchmarks.limits`.
"""

import subprocess
import tempfile
from pathlib import Path

from benchmarks.measure import median, python, report, run
from tests.databank.formats.oversized import CASES

MEMORY_CAP = 300  # MB
_CONVERT = """
from adambank.cli import main
try:
    main(["convert", {file!r}, {file!r} + ".csv"])
except SystemExit as stop:
    raise SystemExit((stop.code or 0) != {status})
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        (small := Path(folder, "small.csv")).write_text("period,x\n2020,1\n")
        reference = median(lambda: run(python(_CONVERT.format(file=str(small), status=0))))
        for name in CASES:
            path = Path(folder, name)
            # Made in another process, since a child's peak memory starts from its parent's.
            make = f"from {CASES[name][0].__module__} import CASES; from pathlib import Path; "
            subprocess.run(python(f"{make}CASES[{name!r}][0](Path({str(path)!r}))"), check=True)
            cost = run(python(_CONVERT.format(file=str(path), status=2)))
            report(f"refusing {name}, time", cost.seconds, reference.seconds, 5)
            report(f"refusing {name}, memory", cost.megabytes, MEMORY_CAP, 1, "MB")


if __name__ == "__main__":
    main()
