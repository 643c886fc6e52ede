"""The solver beside ModelFlow, in one run.

python -m venv /some/where && /some/where/bin/pip install modelflowib
python -m benchmarks.solver /some/where/bin/python
"""

import contextlib
import json
import math
import statistics
import subprocess
import sys
import tempfile
import timeit
from functools import partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from adambank.databank.formats.files import read_bank, write_bank
from adambank.databank.periods import Span
from adambank.model.definition.loading import read_model
from adambank.model.scenarios.scenario_file import parse_scenario, read_scenario
from adambank.model.scenarios.updates import apply_updates
from adambank.model.solving.simulation import simulate
from benchmarks.measure import ADAMBANK, SHARED, Cost, paired, python, report, run
from benchmarks.solver_scale import FIRST, LAST, write_model

MODELS = (SHARED / "data" / "models").resolve()


class Case(NamedTuple):
    """The files are named from MODELS. `shock` is a scenario's file, or its one line."""

    name: str
    model: str
    bank: str
    shock: str
    expected: str
    first: str
    last: str


CASES = (
    Case(
        "Q-JEM",
        "qjem/model.frm",
        "qjem/bank.csv",
        "qjem/yen_depreciation.upd",
        "qjem/expected_yen_depreciation.csv",
        "2005Q1",
        "2009Q4",
    ),
    Case(
        "FRB/US",
        "frbus/model.frm",
        "frbus/bank.csv",
        "frbus/policy_rate.upd",
        "frbus/expected_policy_rate.csv",
        "2020Q1",
        "2025Q4",
    ),
    Case(
        "Pakistan",
        "mfmod/pak.pcim",
        "mfmod/pak.pcim",
        "PAKGGREVCO2?ER 2025 2100 = 30",
        "mfmod/expected_pak.csv.gz",
        "2025",
        "2100",
    ),
)
PEER = Path(__file__).with_name("solver_modelflow.py").resolve()
REPEATS = 21
MOST_MEGABYTES = 375
PREPARE = """
import sys, time
from adambank.model.definition.loading import read_model
from adambank.model.solving.plan import parts_of
from adambank.model.solving.machine_code.native import kernels
from adambank.model.solving.schedule import Regime
start = time.perf_counter()
parts_of(read_model(sys.argv[1]), Regime()), kernels()
print(time.perf_counter() - start)
"""


def error(result: str, expected: Path) -> float:
    wanted = read_bank(expected)
    found = read_bank(Path(result)).select(wanted.names).over(wanted.span)
    return float(np.max(np.abs(found.values - wanted.values) / np.maximum(1, np.abs(wanted.values))))


def solves(peer: str, case: Case) -> None:
    """Both start from the shocked bank, so both must iterate. A warm solve goes from a bank to a bank."""
    name, first, last = case.name, case.first, case.last
    file, expected, window = MODELS / case.model, MODELS / case.expected, Span.parse(first, last)
    shock = read_scenario(MODELS / case.shock) if case.shock.endswith(".upd") else parse_scenario(case.shock)
    bank = apply_updates(read_bank(MODELS / case.bank), shock.updates, window)
    write_bank(bank, Path("bank.csv"))
    model, warm, cold, our_warm, our_cold = read_model(file), [], [], [], []
    ours = (*ADAMBANK, "simulate", "--model", file, "--bank", "bank.csv", "--from", first, "--to", last)
    for solver, ljit in product(("sim", "newton_fbmin_ng"), ("plain", "ljit")):
        command = (peer, PEER, "solve", file, "bank.csv", first, last, solver, ljit)
        run((*command, REPEATS, "peer.csv", "report.json"))  # also fills its cache of compiled code
        warm.append(json.loads(Path("report.json").read_text()))
        cold.append(run((*command, 0, "peer.csv", "report.json")).seconds)
        figures = f"warm {1000 * warm[-1]:.1f} ms, whole process {cold[-1]:.1f} s"
        print(f"{name}, ModelFlow {solver} {ljit}: {figures}, error {error('peer.csv', expected):.1e}", flush=True)
        # Ours is timed after each of its runs, since a shared machine's speed drifts.
        _, *times = timeit.repeat(partial(simulate, model, bank, window), "gc.enable()", repeat=REPEATS + 1, number=1)
        our_warm += times
        our_cold.append(run((*ours, "--out", "ours.csv")).seconds)
    print(f"{name}, adambank: error {error('ours.csv', expected):.1e}")
    report(f"{name}, warm solve", 1000 * statistics.median(our_warm), 1000 * min(warm), 1 / 8, "ms")
    report(f"{name}, process start to result file", statistics.median(our_cold), min(cold), 1 / 5)


def preparing(peer: str) -> None:
    adam = MODELS / "adam-jul17x" / "jul17x.txt"

    def ours() -> Cost:
        return Cost(float(subprocess.check_output((*python(PREPARE), adam))), math.nan)

    def theirs() -> Cost:
        run((peer, PEER, "parse", adam, "report.json"))
        return Cost(json.loads(Path("report.json").read_text()), math.nan)

    prepared, parsed = paired(ours, theirs, 9)  # its time varies twofold between processes
    report("ADAM, parsing, ordering and compiling against ModelFlow's parsing", prepared.seconds, parsed.seconds, 1 / 2)


def scaling() -> None:
    costs = []
    for size in (4_100, 41_000):
        model, bank = write_model(Path(), size)
        options = ("--model", model, "--bank", bank, "--from", FIRST, "--to", LAST, "--out", "ours.csv")
        costs.append(run((*ADAMBANK, "simulate", *options)))
    report("41,000 against 4,100 equations, time", costs[1].seconds, costs[0].seconds, 3.75)
    report("41,000 equations, memory against its limit", costs[1].megabytes, MOST_MEGABYTES, 1, "MB")


def main(peer: str) -> None:
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):  # ModelFlow writes where it stands
        for case in CASES:
            solves(peer, case)
        preparing(peer)
        scaling()


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(str(Path(sys.argv[1]).absolute()))
