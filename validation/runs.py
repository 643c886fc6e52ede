"""The conditions that `[checks] in_runs` names are tested on each run as well, over its window."""

from dataclasses import replace

from adambank.databank.bank import Bank
from adambank.databank.errors import listing
from adambank.databank.formula.statements import Window
from adambank.databank.periods import Span
from adambank.databank.workspace import Workspace
from adambank.validation.conditions import chosen_for_runs, try_condition
from adambank.validation.subject import Subject, Tally


def checked_run(workspace: Workspace, run: Bank, window: Span, name: str = "this run") -> Bank:
    """The run, with a note for each condition that it breaks."""
    if not workspace.settings.checks.in_runs:
        return run
    program, notes = workspace.program("checks", run), []
    for condition in chosen_for_runs(workspace, program):
        tally = Tally()
        over_window = replace(condition, window=Window(window.first, window.last))
        try_condition(Subject(workspace, run), over_window, program.constants, tally)
        if tally.findings:
            later = [str(finding.period) for finding in tally.findings[1:]]
            rest = f"; it misses in {listing(later)} too" if later else ""
            notes.append(f"{name} breaks {tally.findings[0].message}{rest}")
    return replace(run, notes=(*run.notes, *notes)) if notes else run
