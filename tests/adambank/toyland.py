"""A workspace small enough to work out by hand.

Y is 100, 96, 103, 102, 107 and 108 in 2015-20. The model gives Y = 2*(A + G + Il), so the baseline's Y is 110.
"""

from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.runs import runs_of
from adambank.pipelines.routine.stages import build_bank
from adambank.pipelines.routine.trial import subject_of
from adambank.validation.controls import run_checks

FILES = {
    "adambank.toml": """
title = "Toyland"
notice = "Every figure here is made up."
last_final_year = 2018
last_data_year = 2020
horizon = 2023

[sources.accounts]
files = "accounts.csv"
credit = "Toyland Statistics"

[sources.cells]
files = "cells.csv"
format = "cells"

[tables.deliveries]
source = "cells"
rows = '[farm "farms", mill "mills"]'
columns = '[home "households", abroad "abroad"]'
row_total = "{row}"
column_total = "{column}"
unit = "coins"

[report]
key_series = ["Y", "c"]
supply = ["Y", "M"]
use = ["C", "G", "Il"]
""",
    "sources/accounts.csv": """period,C,G,Il,M
2015,60,45,5,10
2016,62,46,-2,10
2017,64,47,3,11
2018,66,48,-1,11
2019,68,49,2,12
2020,70,50,0,12
""",
    "sources/cells.csv": "year,row,column,value\n"
    + "".join(
        f"{year},farm,home,30\n{year},farm,abroad,{year - 2010}\n{year},mill,home,10\n{year},mill,abroad,-2\n"
        f"{year},farm,total,{year - 1980}\n{year},mill,total,8\n"
        f"{year},total,home,40\n{year},total,abroad,{year - 2012}\n"
        for year in range(2015, 2021)
    ),
    "formulas/accounts.frm": """
SERIES Y "Gross domestic product" "coins";
SERIES C "Private consumption" "coins";
SERIES G "Public consumption" "coins";
SERIES Il "Inventories" "coins";
SERIES M "Imports" "coins";
SERIES A "Autonomous consumption" "coins";
FRML _I Y = C + G + Il - M;
ASSUME A = 5 "a round number";
""",
    "checks/limits.frm": 'WARN "GDP does not fall" Y >= Y[-1];',
    "projections/defaults.rules": "A, G last\nIl zero\n",
    "model/toyland.frm": """
FRML _I Y = C + G + Il - M;
FRML _S C = A + 0.6*Y;
FRML _S M = 0.1*Y;
""",
    "scenarios/spending.upd": "title Spend 11 coins more\nG * * + 11\n",
}
# Public consumption in 2019 is revised from 49 to 52, and so Y from 107 to 110.
REVISION = {"sources/accounts.csv": FILES["sources/accounts.csv"].replace("68,49", "68,52")}


def write(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")


def publish(root, files, approvals=0):
    """Writes the files, and does what an update does but for the report, without the cost of Dagster."""
    write(root, files)
    workspace, store = Workspace(root), Store(root)
    bank = build_bank(workspace)
    vintage = store.add_vintage(bank, run_checks(subject_of(workspace, bank)), take_snapshot(workspace))
    store.release(vintage.id, approvals)
    with runs_of(store, vintage.id) as runs:
        for name in [] if approvals else runs.due():
            runs.simulate(name)
    return root


def revised_toyland(root):
    return publish(publish(root, FILES), REVISION)
