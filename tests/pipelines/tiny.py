"""A workspace small enough to solve by hand: Y = C + G and C = Y/2 give Y = 2G."""

from databank.store.store import Store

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
