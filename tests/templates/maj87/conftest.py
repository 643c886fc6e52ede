import pandas as pd
import pytest

from adambank.model.definition.loading import load_model


@pytest.fixture(scope="session")
def workspace(built):
    return built("maj87")[0]


@pytest.fixture(scope="session")
def bank(built):
    return built("maj87")[1]


@pytest.fixture(scope="session")
def adam(workspace):
    return load_model(workspace)


@pytest.fixture(scope="session")
def printed(workspace, bank):
    """The 1980 table straight from its file, with the totals. Only the eight open cells come from the bank."""
    cells = pd.read_csv(workspace.root / "sources" / "io_1980.csv").set_index(["row", "column"])["value"]
    for row, column in cells.index[cells.isna()]:
        cells[row, column] = bank.value(f"f{row}_{column}", 1980)
    return cells.unstack()
