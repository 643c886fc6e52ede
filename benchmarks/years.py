"""A bank after years of updates, and after many kills: python -m benchmarks.years [VINTAGES [KILLS]]"""

import random
import subprocess
import sys
import tempfile
import warnings
from functools import partial
from pathlib import Path

from adambank.databank.store.keeping.sources import has_content, kept_path
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.workspaces import create_workspace
from benchmarks.measure import ADAMBANK, paired, report, run
from benchmarks.update import after_edit

COMMANDS = {
    "show": ("show", "fY"),
    "unchanged update": ("update",),
    "sql on the current vintage": ("sql", "SELECT sum(value) FROM current_observations"),
    "sql on its runs": ("sql", "SELECT run, sum(value) FROM current_run_observations WHERE name = 'fY' GROUP BY run"),
}
# Y = 2*G in the baseline, which ends in 2021.
TINY = {
    "adambank.toml": "last_data_year = 2019\nhorizon = 2021\n",
    "model/cross.frm": "FRML _I Y = C + G;\nFRML _I C = 0.5*Y;\n",
    "projections/defaults.rules": "G last\n",
    "scenarios/more.upd": "G 2020 2021 + 1\n",
}


def grown(root: Path, vintages: int) -> Path:
    """maj87 with that many vintages. Only the first and the last are real updates; each other has one small run."""
    create_workspace(root, "maj87")
    run((*ADAMBANK, "update", "-w", root))
    store = Store(root)
    bank, baseline = store.load(), store.load(run="baseline")
    for number in range(2, vintages + 1):
        (root / "formulas" / "edition.frm").write_text(f"FRML _I edition = {number};\n", encoding="utf-8")
        if number < vintages:
            store.release(store.add_vintage(bank, (), take_snapshot(Workspace(root))).id)
            store.add_run(number, "baseline", baseline, settings=store.run(1, "baseline").settings, base=bank)
    run((*ADAMBANK, "update", "-w", root))
    return root


def speed(folder: Path, vintages: int) -> None:
    many, two = grown(folder / "many", vintages), grown(folder / "two", 2)
    for what, command in COMMANDS.items():
        slow, quick = paired(*(partial(run, (*ADAMBANK, *command, "-w", root)) for root in (many, two)))
        report(f"{what}, {vintages} / 2 vintages", slow.seconds, quick.seconds, 1.5)
    edit_many, edit_two = (
        after_edit((*ADAMBANK, "update", "-w", root), root / "formulas" / "edition.frm", "FRML _I edited = {};")
        for root in (many, two)
    )
    slow, quick = paired(edit_many, edit_two, repeats=3)
    report(f"update after an edit, {vintages} / 2 vintages", slow.seconds, quick.seconds, 1.5)


def kills(root: Path, count: int) -> None:
    """Each update has a new figure and is killed at a random moment. After every tenth, one must succeed."""
    for name, text in TINY.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")
    update, moments = (*ADAMBANK, "update", "-w", str(root)), random.Random(0)
    figure = killed = published = 0
    for _ in range(2):  # the first also makes Dagster's databases
        _put(root, figure := figure + 1)
        seconds = run(update).seconds
    while killed < count:
        _put(root, figure := figure + 1)
        before = _whole(root)
        with subprocess.Popen(update, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
            try:  # the first third of an update is imports, and writes nothing
                errors = process.communicate(timeout=moments.uniform(seconds / 3, seconds))[1]
            except subprocess.TimeoutExpired:
                process.kill()
            else:
                _require(process.returncode == 0, f"an update after a kill failed: {errors.decode()}")
                continue
        killed += 1
        after = _whole(root)
        published += after == figure
        _require(after in (before, figure), f"G is {after}, and neither {before} nor {figure}")
        if killed % 10 == 0 or killed == count:
            run(update)
            income = Store(root).load(run="more").value("Y", 2021)
            _require(abs(income - 2 * (1001 + figure)) < 1e-3, f"the scenario has Y = {income} for G = {1001 + figure}")
            _require(not any(vintage.problem for vintage in Store(root).vintages()), "a vintage is damaged")
    print(f"{killed} kills, {published} of them after the release: the old or the new bank was whole each time")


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


def main(vintages: int = 200, count: int = 1000) -> None:
    """Either part is left out with a 0."""
    with tempfile.TemporaryDirectory() as folder:
        if vintages:
            speed(Path(folder), vintages)
        if count:
            kills(Path(folder, "killed").resolve(), count)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
