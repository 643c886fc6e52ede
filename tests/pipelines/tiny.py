"""A workspace small enough to solve by hand: Y = C + G and C = Y/2 give Y = 2G."""

import dagster as dg

from adambank.databank.store.store import Store
from adambank.pipelines.hosting.instance import opened_instance
from adambank.pipelines.routine.stages import build_bank
from adambank.pipelines.routine.state import Update
from adambank.pipelines.routine.trial import subject_of
from adambank.validation.controls import CHECKS

SETTINGS = """horizon = 2004
[sources.accounts]
files = "accounts.csv"
[report]
key_series = ["Y", "C"]
"""


def accounts(g=12):
    """`g` is public spending in 2002, the last year with data."""
    return f"period,C,G\n2000,10,10\n2001,11,11\n2002,{g},{g}\n"


FILES = {
    "adambank.toml": SETTINGS,
    "sources/accounts.csv": accounts(),
    "formulas/accounts.frm": "FRML _I Y = C + G;\nPERIOD 2003 TO 2004;\nFRML _I G = G[-1];\nEND;\n",
    "checks/accounts.frm": 'CHECK "the multiplier" Y = 2*G;\n',
    "model/model.frm": "FRML _I Y = C + G;\nFRML _I C = 0.5*Y;\n",
    "scenarios/more.upd": "G * * + 1\n",
    "scenarios/less.upd": "G * * - 2\n",
}


def income(root, run=None, year=2004, vintage=None):
    return Store(root).load(vintage, run, ["Y"], lineage=False).value("Y", year)


def serials(root, vintage=None):
    """How many times each run has been made."""
    return {run.name: run.serial for run in Store(root).runs(vintage)}


def write(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")
    return root


def published(root):
    """The vintage and the warnings of an update's routine. Dagster, the blocking checks and the runs are left out."""
    with Update(root, print) as update:
        update.store.mend()
        bank = build_bank(update.begin_build())
        subject = subject_of(update.workspace, bank)
        update.checks = {check.name: check.run(subject) for check in CHECKS if not check.blocking}
        return update.publish(bank, list(update.checks.values())), update.all_warnings()


def jobs(root):
    """The name and the status of each of Dagster's runs, the oldest first."""
    with opened_instance(root) as instance:
        return [(run.job_name, run.status.value) for run in instance.get_runs(ascending=True)]


def materializations(root, asset):
    """The oldest first."""
    with opened_instance(root) as instance:
        records = instance.fetch_materializations(dg.AssetKey(asset), limit=100, ascending=True).records
    return [record.asset_materialization for record in records]


def rows(table):
    return [[record.data[column.name] for column in table.schema.columns] for record in table.records]
