"""Solve a small model in one line."""

import math

from adambank.databank.bank import Bank
from adambank.databank.periods import Span
from adambank.model.definition.loading import parse_model
from adambank.model.scenarios.experiments import run_experiment
from adambank.model.scenarios.scenario_file import parse_scenario
from adambank.model.solving.options import Options

M = math.nan
# With g = 20 and no history, y = 100 and c = 80.
KEYNES = "FRML _GJ_D c = 0.6*y + 0.25*c[-1];\nFRML _I y = c + g;"
KEYNES_BANK = {"c": [80, M, M], "y": [100, M, M], "g": [20, 20, 20]}


def experiment(text, rows, scenario="", window=None, **options):
    """The bank starts in 2000, and the window is all of its later years."""
    bank = Bank.from_dict(2000, rows)
    window = window or Span(bank.span.first + 1, bank.span.last)
    return run_experiment(
        parse_model(text, "m.frm"), bank, window, Options(**options), parse_scenario(scenario, "s.upd")
    )


def solve(text, rows, scenario="", window=None, **options):
    return experiment(text, rows, scenario, window, **options).run
