"""What the demo ends with: key figures, a table of multipliers, and commands to try."""

import os
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from adambank.cli.output import print_table
from adambank.databank.bank import Bank
from adambank.databank.periods import Span
from adambank.databank.store.records import BASELINE, Run
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.scenarios.multipliers import multipliers

_YEARS_SHOWN = 5


def quoted(path: Path) -> str:
    """The path as the user's shell needs it."""
    return subprocess.list2cmdline([path]) if os.name == "nt" else shlex.quote(str(path))


def print_tour(workspace: Workspace, folder: Path) -> None:
    store = Store(workspace.root)
    runs = store.runs()
    names = workspace.settings.report.key_series or [info.name for info in store.series()[:8]]
    baseline = BASELINE if any(run.name == BASELINE for run in runs) else None
    bank = store.load(run=baseline, names=names, lineage=False)
    _print_key_figures(bank)
    scenarios = [run for run in runs if run.settings.get("baseline")]
    if scenarios:
        _print_multipliers(store, bank, scenarios)
    name, year = bank.names[0], bank.last_data
    commands = [f"show {' '.join(bank.names[:3])} --to {year}", f"lineage {name} {year} --depth 2", "check", "ui"]
    for run in scenarios[:1]:
        commands.insert(2, f"simulate --scenario {quoted(folder / 'scenarios' / f'{run.name}.upd')}")
    print("\nTry next:")
    for command in commands:
        print(f"  {_program()} {command} -w {quoted(folder)}")


def _program() -> str:
    """`make demo` leaves the command in an environment that is not on the PATH."""
    script = Path(sys.argv[0])
    if script.stem != "adambank" or shutil.which("adambank"):
        return "adambank"
    return quoted(script.relative_to(Path.cwd()) if script.is_relative_to(Path.cwd()) else script)


def _print_key_figures(bank: Bank) -> None:
    first, last = bank.span.first, bank.span.last
    periods = sorted({first, bank.last_final, bank.last_data, min(bank.last_data + _YEARS_SHOWN, last), last})
    print(f"\nKey figures (the baseline after {bank.last_data})")
    rows = [
        (info.name, *(bank.value(info.name, period) for period in periods), f"{info.description}, {info.unit}")
        for info in bank.series
    ]
    print_table(("", *map(str, periods), ""), rows, decimals=2)


def _print_multipliers(store: Store, bank: Bank, scenarios: Sequence[Run]) -> None:
    """The first key series, in the scenarios that share the first one's baseline."""
    info, settings = bank.series[0], scenarios[0].settings
    first = Span.parse(settings["first"], settings["last"])
    window = Span(first.first, min(first.last, first.first + _YEARS_SHOWN - 1))
    baseline = store.load(run=settings["baseline"], names=[info.name], lineage=False)
    rows = []
    for run in scenarios:
        if run.settings["baseline"] == settings["baseline"]:
            effect = multipliers(
                store.load(run=run.name, names=[info.name], lineage=False), baseline, [info.name], window
            )
            rows.append((run.name, *effect[info.name].tolist(), run.settings["title"]))
    print(f"\nMultipliers: the difference of {info.name} from its baseline, {info.unit}")
    print_table(("", *map(str, window), ""), rows, decimals=0)
