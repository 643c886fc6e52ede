import numpy as np
import pytest
from numpy.testing import assert_allclose

from adambank.databank.exhibits.computing import compute_exhibit
from adambank.databank.exhibits.definition import exhibit_files
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace


@pytest.fixture(scope="module")
def exhibits(updated):
    workspace = Workspace(updated("maj87"))
    store = Store(workspace.root)
    return {name: compute_exhibit(workspace, store, path) for name, path in exhibit_files(workspace).items()}


def test_every_table_and_chart_is_full(exhibits):
    assert {"supply_and_use", "key_figures", "multipliers"} <= exhibits.keys()
    assert all(np.isfinite(line.values).all() and not own.warnings for own in exhibits.values() for line in own.lines)


def test_supply_equals_use_and_the_contributions_add_up(exhibits):
    levels, _, contributions = exhibits["supply_and_use"].blocks
    assert_allclose(*(line.values for line in levels.lines if line.bold))
    *parts, total = contributions.lines
    assert_allclose(sum(line.values for line in parts), total.values, atol=1e-6)
