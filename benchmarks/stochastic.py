"""1,000 draws of the denmark model to its horizon, beside 1,000 warm solves. Run: python -m benchmarks.stochastic"""

import os
import tempfile
import time
from pathlib import Path

from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model, simulation_window, solve_options
from adambank.model.evidence.stochastic import simulate_draws
from adambank.model.solving.solver import Solver
from adambank.pipelines.routine.stages import build_bank
from adambank.workspaces import create_workspace
from benchmarks.measure import SHARED, report

DRAWS = 1000


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        create_workspace(Path(folder), "denmark", SHARED / "data" / "dst-io-69")
        workspace = Workspace(folder)
        bank = build_bank(workspace)
        window = simulation_window(workspace, bank)
        assert window is not None

        # The cheapest solve there is: the baseline, compiled and read beforehand, and with no run made of it.
        solver = Solver(require_model(workspace), bank, window, solve_options(workspace))
        solver.solve()
        start, start_cpu = time.perf_counter(), time.process_time()
        for _ in range(DRAWS):
            solver.solve()
        solves, solves_cpu = time.perf_counter() - start, time.process_time() - start_cpu

        before, start = os.times(), time.perf_counter()
        draws = simulate_draws(workspace, bank, ["fY"], DRAWS, seed=0, processes=2)
        seconds, used = time.perf_counter() - start, sum(os.times()[:4]) - sum(before[:4])

    report(
        f"{DRAWS:,} draws of {window}, with the second process's start, against as many warm solves", seconds, solves, 1
    )
    print(f"CPU time: {used:.1f} s for the draws, {solves_cpu:.1f} s for the solves")
    print(f"{used / seconds:.2f} cores were busy on average, and {draws.failed} draws did not solve")


if __name__ == "__main__":
    main()
