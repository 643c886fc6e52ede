"""A tiny workspace, and an update of it without Dagster, for tests of the store and of what reads it."""

from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.model.scenarios.planned import planned_runs, run_scenario
from adambank.pipelines.routine.stages import build_bank

FIGURES = "period,C,G,p\n2018,60,20,1\n2019,70,30,2\n2020,80,40,4\n"
FORMULAS = 'SERIES Y "National income" "kroner";\nFRML _I Y = C + G;\nFRML _I N = p*Y;\n'
ECONOMY = {
    "adambank.toml": 'last_final_year = 2019\n[sources.accounts]\nfiles = "accounts.csv"\n',
    "sources/accounts.csv": FIGURES,
    "formulas/income.frm": FORMULAS,
}
# With G = 40, Y = 2*(20 + G) = 120 in the baseline. The scenario's 10 more of G give 20 more of Y.
MODELLED = ECONOMY | {
    "adambank.toml": "horizon = 2022\n" + ECONOMY["adambank.toml"],
    "model/cross.frm": "FRML _I Y = C + G;\nFRML _I C = 20 + 0.5*Y;\n",
    "projections/defaults.rules": "G last\n",
    "scenarios/spending.upd": "G 2021 2022 + 10\n",
}


def publish(workspace, approvals=0):
    store, bank = Store(workspace.root), build_bank(workspace)
    vintage = store.add_vintage(bank, (), take_snapshot(workspace))
    store.release(vintage.id, approvals)
    for name, planned in planned_runs(workspace, bank).items():
        store.add_run(vintage.id, name, run_scenario(workspace, bank, name), settings={"baseline": planned.baseline})
    return store


def revised(consumption):
    """The source with another figure for C in 2019."""
    return {"sources/accounts.csv": FIGURES.replace("2019,70", f"2019,{consumption}")}
