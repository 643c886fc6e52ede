"""A bank after years of updates: python -m benchmarks.years [VINTAGES]"""

import sys
import tempfile
from functools import partial
from pathlib import Path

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
EDITION = 'SERIES edition "A number that makes a new vintage" "none";\nFRML _I edition = {};\n'
EDITED = 'SERIES edited "Another such number" "none";\nFRML _I edited = {};'


def grown(root: Path, vintages: int) -> Path:
    """maj87 with that many vintages. Only the first and the last are real updates; each other has one small run."""
    create_workspace(root, "maj87")
    run((*ADAMBANK, "update", "-w", root))
    store = Store(root)
    bank, baseline, checks = store.load(), store.load(run="baseline"), store.checks()
    for number in range(2, vintages + 1):
        (root / "formulas" / "edition.frm").write_text(EDITION.format(number), encoding="utf-8")
        if number < vintages:
            store.release(store.add_vintage(bank, checks, take_snapshot(Workspace(root))).id)
            store.add_run(number, "baseline", baseline, settings=store.run(1, "baseline").settings, base=bank)
    run((*ADAMBANK, "update", "-w", root))
    if store.number() != vintages:
        raise SystemExit(f"vintage {vintages} was not released")
    return root


def speed(folder: Path, vintages: int) -> None:
    many, two = grown(folder / "many", vintages), grown(folder / "two", 2)
    for what, command in COMMANDS.items():
        slow, quick = paired(*(partial(run, (*ADAMBANK, *command, "-w", root)) for root in (many, two)))
        report(f"{what}, {vintages} / 2 vintages", slow.seconds, quick.seconds, 1.5)
    edit_many, edit_two = (
        after_edit((*ADAMBANK, "update", "-w", root), root / "formulas" / "edition.frm", EDITED) for root in (many, two)
    )
    slow, quick = paired(edit_many, edit_two, repeats=3)
    report(f"update after an edit, {vintages} / 2 vintages", slow.seconds, quick.seconds, 1.5)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        speed(Path(temporary), int(sys.argv[1]) if sys.argv[1:] else 200)
