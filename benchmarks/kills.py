"""Kill updates at random moments, and see that the bank stays whole: python -m benchmarks.kills [KILLS [SEED]]

Each update is forked from this process, which has done the imports. It needs Linux or macOS.
"""

import multiprocessing
import random
import signal
import sys
import tempfile
import time
import warnings
from pathlib import Path

from adambank.databank.store.keeping.sources import has_content, kept_path
from adambank.databank.store.store import Store
from adambank.updating import update

# Y = 2*G in the baseline, which ends in 2021.
TINY = {
    "adambank.toml": "last_data_year = 2019\nhorizon = 2021\n",
    "model/cross.frm": "FRML _I Y = C + G;\nFRML _I C = 0.5*Y;\n",
    "projections/defaults.rules": "G last\n",
    "scenarios/more.upd": "G 2020 2021 + 1\n",
}


def kills(root: Path, count: int = 1000, seed: int = 0) -> None:
    """Each update has a new figure and is killed at a random moment. After every tenth, one must succeed."""
    for name, text in TINY.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")
    moments, figure, killed, published = random.Random(seed), 0, 0, 0
    for _ in range(2):  # the first also makes Dagster's databases
        _put(root, figure := figure + 1)
        start = time.process_time()
        update(root)
        seconds = time.process_time() - start
    while killed < count:
        _put(root, figure := figure + 1)
        before = _whole(root)
        status = _forked_update(root, moments.uniform(0.01, 1.2 * seconds))
        if status != -signal.SIGPROF:
            _require(status == 0, f"an update after a kill ended with status {status}")
            continue
        killed += 1
        after = _whole(root)
        published += after == figure
        _require(after in (before, figure), f"G is {after}, and neither {before} nor {figure}")
        if killed % 10 == 0 or killed == count:
            _require(_forked_update(root, 0) == 0, "an update after a kill failed")
            income = Store(root).load(run="more").value("Y", 2021)
            _require(abs(income - 2 * (1001 + figure)) < 1e-3, f"the scenario has Y = {income} for G = {1001 + figure}")
            _require(not any(vintage.problem for vintage in Store(root).vintages()), "a vintage is damaged")
        if killed % 100 == 0 or killed == count:
            print(f"{killed} kills, {published} of them after the release: the bank was whole each time", flush=True)


def _forked_update(root: Path, seconds: float) -> int | None:
    """After that much CPU time a signal ends it. Like SIGKILL, it lets the process do nothing more. 0 is no limit."""

    def work() -> None:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        update(root)

    process = multiprocessing.get_context("fork").Process(target=work)
    process.start()
    process.join()
    return process.exitcode


def _put(root: Path, figure: int) -> None:
    (root / "sources").mkdir(exist_ok=True)
    rows = "".join(f"{year},{1000 + figure},{2000 + 2 * figure},{1000 + figure}\n" for year in (2018, 2019))
    (root / "sources" / "a.csv").write_text(f"period,C,Y,G\n{rows}", encoding="utf-8")


def _whole(root: Path) -> float:
    """The figure of the current vintage, whose runs and kept sources must be whole too."""
    store = Store(root)
    with warnings.catch_warnings(action="error"):
        figure = store.load().value("G", 2019) - 1000
    _require(not any(stored.problem for stored in store.runs()), "a run is damaged")
    sources = [file for file in store.files() if file.content is None]
    _require(all(has_content(kept_path(root, file), file) for file in sources), "a source is not kept")
    return figure


def _require(holds: bool, fault: str) -> None:
    if not holds:
        raise SystemExit(f"FAULT: {fault}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        kills(Path(temporary).resolve(), *map(int, sys.argv[1:]))
