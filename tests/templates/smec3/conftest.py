import csv
from collections import defaultdict
from pathlib import Path

import numpy as np
import pytest

from adambank.model.definition.loading import require_model, solve_options
from adambank.model.definition.named import of_model
from adambank.model.scenarios.cases import Case
from adambank.model.scenarios.scenario_file import parse_scenario


@pytest.fixture(scope="session")
def workspace(built):
    return built("smec3")[0]


@pytest.fixture(scope="session")
def bank(built):
    return built("smec3")[1]


@pytest.fixture(scope="session")
def printed():
    """printed[table][case][variable] has the report's figures from 1978 on, as a language model read them."""
    tables = defaultdict(lambda: defaultdict(dict))
    _, *rows = csv.reader(Path(__file__).with_name("printed.csv").read_text(encoding="utf-8").splitlines())
    for table, case, variable, *figures in rows:
        tables[table][case][variable] = np.array([float(figure) for figure in figures if figure])
    return tables


@pytest.fixture(scope="session")
def solve(workspace, bank):
    """Gives a model's run and its baseline over the window, as `adambank simulate` solves them."""

    def run(model, *lines, scenario=None, first=None, last=None):
        view = of_model(workspace, model)
        case = Case(require_model(view), bank, solve_options(view), view)
        changes = case.scenarios([scenario] if scenario else [], parse_scenario("\n".join(lines)))
        solved, baseline, window = case.experiment(changes, first, last)
        return solved.over(window), baseline and baseline.over(window)

    return run
