"""ModelFlow's side of benchmarks/solver.py. It runs in ModelFlow's own environment, and imports nothing of ours.

parse MODEL REPORT
solve MODEL BANK FIRST LAST SOLVER LJIT REPEATS RESULT REPORT
"""

import json
import statistics
import sys
import time
from pathlib import Path

import pandas as pd
from modelclass import model


def parse(file: str, report: str) -> None:
    text = Path(file).read_text(encoding="cp1252")
    start = time.perf_counter()
    model(text)
    Path(report).write_text(json.dumps(time.perf_counter() - start))


def solve(file: str, bank: str, first: str, last: str, solver: str, ljit: str, repeats: str, result: str, report: str):
    if file.endswith(".pcim"):
        equations, _ = model.modelload(file)
    else:
        equations = model(Path(file).read_text(encoding="cp1252"), modelname=Path(file).parent.name)
    first, last = (int(period) if period.isdigit() else period for period in (first, last))
    figures = pd.read_csv(bank, index_col=0).fillna(0.0)
    options = {"solver": solver, "ljit": ljit == "ljit", "relconv": 1e-9, "max_iterations": 5000, "silent": True}
    equations(figures, first, last, **options).loc[first:last].to_csv(result)
    times = []
    for _ in range(int(repeats)):
        start = time.perf_counter()
        equations(figures, first, last, **options)
        times.append(time.perf_counter() - start)
    Path(report).write_text(json.dumps(statistics.median(times or [0])))


if __name__ == "__main__":
    sys.path.insert(0, str(Path.cwd()))  # ModelFlow imports the code that it writes there
    {"parse": parse, "solve": solve}[sys.argv[1]](*sys.argv[2:])
